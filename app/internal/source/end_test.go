package source

import (
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/table"
)

func TestTheEndSymbolFollowsAnyText(t *testing.T) {
	texts := []string{
		"EOF", End, "a" + End + End + "b " + End + " \xff", `\EOF`,
		strings.Repeat("a", BlockSize-1), strings.Repeat("a", BlockSize), strings.Repeat("a", BlockSize+1),
	}
	for _, unit := range []Unit{Char, Grapheme, Byte, Word} {
		for _, text := range texts {
			in := must.Get(ReadText(text, unit, pace.Unhurried))
			if slices.Contains(in.Symbols, End) {
				t.Fatalf("%s: %q is cut into the end symbol", unit, text)
			}
			in.AddEnd()
			var back strings.Builder
			for _, symbol := range in.Text.Read(nil, 0, in.Text.Len()) {
				back.WriteString(in.Stored(symbol))
			}
			end := in.Text.At(in.Text.Len() - 1)
			if back.String() != text || in.Bytes != len(text) || !in.IsEnd(end) || in.Plain(in.Weights[end]) != "1" {
				t.Errorf("%s: %.20q came back as %.20q, ending in symbol %d", unit, text, back.String(), end)
			}
			for symbol := range end {
				if in.Label(symbol) == in.Label(end) {
					t.Errorf("%s: %q has two symbols labelled %s", unit, text, in.Label(end))
				}
			}
		}
	}
}

func TestTheWeightOfTheEndSymbolInATable(t *testing.T) {
	for typed, want := range map[string]string{"a 5\nb 2": "1", "a 0.7\nb 0.3": "0.3", "\\EOF 4\na 5\nb 2": "4"} {
		in := must.Get(FromTable(must.Get(table.Read(typed, pace.Unhurried)), "ab", pace.Unhurried))
		notices := in.AddEnd()
		got := in.Plain(in.Weights[in.EndSymbol()])
		if got != want || len(in.Symbols) != 3 || !in.IsEnd(in.Text.At(2)) || (notices == nil) != in.Counted() {
			t.Errorf("%q: weight %s among %q, notices %q", typed, got, in.Symbols, notices)
		}
	}
}
