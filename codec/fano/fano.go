// Package fano builds Shannon–Fano codes by Fano's method: line the symbols
// up, heaviest first, and keep cutting the line into halves of nearly equal
// weight. The code is prefix-free but, unlike Huffman's, not always optimal.
package fano

import (
	"cmp"
	"slices"

	"huffman-tutor/codec"
)

// A Split cuts the places From, …, To-1 of the line in two.
// The codes of those before At go on with 0, and the others with 1.
type Split struct{ From, At, To int }

// A group is a stretch of the line whose symbols share the start of their codes.
type group struct {
	from, to int
	code     codec.Bits
}

// A Builder makes one split at a time, level by level from the root.
type Builder struct {
	weights []codec.Weight
	line    []int
	before  []codec.Weight // the weight ahead of each place in the line
	waiting []group
	codes   []codec.Bits
}

// NewBuilder lines up the symbols in O(σ log σ), equal weights in symbol order.
// Bad input gives [codec.ErrNoSymbols] or a *[codec.ZeroWeightError].
func NewBuilder(weights []codec.Weight) (*Builder, error) {
	n := len(weights)
	if n == 0 {
		return nil, codec.ErrNoSymbols
	}
	b := &Builder{weights: slices.Clone(weights), line: make([]int, n),
		before: make([]codec.Weight, n+1), codes: make([]codec.Bits, n)}
	for symbol, weight := range weights {
		if weight.IsZero() {
			return nil, &codec.ZeroWeightError{Symbol: symbol}
		}
		b.line[symbol] = symbol
	}
	slices.SortFunc(b.line, func(s, t int) int { return cmp.Or(weights[t].Cmp(weights[s]), s-t) })
	for i, symbol := range b.line {
		b.before[i+1] = b.before[i].Add(weights[symbol])
	}
	if n == 1 {
		b.branch(0, 1, codec.Bits{}, 0)
	} else {
		b.waiting = []group{{to: n}}
	}
	return b, nil
}

// Line returns the symbols, heaviest first. The slice is the builder's own and must not be changed.
func (b *Builder) Line() []int { return b.line }

// Split cuts the next group where its halves differ least in weight, and at the
// earlier of two such places. It returns false when every symbol stands alone.
func (b *Builder) Split() (Split, bool) {
	if len(b.waiting) == 0 {
		return Split{}, false
	}
	next := b.waiting[0]
	b.waiting = b.waiting[1:]
	// A symbol joins the left half if its middle lies before the middle of the group.
	at, ends := next.from+1, b.before[next.from].Add(b.before[next.to])
	for b.before[at].Add(b.before[at+1]).Cmp(ends) < 0 {
		at++
	}
	b.branch(next.from, at, next.code, 0)
	b.branch(at, next.to, next.code, 1)
	return Split{next.from, at, next.to}, true
}

func (b *Builder) branch(from, to int, start codec.Bits, bit int) {
	code := start.Slice(0, start.Len())
	code.Append(bit)
	if to-from == 1 {
		b.codes[b.line[from]] = code
	} else {
		b.waiting = append(b.waiting, group{from, to, code})
	}
}

// Tree makes any remaining splits and returns the code. A lone symbol gets the code 0.
func (b *Builder) Tree() *codec.Tree {
	for len(b.waiting) > 0 {
		b.Split()
	}
	tree, _ := codec.FromCodes(b.codes, b.weights) // splitting cannot make codes that clash
	return tree
}
