package table

import (
	"strings"

	"huffman-tutor/app/internal/pace"
)

// A Code is one entry of a code table.
type Code struct {
	Symbol, Bits string
	Line         int // counted from 1
}

var codeValues = valueKind{noun: "code", example: "010", headings: codeHeadings, fits: isBits}

// ReadCodes reads a table of codes, in any layout that Read accepts.
func ReadCodes(text string) ([]Code, error) { return ReadCodesPaced(text, pace.Unhurried) }

// ReadCodesPaced is ReadCodes for a table that may be long. An error may come from pace.
func ReadCodesPaced(text string, pace pace.Pace) ([]Code, error) {
	codes, _, err := ReadCodesNoting(text, pace)
	return codes, err
}

// ReadCodesNoting is ReadCodesPaced with notices, which name every row and column that was not used.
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

func isBits(text string) bool { return text != "" && strings.Trim(text, "01") == "" }
