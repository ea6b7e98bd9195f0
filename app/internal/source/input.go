// Package source turns what the learner brings into symbols with exact weights.
package source

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// An Input is an alphabet with weights, and a text over it. Symbols are
// numbered in order of first appearance.
type Input struct {
	Symbols []string
	Weights []codec.Weight
	Text    Sequence
	Bytes   int // the size of the text before coding; of a list of numbers, without its separators
	Unit    Unit
	// Table is not nil if the weights were given, not counted.
	// The text is then the learner's message, which may be empty.
	Table *table.Table
	// Given is not nil if a code was given in place of weights. Table then lists its symbols, and every weight is 0.
	Given *Given

	end ending
}

// Label returns the visible form of a symbol.
func (in *Input) Label(symbol int) string { return Label(in.Written(symbol)) }

// Name returns the name of an invisible symbol, or "".
func (in *Input) Name(symbol int) string { return Name(in.Symbols[symbol]) }

// LooseMark returns the label of a symbol that is drawn onto the character before it, such as an accent, or "".
// It searches only the first symbols, so that a huge alphabet costs no more than a small one.
func (in *Input) LooseMark() string {
	const searched = 1000
	for _, symbol := range in.Symbols[:min(len(in.Symbols), searched)] {
		r, _ := utf8.DecodeRuneInString(symbol)
		if r >= utf8.RuneSelf && !isPlain(symbol) && combines(r) {
			return Label(symbol)
		}
	}
	return ""
}

// Counted reports whether the weights are whole numbers.
func (in *Input) Counted() bool { return in.Table == nil || in.Table.Counts }

// WeightTitle says what the weights are.
func (in *Input) WeightTitle() string {
	if in.Counted() {
		return "Count"
	}
	return "Weight"
}

// Plain writes a weight as a plain decimal number, for programs.
func (in *Input) Plain(w codec.Weight) string {
	if in.Counted() {
		return w.String()
	}
	return in.Table.Plain(w)
}

// Exact writes a weight for a sentence.
func (in *Input) Exact(w codec.Weight) string {
	if in.Counted() {
		return words.Grouped(w.String())
	}
	return in.Table.Exact(w)
}

// Brief writes a weight in the few characters that fit a node, with "≈" if that rounds it.
func (in *Input) Brief(w codec.Weight) string {
	if in.Counted() {
		return words.BriefDecimal(w.String())
	}
	return in.Table.Brief(w)
}

// Cost writes weight × length as a bare number: never a percentage, and rounded, with "≈", if it is long.
func (in *Input) Cost(w codec.Weight) string {
	const longest = 8
	plain := in.Plain(w)
	if in.Counted() || len(plain) <= longest {
		return words.Grouped(plain)
	}
	x, _ := strconv.ParseFloat(plain, 64)
	if x < 0.001 {
		return words.BriefDecimal(plain)
	}
	return words.About + strings.TrimSuffix(strings.TrimRight(words.Fixed(x, 4), "0"), ".")
}
