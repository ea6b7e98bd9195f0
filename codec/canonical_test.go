package codec_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"huffman-tutor/codec"
)

// The case of RFC 1951, section 3.2.2.
func ExampleCanonical() {
	tree, _ := codec.Canonical([]int{3, 3, 3, 3, 3, 2, 4, 4}, nil)
	for symbol := range tree.Symbols() {
		fmt.Print(tree.Code(symbol), " ")
	}
	// Output: 010 011 100 101 110 00 1110 1111
}

// countedCodes gives out codes by counting, or names the length at which they run out.
func countedCodes(lengths []int) (codes []string, full int) {
	codes = make([]string, len(lengths))
	next := new(big.Int)
	for length := 1; length <= 100; length++ {
		next.Lsh(next, 1)
		for symbol := range lengths {
			if lengths[symbol] != length {
				continue
			}
			if next.BitLen() > length {
				return nil, length
			}
			codes[symbol] = fmt.Sprintf("%0*b", length, next)
			next.Add(next, big.NewInt(1))
		}
	}
	return codes, 0
}

func TestCanonicalMatchesCounting(t *testing.T) {
	random := rand.New(rand.NewPCG(19, 51))
	for range 2000 {
		lengths, longest := make([]int, 1+random.IntN(12)), []int{4, 8, 100}[random.IntN(3)]
		for i := range lengths {
			lengths[i] = 1 + random.IntN(longest)
		}
		want, full := countedCodes(lengths)
		tree, err := codec.Canonical(lengths, nil)
		var over *codec.OversubscribedError
		if errors.As(err, &over) != (full > 0) || full > 0 && over.Length != full {
			t.Fatalf("%v: error %v, want full at %d", lengths, err, full)
		}
		for symbol, code := range want {
			if got := tree.Code(symbol).String(); got != code {
				t.Fatalf("%v: symbol %d has %s, want %s", lengths, symbol, got, code)
			}
		}
	}
}

func TestCanonicalRefusesMissingCodes(t *testing.T) {
	if _, err := codec.Canonical(nil, nil); !errors.Is(err, codec.ErrNoSymbols) {
		t.Errorf("no lengths: %v", err)
	}
	if _, err := codec.Canonical([]int{1, 0}, nil); !errors.Is(err, codec.ErrEmptyCode) {
		t.Errorf("length 0: %v", err)
	}
}

func ExampleCanonicalIn() {
	tree, _ := codec.CanonicalIn([]int{2, 1, 0}, []int{2, 1, 2}, nil)
	fmt.Println(tree.Code(0), tree.Code(1), tree.Code(2))
	// Output: 11 0 10
}

func ExampleCanonicalSparse() {
	tree, symbols, _ := codec.CanonicalSparse([]int{0, 2, 0, 1, 2, 0}, nil)
	for leaf, symbol := range symbols {
		fmt.Println(symbol, tree.Code(leaf))
	}
	// Output:
	// 1 10
	// 3 0
	// 4 11
}

func TestCanonicalSparseMatchesCounting(t *testing.T) {
	random, trees := rand.New(rand.NewPCG(19, 52)), 0
	for range 2000 {
		lengths, weights := make([]int, 12), make([]codec.Weight, 12)
		for symbol := range lengths {
			lengths[symbol] = random.IntN(2) * random.IntN(7)
			weights[symbol] = codec.Whole(uint64(symbol))
		}
		want, full := countedCodes(lengths)
		tree, symbols, err := codec.CanonicalSparse(lengths, weights)
		if full > 0 {
			equalError(t, err, &codec.OversubscribedError{Length: full})
			continue
		}
		if slices.Max(lengths) == 0 {
			equal(t, "no symbols", errors.Is(err, codec.ErrNoSymbols), true)
			continue
		}
		noError(t, err)
		got := make([]string, len(lengths))
		for leaf, symbol := range symbols {
			got[symbol] = tree.Code(leaf).String()
			equal(t, "weight", tree.Weight(leaf).String(), weights[symbol].String())
		}
		equal(t, "codes", got, want)
		trees++
	}
	if trees < 500 {
		t.Errorf("only %d sets of lengths made a tree", trees)
	}
}
