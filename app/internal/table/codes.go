package table

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
)

// A Code is one entry of a code table.
type Code struct {
	Symbol, Bits string
	Line         int // counted from 1
}

var codeValues = valueKind{noun: "code", example: "010", headings: codeHeadings, fits: isBits, trees: true}

// ReadCodes reads a table of codes, in any layout that Read accepts.
func ReadCodes(text string) ([]Code, error) { return ReadCodesPaced(text, pace.Unhurried) }

// ReadCodesPaced is ReadCodes for a table that may be long. An error may come from pace.
func ReadCodesPaced(text string, pace pace.Pace) ([]Code, error) {
	codes, _, err := ReadCodesNoting(text, pace)
	return codes, err
}

// ReadCodesNoting is ReadCodesPaced with notices, which name every row and column that was not used.
// Like it, it also takes a tree in brackets.
func ReadCodesNoting(text string, pace pace.Pace) (codes []Code, notices []string, err error) {
	return readCodes(text, codeValues, pace)
}

func readCodes(text string, kind valueKind, pace pace.Pace) (codes []Code, notices []string, err error) {
	r := &reader{valueKind: kind, pace: pace}
	if err := r.read(text); err != nil {
		return nil, nil, err
	}
	for _, e := range r.entries {
		if !isBits(e.value) {
			return nil, nil, e.fail(": " + shown(e.value) + " is not a code. Use only 0 and 1.")
		}
		codes = append(codes, Code{e.symbol, e.value, e.line})
	}
	if err := r.checkSymbols(); err != nil {
		return nil, nil, err
	}
	return codes, r.allNotices(), nil
}

// numberedLayout reads numbers and their codes in turn, all on one line or each on its own, as programs print them.
func (r *reader) numberedLayout(s *sheet) fit {
	if r.fits == nil || strings.ContainsAny(s.text, "([{") {
		return unfit
	}
	cells := r.listedValues(s.text)
	if len(cells) == 0 || len(cells)%2 == 1 {
		return unfit
	}
	oneLine := cells[0].line == cells[len(cells)-1].line
	allBits := true
	for pair := range slices.Chunk(cells, 2) {
		if !isBits(pair[1].text) || !oneLine && pair[0].line == pair[1].line {
			return unfit
		}
		allBits = allBits && isBits(pair[0].text)
		r.add(pair[0], pair[1])
	}
	// Where codewords may stand alone, a slip in one of them must not turn the list into pairs.
	if r.listed && (allBits || slices.ContainsFunc(r.entries, startsWithZero)) {
		return unfit
	}
	return certain
}

func startsWithZero(e entry) bool { return e.symbol[0] == '0' }

func isBits(text string) bool { return text != "" && strings.Trim(text, "01") == "" }
