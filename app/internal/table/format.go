package table

import (
	"math/big"
	"strings"

	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// Plain writes a weight as a decimal number with no exponent: exactly if the
// decimal ends, and otherwise to 17 significant digits.
func (t *Table) Plain(w codec.Weight) string {
	text, _ := decimal(w.Big(), t.denominator)
	return text
}

// Shares reports whether weights that add up to sum are shares of a whole, so that a cost in them is bits a symbol.
func (t *Table) Shares(sum codec.Weight) bool {
	return !t.Counts && sum.Cmp(codec.BigWeight(t.denominator)) == 0
}

// Exact writes a weight for a sentence, in the learner's style: 1,204, 0.35, 3/10 or 35%.
// Where styles are mixed, only what no decimal can say is a fraction.
func (t *Table) Exact(w codec.Weight) string {
	text, unit, exact := t.styled(w)
	if exact && (t.percent || t.decimals || !t.fractions) {
		return words.Grouped(text) + unit
	}
	return t.fraction(w)
}

// Saved writes a weight for an exported code table. It differs from Exact in that a table
// with percentages has nothing else: a sixth is 50/3%.
func (t *Table) Saved(w codec.Weight) string {
	if _, unit, exact := t.styled(w); t.percent && !exact {
		return t.fraction(w.Times(100)) + unit
	}
	return t.Exact(w)
}

// Brief writes a weight in about five characters, for a tree node, with "≈" if that rounds it.
func (t *Table) Brief(w codec.Weight) string {
	if text := t.Exact(w); !t.Counts && len(text) <= 5 {
		return text
	}
	text, unit, exact := t.styled(w)
	label := words.BriefDecimal(text) + unit
	if !exact && !strings.HasPrefix(label, words.About) {
		return words.About + label
	}
	return label
}

// styled writes a weight as a decimal number: of percent, if the learner wrote percentages.
func (t *Table) styled(w codec.Weight) (text, unit string, exact bool) {
	if t.percent {
		w, unit = w.Times(100), "%"
	}
	text, exact = decimal(w.Big(), t.denominator)
	return text, unit, exact
}

func (t *Table) fraction(w codec.Weight) string {
	top, bottom := lowestTerms(w.Big(), t.denominator)
	if bottom.BitLen() == 1 {
		return words.Grouped(top.String())
	}
	return top.String() + "/" + bottom.String()
}

// decimal writes top ÷ bottom and reports whether it did so exactly.
func decimal(top, bottom *big.Int) (text string, exact bool) {
	if bottom.BitLen() == 1 {
		return top.String(), true
	}
	places := bottom.BitLen() // a decimal that ends has ended by here
	digits, rest := new(big.Int).QuoRem(shifted(top, places+17), bottom, new(big.Int))
	text, places, exact = digits.String(), places+17, rest.Sign() == 0
	if extra := len(text) - 17; !exact && extra > 0 {
		digits.Add(digits, shifted(big.NewInt(5), extra-1))
		text = digits.String()
		text = text[:len(text)-extra] + strings.Repeat("0", extra)
	}
	text = words.Padded(text, places+1)
	point := len(text) - places
	return strings.TrimSuffix(text[:point]+"."+strings.TrimRight(text[point:], "0"), "."), exact
}

// shifted returns n × 10^places.
func shifted(n *big.Int, places int) *big.Int {
	result, ten := new(big.Int).Set(n), big.NewInt(10)
	for ; places > 0; places /= 2 {
		if places%2 == 1 {
			result.Mul(result, ten)
		}
		ten.Mul(ten, ten)
	}
	return result
}

func lowestTerms(top, bottom *big.Int) (*big.Int, *big.Int) {
	// Euclid's way, because big.Int's own GCD would swell the page.
	a, b := new(big.Int).Set(top), new(big.Int).Set(bottom)
	for b.Sign() != 0 {
		a, b = b, a.Rem(a, b)
	}
	return b.Quo(top, a), new(big.Int).Quo(bottom, a)
}
