// Package verdict judges a learner's code table, and finds the evidence.
package verdict

import (
	"errors"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// The kinds of verdict, from worst to best.
const (
	NotPrefixFree = "not-prefix-free"
	NotOptimal    = "not-optimal"
	Optimal       = "optimal" // but no run of the algorithm builds it
	Huffman       = "huffman" // some run builds it, with any choice among ties and of which branch is 0
)

// A Verdict says what a code is, and why.
type Verdict struct {
	Kind string
	// Clash is set for NotPrefixFree, and then nothing else is.
	Clash *Clash
	// Tree is the learner's. For Huffman it has merges.
	Tree *codec.Tree
	// Best is a Huffman tree for the same weights.
	Best *codec.Tree
	// Fix is set for NotOptimal if one change to Tree saves bits.
	Fix *Fix
	// Wrong is the first impossible merge of Tree. It is set for Optimal, and for NotOptimal unless a branch is unused.
	Wrong *codec.MergeError
}

// Over returns how many bits a prefix-free code costs more than the best.
func (v Verdict) Over() codec.Weight { return v.Tree.TotalBits().Sub(v.Best.TotalBits()) }

// Judge judges codes for positive weights, both indexed by symbol. It fails if pace does,
// or if the codes are not one for each weight, each of at least one bit.
func Judge(weights []codec.Weight, codes []codec.Bits, pace pace.Pace) (Verdict, error) {
	tree, err := codec.FromCodes(codes, weights)
	var prefix *codec.PrefixError
	if errors.As(err, &prefix) {
		clash, err := explain(codes, prefix, pace)
		return Verdict{Kind: NotPrefixFree, Clash: clash}, err
	}
	if err != nil {
		return Verdict{}, err
	}
	replay, err := coding.Replayed(tree, pace)
	if err != nil {
		return Verdict{}, err
	}
	built, failure := replay.Tree()
	if failure == nil {
		return Verdict{Kind: Huffman, Tree: built, Best: built}, nil
	}
	v := Verdict{Kind: Optimal, Tree: tree}
	errors.As(failure, &v.Wrong)
	v.Best, err = build(weights, codec.Rule{}, pace)
	if err != nil || v.Over().IsZero() {
		return v, err
	}
	v.Kind = NotOptimal
	v.Fix, err = improve(tree, weights, pace)
	return v, err
}

func build(weights []codec.Weight, rule codec.Rule, pace pace.Pace) (*codec.Tree, error) {
	builder, err := codec.NewBuilder(weights, rule)
	for merges := 0; err == nil && builder.Merge(); merges++ {
		err = tick(pace, merges, len(weights))
	}
	if err != nil {
		return nil, err
	}
	return builder.Tree(), nil
}

func tick(pace pace.Pace, done, total int) error {
	return pace.Every(256, "Checking your codes", done, total)
}
