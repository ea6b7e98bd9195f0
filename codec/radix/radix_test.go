package radix_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/codec"
	"huffman-tutor/codec/radix"
)

func weigh(counts ...int) []codec.Weight {
	weights := make([]codec.Weight, len(counts))
	for i, count := range counts {
		weights[i] = codec.Whole(uint64(count))
	}
	return weights
}

func build(t testing.TB, weights []codec.Weight, digits int) *radix.Tree {
	t.Helper()
	tree, err := radix.Build(weights, digits)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func randomCounts(random *rand.Rand, most int) []int {
	counts, heaviest := make([]int, 1+random.IntN(most)), 1<<random.IntN(10)
	for i := range counts {
		counts[i] = 1 + random.IntN(heaviest)
	}
	return counts
}

// cheapest tries all lengths that Kraft's inequality allows for counts that fall.
// A code of the shortest length still allowed takes size of the room.
func cheapest(counts []int, digits, length, size, room int) int {
	const impossible = math.MaxInt32
	if len(counts) == 0 {
		return 0
	}
	if size == 0 || room <= 0 {
		return impossible
	}
	best := cheapest(counts, digits, length+1, size/digits, room)
	if size <= room {
		best = min(best, counts[0]*length+cheapest(counts[1:], digits, length, size, room-size))
	}
	return best
}

// cost adds up the codes of a tree, and fails the test if one starts another.
func cost(t *testing.T, tree *radix.Tree, counts []int) int {
	t.Helper()
	total := 0
	for symbol, count := range counts {
		total += count * len(tree.Code(symbol))
		for other := range counts {
			if other != symbol && strings.HasPrefix(tree.Code(other), tree.Code(symbol)) {
				t.Fatalf("%v: %s starts %s", counts, tree.Code(symbol), tree.Code(other))
			}
		}
		id := tree.Root()
		for _, digit := range tree.Code(symbol) {
			id = tree.Child(id, int(digit-'0'))
		}
		if id != symbol {
			t.Fatalf("%v: the code of %d leads to %d", counts, symbol, id)
		}
	}
	if tree.Total().Cmp(codec.Whole(uint64(total))) != 0 {
		t.Fatalf("%v: the total is %v, but the codes cost %d", counts, tree.Total(), total)
	}
	return total
}

func TestNoCodeIsCheaper(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		counts, digits := randomCounts(random, 12), 2+random.IntN(9)
		tree := build(t, weigh(counts...), digits)
		falling := slices.Sorted(slices.Values(counts))
		slices.Reverse(falling)
		room := int(math.Pow(float64(digits), float64(len(counts))))
		want := cheapest(falling, digits, 1, room/digits, room)
		if got := cost(t, tree, counts); got != want {
			t.Fatalf("%v in %d digits costs %d, want %d", counts, digits, got, want)
		}
		if len(tree.Taken()) != tree.Merges()*digits {
			t.Fatalf("%v in %d digits: a merge is short", counts, digits)
		}
		if got := cost(t, tree.WithoutDummies(), counts); got < want {
			t.Fatalf("%v in %d digits costs only %d without dummies", counts, digits, got)
		}
	}
}

func TestTwoDigitsGiveTheBinaryCode(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		weights := weigh(randomCounts(random, 40)...)
		binary, err := codec.Build(weights, codec.Rule{Ties: codec.LeafFirst})
		if err != nil {
			t.Fatal(err)
		}
		tree := build(t, weights, 2)
		for symbol := range weights {
			if got, want := tree.Code(symbol), binary.Code(symbol).String(); got != want {
				t.Fatalf("%v: symbol %d has %s, want %s", weights, symbol, got, want)
			}
		}
	}
}

func TestWeightsAreExact(t *testing.T) {
	huge := codec.BigWeight(new(big.Int).Lsh(big.NewInt(1), 200))
	tree := build(t, []codec.Weight{huge.Add(codec.Whole(1)), huge, huge, huge.Add(codec.Whole(1))}, 3)
	if got := []int{tree.Depth(0), tree.Depth(1), tree.Depth(2), tree.Depth(3)}; !slices.Equal(got, []int{1, 2, 2, 1}) {
		t.Errorf("lengths %v", got)
	}
}

func TestBadWeights(t *testing.T) {
	if _, err := radix.Build(nil, 3); !errors.Is(err, codec.ErrNoSymbols) {
		t.Errorf("no symbols: %v", err)
	}
	var zero *codec.ZeroWeightError
	if _, err := radix.Build(weigh(1, 0), 3); !errors.As(err, &zero) || zero.Symbol != 1 {
		t.Errorf("a weight of 0: %v", err)
	}
}

func ExampleBuild() {
	tree, _ := radix.Build(weigh(35, 25, 15, 12, 8, 5), 3)
	fmt.Println(radix.Dummies(6, 3), tree.Code(0), tree.Code(5), tree.Average(), tree.WithoutDummies().Average())
	// Output: 1 1 210 1.53 1.9
}

func BenchmarkBuild(b *testing.B) {
	weights := make([]codec.Weight, 200_000)
	for i := range weights {
		weights[i] = codec.Whole(uint64(1 + i*7919%1000))
	}
	for b.Loop() {
		build(b, weights, 3)
	}
}
