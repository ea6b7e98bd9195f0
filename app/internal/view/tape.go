package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/words"
)

// A Tape is a window onto a bit string, with what the bits mean written under them.
type Tape struct {
	// Label names the tape for screen readers.
	Label string
	// From and To bound the window; Length is that of the whole tape.
	From, To, Length int
	Bit              func(i int) int
	// Groups are in order. Bits in no group stand alone.
	Groups []Group
	// Now is the bit being read, or -1.
	Now int
	// Mark, if not nil, returns a class for a bit: "flipped" or "padding".
	Mark func(i int) string
	// Click, if not empty, is the action that a click on a bit sends, with its number; Verb says what it does.
	Click action.Name
	Verb  string
}

// A Group is the bits Start, …, End-1 with their meaning.
type Group struct {
	Start, End int
	Text       string
	// Symbol gives the group its colour in Alphabet; -1 leaves it plain.
	Symbol   int
	Alphabet Alphabet
	// Class may be "open" (not yet known), "now", "bad" or "plain".
	Class string
}

// SymbolGroup is the Group of one symbol's code.
func SymbolGroup(alphabet Alphabet, symbol, start, end int) Group {
	text := words.Shorten(alphabet.Label(symbol), 24)
	return Group{Start: start, End: end, Symbol: symbol, Alphabet: alphabet, Text: text}
}

// ReadTo returns the group as it is known once the bits before end are read: without its meaning until it is whole.
func (group Group) ReadTo(end int) Group {
	if group.End <= end {
		return group
	}
	return Group{Start: group.Start, End: end, Symbol: -1, Text: "?", Class: "open"}
}

const bitWidth = 28 // as in the stylesheet

// Window picks the part of a row of items to show so that at is in it. It turns
// by half pages, for a row that moved at every step could not be read.
func Window(at, length, fits int) (from, to int) {
	fits = max(fits, 4)
	page := fits / 2
	from = max(at-fits/3, 0) / page * page
	from = max(min(from, length-fits), 0)
	return from, min(from+fits, length)
}

// TapeWindow returns the bits to show around the bit at.
func (s *Screen) TapeWindow(at, length int) (from, to int) {
	const ends = 24
	return Window(at, length, int(s.Width()-ends)/bitWidth)
}

// Tape draws a tape.
func (s *Screen) Tape(t Tape) g.Node {
	var row g.Group
	next := t.From
	loose := func(end int) {
		for ; next < end; next++ {
			row = append(row, t.cell(next, ""))
		}
	}
	var under g.Group
	covered := t.From // by the meanings so far
	for i, group := range t.Groups {
		start, end := max(group.Start, t.From), min(group.End, t.To)
		if start >= end {
			continue
		}
		for loose(start); next < end; next++ {
			row = append(row, t.cell(next,
				join([]string{"in", When(next == group.Start, "first"), When(next == group.End-1, "last"),
					When(group.Symbol >= 0 && group.Symbol == s.Pointed, "lit")})))
		}
		under = append(under, g.If(start > covered, h.Span(spanning(start-covered))),
			s.meaning(group, end-start, !s.Still && i == len(t.Groups)-1))
		covered = end
	}
	loose(t.To)
	return h.Div(Class("tape", When(t.From > 0, "more-before"), When(t.To < t.Length, "more-after")),
		h.Role("group"), h.Aria("label", t.Label),
		h.Div(h.Class("cells"), g.If(t.Click != "", h.Data("roving", "")), row), h.Div(h.Class("meanings"), under))
}

func (t Tape) cell(i int, class string) g.Node {
	return penned(func(p *pen) {
		bit, element := t.Bit(i), "span"
		if t.Click != "" {
			element = "button"
		}
		p.raw("<").raw(element).raw(` data-key="`).number(i).raw(`" class="cell `).raw(bitClasses[bit]).class(class)
		if t.Mark != nil {
			p.class(t.Mark(i))
		}
		if p.class(When(i == t.Now, "now")); t.Click != "" {
			p.raw(`" type="button" data-do="`).raw(string(t.Click)).raw(`" data-arg="`).number(i)
			p.raw(`" aria-label="`).raw(t.Verb).raw(" bit ").number(i + 1).raw(", a ").number(bit)
			// One bit takes the Tab stop, and the arrow keys reach the rest.
			p.raw(When(i != min(max(t.Now, t.From), t.To-1), `" tabindex="-1`))
		}
		p.raw(`">`).number(bit).raw("</").raw(element).raw(">")
	})
}

// meaning draws what a group stands for. One that drops into place has an id, which makes it a new element.
func (s *Screen) meaning(group Group, span int, drops bool) g.Node {
	plain := group.Symbol < 0
	return g.El("bdi", g.If(drops, h.ID("meaning-"+strconv.Itoa(group.Start)+"-"+strconv.Itoa(group.Symbol))),
		h.Data("key", strconv.Itoa(group.Start)), h.Title(group.Text),
		Class("meaning", When(!plain, Hue(group.Alphabet, max(group.Symbol, 0))),
			group.Class, When(!plain && group.Symbol == s.Pointed, "lit")),
		spanning(span),
		g.If(!plain, Points(group.Symbol)), g.Text(group.Text))
}

// spanning gives no place, only a width, so that an element stays as it is while the window moves.
func spanning(bits int) g.Node { return Style("grid-column:span " + strconv.Itoa(bits)) }
