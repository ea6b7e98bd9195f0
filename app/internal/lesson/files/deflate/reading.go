package deflate

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/deflate"
)

// A reading is where the decoder stands after some bits.
type reading struct {
	*scene
	names
	screen  *view.Screen
	step    int
	block   *block
	excerpt deflate.Excerpt
	// fields are those begun that may be in sight. The last bit read lies in now, unless now is empty.
	fields []field
	now    field
	// shown is the block, and alphabet the code, whose tree is on show.
	shown    *block
	alphabet int
}

func (s *scene) readTo(step int, screen *view.Screen) *reading {
	bit := max(step-1, 0)
	from, _ := screen.TapeWindow(bit, s.bits())
	r := &reading{scene: s, names: names{s.stream.Pixels}, screen: screen, step: step,
		excerpt: s.stream.Around(bit, bit-from, 0), now: field{alphabet: none, symbol: none}}
	r.block = s.load(r.excerpt.Block)
	fields := slices.Clip(r.block.header)
	for i := range r.excerpt.Tokens {
		fields = r.block.appendToken(fields, &r.excerpt.Tokens[i])
	}
	for _, f := range fields {
		if from < f.end && f.start < min(step, f.end) {
			r.fields = append(r.fields, f)
			if step <= f.end {
				r.now = f
			}
		}
	}
	r.shown, r.alphabet = r.block, max(r.now.alphabet, literals)
	switch {
	case r.readsTable():
		r.alphabet = lengths
	case step == s.bits() && r.block.Out == r.block.OutEnd && r.block.Number > 0 && s.stream.Fault == nil:
		// Many writers close with empty blocks, whose trees would tell nothing about the file.
		for _, run := range slices.Backward(s.stream.Runs) {
			if run.Out < run.OutEnd {
				r.shown = s.load(s.stream.Block(run.Number))
				break
			}
		}
	}
	if s.chosen != none {
		r.alphabet = s.chosen
	}
	return r
}

// readsTable reports whether the last bit belongs to a dynamic block's code table.
func (r *reading) readsTable() bool {
	return r.block.Kind == deflate.Dynamic && r.block.Start+3 < r.step && r.step <= r.block.Body
}

// complete reports whether the last bit ended its field.
func (r *reading) complete() bool { return r.step == r.now.end }

// node returns where the bits of the current code have led.
func (r *reading) node() int {
	c := r.block.codes[r.now.alphabet]
	if r.now.extra {
		return c.Leaf(r.now.symbol)
	}
	return c.Walk(r.bit, r.now.start, r.step)
}

// lit returns the node that this step is about in the tree on show, or codec.None.
func (r *reading) lit(c *parts.Code) int {
	switch {
	case r.step == r.bits(): // the last frame shows the tree from its root
		return codec.None
	case r.now.alphabet == r.alphabet:
		return r.node()
	case r.now.alphabet == none && r.complete():
		return c.Leaf(r.now.symbol)
	}
	return codec.None
}

func (r *reading) tree() g.Node {
	c := r.shown.codes[r.alphabet]
	if c == nil {
		return view.Invitation("No "+alphabetNouns[r.alphabet]+" tree", r.whyNoCode())
	}
	t := c.Picture(r.codeTitle(), r.lit(c))
	if r.now.alphabet == none { // no bits have walked to the leaf
		t.Paths = nil
	}
	return r.screen.Tree(t)
}

