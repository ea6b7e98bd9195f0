// Package coding runs the codec on an input, once, and indexes the result so
// that any step can be shown without replaying the steps before it.
package coding

import (
	"math/bits"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// A Run is an input with its tree and its encoded text.
type Run struct {
	*source.Input
	Rule codec.Rule
	Tree *codec.Tree
	Tape *Tape
	// Own is true if the tree is the learner's. Rule did not build it, and says nothing about it.
	Own bool

	// Heaviest lists the symbols, heaviest first, and Alphabetical in the order of their bytes.
	// For a given code, Heaviest starts with the shortest code and Alphabetical with the shortest symbol.
	Heaviest, Alphabetical []int
	// TableBits is the size of a listed code table: for each symbol, its own bits and its code.
	TableBits int

	palette palette
	keys    []string // what a search looks through, for each symbol
}

// NewRun builds the tree for in, which has at least one symbol, and encodes its text.
func NewRun(in *source.Input, rule codec.Rule, pace pace.Pace) (*Run, error) {
	builder, err := codec.NewBuilder(in.Weights, rule)
	if err != nil {
		return nil, err
	}
	for merges := 0; builder.Merge(); merges++ {
		if err := pace.Every(256, "Building the tree", merges, len(in.Weights)); err != nil {
			return nil, err
		}
	}
	return RunOf(in, rule, builder.Tree(), pace)
}

// RunOf encodes the text of in with a tree that is already built.
func RunOf(in *source.Input, rule codec.Rule, tree *codec.Tree, pace pace.Pace) (*Run, error) {
	run := &Run{Input: in, Rule: rule, Tree: tree}
	for symbol, text := range in.Symbols {
		run.TableBits += 8*len(text) + tree.Depth(symbol)
	}
	err := run.index(pace)
	if err != nil {
		return nil, err
	}
	run.Tape, err = Encode(tree, &in.Text, pace)
	return run, err
}

// FixedLength is how many bits each symbol takes if all codes have one length.
func (r *Run) FixedLength() int { return max(bits.Len(uint(len(r.Symbols)-1)), 1) }
