package fax

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/fax"
)

const (
	// rowsAbove is how many rows the close-up shows above the chosen one.
	rowsAbove = 6
	// reach is how many pixels it draws on either side of its centre.
	reach = 120
)

// A walk is row y spelt out in bits. A step reads one of them.
type walk struct {
	y    int
	row  fax.Row
	bits string
	// ends holds the bit after each word, and above the changes of the rows before, the nearest last.
	ends  []int
	above [][]int
}

func (s *scene) follow(y int) {
	s.y, s.row = y, s.Row(y)
	var bits []byte
	for _, w := range s.row.Words {
		bits = append(bits, w.Code.Tree().Code(w.Symbol).String()...)
		s.ends = append(s.ends, len(bits))
	}
	s.bits = string(bits)
	s.Scan(max(y-rowsAbove, 0), func(at int, changes []int) bool {
		if at < y {
			s.above = append(s.above, slices.Clone(changes))
		}
		return at < y
	})
}

func (w *walk) bit(i int) int { return int(w.bits[i] - '0') }

// start returns the first bit of a word.
func (w *walk) start(word int) int {
	if word == 0 {
		return 0
	}
	return w.ends[word-1]
}

// wordAt returns the word that the bit before a step belongs to.
func (w *walk) wordAt(step int) int {
	word, _ := slices.BinarySearch(w.ends, step)
	return word
}

func (s *scene) showRow(frame *lesson.Frame, step int, screen *view.Screen) {
	now := s.wordAt(step)
	w := s.row.Words[now]
	code := &parts.Code{Tree: w.Code.Tree(), Alphabet: alphabet(w.Code), ByLeaf: true}
	node := code.Walk(s.bit, s.start(now), step)
	x := w.From
	if code.IsLeaf(node) {
		x = w.To
	}
	name := view.Strong(view.Sentence("Row {}", s.y+1))
	caption := view.Say("{} of {}, enlarged below. Pick any row.", name, s.shown)
	frame.Picture = g.Group{
		s.fileMap(8*s.row.Offset+step, screen),
		h.Div(h.Class("fax"),
			h.Div(s.page(x), h.P(h.Class("remark"), caption), s.closeUp(w, x)),
			screen.Tree(code.Picture(titles[w.Code], node))),
		screen.Tape(s.tape(step, screen)),
	}
	frame.Side = code.Table(screen, titles[w.Code], node, remarks[w.Code/fax.Modes])
	frame.Say, frame.Why = s.say(now, step, code, screen), s.why(w, step)
}

// closeUp draws the pixels around column x, up to which the row is known. The last word's are underlined.
func (s *scene) closeUp(w fax.Word, x int) g.Node {
	centre := x
	if len(s.row.Changes) > 0 { // the margin after the last change is not worth following
		centre = min(x, s.row.Changes[len(s.row.Changes)-1])
	}
	left, right := max(centre-reach, 0), min(centre+reach, s.Width)
	var paper, ink []byte
	draw := func(y int, changes []int, known int) {
		paper = stroke(paper, y, left, known)
		s.BlackRuns(changes, func(from, to int) { ink = stroke(ink, y, max(from, left), min(to, known)) })
	}
	for i, changes := range s.above {
		draw(i-len(s.above), changes, right)
	}
	earlier := ink
	ink = nil
	draw(0, s.row.Changes, x)
	var guide []byte
	if w.Code == fax.Modes && w.To == x && w.Symbol != fax.Horizontal && w.From < x {
		guide = []byte("M" + strconv.Itoa(w.Above) + " -2.5v2")
	}
	return h.SVG(h.Class("close-up"), view.Hook("pixels"), h.Data("known", strconv.Itoa(x)), h.Role("img"),
		h.Aria("label", view.Sentence("{} of the row’s {} pixels are known", x, s.Width)),
		g.Attr("viewBox", "-90 -6.5 160 8.5"), g.Attr("preserveAspectRatio", "xMidYMid slice"),
		g.El("g", view.Style("translate:"+strconv.Itoa(-centre)+"px"),
			strokes("paper", paper), strokes("pale", earlier), strokes("unread", stroke(nil, 0, x, right)),
			strokes("dark", ink), strokes("fresh", stroke(nil, 1, max(w.From, left), x)), strokes("guide", guide)))
}

func (s *scene) tape(step int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits of the row", Length: len(s.bits), Now: step - 1, Bit: s.bit}
	t.From, t.To = screen.TapeWindow(max(step-1, 0), t.Length)
	for i := s.wordAt(t.From + 1); i < len(s.ends) && s.start(i) < step; i++ {
		w := s.row.Words[i]
		group := view.SymbolGroup(alphabet(w.Code), w.Symbol, s.start(i), s.ends[i])
		t.Groups = append(t.Groups, group.ReadTo(step))
	}
	return t
}