// tape groups only the bits already read: nothing in the stream marks where a code ends.
func (r *reading) tape() g.Node {
	t := view.Tape{Label: "The bits, in the order in which they are read",
		Length: r.bits(), Bit: r.bit, Now: r.step - 1, Click: goToBit, Verb: "Go to"}
	t.From, t.To = r.screen.TapeWindow(max(r.step-1, 0), t.Length)
	t.Mark = func(i int) string {
		holds := func(f field) bool { return f.extra && f.start <= i && i < f.end }
		return view.When(slices.ContainsFunc(r.fields, holds), "extra")
	}
	for _, f := range r.fields {
		group := view.Group{Start: f.start, End: f.end, Symbol: none, Text: f.label, Class: "plain"}
		switch {
		case f.end > r.step && f.extra:
			group.Text = "extra"
		case f.end > r.step:
			group.End, group.Text, group.Class = r.step, "?", "open"
		case f.label == "":
			group = view.SymbolGroup(r.names, f.symbol, f.start, f.end)
		}
		t.Groups = append(t.Groups, group)
	}
	return r.screen.Tape(t)
}

// bytes shows the bytes as the file holds them, high bit on the left, so the marked bit moves leftwards.
func (r *reading) bytes() g.Node {
	bit, fits := max(r.step-1, 0), min(max(int(r.screen.Width())/220, 1), 4)
	var row g.Group
	from := bit / 8 / fits * fits
	for i := from; i < from+fits && 8*i < r.bits(); i++ {
		value := int(r.stream.Data[i])
		bits := words.Binary(value, 8)
		shown := view.Code(bits)
		if k := 7 - bit%8; i == bit/8 && r.step > 0 {
			shown = g.Group{view.Code(bits[:k]), h.Mark(view.Code(bits[k : k+1])), view.Code(bits[k+1:])}
		}
		row = append(row, h.Span(h.Class("byte"), shown, h.Small(g.Text(words.Hex(value, 2)))))
	}
	return view.Labelled("Bytes", h.Div(h.Class("bytes"), row,
		h.Span(h.Class("remark"),
			view.Say("Byte {} of the {}, read from right to left", r.stream.FileOffset(bit/8), r.whole))))
}

// result shows what the bits have given: code lengths while a table is read, and otherwise the output.
func (r *reading) result() g.Node {
	if r.readsTable() {
		return view.Labelled("Lengths", h.Div(h.Class("filling"), r.screen.Strip(r.filling())))
	}
	w, end := written{image: r.image}, r.block.Out
	if t := r.now.token; t != nil {
		end = t.Out
		if r.step == t.End {
			w.fresh, w.distance, end = t.Length, t.Distance, end+t.Length
		}
	}
	w.text = r.excerpt.Output[:min(max(end-r.excerpt.Out, 0), len(r.excerpt.Output))]
	return view.Labelled("Output", w.draw(r.screen.LabelledWidth()))
}

// known is the view.Alphabet of symbols with the code lengths read so far.
type known struct {
	names
	lengths map[int]string
}

func (k known) Label(symbol int) string {
	if length, ok := k.lengths[symbol]; ok {
		return k.names.Label(symbol) + "→" + length
	}
	return k.names.Label(symbol) + "→?"
}

func (known) Name(int) string { return "" }

// filling lists the symbols whose lengths are being read: first those of the code-length code, then all others.
func (r *reading) filling() view.Strip {
	k := known{r.names, map[int]string{}}
	var symbols []int
	done, fresh := 0, 0
	for _, f := range r.block.header {
		count, end, length := 1, f.end, f.label
		switch {
		case f.symbol == none || f.extra || (f.step == nil) != (r.now.step == nil):
			continue
		case f.step == nil:
			symbols = append(symbols, f.symbol)
		default:
			count, end, length = f.step.Repeat, f.step.End(), strconv.Itoa(f.step.Length)
			for i := range count {
				symbols = append(symbols, r.block.symbolAt(f.step.Index+i))
			}
		}
		for ; end <= r.step && done < len(symbols); done++ {
			k.lengths[symbols[done]] = length
		}
		if end == r.step {
			fresh = count
		}
	}
	return view.Strip{Alphabet: k, Length: len(symbols), At: max(done-1, 0), Width: r.screen.LabelledWidth(),
		Read: func(from, to int) []int { return symbols[from:to] },
		Class: func(i int) string {
			return view.When(done-fresh <= i && i < done, "now") + view.When(i >= done, "ahead")
		}}
}
