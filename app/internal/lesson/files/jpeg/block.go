package jpeg

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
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
	in                *code
	start, split, end int
}

func (s *scene) follow(block *jpeg.Block) {
	if s.block = block; block == nil {
		return
	}
	for _, c := range block.Codes {
		w := word{Code: c, in: s.code(c.Table), start: len(s.bits)}
		s.bits += w.in.tree.Code(c.Leaf).String()
		w.split = len(s.bits)
		s.bits += strconv.FormatInt(int64(1<<c.Size|c.Extra), 2)[1:]
		w.end = len(s.bits)
		s.words = append(s.words, w)
	}
}

func (s *scene) showBlock(frame *lesson.Frame, step int, screen *view.Screen) {
	if len(s.words) == 0 {
		frame.Picture = h.Div(h.Class("jpeg"), s.specimen(), view.Invitation("This block was not read", "Pick an earlier one."))
		frame.Say = view.Say("This block’s bits lie beyond the place where reading stopped.")
		return
	}
	now := 0
	for s.words[now].end < step {
		now++
	}
	w := s.words[now]
	tree, node := w.in.picture(), w.in.tree.Root()
	for _, bit := range s.bits[w.start:min(step, w.split)] {
		node = w.in.tree.Child(node, int(bit-'0'))
	}
	tree.Paths, tree.Marker, tree.Focus = []int{node}, []int{node}, []int{node}
	if step >= w.split { // the marker's ring would cut through a long label
		tree.Now, tree.Marker = []int{node}, nil
	}
	frame.Picture = g.Group{h.Div(h.Class("jpeg"), s.specimen(), screen.Tree(tree), s.grid(step)), screen.Tape(s.tape(step, screen))}
	frame.Side = w.in.list(screen, node)
	frame.Say, frame.Why = s.say(w, step, screen), s.why(w, step)
}

func (s *scene) tape(step int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits of the block", Length: len(s.bits), Now: step - 1, Bit: func(i int) int { return int(s.bits[i] - '0') }}
	t.From, t.To = screen.TapeWindow(max(step-1, 0), t.Length)
	extra := make([]bool, len(s.bits))
	t.Mark = func(i int) string { return view.When(extra[i], "uncoded") }
	add := func(group view.Group) {
		if group.End > step {
			group = view.Group{Start: group.Start, End: step, Symbol: -1, Text: "?", Class: "open"}
		}
		t.Groups = append(t.Groups, group) // the tape skips empty ones
	}
	for _, w := range s.words {
		group := view.SymbolGroup(w.in, w.Leaf, w.start, w.split)
		if !w.Table.AC { // its leaf numbers are not those of the AC tree
			group.Symbol, group.Class = -1, "plain"
		}
		add(group)
		add(view.Group{Start: w.split, End: w.end, Symbol: -1, Text: signed(w.Value), Class: "plain"})
		for i := w.split; i < w.end && w.split <= step; i++ {
			extra[i] = true
		}
	}
	return t
}

func signed(n int) string { return strings.Replace(strconv.Itoa(n), "-", "−", 1) }

// grid shows the coefficients known after a step, on the zigzag that fills them in.
func (s *scene) grid(step int) g.Node {
	var values [64]int
	known, fresh := 0, 0
	for _, w := range s.words {
		if w.end < step {
			fresh = w.Place + 1
		}
		if w.end <= step {
			known, values[w.Place] = w.Place+1, w.Value
		}
	}
	values[0] += s.block.Previous
	cells, path, spoken := make(g.Group, 64), "M", "Coefficients in zigzag order:"
	x, y := 0, 0
	for place, value := range values {
		text := view.When(place < known, signed(value))
		cells[8*y+x] = h.Span(view.Class(view.When(value == 0, "zero"), view.When(max(value, -value) > 99, "long"), view.When(place < known && place >= fresh, "now")), g.Text(text))
		path, spoken = path+pixel(x, y)+" ", spoken+" "+text
		x, y = zigzag(x, y)
	}
	return h.Div(h.Class("coefficients"), h.H3(g.Text("Coefficients, coarse to fine")),
		h.Div(view.Hook("coefficients"), h.Role("img"), h.Aria("label", strings.TrimSpace(spoken)), cells,
			h.SVG(g.Attr("viewBox", "-.5 -.5 8 8"), g.Attr("preserveAspectRatio", "none"), g.El("path", g.Attr("d", path)))))
}

// zigzag returns the next cell: up the even diagonals, down the odd ones, and along the edge between them.
func zigzag(x, y int) (int, int) {
	switch up := (x+y)%2 == 0; {
	case up && x == 7:
		return x, y + 1
	case up:
		return x + 1, max(y-1, 0)
	case y == 7:
		return x + 1, y
	}
	return max(x-1, 0), y + 1
}

func (s *scene) say(w word, step int, screen *view.Screen) g.Node {
	read, chip := view.Code(s.bits[w.start:min(step, w.split)]), screen.Chip(w.in, w.Leaf)
	extra := view.Code(s.bits[w.split:max(step, w.split)])
	switch {
	case step == 0:
		return view.Say("This block’s bits start in byte {}. The first code is read with {}.", s.block.Offset, title(w.Table))
	case step < w.split:
		return view.Say("Bit {} is {}, so go {} in {}. {} is not a leaf yet.", step, view.Code(s.bits[step-1:step]),
			[...]string{"left", "right"}[s.bits[step-1]-'0'], title(w.Table), read)
	case step == w.split && (w.Size > 0 || w.Table.AC):
		return view.Say("{} is {}: {}.{}", read, chip, w.in.Name(w.Leaf),
			view.When(w.Size > 0, " Which one is spelt by "+words.Count(w.Size, "extra bit")+"."))
	case step < w.end:
		return view.Say("Extra bit {} of {} is read as it stands, without the tree: {} so far.", step-w.split, w.Size, extra)
	}
	meant := view.Say("The extra {} {} {}", words.Pick(w.Size, "bit", "bits"), extra, words.Pick(w.Size, "means", "mean"))
	if w.Size == 0 {
		meant = view.Say("{} is {}, which means", read, chip)
	}
	if w.Table.AC {
		return view.Say("{} {}, for place {} of 64 along the zigzag.", meant, view.Strong(signed(w.Value)), w.Place+1)
	}
	before := "the " + s.component.Name + " block before it in the file had"
	if s.block.First {
		before = "a scan or a restart begins from"
	}
	return view.Say("{} a difference of {}. As {} {}, this block’s DC coefficient is {}.", meant, signed(w.Value), before,
		signed(s.block.Previous), view.Strong(signed(s.block.Previous+w.Value)))
}

func (s *scene) why(w word, step int) g.Node {
	switch {
	case step == len(s.bits) && s.block.Cut:
		return view.Say("The rest of this block could not be read.")
	case step == len(s.bits):
		return view.Say("That completes the block: 64 coefficients in {} and {}, {} in all.",
			words.Count(len(s.words), "code"), words.Count(s.extraBits(), "extra bit"), words.Count(step, "bit"))
	case step == w.end && !w.Table.AC:
		return view.Say("The DC coefficient gives the block’s average. Neighbours tend to be alike, so only the difference is stored.")
	case step > w.split:
		return view.Say("Extra bits that start with 1 are the value in binary. If they start with 0, flip them all and put a minus in front.")
	}
	return w.in.explain()
}

func (s *scene) extraBits() (sum int) {
	for _, w := range s.words {
		sum += w.Size
	}
	return sum
}
