package input

import (
	"cmp"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/document"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// Unit says what one symbol of a text is.
var Unit = coding.Setting{Key: key.Unit, Label: "One symbol is a", Choices: []coding.Choice{
	{Value: "char", Text: "character (code point)"},
	{Value: "grapheme", Text: "character as seen (grapheme)"},
	{Value: "byte", Text: "byte"},
	{Value: "word", Text: "word or separator"},
	{Value: "number", Text: "number"},
}}

// A Reading is what came of reading a Source.
type Reading struct {
	// Input is nil if the source was refused.
	Input *source.Input
	// Notices say what was assumed.
	Notices []string
	// Offer, if not nil, is the other way to read the source. It may come with an error.
	Offer *link.Offer
	// Columns lists those that could hold a table's weights, if there are several. Column is the one that was read.
	Columns []table.Column
	Column  int
	// Decoded describes a file. Its text is not kept.
	Decoded source.Decoded
	// Form says whether a file is a document, which has no encoding to choose.
	Form document.Form
}

// Read turns the source into symbols with weights. legacy decodes a file that is not in Unicode.
func (s Source) Read(legacy source.Legacy, paced pace.Pace) (Reading, error) {
	got, err := s.readSymbols(legacy, paced)
	s.addEnd(&got)
	return got, err
}

func (s Source) readSymbols(legacy source.Legacy, paced pace.Pace) (Reading, error) {
	if s.IsFile() {
		return s.readFile(legacy, paced)
	}
	if !s.origin.Empty() {
		return s.readTableFile(legacy, paced)
	}
	return s.Kind().read(s, paced)
}

func (s Source) unit() source.Unit { return cmp.Or(source.Unit(s.Get(key.Unit)), source.Char) }
