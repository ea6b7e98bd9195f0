package coding

import (
	"testing"

	"pgregory.net/rapid"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

func TestTheCommonestSymbolsNeverShareAColour(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(rapid.RuneFrom([]rune("abcdefghijklmnopqrstuvwxyz")), 1, 200, -1).Draw(t, "text")
		in, _ := source.ReadText(text, source.Char, pace.Unhurried)
		run, _ := NewRun(in, codec.Rule{}, pace.Unhurried)
		firstRank := map[int]int{}
		for rank, symbol := range run.Heaviest {
			earlier, shared := firstRank[run.Colour(symbol)]
			if shared && (rank < 10 || earlier < 5) {
				t.Fatalf("the symbols of rank %d and %d share a colour", earlier, rank)
			}
			if !shared {
				firstRank[run.Colour(symbol)] = rank
			}
		}
	})
}
