package source

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// The limits of a given code, in bits. Each bit may cost a node of the tree.
const (
	LongestCodeword = table.LongestLength
	MostCodeBits    = 5_000_000
)

// A Given is a code that the learner brought in place of weights. Its slices are indexed by symbol.
type Given struct {
	Lengths []int
	// Codes is nil if only lengths were given, and no code has them.
	Codes []codec.Bits
	// Tree is nil unless the code is prefix-free.
	Tree *codec.Tree
}

// GivenCodes makes a code of codewords. It need not be prefix-free.
func GivenCodes(codes []table.Code, paced pace.Pace) (symbols []string, given *Given, err error) {
	given = &Given{}
	for i, code := range codes {
		bits, _ := codec.ParseBits(code.Bits) // the reader lets nothing but bits through
		symbols = append(symbols, code.Symbol)
		given.Codes = append(given.Codes, bits)
		given.Lengths = append(given.Lengths, bits.Len())
		if err := paced.Every(1024, "Reading the code", i, len(codes)); err != nil {
			return nil, nil, err
		}
	}
	err = checkLengths(symbols, given.Lengths)
	if err != nil || len(codes) == 0 {
		return nil, nil, err
	}
	given.Tree, err = codec.FromCodes(given.Codes, nil)
	var clash *codec.PrefixError
	if errors.As(err, &clash) {
		return symbols, given, nil
	}
	return symbols, given, err
}

// GivenLengths makes the canonical code of lengths above 0, if there is one.
func GivenLengths(lengths []table.Length, paced pace.Pace) (symbols []string, given *Given, err error) {
	given = &Given{}
	for _, length := range lengths {
		symbols = append(symbols, length.Symbol)
		given.Lengths = append(given.Lengths, length.Bits)
	}
	err = checkLengths(symbols, given.Lengths)
	if err != nil || len(lengths) == 0 {
		return nil, nil, err
	}
	given.Tree, err = codec.CanonicalIn(countingOrder(symbols), given.Lengths, nil)
	var overfull *codec.OversubscribedError
	if errors.As(err, &overfull) {
		return symbols, given, nil
	}
	for symbol := 0; err == nil && symbol < len(symbols); symbol++ {
		given.Codes = append(given.Codes, given.Tree.Code(symbol))
		err = paced.Every(1024, "Making the code", symbol, len(symbols))
	}
	return symbols, given, err
}

// countingOrder sorts symbols by code point, shorter ones first, so that 9 comes before 10.
func countingOrder(symbols []string) []int {
	order := make([]int, len(symbols))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		return cmp.Or(len(symbols[a])-len(symbols[b]), strings.Compare(symbols[a], symbols[b]))
	})
	return order
}

func checkLengths(symbols []string, lengths []int) error {
	total := 0
	for symbol, length := range lengths {
		if length > LongestCodeword {
			return errors.New("The code of “" + words.Shorten(Label(symbols[symbol]), 30) + "” has " +
				words.Count(length, "bit") + ". The limit is " + words.Number(LongestCodeword) + ".")
		}
		total += length
	}
	if total > MostCodeBits {
		return errors.New("The codes have " + words.Count(total, "bit") + " in all. The limit is " +
			words.Number(MostCodeBits) + ".")
	}
	return nil
}

// EvenTable writes a table of the input's symbols in which each weighs 1, for the learner to change.
func (in *Input) EvenTable() string {
	rows := make([]table.Row, len(in.Symbols))
	for i, symbol := range in.Symbols {
		rows[i] = table.Row{Symbol: table.Spelling(symbol), Weight: "1"}
	}
	return table.Write(rows)
}
