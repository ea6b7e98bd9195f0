package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/words"
)

// A Strip is a window onto a text, a chip for each symbol.
type Strip struct {
	Alphabet Alphabet
	Length   int
	// Read returns the symbols from, …, to-1.
	Read func(from, to int) []int
	// At is the place that the window follows, and Lines its height.
	At, Lines int
	// Width is its room in pixels.
	Width float64
	// Class returns the class of the symbol at a place: "", "now", "ahead" or "bad".
	Class func(i int) string
}

// Strip draws a strip.
func (s *Screen) Strip(t Strip) g.Node {
	const narrowest, ends = 24, 30
	room := (t.Width - ends) * float64(max(t.Lines, 1))
	from, to := Window(t.At, t.Length, int(room)/narrowest)
	symbols := t.Read(from, to)
	widths, total := make([]float64, len(symbols)), 0.0
	for i, symbol := range symbols {
		widths[i] = max(narrowest, TextWidth(words.Shorten(t.Alphabet.Label(symbol), 24), 15)+12)
		total += widths[i]
	}
	// Words are wider than letters: give up symbols at the end further from the place followed.
	if t.Lines > 1 && total > float64(len(symbols)*narrowest) {
		room *= 0.85 // lines break between symbols
	}
	for total > room && len(symbols) > 1 {
		if last := len(symbols) - 1; t.At-from > from+last-t.At {
			total, symbols, widths, from = total-widths[0], symbols[1:], widths[1:], from+1
		} else {
			total, symbols = total-widths[last], symbols[:last]
		}
	}
	// With its place as its key, a chip stays as it is while the window moves.
	chips := penned(func(p *pen) {
		for i, symbol := range symbols {
			s.chip(p.raw(`<bdi data-key="`).number(from+i).raw(`"`), t.Alphabet, symbol, t.Class(from+i))
		}
	})
	return h.Div(Class("strip", When(t.Lines > 1, "lines"), When(from > 0, "more-before"),
		When(from+len(symbols) < t.Length, "more-after")), chips)
}

// Cursor returns the Class function of a Strip whose first done symbols are done, the last of them just now.
func Cursor(done int) func(int) string {
	return func(i int) string { return When(i == done-1, "now") + When(i >= done, "ahead") }
}

// Labelled puts a short title beside a row.
func Labelled(title string, content ...g.Node) g.Node {
	return h.Div(h.Class("labelled"), h.Span(h.Class("title"), g.Text(title)), g.Group(content))
}

// LabelledWidth is the room that Labelled leaves for its content.
func (s *Screen) LabelledWidth() float64 { return s.Width() - 66 }
