package coding

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

func TestOrdersAgreeWithSortedStrings(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, _ *rand.Rand) {
		by := func(key func(symbol int) string) []int {
			return slices.SortedFunc(slices.Values(run.Heaviest), func(a, b int) int { return strings.Compare(key(a), key(b)) })
		}
		same(t, "by symbol", run.Alphabetical, by(func(symbol int) string { return run.Symbols[symbol] }))
		same(t, "by code", InCodeOrder(run.Tree), by(func(symbol int) string { return run.Tree.Code(symbol).String() }))
	})
}

func TestSearchFindsEachSymbolAndCode(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, random *rand.Rand) {
		symbol := random.IntN(len(run.Symbols))
		same(t, "first found", run.Search(run.Heaviest, run.Tree, run.Symbols[symbol])[0], symbol)
		same(t, "found by code", slices.Contains(run.Search(run.Heaviest, run.Tree, run.Tree.Code(symbol).String()), symbol), true)
	})
}

func TestTallyInAnyOrder(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, random *rand.Rand) {
		tally := must.Get(NewTally(run.Input, pace.Unhurried))
		for range 20 {
			n, counts := random.IntN(run.Text.Len()+1), make([]int32, len(run.Symbols))
			for i := range n {
				counts[run.Text.At(i)]++
			}
			same(t, "counts", tally.Upto(n), counts)
		}
	})
}
