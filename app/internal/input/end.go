package input

import (
	"slices"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/source"
)

// End says whether an end symbol follows the text.
var End = coding.Setting{Key: key.EOF, Label: "End symbol", Choices: []coding.Choice{
	{Value: "0", Text: "none"},
	{Value: "1", Text: "add EOF after the text"},
}}

// addEnd gives what was read an end symbol, if the link asks for one or an exported table lists one.
func (s Source) addEnd(got *Reading) {
	in := got.Input
	if in == nil || s.Get(key.EOF) != "1" && !slices.Contains(in.Symbols, source.End) {
		return
	}
	got.Notices = slices.Concat(got.Notices, in.AddEnd())
}
