package learn

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var decodeToEndProgram = []string{
	"node ← root",
	"for each bit:",
	"  node ← left if 0, right if 1",
	"  if node is a leaf:",
	"    stop if it is EOF, else write it",
	"    node ← root",
}

func (d decode) program() []string {
	if d.HasEnd() {
		return decodeToEndProgram
	}
	return decodeProgram
}

// whyEnded explains the last step of a decoder that has an end symbol to look for.
func (d decode) whyEnded(r reading) g.Node {
	if !d.IsEnd(r.node) {
		return view.Say("The bits run out before the end symbol, so the decoder knows that some are missing.")
	}
	text := words.Count(d.tape.Symbols-1, "symbol")
	left := d.tape.Bits.Len() - r.bits
	switch {
	case left > 0:
		return view.Say("The end symbol stops the decoder after {}. The {} after it {} never read, so padding does no harm.",
			text, words.Count(left, "bit"), words.Pick(left, "is", "are"))
	case d.tape == d.Tape:
		return view.Say("The end symbol stops the decoder: your {} {} back, and no padding would be read.",
			text, words.Pick(d.tape.Symbols-1, "is", "are"))
	}
	return view.Say("The end symbol stops the decoder: your bits decode to {}.", text)
}
