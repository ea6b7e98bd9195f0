package figures

import (
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// A Saving sets the code against a plainer one: the bits saved, their percentage and the ratio.
type Saving struct {
	Figure
	// Name, if not empty, is what outside scripts call the saving.
	Name string
	// Bits is a plain decimal number: a total if the weights are counts, and otherwise bits a symbol.
	Bits string
}

// PlainBits is the size of the symbols as they are, each taken as often as it weighs.
func PlainBits(run *coding.Run) (sum codec.Weight) {
	for symbol, weight := range run.Weights {
		sum = sum.Add(weight.Times(8 * len(run.Stored(symbol))))
	}
	return sum
}

// savings leaves out the plainer codes that could not write the run's symbols.
// Plain text needs no end symbol, but a fixed-length code must give it a codeword too.
func savings(run *coding.Run) (all []Saving) {
	plain, length, distinct := PlainBits(run), run.TotalWeight(), len(run.Symbols)
	if run.HasEnd() {
		length, distinct = length.Sub(run.Weights[run.EndSymbol()]), distinct-1
	}
	switch {
	case distinct == 0: // a table of the end symbol alone has no plain text to compare with
	case isASCII(run):
		all = append(all, againstWidth(run, "7-bit ASCII", "saved7", length, 7))
	case plain.Cmp(length.Times(8)) != 0:
		all = append(all, against(run, "UTF-8", plain, amount(run, plain)))
	}
	if 0 < distinct && distinct <= 1<<8 {
		all = append(all, againstWidth(run, "8 bits a symbol", "saved8", length, 8))
	}
	fixed := view.Sentence("a fixed length of {}", words.Count(run.FixedLength(), "bit"))
	return append(all, againstWidth(run, fixed, "saved-fixed", run.TotalWeight(), run.FixedLength()))
}

// isASCII reports whether every symbol of the plain text is one ASCII character.
func isASCII(run *coding.Run) bool {
	for symbol, text := range run.Symbols {
		if !run.IsEnd(symbol) && (len(text) != 1 || text[0] >= utf8.RuneSelf) {
			return false
		}
	}
	return true
}

// againstWidth compares with a code that gives each of length symbols the same number of bits.
func againstWidth(run *coding.Run, rival, name string, length codec.Weight, width int) Saving {
	size := length.Times(width)
	working := amount(run, size)
	if run.Counted() {
		working = run.Exact(length) + "×" + words.Number(width)
	}
	saving := against(run, rival, size, working)
	saving.Name = name
	return saving
}

// against compares with a code of the given size. A tree that is not Huffman's may save less than nothing.
func against(run *coding.Run, rival string, size codec.Weight, working string) Saving {
	coded := run.Tree.TotalBits()
	more, less, sign := size, coded, ""
	if size.Cmp(coded) < 0 {
		more, less, sign = coded, size, "-"
	}
	gap := more.Sub(less)
	saved, plain := words.Bits(run.Exact(gap)), gap.String()
	if !run.Counted() {
		each := gap.Over(run.TotalWeight())
		saved, plain = bits(each)+" a symbol", view.Decimal(each)
	}
	share := signed(sign, amount(run, gap)) + " ÷ " + amount(run, size)
	return Saving{Bits: sign + plain, Figure: Figure{"Saved against " + rival, []Sum{
		{working + " − " + amount(run, coded), signed(sign, saved)},
		{"percentage " + share, signed(sign, percent(gap.Over(size)))},
		{"ratio " + amount(run, size) + " ÷ " + amount(run, coded), words.Rounded(size.Over(coded), 2)},
	}}}
}

// amount writes a size for a working: a total if the weights are counts, and otherwise bits a symbol.
func amount(run *coding.Run, size codec.Weight) string {
	if run.Counted() {
		return run.Exact(size)
	}
	return operand(size.Over(run.TotalWeight()))
}

// signed puts a minus sign, if there is one, between a number and the "≈" before it.
func signed(sign, number string) string {
	digits, rounded := strings.CutPrefix(number, words.About)
	return view.When(rounded, words.About) + view.When(sign != "", "−") + digits
}
