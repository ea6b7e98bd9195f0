package learn

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var encodeProgram = []string{
	"start with no bits",
	"for each symbol in the text:",
	"  find the path to its leaf",
	"  append that code to the bits",
	"pad with 0s to a whole byte",
}

// In encode, a step appends one symbol's code. The last step also packs the bits into bytes.
type encode struct{ *coding.Run }

func openEncode(setup lesson.Setup) (lesson.Scene, error) { return encode{setup.Run}, nil }

func (e encode) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: e.Text.Len(), Noun: "Symbol", Beat: 400 * time.Millisecond, Beats: func(step int) int {
		if step == e.Text.Len() {
			return 3
		}
		return 2
	}}
}

func (e encode) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	if a.Name == copyBits {
		return lesson.Reaction{Copy: e.Tape.Bits.String()}
	}
	return lesson.Reaction{}
}

func (e encode) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	tree := bareTree(e.Run)
	frame := lesson.Frame{Program: encodeProgram, Lines: []int{0},
		Tools: view.Button("Copy the bits", view.Do(copyBits, ""))}
	frame.Say = view.Say("To encode the text, {} long, write each symbol's code in turn{}.",
		words.Count(e.StoredLength(), "symbol"), view.When(e.HasEnd(), ", and then that of the end symbol"))
	frame.Why = view.Say("Nothing goes between the codes: " +
		"no code is the start of another, so the decoder can tell where each ends.")
	if e.Text.Len() == 0 {
		frame.Say, frame.Tools = view.Say("Type a message in the field “Message”, and it is encoded with these codes."), nil
		frame.Picture = screen.Tree(tree)
		return frame
	}
	written := 0
	if at.Step > 0 {
		word := e.Tape.Words(at.Step-1, at.Step)[0]
		leaf, reach := []int{word.Symbol}, "so far"
		if at.Step == e.Text.Len() {
			reach = "in all"
		}
		tree.Now, tree.Paths, tree.Focus = leaf, leaf, leaf
		frame.Codes.Now, frame.Codes.Follow = func(symbol int) bool { return symbol == word.Symbol }, leaf
		frame.Say = view.Say("Symbol {} is {}, so append its code {}, which makes {} {}.",
			at.Step, screen.Chip(e, word.Symbol), view.Code(e.Tree.Code(word.Symbol).String()),
			view.Strong(words.Count(word.End, "bit")), reach)
		written, frame.Lines = word.End, []int{3}
		if at.Beat == 0 {
			written, frame.Lines = word.Start, []int{2}
		}
	}
	packed := at.Step == e.Text.Len() && at.Beat == lesson.Rest
	if packed {
		frame.Why, frame.Lines = e.packing(), []int{4}
	}
	frame.Picture = g.Group{
		screen.Tree(tree),
		view.Labelled("Text", screen.Strip(lesson.TextStrip(e.Run, at.Step, screen.LabelledWidth()))),
		screen.Tape(e.tape(written, screen)),
		view.Labelled("Bytes", e.bytes(written, packed, screen)),
	}
	return frame
}

func (e encode) packing() g.Node {
	bits := e.Tape.Bits.Len()
	size := words.Count((bits+7)/8, "byte")
	if bits%8 == 0 {
		return view.Say("Packed eight to a byte, the bits fill exactly {}, with no padding.", size)
	}
	if e.HasEnd() {
		return view.Say("Packed eight to a byte, that is {} with {} of padding. "+
			"The decoder stops at the end symbol, before it.",
			size, words.Count(8-bits%8, "bit"))
	}
	return view.Say("Packed eight to a byte, that is {} with {} of padding. "+
		"Padding is not text, so a decoder must be told where to stop.",
		size, words.Count(8-bits%8, "bit"))
}

func (e encode) tape(written int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits so far", Length: written, Bit: e.Tape.Bits.At, Now: -1}
	t.From, t.To = screen.TapeWindow(written, e.Tape.Bits.Len())
	t.To = min(t.To, written)
	for _, word := range e.Tape.Across(t.From, t.To) {
		group := view.SymbolGroup(e, word.Symbol, word.Start, word.End)
		group.Class = view.When(word.End == written, "now")
		t.Groups = append(t.Groups, group)
	}
	return t
}

// bytes shows the last bytes written. One that is not full stays open until the text is done, and is then padded.
func (e encode) bytes(written int, packed bool, screen *view.Screen) g.Node {
	const byteWidth, legend = 104, 70
	count := (written + 7) / 8
	first := max(count-max(int(screen.LabelledWidth()-legend)/byteWidth, 1), 0)
	var row g.Group
	for i := first; i < count; i++ {
		bits := e.Tape.Bits.Slice(8*i, min(8*i+8, written))
		if bits.Len() < 8 && !packed {
			row = append(row, h.Span(h.Class("byte open"), view.Code(bits.String())))
			continue
		}
		row = append(row, h.Span(h.Class("byte"), view.Code(bits.String()),
			g.If(bits.Len() < 8, h.Code(h.Class("padding"), g.Text("00000000"[bits.Len():]))),
			h.Small(g.Text(words.Hex(int(bits.Bytes()[0]), 2)))))
	}
	return h.Div(view.Class("bytes", view.When(first > 0, "more-before")), row,
		g.If(packed && written%8 > 0, h.Span(h.Class("padding"), g.Text("padding"))))
}
