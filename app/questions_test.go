package app

import (
	"html"
	"regexp"
	"strings"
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

// With its end symbol, AAB has the weights 2, 1 and 1. It takes 1 + 1 + 2 + 2 bits, which leaves 2 of a byte.
func TestPaddingAfterAnEndSymbolIsNotRead(t *testing.T) {
	m := opened("text", "AAB", "eof", "1", "stage", "size", "cost", "padding")
	wantIn(t, m, "narration", "2 bits of padding", "reads no padding as text")
	if strings.Contains(region(m, "picture"), "bad") {
		t.Errorf("a phantom symbol: %s", region(m, "picture"))
	}
}

func TestALoneEndSymbolIsNotDividedByZero(t *testing.T) {
	m := opened("table", `\EOF 4`, "stage", "size", "step", "end")
	wantIn(t, m, "picture", `data-saved-fixed="0"`)
	if strings.Contains(region(m, "picture"), "÷ 0") {
		t.Error(region(m, "picture"))
	}
}
