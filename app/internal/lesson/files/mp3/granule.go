package mp3

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/mp3"
)

// An alphabet names the leaves of a table by their magnitudes.
type alphabet struct{ mp3.Table }

func (a alphabet) Label(leaf int) string { return a.list(a.Magnitudes(leaf), ",") }

func (alphabet) Name(int) string { return "" }

// list writes a pair or a quadruple.
func (a alphabet) list(values [4]int, separator string) string {
	var texts []string
	for _, value := range values[:a.Width()] {
		texts = append(texts, parts.Signed(value))
	}
	return strings.Join(texts, separator)
}

func (s *scene) table(c mp3.Code) alphabet { return alphabet{s.granule.Regions[c.Region].Table} }

func (s *scene) bit(i int) int { return int(s.granule.Bits[i] - '0') }

// codeAt returns the code to which the last bit read belongs.
func (s *scene) codeAt(step int) mp3.Code {
	codes := s.granule.Codes
	for codes[0].End < step {
		codes = codes[1:]
	}
	return codes[0]
}

func (s *scene) showCode(frame *lesson.Frame, step int, screen *view.Screen) {
	c := s.codeAt(step)
	table := s.table(c)
	code, title := parts.Code{Tree: table.Tree(), Alphabet: table}, "Table "+table.String()
	node := code.Walk(s.bit, c.Start, min(step, c.Split))
	frame.Picture = g.Group{
		h.Div(h.Class("mp3"), screen.Tree(code.Picture(title, node)), s.spectrum(c, step)),
		screen.Tape(s.tape(c, step, screen)),
	}
	frame.Side = code.Table(screen, title, node, describe(table))
	frame.Say, frame.Why = s.say(c, step, screen), s.why(c, step)
}

// showSilence shows a granule without codes.
func (s *scene) showSilence(frame *lesson.Frame) {
	frame.Picture = view.Invitation("No codes at this moment", "Pick another with the slider or on the map.")
	frame.Say = view.Say("All 576 values of this granule are zero, which takes no code.")
	if s.granule.Fault != "" {
		frame.Say = view.Say("This moment could not be read: {}.", s.granule.Fault)
	}
}

// tape groups the bits as far as the code now being read.
func (s *scene) tape(now mp3.Code, step int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits of the granule", Length: s.steps(), Now: step - 1, Bit: s.bit}
	t.From, t.To = screen.TapeWindow(max(step-1, 0), t.Length)
	t.Mark = func(i int) string { return view.When(i < step && i >= s.codeAt(i+1).Split, "uncoded") }
	add := func(group view.Group) { t.Groups = append(t.Groups, group.ReadTo(step)) } // the tape skips empty ones
	for _, c := range s.granule.Codes {
		if c.End <= t.From || c.Start >= step {
			continue
		}
		table := s.table(c)
		group := view.SymbolGroup(table, c.Leaf, c.Start, c.Split)
		if table != s.table(now) { // its leaf numbers are not those of the tree on show
			group.Symbol, group.Class = -1, "plain"
		}
		add(group)
		add(view.Group{Start: c.Split, End: c.End, Symbol: -1, Text: signs(c), Class: "plain"})
	}
	return t
}

func signs(c mp3.Code) string {
	text := ""
	for _, value := range c.Values {
		text += view.When(value > 0, "+") + view.When(value < 0, "−")
	}
	return text
}
