package codec

import (
	"errors"
	"slices"
	"strconv"
)

// An OversubscribedError reports code lengths that no prefix-free code has,
// because the sum of 2^-length over them is more than 1.
type OversubscribedError struct {
	Length int // the shortest length that has more codes than there is room for
}

func (e *OversubscribedError) Error() string {
	return "codec: too many codes of length " + strconv.Itoa(e.Length)
}

// longestLength bounds the memory that a few lengths can claim: a code costs a
// node for each of its bits.
const longestLength = 1 << 20

// Canonical returns the code that RFC 1951 gives to lengths: shorter codes come
// first, and codes of one length count up in the order of their symbols. It
// takes time proportional to the size of the tree, which has no merges.
//
// Both slices are indexed by symbol, and nil weights are all 0. Every symbol
// must have a code; [CanonicalSparse] takes lengths of 0. The lengths need not
// fill the tree: a branch that no code takes is [None].
//
// Bad input gives [ErrNoSymbols], [ErrEmptyCode] for a length below 1, or an
// [*OversubscribedError]. It is also an error if the slices differ in length,
// or if a length exceeds both 2²⁰ and σ, which none in a full tree does.
func Canonical(lengths []int, weights []Weight) (*Tree, error) {
	order := make([]int, len(lengths))
	for symbol := range order {
		order[symbol] = symbol
	}
	return CanonicalIn(order, lengths, weights)
}

// CanonicalSparse is [Canonical] for lengths as RFC 1951 lists them, where 0
// means that a symbol has no code. Such a symbol gets no leaf, and its weight is
// ignored: leaf i of the tree stands for symbols[i], and symbols ascend. If every
// length is 0, the error is [ErrNoSymbols].
func CanonicalSparse(lengths []int, weights []Weight) (t *Tree, symbols []int, err error) {
	weights, err = weightsFor(len(lengths), weights)
	if err != nil {
		return nil, nil, err
	}
	var leafLengths []int
	var leafWeights []Weight
	for symbol, length := range lengths {
		if length != 0 {
			symbols = append(symbols, symbol)
			leafLengths = append(leafLengths, length)
			leafWeights = append(leafWeights, weights[symbol])
		}
	}
	t, err = Canonical(leafLengths, leafWeights)
	if err != nil {
		return nil, nil, err
	}
	return t, symbols, nil
}

// CanonicalIn is [Canonical] for an alphabet that is not numbered in order. It
// panics unless order lists each symbol once.
func CanonicalIn(order, lengths []int, weights []Weight) (*Tree, error) {
	weights, err := weightsFor(len(lengths), weights)
	if err != nil {
		return nil, err
	}
	if err := checkLengths(lengths); err != nil {
		return nil, err
	}
	levels := byLength(order, lengths)
	if err := checkRoom(levels, len(lengths)); err != nil {
		return nil, err
	}
	// On each level the leaves stand to the left of the parents of the level below.
	t := newForest(weights)
	for depth := len(levels) - 1; depth > 0; depth-- {
		level := levels[depth]
		if len(level)%2 == 1 {
			level = append(level, None)
		}
		for i := 0; i < len(level); i += 2 {
			levels[depth-1] = append(levels[depth-1], t.join(level[i], level[i+1]))
		}
	}
	t.finish()
	return t, nil
}

// checkLengths refuses a length that is bad whatever the others are.
func checkLengths(lengths []int) error {
	if len(lengths) == 0 {
		return ErrNoSymbols
	}
	if slices.Min(lengths) < 1 {
		return ErrEmptyCode
	}
	longest, limit := slices.Max(lengths), max(longestLength, len(lengths))
	if longest > limit {
		return errors.New("codec: code length " + strconv.Itoa(longest) + " is over the limit of " + strconv.Itoa(limit))
	}
	return nil
}

// byLength lists the symbols of each code length, in the given order.
func byLength(order, lengths []int) [][]int {
	const badOrder = "codec: the order must list each symbol once"
	if len(order) != len(lengths) {
		panic(badOrder)
	}
	levels := make([][]int, slices.Max(lengths)+1)
	seen := make([]bool, len(lengths))
	for _, symbol := range order {
		if symbol < 0 || symbol >= len(seen) || seen[symbol] {
			panic(badOrder)
		}
		seen[symbol] = true
		length := lengths[symbol]
		levels[length] = append(levels[length], symbol)
	}
	return levels
}

// checkRoom counts the free codes of each length. Room for every symbol is as
// good as more, so the count cannot overflow.
func checkRoom(levels [][]int, symbols int) error {
	free := 1
	for length, level := range levels {
		if len(level) > free {
			return &OversubscribedError{Length: length}
		}
		free = min(2*(free-len(level)), symbols)
	}
	return nil
}
