package why

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const (
	longestLabel = 6 // characters of a symbol that stand over its code
	bytesOnCard  = 4 // of a longer symbol only the first are spelt
)

// cards shows the start of the text, each symbol over the bits that stand for it.
func (f frame) cards() g.Node {
	symbols := f.cardSymbols()
	cards := make(g.Group, f.cardsThatFit(symbols))
	for i := range cards {
		cards[i] = h.Li(f.screen.Chip(f, symbols[i]), h.Span(f.bitsOf(symbols[i], bytesOnCard)))
	}
	title := "Your text"
	switch {
	case f.Table != nil || f.madeUp && f.at != stored:
		title = "For example"
	case f.narrowed() && f.at != stored:
		title = "The start of your text, without the other symbols"
	case len(cards) < f.Text.Len():
		title = "The start of your text"
	}
	return h.Div(h.Class("spelling"), h.H2(g.Text(title)), h.Ol(cards))
}

func (f frame) cardSymbols() []int {
	if f.at == stored && f.Text.Len() > 0 {
		return f.Text.Read(nil, 0, mostSample)
	}
	symbols := make([]int, len(f.sample))
	for i, rank := range f.sample {
		symbols[i] = f.kept[rank]
	}
	return symbols
}

// cardsThatFit goes by the stored bits at every step, so that the same cards are seen to shrink.
func (f frame) cardsThatFit(symbols []int) int {
	room := 20 // bytes
	if f.screen.Width() < phoneWidth {
		room = 12
	}
	for i, symbol := range symbols {
		room -= min(len(f.Symbols[symbol]), bytesOnCard)
		if room < 0 {
			return i
		}
	}
	return len(symbols)
}

// bitsOf spells a symbol with the step's codes, or else by its first few bytes.
func (f frame) bitsOf(symbol, mostBytes int) g.Node {
	if f.book != nil {
		return view.Code(f.book.codes[slices.Index(f.kept, symbol)])
	}
	if f.IsEnd(symbol) {
		return g.Text("not stored")
	}
	text := f.Symbols[symbol]
	var spelt g.Group
	for i := range min(len(text), mostBytes) {
		spelt = append(spelt, g.If(i > 0, g.Text(" ")), view.Code(words.Binary(int(text[i]), 8)))
	}
	return append(spelt, g.If(len(text) > mostBytes, g.Text("…")))
}

// readings shows a message's bits between what was sent and what a reader can make of them.
func (f frame) readings() g.Node {
	m := f.message
	if m.sent == nil {
		return h.Div(h.Class("readings"))
	}
	bits := f.book.spell(m.sent)
	sent := "Say we send"
	if m.whole {
		sent = "What was sent"
	}
	read := f.reading("The only reading", "", m.sent)
	if m.other != nil {
		read = f.reading("What it could also be", "bad", m.other)
	}
	columns := "--bits:" + strconv.Itoa(len(bits)) + ";--bit-width:" + view.Px(f.bitWidth(30)) + "px"
	return h.Div(h.Class("readings"), view.Style(columns),
		f.reading(sent, "", m.sent),
		line("The "+words.Count(len(bits), "bit"), "digits", f.digits(bits)),
		read)
}

func line(title, class string, cells g.Node) g.Node {
	return h.Div(view.Class("line", class), h.Span(h.Class("title"), g.Text(title)), h.Div(cells))
}

// reading puts each symbol over or under the bits of its code.
func (f frame) reading(title, class string, ranks []int) g.Node {
	return line(title, class, g.Map(ranks, func(rank int) g.Node {
		span := view.Style("grid-column:span " + strconv.Itoa(len(f.book.codes[rank])))
		return h.Span(span, f.chip(rank))
	}))
}

// digits draws the bits, and lights those that the step speaks of.
func (f frame) digits(bits string) g.Node {
	m := f.message
	from := len(f.book.spell(m.sent[:m.agreed]))
	to := from + len(f.book.spell(m.doubt[0]))
	if f.at == cured {
		to = len(f.book.codes[m.sent[0]])
	}
	cells := make(g.Group, len(bits))
	for i := range cells {
		bit := bits[i : i+1]
		cells[i] = h.Span(view.Class("b"+bit, view.When(from <= i && i < to, "now")), g.Text(bit))
	}
	return cells
}
