package size

import (
	"math/bits"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

var paddingProgram = []string{"pad with 0s to a whole byte", "decode until:",
	"  the bits run out (wrong), or", "  n symbols are out, or", "  the END symbol comes"}

// An ending is the last bytes of a message, read on into their padding.
type ending struct {
	*coding.Tape
	padding int
	earlier bool // there are bits before these
}

// endingOf takes the last codes of a tape, adds those of more, pads the whole and decodes it.
func endingOf(tape *coding.Tape, more codec.Bits, pace pace.Pace) (ending, error) {
	const bitsShown = 100
	from := tape.WordAt(max(tape.Bits.Len()-bitsShown, 0)).Start
	tail := tape.Bits.Slice(from, tape.Bits.Len())
	for i := range more.Len() {
		tail.Append(more.At(i))
	}
	padding := -(from + tail.Len()) & 7
	for range padding {
		tail.Append(0)
	}
	read, err := coding.Scan(tape.Tree, tail, pace)
	return ending{read, padding, from > 0}, err
}

// end is where the message stops and its padding starts.
func (e ending) end() int { return e.Bits.Len() - e.padding }

type padded struct {
	*coding.Run
	plain, marked ending // without and with an end symbol
	markedBits    int
}

func openPadding(s *scene, run *coding.Run, pace pace.Pace) (err error) {
	if run.Text.Len() == 0 {
		s.frame = func(_ int, screen *view.Screen) lesson.Frame {
			return lesson.Frame{Picture: screen.Tree(lesson.BareTree(run, run.Tree)),
				Say: view.Say("Only a message has padding. Type one under the table, or {}.", lesson.Offer("try AAB", "AAB"))}
		}
		return nil
	}
	if run.HasEnd() {
		return openEnded(s, run, pace)
	}
	p, end, rule := &padded{Run: run}, len(run.Symbols), run.Rule
	if rule.Line != nil {
		rule.Line = append(slices.Clip(rule.Line), end)
	}
	tree, err := build(append(slices.Clip(run.Weights), codec.Whole(1)), rule, pace)
	if err != nil {
		return err
	}
	tape, err := coding.Encode(tree, &run.Text, pace)
	if err != nil {
		return err
	}
	p.plain, err = endingOf(run.Tape, codec.Bits{}, pace)
	if err != nil {
		return err
	}
	p.marked, err = endingOf(tape, tree.Code(end), pace)
	p.markedBits = tape.Bits.Len() + tree.Depth(end)
	s.steps, s.frame = 2, p.frame
	return err
}

// openEnded shows the padding of a message that has an end symbol already, and so needs no cure.
func openEnded(s *scene, run *coding.Run, pace pace.Pace) error {
	last, err := endingOf(run.Tape, codec.Bits{}, pace)
	p := &padded{Run: run}
	padding := view.Term(words.Count(last.padding, "bit")+" of padding", "padding")
	without := view.Link("Take it away", view.Set(key.EOF, ""))
	s.frame = func(_ int, screen *view.Screen) lesson.Frame {
		return lesson.Frame{
			Picture: p.tape(1, 1, "Reading up to the end symbol", last, screen),
			Say: view.Say("Filling the last byte takes {}. The decoder stops at {}, so it reads no padding as text.",
				padding, screen.Chip(p, run.EndSymbol())),
			Why: view.Say("That is what the end symbol is for. {} to see what can go wrong.", without),
		}
	}
	return err
}

func (p *padded) frame(step int, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: paddingProgram, Lines: []int{2 + step}, Picture: g.Group{
		p.tape(0, step, "Reading every bit, padding included", p.plain, screen),
		p.tape(1, step, "Cure 1: send the length, "+words.Number(p.Text.Len())+", first", p.plain, screen),
		p.tape(2, step, "Cure 2: put an END symbol in the tree", p.marked, screen),
	}}
	size, padding := p.Tape.Bits.Len(), view.Term(words.Count(p.plain.padding, "bit")+" of padding", "padding")
	phantoms := p.plain.Across(p.plain.end(), p.plain.Used)
	switch {
	case step == 1:
		frame.Say = view.Say("Told that there {} {}, the decoder stops before any padding.",
			words.Pick(p.Text.Len(), "is", "are"), view.Strong(words.Count(p.Text.Len(), "symbol")))
		frame.Why = view.Say("That number takes {} in binary; a file format would set aside a field of fixed size.",
			words.Count(bits.Len(uint(p.Text.Len())), "bit"))
	case step == 2:
		frame.Say = view.Say("Or a new symbol, END, with the code {}, "+
			"stops the decoder: the message is then {} instead of {}.",
			view.Code(p.marked.Tree.Code(len(p.Symbols)).String()), view.Strong(words.Count(p.markedBits, "bit")), size)
		frame.Why = view.Say("END needs a leaf, so the last tape has a tree of its own. " +
			"DEFLATE ends each coded block this way.")
	case p.plain.Used > p.plain.end():
		frame.Say = view.Say("Filling the last byte takes {}, which the decoder reads as {}: {}.", padding,
			screen.Chip(p, phantoms[0].Symbol), view.Strong(words.Count(len(phantoms), "phantom symbol")))
		frame.Why = view.Say("Files hold whole bytes, and nothing tells a 0 of padding from a 0 of a code.")
	default:
		frame.Say = view.Say("Filling the last byte takes {}, which by luck is too little to spell an extra symbol.", padding)
		if p.plain.padding == 0 {
			frame.Say = view.Say("By luck the bits fill their last byte exactly, so there is no {} to misread.",
				view.Term("padding", "padding"))
		}
		frame.Why = view.Say("Other texts gain phantom symbols: {}.", lesson.Offer("try AAB", "AAB"))
	}
	return frame
}

// tape shows an ending as it is read. Only the decoder of line 0 runs on into the padding.
func (p *padded) tape(line, step int, title string, e ending, screen *view.Screen) g.Node {
	shift := line << 20 // a group's id comes from its place, and ids must differ between tapes
	from, to := screen.TapeWindow(e.Bits.Len(), e.Bits.Len())
	t := view.Tape{
		Label: title, From: shift + from, To: shift + to, Length: shift + to, Now: -1,
		Bit:  func(i int) int { return e.Bits.At(i - shift) },
		Mark: func(i int) string { return view.When(i-shift >= e.end(), "padding") },
	}
	for _, word := range e.Across(from, e.Used) {
		group := view.Group{Start: shift + word.Start, End: shift + word.End, Text: "END", Symbol: -1, Class: "plain now"}
		if word.Symbol < len(p.Symbols) {
			group = view.SymbolGroup(p, word.Symbol, group.Start, group.End)
			group.Class = view.When(word.End > e.end(), "bad")
		}
		if line == 0 || word.End <= e.end() {
			t.Groups = append(t.Groups, group)
		}
	}
	return row(line, step, "ending"+view.When(from == 0 && !e.earlier, " whole"), h.Span(g.Text(title)), screen.Tape(t))
}

// build runs Huffman's algorithm in slices.
func build(weights []codec.Weight, rule codec.Rule, pace pace.Pace) (*codec.Tree, error) {
	builder, err := codec.NewBuilder(weights, rule)
	if err != nil {
		return nil, err
	}
	for merges := 0; builder.Merge(); merges++ {
		if err := pace.Every(256, "Building the tree", merges, len(weights)); err != nil {
			return nil, err
		}
	}
	return builder.Tree(), nil
}
