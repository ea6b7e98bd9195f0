package coding

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

func TestQueueAgreesWithASortedList(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, _ *rand.Rand) {
		tree := run.Tree
		if tree.Symbols() == 1 {
			same(t, "queue", Queue(tree, 0, 3), []int{tree.Root()})
			return
		}
		queue := make([]int, tree.Symbols())
		for id := range queue {
			queue[id] = id
		}
		for merged := range tree.Symbols() {
			if merged > 0 { // the newest tree goes before its equals
				queue = append([]int{tree.Symbols() + merged - 1}, queue[2:]...)
			}
			slices.SortStableFunc(queue, func(a, b int) int { return tree.Weight(a).Cmp(tree.Weight(b)) })
			same(t, "queue", Queue(tree, merged, 1000), queue)
			same(t, "its front", Queue(tree, merged, 3), queue[:min(3, len(queue))])
			for place, id := range queue {
				if Place(tree, merged, id) != place || RootAfter(tree, merged, Leaf(tree, id, 0)) != id {
					t.Fatalf("after %d merges, tree %d is not found at place %d", merged, id, place)
				}
			}
		}
	})
}

func TestHeapsAgreeWithTheBuilder(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, _ *rand.Rand) {
		heaps, builder := must.Get(NewHeaps(run, 7, pace.Unhurried)), must.Get(codec.NewBuilder(run.Weights, run.Rule))
		for merged := range len(run.Symbols) {
			heap := builder.Heap()
			same(t, "heap", heaps.After(merged, len(heap)), heap[:min(7, len(heap))])
			builder.Merge()
		}
	})
}

func TestLeavesAgreeWithSortedCodes(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, _ *rand.Rand) {
		tree, code := run.Tree, func(id int) string { return run.Tree.Code(id).String() }
		order := slices.SortedFunc(slices.Values(run.Heaviest), func(a, b int) int { return strings.Compare(code(a), code(b)) })
		for id := range tree.Nodes() {
			var under []int
			for _, leaf := range order {
				below := strings.HasPrefix(code(leaf), code(id))
				if below {
					under = append(under, leaf)
				}
				if Below(tree, leaf, id) != below {
					t.Fatalf("Below(%d, %d) is not %v", leaf, id, below)
				}
			}
			same(t, "leaves", Leaves(tree, id, 9), under[:min(9, len(under))])
			same(t, "rank", Rank(tree, id), slices.Index(order, under[0]))
		}
	})
}
