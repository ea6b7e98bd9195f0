// Package table reads frequency tables as people type and paste them.
//
// Reading has two steps. First each of a few layouts (layout.go) looks for symbols and their values,
// and says how well it fits: rows of cells (rows.go), bare numbers (bare.go), lists in a program
// or a sentence (lists.go). Then the values are read as exact weights (number.go) or as codes (codes.go).
package table

import (
	"errors"
	"math/big"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const (
	maxSymbolBytes = 250
	maxColumns     = 50 // how many are searched for the symbols and values
)

// MostSymbols is how many distinct symbols an input may have, be it a table or a text.
const MostSymbols = 200_000

// A Table is a list of symbols with exact weights.
type Table struct {
	Symbols []string       // those with a positive weight, in table order
	Weights []codec.Weight // numerators over one common denominator
	Rows    []Row          // every entry, zero weights too
	Notices []string       // what was skipped or assumed, as sentences
	Counts  bool           // whether every weight is a whole number

	// Label, if set, writes a symbol in the errors of Spell.
	Label func(symbol string) string

	denominator                  *big.Int
	percent, fractions, decimals bool // how the learner wrote the weights
}

// A Row is one entry, spelt for an editable grid.
type Row struct{ Symbol, Weight string }

// Read reads a frequency table. Blank text gives a table with no symbols.
// Errors are sentences for the learner, or come from pace.
func Read(text string, pace pace.Pace) (*Table, error) {
	t, _, err := ReadAs(text, Choice{}, pace)
	return t, err
}

// ReadAs is Read with the learner's choice among readings. The options come with an error too.
func ReadAs(text string, choice Choice, pace pace.Pace) (*Table, Options, error) {
	r := &reader{valueKind: weightValues, choice: choice, pace: pace}
	t, err := r.table(text)
	return t, r.options, err
}

var weightValues = valueKind{noun: "weight", example: "5", headings: weightHeadings, unnamed: true}

func (r *reader) table(text string) (*Table, error) {
	if err := r.read(text); err != nil {
		return nil, err
	}
	r.noteUnusedColumn()
	numbers, err := r.numbers()
	if err != nil {
		return nil, err
	}
	numbers = r.dropTotal(numbers)
	if err := r.checkSymbols(); err != nil {
		return nil, err
	}
	t := &Table{}
	t.denominator, err = r.commonDenominator(numbers)
	if err != nil {
		return nil, err
	}
	t.Counts = t.denominator.BitLen() == 1
	if err := t.fill(r, numbers); err != nil {
		return nil, err
	}
	t.Notices = r.allNotices()
	return t, nil
}

// fill brings the numbers to the common denominator and notes what is unusual about them.
func (t *Table) fill(r *reader, numbers []number) error {
	var sum codec.Weight
	var zeros []string
	scaled := new(big.Int)
	for i, e := range r.entries {
		if err := r.tick(i, len(numbers)); err != nil {
			return err
		}
		n := numbers[i]
		t.Rows = append(t.Rows, Row{Spelling(e.symbol), e.value})
		t.percent, t.fractions = t.percent || n.percent, t.fractions || n.fraction
		t.decimals = t.decimals || !n.fraction && n.bottom.BitLen() > 1
		if n.top.Sign() == 0 {
			zeros = append(zeros, Spelling(e.symbol))
			continue
		}
		weight := codec.BigWeight(scaled.Mul(scaled.Quo(t.denominator, n.bottom), n.top))
		t.Symbols, t.Weights, sum = append(t.Symbols, e.symbol), append(t.Weights, weight), sum.Add(weight)
	}
	if len(zeros) > 0 {
		if sum.IsZero() {
			return r.entries[0].fail(": every weight from here on is 0. Give at least one symbol a weight above 0.")
		}
		r.note(some(zeros) + words.Pick(len(zeros), " has weight 0, so it gets", " have weight 0, so they get") +
			" no code.")
	}
	if whole := codec.BigWeight(t.denominator); !t.Counts && sum.Cmp(whole) != 0 {
		r.note("The weights add up to " + t.Exact(sum) + ", not " + t.Exact(whole) + ". They are used as given.")
	}
	return nil
}

// dropTotal removes a last row called "total", unless it may be a word among words.
func (r *reader) dropTotal(numbers []number) []number {
	last := len(numbers) - 1
	if last < 1 || !r.entries[last].total {
		return numbers
	}
	e, sum, wordy := r.entries[last], 0.0, false
	for i, n := range numbers[:last] {
		sum += n.float()
		wordy = wordy || !short(r.entries[i].symbol)
	}
	if ratio := numbers[last].float() / sum; wordy && (ratio < 0.99 || ratio > 1.01) {
		r.note(e.where() + ": " + shown(e.symbol) + " is not the sum of the other weights, so it is read as a symbol.")
		return numbers
	}
	r.skip(e.line, e.symbol+" "+e.value)
	r.entries = r.entries[:last]
	return numbers[:last]
}

// checkSymbols refuses too many symbols and repeated ones.
func (r *reader) checkSymbols() error {
	if len(r.entries) > MostSymbols {
		return errTooMany
	}
	lines := make(map[string]int, len(r.entries))
	for i, e := range r.entries {
		if err := r.tick(i, len(r.entries)); err != nil {
			return err
		}
		if first, seen := lines[e.symbol]; seen {
			place := " is on lines " + words.Number(first) + " and "
			if first == e.line {
				place = " is twice on line "
			}
			return errors.New("The symbol " + words.Shorten(Spelling(e.symbol), 30) + place + words.Number(e.line) +
				". Keep only one of them.")
		}
		lines[e.symbol] = e.line
	}
	return nil
}

var errTooMany = errors.New("A table can have at most " + words.Number(MostSymbols) + " symbols. Remove some rows.")

// Write returns table text that Read reads back as the same rows.
// Rows with both cells blank are left out.
func Write(rows []Row) string {
	var lines []string
	for _, row := range rows {
		symbol, weight := trim(row.Symbol), trim(row.Weight)
		if symbol == "" && weight == "" {
			continue
		}
		if symbol == "" {
			symbol = row.Symbol // a space typed into the cell means a space
		}
		if !numeric(weight) || strings.HasSuffix(weight, ".") || strings.Trim(weight, "0123456789./%") != "" {
			weight = quote(weight)
		}
		lines = append(lines, written(wholeCell(symbol).symbol())+": "+weight)
	}
	return strings.Join(lines, "\n")
}
