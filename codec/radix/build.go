// Package radix builds Huffman codes that are written with 2 to 10 digits, such as ternary codes.
//
// With D digits, a merge joins the D lightest trees, so it leaves D-1 fewer. Unless that ends on exactly one tree,
// some merge must go short of children. The cheapest place for that is the first merge, at the bottom of the tree.
// Dummies, which are leaves that weigh nothing, put it there.
package radix

import (
	"cmp"
	"slices"

	"huffman-tutor/codec"
)

// MostDigits is the most digits that a code may use: 0 to 9.
const MostDigits = 10

// Dummies returns how many dummies let every merge take as many trees as there are digits.
// A lone symbol still needs a code, and so a merge. It panics unless digits is from 2 to [MostDigits].
func Dummies(symbols, digits int) int {
	if digits < 2 || digits > MostDigits {
		panic("radix: a code has from 2 to 10 digits")
	}
	merges := max((symbols+digits-3)/(digits-1), 1) // (symbols-1) ÷ (digits-1), rounded up
	return 1 + merges*(digits-1) - symbols
}

// Build returns the tree of a cheapest prefix-free code, in O(σ log σ). Among equal weights, symbols are taken
// in their order and before merged trees, as under [codec.LeafFirst].
//
// Bad input gives [codec.ErrNoSymbols] or a *[codec.ZeroWeightError]. It panics as [Dummies] does.
func Build(weights []codec.Weight, digits int) (*Tree, error) {
	dummies := Dummies(len(weights), digits)
	if len(weights) == 0 {
		return nil, codec.ErrNoSymbols
	}
	line := make([]int, len(weights))
	for symbol, weight := range weights {
		if weight.IsZero() {
			return nil, &codec.ZeroWeightError{Symbol: symbol}
		}
		line[symbol] = symbol
	}
	slices.SortFunc(line, func(a, b int) int { return cmp.Or(weights[a].Cmp(weights[b]), a-b) })
	return grow(weights, line, digits, dummies), nil
}

// WithoutDummies returns the tree that forgetting the dummies gives, in O(σ): the last merge takes what is left.
// Its code is prefix-free, but may cost more.
func (t *Tree) WithoutDummies() *Tree {
	weights := make([]codec.Weight, t.symbols)
	for symbol := range weights {
		weights[symbol] = t.Weight(symbol)
	}
	line := slices.DeleteFunc(slices.Clone(t.taken), func(id int) bool { return id >= t.symbols })
	return grow(weights, line, t.digits, 0)
}

// grow makes every merge. The line lists the symbols, lightest first.
func grow(weights []codec.Weight, line []int, digits, dummies int) *Tree {
	t := plant(weights, digits, dummies)
	q := queue{tree: t, merged: t.Nodes()}
	for dummy := t.symbols; dummy < t.Nodes(); dummy++ {
		q.leaves = append(q.leaves, dummy)
	}
	q.leaves = append(q.leaves, line...)
	for t.Merges() == 0 || q.waiting() > 1 {
		first := len(t.taken)
		for range min(digits, q.waiting()) {
			t.taken = append(t.taken, q.take())
		}
		t.join(t.taken[first:])
	}
	t.measure()
	return t
}

// A queue needs no heap. The leaves are sorted and merged trees are made in order of weight,
// so the lightest tree is the first of one kind or the other.
type queue struct {
	tree   *Tree
	leaves []int
	merged int // the first merged tree that still waits; all later nodes wait too
}

func (q *queue) waiting() int { return len(q.leaves) + q.tree.Nodes() - q.merged }

// take removes the lightest tree and returns its root.
func (q *queue) take() int {
	if q.leafIsNext() {
		leaf := q.leaves[0]
		q.leaves = q.leaves[1:]
		return leaf
	}
	q.merged++
	return q.merged - 1
}

func (q *queue) leafIsNext() bool {
	if len(q.leaves) == 0 {
		return false
	}
	return q.merged == q.tree.Nodes() || q.tree.Weight(q.leaves[0]).Cmp(q.tree.Weight(q.merged)) <= 0
}
