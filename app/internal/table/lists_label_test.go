package table

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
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

func TestARangeOrARunOfLettersNamesTheWeights(t *testing.T) {
	for text, want := range map[string]string{
		"A-E: 1 2 3 4 5":        "A=1 B=2 C=3 D=4 E=5",
		"A–E 1 2 3 4 5":         "A=1 B=2 C=3 D=4 E=5",
		"x-z: 0.5, 0.3, 0.2":    "x=0.5 y=0.3 z=0.2",
		"W-Z: 1 2 3 4":          "W=1 X=2 Y=3 Z=4",
		"W-Z: [1, 2, 3, 4]":     "W=1 X=2 Y=3 Z=4",
		"W-Z:\n1 2 3 4":         "W=1 X=2 Y=3 Z=4",
		"s1-s3: 5 2 1":          "s1=5 s2=2 s3=1",
		"wxyz\n1 2 3 4":         "w=1 x=2 y=3 z=4",
		"wxyz: 1 2 3 4":         "w=1 x=2 y=3 z=4",
		"xyz\n5 2 1":            "x=5 y=2 z=1",
		"XYZ: 5 2 1":            "X=5 Y=2 Z=1",
		"acgt\n5 2 1 1":         "a=5 c=2 g=1 t=1",
		"cost\n5 2 1 1":         "A=5 B=2 C=1 D=1",
		"A-E: 1, 2: 3, 4: 5":    "A-E=1 2=3 4=5",
		"A-E 1\n2 3\n4 5":       "A-E=1 2=3 4=5",
		"a-c: 5, d-f: 2":        "a-c=5 d-f=2",
		"{1-5: 3, 6-9: 4}":      "1-5=3 6-9=4",
		"2019-2020: 5, 2, 1, 1": "A=5 B=2 C=1 D=1",
	} {
		table, err := Read(text, pace.Unhurried)
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if summary(table) != want {
			t.Errorf("%q: read %s, want %s", text, summary(table), want)
		}
	}
	for _, text := range []string{"A-F: 1 2 3 4 5", "W-Z: 1 2 3", "A-C: 1 2 3 4"} {
		_, err := Read(text, pace.Unhurried)
		if err == nil || !strings.Contains(err.Error(), "does not match") {
			t.Errorf("%q: %v", text, err)
		}
	}
}
