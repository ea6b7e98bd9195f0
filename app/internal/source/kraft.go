package source

import (
	"math/big"
	"slices"

	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// Kraft is the sum of 2^-length over the codewords, exactly. A prefix-free code has a sum of at most 1.
type Kraft struct{ top, bottom codec.Weight }

// Kraft adds up the room that the codewords take.
func (g *Given) Kraft() Kraft {
	longest := slices.Max(g.Lengths)
	counts := make([]int64, longest+1)
	for _, length := range g.Lengths {
		counts[length]++
	}
	top := new(big.Int)
	for _, count := range counts {
		top.Add(top.Lsh(top, 1), big.NewInt(count))
	}
	halvings := min(top.TrailingZeroBits(), uint(longest))
	bottom := new(big.Int).Lsh(big.NewInt(1), uint(longest)-halvings)
	return Kraft{codec.BigWeight(top.Rsh(top, halvings)), codec.BigWeight(bottom)}
}

// Excess is negative, 0 or positive as the sum is below, at or above 1.
func (k Kraft) Excess() int { return k.top.Cmp(k.bottom) }

// Float returns the sum, rounded.
func (k Kraft) Float() float64 { return k.top.Over(k.bottom) }

// String writes the sum as a fraction, or rounds it if that is long. It never rounds to 0 or to 1.
func (k Kraft) String() string {
	const mostDigits, near = 6, 0.001
	top, bottom, sum := k.top.String(), k.bottom.String(), k.Float()
	switch {
	case bottom == "1":
		return words.Grouped(top)
	case len(bottom) <= mostDigits:
		return top + "/" + bottom
	case sum < near:
		return "under 0.001"
	case k.Excess() < 0 && sum > 1-near:
		return "just under 1"
	case k.Excess() > 0 && sum < 1+near:
		return "just over 1"
	}
	return words.About + words.Fixed(sum, 3)
}
