package app

import (
	"html"
	"regexp"
	"testing"
)

func TestTheCaseForDummiesHoldsWithAnEndSymbol(t *testing.T) {
	m := opened("text", "ab", "eof", "1", "stage", "radix", "step", "0")
	offer := regexp.MustCompile(`data-arg="([^"]*BANANA[^"]*)"`).FindStringSubmatch(region(m, "narration"))
	do(m, "set", html.UnescapeString(offer[1]), "")
	wantIn(t, m, "narration", "1 branch is wasted")
	wantIn(t, opened("text", "BANANA BANDANAS", "stage", "radix", "step", "end"), "narration", "÷ 15 ≈ ")
}

func TestCanonicalKeepsTheCodeOfGivenLengths(t *testing.T) {
	for _, stage := range []string{"codes", "canonical"} {
		m := opened("lengths", "x10 2, x9 2, y 1", "stage", stage, "step", "end")
		wantIn(t, m, "codes", `data-symbol="x9" data-code="10"`, `data-symbol="x10" data-code="11"`)
	}
}
