package rivals

import (
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const largestBlock, mostBlocks = 4, 4096

// An extension is a source read in blocks of one size, with Huffman's code for them. It is their alphabet too.
// A block's number, written in base σ, has the block's symbols as its digits.
type extension struct {
	source *coding.Run
	size   int
	tree   *codec.Tree
	// places is how many decimals write every share of the source, or 0 if shares are written as fractions.
	places int
}

// extend builds the extensions of size 1 and up, for as long as they have no more than mostBlocks.
func extend(run *coding.Run, pace pace.Pace) ([]extension, error) {
	var all []extension
	weights, rule := []codec.Weight{codec.Whole(1)}, run.Rule
	rule.Line = nil // it lines up symbols, not blocks
	for size := 1; size <= largestBlock && len(weights)*len(run.Weights) <= mostBlocks; size++ {
		weights = products(weights, run.Weights)
		builder, err := codec.NewBuilder(weights, rule)
		for merges := 0; err == nil && builder.Merge(); merges++ {
			err = pace.Every(256, "Coding the blocks", merges, len(weights))
		}
		if err != nil {
			return nil, err
		}
		all = append(all, extension{run, size, builder.Tree(), decimalPlaces(run)})
	}
	return all, nil
}

func products(left, right []codec.Weight) []codec.Weight {
	all := make([]codec.Weight, 0, len(left)*len(right))
	for _, a := range left {
		for _, b := range right {
			all = append(all, times(a, b))
		}
	}
	return all
}

func times(a, b codec.Weight) codec.Weight {
	return codec.BigWeight(new(big.Int).Mul(a.Big(), b.Big()))
}

func decimalPlaces(run *coding.Run) (places int) {
	if !run.Shares() {
		return 0
	}
	for _, weight := range run.Weights {
		if strings.Contains(run.Exact(weight), "/") {
			return 0
		}
		_, decimals, _ := strings.Cut(run.Plain(weight), ".")
		places = max(places, len(decimals))
	}
	return places
}

func (e extension) total() codec.Weight { return e.tree.Weight(e.tree.Root()) }

// average is in bits for each symbol of the source.
func (e extension) average() float64 { return e.tree.TotalBits().Over(e.total().Times(e.size)) }

// compare returns -1, 0 or +1 as e spends fewer, as many or more bits a symbol than other. It is exact.
func (e extension) compare(other extension) int {
	ours := times(e.tree.TotalBits(), other.total().Times(other.size))
	return ours.Cmp(times(other.tree.TotalBits(), e.total().Times(e.size)))
}

// heaviest lists the blocks, heaviest first.
func (e extension) heaviest() []int {
	blocks := make([]int, e.tree.Symbols())
	for block := range blocks {
		blocks[block] = block
	}
	slices.SortStableFunc(blocks, func(a, b int) int { return e.tree.Weight(b).Cmp(e.tree.Weight(a)) })
	return blocks
}

// spell writes something for each symbol of a block.
func (e extension) spell(block int, write func(symbol int) string) []string {
	parts, base := make([]string, e.size), len(e.source.Symbols)
	for i := e.size - 1; i >= 0; i-- {
		parts[i] = write(block % base)
		block /= base
	}
	return parts
}

// Label sets the symbols apart if one of them is longer than a character.
func (e extension) Label(block int) string {
	labels := e.spell(block, e.source.Label)
	long := slices.ContainsFunc(labels, func(label string) bool { return utf8.RuneCountInString(label) > 1 })
	return strings.Join(labels, view.When(long, " "))
}

func (e extension) Name(block int) string {
	if strings.Join(e.spell(block, e.source.Name), "") == "" {
		return ""
	}
	return strings.Join(e.spell(block, func(symbol int) string { return view.Spoken(e.source, symbol) }), ", ")
}

// factors writes the product that gives a block its share.
func (e extension) factors(block int) string {
	return strings.Join(e.spell(block, func(symbol int) string {
		if e.places > 0 {
			return e.source.Plain(e.source.Weights[symbol])
		}
		return e.source.Weights[symbol].String() + "/" + e.source.TotalWeight().String()
	}), " × ")
}

// share writes the share of a node of the tree, exactly.
func (e extension) share(id int) string {
	weight, places := e.tree.Weight(id), e.places*e.size
	if places == 0 {
		return weight.String() + "/" + e.total().String()
	}
	for range places {
		weight = weight.Times(10)
	}
	digits := words.Padded(new(big.Int).Quo(weight.Big(), e.total().Big()).String(), places+1)
	point := len(digits) - places
	return strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
}

// brief labels a node with its share or, where that is a short fraction, with its numerator.
func (e extension) brief(id int) string {
	const longestDenominator = 4
	number, denominator, _ := strings.Cut(e.share(id), "/")
	if len(denominator) > longestDenominator {
		return words.Brief(e.tree.Weight(id).Over(e.total()))
	}
	return words.BriefDecimal(number)
}

// blockCount is how many blocks of a size an alphabet has, which may be more than an int holds.
func blockCount(symbols, size int) codec.Weight {
	count := codec.Whole(1)
	for range size {
		count = count.Times(symbols)
	}
	return count
}
