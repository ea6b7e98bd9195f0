package table

import (
	"strings"
	"testing"
)

func TestCapitalsWithoutSpacesNameTheWeights(t *testing.T) {
	for text, want := range map[string]string{
		"ACGT\n5 2 1 1": "ACGT",
		"XYZ\n5, 2, 1":  "XYZ",
		"DATA\n5 2 1 1": "ABCD",
		"Cost\n5 2 1 1": "ABCD",
		"ACGT\n5 2 1":   "ABC",
	} {
		got := strings.Join(mustRead(t, text).Symbols, "")
		if got != want {
			t.Errorf("%q has the symbols %s, want %s", text, got, want)
		}
	}
}
