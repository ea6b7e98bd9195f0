package codec

import (
	"errors"
	"slices"
	"strconv"
)

// FromCodes returns the tree of any prefix-free code, in time proportional to
// the total length of the codes. The code need be neither optimal nor complete:
// a branch that no code takes is [None]. The tree has no merges.
//
// Both slices are indexed by symbol. Weights may be 0, and nil makes them all 0.
// Bad input gives [ErrNoSymbols], an error wrapping [ErrEmptyCode] or a
// [*PrefixError]. It is also an error if the slices differ in length.
func FromCodes(codes []Bits, weights []Weight) (*Tree, error) {
	if len(codes) == 0 {
		return nil, ErrNoSymbols
	}
	weights, err := weightsFor(len(codes), weights)
	if err != nil {
		return nil, err
	}
	paths := trie{newFork(0)}
	for symbol, code := range codes {
		if err := paths.insert(symbol, code); err != nil {
			return nil, err
		}
	}
	return paths.tree(weights), nil
}

// weightsFor returns one weight for each of so many codes: the given ones, or zeros for nil.
func weightsFor(codes int, weights []Weight) ([]Weight, error) {
	if weights == nil {
		return make([]Weight, codes), nil
	}
	if len(weights) != codes {
		return nil, errors.New("codec: " + strconv.Itoa(len(weights)) + " weights for " + strconv.Itoa(codes) + " codes")
	}
	return weights, nil
}

// A trie is a code tree grown from the root down, so unlike a Tree it has each
// parent before its children.
type trie []fork

type fork struct {
	child  [2]int
	symbol int // the first symbol whose code came this way
	isLeaf bool
}

func newFork(symbol int) fork { return fork{child: [2]int{None, None}, symbol: symbol} }

// insert adds the path of one code. The code clashes with an earlier one if it
// reaches a leaf, or if it ends at a node that was already there.
func (t *trie) insert(symbol int, code Bits) error {
	if code.Len() == 0 {
		return emptyCodeError(symbol)
	}
	forks, at := *t, 0
	for i := range code.Len() {
		bit := code.At(i)
		if forks[at].child[bit] == None {
			forks[at].child[bit] = len(forks)
			forks = append(forks, newFork(symbol))
		}
		at = forks[at].child[bit]
		if forks[at].isLeaf {
			return &PrefixError{Short: forks[at].symbol, Long: symbol}
		}
	}
	if forks[at].symbol != symbol {
		return &PrefixError{Short: symbol, Long: forks[at].symbol}
	}
	forks[at].isLeaf = true
	*t = forks
	return nil
}

// tree rebuilds the trie from the leaves up.
func (t *trie) tree(weights []Weight) *Tree {
	tree := newForest(weights)
	ids := make([]int, len(*t))
	idOf := func(at int) int {
		if at == None {
			return None
		}
		return ids[at]
	}
	for at, f := range slices.Backward(*t) {
		if f.isLeaf {
			ids[at] = f.symbol
		} else {
			ids[at] = tree.join(idOf(f.child[0]), idOf(f.child[1]))
		}
	}
	tree.finish()
	return tree
}
