package source

import (
	"slices"

	"huffman-tutor/app/internal/table"
	"huffman-tutor/codec"
)

// End is the end symbol, which follows the text so that a decoder knows where to stop.
const End = table.End

// EndLabel is what courses call the end symbol.
const EndLabel = "EOF"

// AddEnd gives the input an end symbol, unless its table lists one, and puts that after the text.
// The notices say what was assumed. An input with no symbols stays empty.
func (in *Input) AddEnd() (notices []string) {
	if len(in.Symbols) == 0 || in.HasEnd() {
		return nil
	}
	end := slices.Index(in.Symbols, End)
	switch {
	case end >= 0:
	case in.Given != nil: // it may have no room for another leaf
		end = slices.Index(in.Symbols, EndLabel)
		if end < 0 {
			return []string{"This code has no end symbol. To have one, give EOF a code."}
		}
	default:
		end, notices = len(in.Symbols), in.appendEnd()
	}
	in.end = ending{symbol: end, label: EndLabel}
	if in.Symbols[end] == End && slices.Contains(in.Symbols, EndLabel) {
		in.end.label = "‹" + EndLabel + "›"
		notices = append(notices, "One of your own symbols is EOF, so the end symbol is shown as "+in.end.label+".")
	}
	if in.Text.Len() > 0 && in.Text.At(in.Text.Len()-1) != end {
		in.Text.push(end)
	}
	return notices
}

// appendEnd makes the end symbol the last of the alphabet.
func (in *Input) appendEnd() (notices []string) {
	weight := codec.Whole(1)
	if !in.Counted() { // among probabilities, 1 would make it the commonest symbol
		weight = slices.MinFunc(in.Weights, codec.Weight.Cmp)
		notices = []string{"The weights are not counts, so the end symbol gets the smallest of them, " +
			in.Exact(weight) + ". Each share is then taken of the new total."}
	}
	in.Symbols, in.Weights = append(slices.Clip(in.Symbols), End), append(slices.Clip(in.Weights), weight)
	return notices
}

// An ending is the end symbol of an input. It has no label if there is none.
type ending struct {
	symbol int
	label  string
}

// HasEnd reports whether the input has an end symbol.
func (in *Input) HasEnd() bool { return in.end.label != "" }

// EndSymbol returns the number of the end symbol, or codec.None.
func (in *Input) EndSymbol() int {
	if !in.HasEnd() {
		return codec.None
	}
	return in.end.symbol
}

// IsEnd reports whether a symbol is the end symbol.
func (in *Input) IsEnd(symbol int) bool { return in.HasEnd() && symbol == in.end.symbol }

// Stored returns the bytes that a symbol takes in the text before coding. The end symbol takes none.
func (in *Input) Stored(symbol int) string {
	if in.IsEnd(symbol) {
		return ""
	}
	return in.Symbols[symbol]
}

// StoredLength returns the number of symbols in the text, without the end symbol.
func (in *Input) StoredLength() int {
	if in.HasEnd() {
		return max(in.Text.Len()-1, 0)
	}
	return in.Text.Len()
}

// Written returns a symbol as a string for outside programs: itself or, for the end symbol, its label.
func (in *Input) Written(symbol int) string {
	if in.IsEnd(symbol) {
		return in.end.label
	}
	return in.Symbols[symbol]
}
