package table

import (
	"math/big"
	"testing"
)

// checkFirstWeight reads a table whose last weight is 1, and compares its first with an exact value.
func checkFirstWeight(t *testing.T, text, want string) {
	t.Helper()
	weights := mustRead(t, text).Weights
	got := new(big.Rat).SetFrac(weights[0].Big(), weights[len(weights)-1].Big())
	if got.RatString() != want {
		t.Errorf("%q: the first weight is %s, want %s", text, got.RatString(), want)
	}
}

// No number of thousands starts with 0, whatever the other weights suggest.
func TestACommaAfterALeadingZeroIsAPoint(t *testing.T) {
	checkFirstWeight(t, "a 0,250\nb 1", "1/4")
	checkFirstWeight(t, "a 0,250\nb 750\nc 1", "1/4")
	checkFirstWeight(t, "a 0,250\nb 1,000", "1/4")
	checkFirstWeight(t, "a 0.250\nb 1.000.000\nc 1", "1/4")
	checkFirstWeight(t, "a 1,250\nb 750\nc 1", "1250")
}

// The values are those of the signs' Unicode names.
func TestEveryFractionSign(t *testing.T) {
	for sign, want := range map[string]string{
		"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4", "⅕": "1/5", "⅖": "2/5", "⅗": "3/5", "⅘": "4/5",
		"⅙": "1/6", "⅚": "5/6", "⅐": "1/7", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8", "⅑": "1/9", "⅒": "1/10",
		"1⅜": "11/8", "2⅝": "21/8",
	} {
		checkFirstWeight(t, "a "+sign+"\nb 1", want)
	}
}
