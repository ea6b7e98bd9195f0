package jpeg

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/jpeg"
)

// A walk is a block spelt out in bits. A step reads one of them.
type walk struct {
	block *jpeg.Block
	bits  string
	words []word
}

// A word is a code with its place in the bits: it runs from start to split, and its extra bits from there to end.
type word struct {
	jpeg.Code
	in                *code // nil for a bare bit
	start, split, end int
	// before and after are its coefficient without it and with it.
	before, after int
}

func (s *scene) follow(block *jpeg.Block) {
	s.block = block
	if block == nil {
		return
	}
	for i, c := range block.Codes {
		w := word{Code: c, start: len(s.bits)}
		w.before, w.after = block.Coefficients(i)[c.Place], block.Coefficients(i + 1)[c.Place]
		if c.Table != nil {
			w.in = s.code(c.Table)
			s.bits += w.in.tree.Code(c.Leaf).String()
		}
		w.split = len(s.bits)
		s.bits += strconv.FormatInt(int64(1<<c.Size|c.Extra), 2)[1:]
		w.end = len(s.bits)
		s.words = append(s.words, w)
	}
}

func (s *scene) showBlock(frame *lesson.Frame, step int, screen *view.Screen) {
	if s.block == nil || s.block.Cut && len(s.words) == 0 {
		frame.Picture = h.Div(h.Class("jpeg"), s.specimen(),
			view.Invitation("This block was not read", "Pick an earlier one."))
		frame.Say = view.Say("This block’s bits lie beyond the place where reading stopped.")
		return
	}
	w := s.wordAt(step)
	var tree g.Node
	switch {
	case w.in != nil:
		tree, frame.Side = w.in.show(s.node(w, step), screen)
	case s.scan.From > 0:
		unused := s.code(s.scan.AC[0])
		tree, frame.Side = unused.show(unused.tree.Root(), screen)
	default:
		tree = view.Invitation("No codes in this scan", "It holds one bare bit for each block.")
	}
	frame.Picture = h.Div(h.Class("jpeg"), s.specimen(), tree, s.grid(step))
	if s.bits != "" {
		frame.Picture = g.Group{frame.Picture, screen.Tape(s.tape(step, screen))}
	}
	frame.Say, frame.Why = s.say(w, step, screen), s.why(w, step)
}

// wordAt returns the word that a step reads. A block in an end-of-band run may have none.
func (s *scene) wordAt(step int) word {
	for _, w := range s.words {
		if step <= w.end {
			return w
		}
	}
	return word{}
}

func (w *walk) bit(i int) int { return int(w.bits[i] - '0') }

// node returns where the bits of a word have led in its tree, at a step.
func (s *scene) node(w word, step int) int { return w.in.tree.Walk(s.bit, w.start, min(step, w.split)) }

func (s *scene) tape(step int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits of the block", Length: len(s.bits), Now: step - 1, Bit: s.bit}
	t.From, t.To = screen.TapeWindow(max(step-1, 0), t.Length)
	extra := make([]bool, len(s.bits))
	t.Mark = func(i int) string { return view.When(extra[i], "uncoded") }
	add := func(group view.Group) { t.Groups = append(t.Groups, group.ReadTo(step)) } // the tape skips empty ones
	for _, w := range s.words {
		if w.in != nil {
			group := view.SymbolGroup(w.in, w.Leaf, w.start, w.split)
			if !w.Table.AC { // its leaf numbers are not those of the AC tree
				group.Symbol, group.Class = -1, "plain"
			}
			add(group)
		}
		add(view.Group{Start: w.split, End: w.end, Symbol: -1, Text: w.spelt(), Class: "plain"})
		for i := w.split; i < w.end && w.split <= step; i++ {
			extra[i] = true
		}
	}
	return t
}

// spelt is what a word's extra bits mean: a value, a number of blocks or a change in a coefficient.
func (w word) spelt() string {
	switch {
	case w.Ends > 0:
		return strconv.Itoa(w.Ends)
	case w.in == nil:
		return view.When(w.after > w.before, "+") + parts.Signed(w.after-w.before)
	}
	return parts.Signed(w.Value)
}
