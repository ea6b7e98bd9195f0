package codec_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"huffman-tutor/codec"
	"huffman-tutor/codec/adaptive"
	"huffman-tutor/codec/arithmetic"
	"huffman-tutor/codec/deflate"
	"huffman-tutor/codec/jpeg"
)

func TestBadLengthsGiveErrors(t *testing.T) {
	for _, c := range []struct {
		lengths []int
		weights []codec.Weight
		want    string
	}{
		{[]int{1, 1}, wholes(1), "1 weights for 2 codes"},
		{[]int{1, 1}, wholes(1, 2, 3), "3 weights for 2 codes"},
		{[]int{1, -1}, nil, "empty code"},
		{[]int{1, 1<<20 + 1}, nil, "length 1048577 is over the limit of 1048576"},
		{[]int{1, math.MaxInt}, nil, "over the limit"},
	} {
		_, plain := codec.Canonical(c.lengths, c.weights)
		_, ordered := codec.CanonicalIn([]int{1, 0}, c.lengths, c.weights)
		_, _, sparse := codec.CanonicalSparse(c.lengths, c.weights)
		for _, err := range []error{plain, ordered, sparse} {
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%v with weights %v: %v, want %q", c.lengths, c.weights, err, c.want)
			}
		}
	}
}

func TestReadTableRefusesAnUnknownForm(t *testing.T) {
	for _, form := range []codec.Form{-1, codec.LengthsOnly + 1} {
		_, _, _, err := codec.ReadTable(parse(t, "1 1 1 01000001"), form)
		equal(t, "error", fmt.Sprint(err), fmt.Sprint("codec: unknown form ", int(form)))
	}
}

func TestMistakesPanicByName(t *testing.T) {
	tree := build(t, wholes(1, 2), codec.Rule{})
	builder, err := codec.NewBuilder(wholes(1, 2), codec.Rule{})
	noError(t, err)
	model, err := arithmetic.NewModel(wholes(1, 2))
	noError(t, err)
	learner := adaptive.NewEncoder(adaptive.Letters)
	noError(t, learner.Append(new(codec.Bits), "a"))
	unread := new(deflate.Indexer).Start("\x03\x00", 10, nil)
	inOrder := func(order ...int) { _, _ = codec.CanonicalIn(order, []int{1, 1}, nil) }

	for i, c := range []struct {
		want    string
		mistake func()
	}{
		{"each symbol once", func() { inOrder(0) }},
		{"each symbol once", func() { inOrder(0, 0) }},
		{"each symbol once", func() { inOrder(0, 2) }},
		{"each symbol once", func() { inOrder(-1, 0) }},
		{"needs a Work", func() { builder.Count(nil) }},
		{"count of bits", func() { new(codec.Bits).Grow(math.MaxInt) }},
		{"unknown form", func() { codec.NewTableWriter(tree, []string{"a", "b"}, -1) }},
		{"unknown form", func() { codec.NewTableWriter(tree, []string{"a", "b"}, codec.LengthsOnly+1) }},
		{"unknown spelling", func() { adaptive.NewEncoder(-1) }},
		{"unknown spelling", func() { adaptive.NewDecoder(adaptive.Strings + 1) }},
		{"has no symbol", func() { learner.Tree().Symbol(adaptive.Unseen) }},
		{"has no symbol", func() { learner.Tree().Symbol(learner.Tree().Root()) }},
		{"has no symbol", func() { learner.Tree().Symbol(4) }},
		{"no such symbol", func() { arithmetic.NewEncoder(model).Encode(-1) }},
		{"no such symbol", func() { model.Slice(2) }},
		{"Step before Start", func() { new(deflate.Indexer).Step() }},
		{"no block has been read", func() { unread.Block(0) }},
		{"no block has been read", func() { unread.BlockAt(0) }},
		{"no block has been read", func() { unread.Around(0, 1, 1) }},
		{"not those of a code", func() { new(jpeg.Table).Tree() }},
		{"not those of a code", func() { (&jpeg.Table{Counts: strings.Repeat("\x03", 16)}).Tree() }},
	} {
		if got := panicOf(c.mistake); !strings.Contains(got, c.want) {
			t.Errorf("mistake %d panics with %q, want %q", i, got, c.want)
		}
	}
}

func panicOf(call func()) (message string) {
	defer func() { message = fmt.Sprint(recover()) }()
	call()
	return ""
}
