package table

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
)

// A Hint says what the values of a table seem to be.
type Hint int

// The hints.
const (
	Weights    Hint = iota
	MaybeCodes      // weights that are all made of 0s and 1s
	Codes           // headed as codes, or 0s and 1s with leading zeros
	Lengths         // headed as lengths
)

// Suggests tells what a text that was typed as a frequency table seems to hold. It reads only the start.
func Suggests(text string) Hint {
	if IsSaved(text) {
		return Weights
	}
	text = opening(text)
	r := &reader{valueKind: weightValues, pace: pace.Unhurried}
	_ = r.read(text) // its headings count even if the rest is not a table of weights
	if r.labelled(weightHeadings) || r.hasUnknownColumn() {
		return Weights
	}
	kind := givenCodeValues
	kind.trees = false // their codes are not written out
	codes, _, err := readCodes(text, kind, pace.Unhurried)
	areCodes := err == nil && len(codes) > 0 && r.mostlyBits()
	headedCode := slices.ContainsFunc(r.labels, isCodeHeading)
	switch {
	case r.labelled(lengthHeadings) && (!headedCode || err != nil || len(r.options.Columns) < 2):
		return Lengths
	case headedCode && (err == nil || r.mostlyBits()):
		return Codes
	case areCodes && slices.ContainsFunc(codes, hasLeadingZero):
		return Codes
	case areCodes && len(codes) > 1:
		return MaybeCodes
	}
	return Weights
}

func hasLeadingZero(c Code) bool { return len(c.Bits) > 1 && c.Bits[0] == '0' }

func isCodeHeading(label string) bool {
	return mentions(label, codeHeadings) && !mentions(label, lengthHeadings)
}

func (f *findings) labelled(headings string) bool {
	return slices.ContainsFunc(f.labels, func(label string) bool { return mentions(label, headings) })
}

// hasUnknownColumn reports whether one of several columns of numbers may hold weights, whatever it is called.
func (f *findings) hasUnknownColumn() bool {
	return slices.ContainsFunc(f.options.Columns, func(c Column) bool {
		return !mentions(c.Title, codeHeadings+lengthHeadings+otherHeadings)
	})
}

// mostlyBits reports whether most of what was read as weights is made of 0s and 1s.
func (f *findings) mostlyBits() bool {
	bits := 0
	for _, e := range f.entries {
		if isBits(strings.ReplaceAll(e.value, ",", "")) {
			bits++
		}
	}
	return 2*bits >= len(f.entries)
}

// label records what the values are headed by.
func (f *findings) label(cells []cell) {
	for _, c := range cells {
		f.labels = append(f.labels, c.text)
	}
}
