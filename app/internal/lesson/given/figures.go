package given

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// mostPieces is how many codewords get a piece of the bar to themselves.
const mostPieces = 64

// Figures draws Kraft's sum as a bar, under a line that says what the code is.
func (c *Code) Figures(screen *view.Screen) g.Node {
	value, title := c.decodable()
	return h.Div(h.Class("kraft"), view.Hook("figures"),
		h.Data("kraft", view.Decimal(c.kraft.Float())), h.Data("decodable", value),
		h.P(view.Say("{} Kraft’s sum is {}. {}", view.Strong(title), view.Strong(c.kraft.String()), c.huffman())),
		c.bar(screen),
		h.P(h.Class("remark"), g.Text("Each bit halves the room that a code takes: "), c.working()))
}

// decodable says how far the code can be decoded, for outside scripts and for the learner.
func (c *Code) decodable() (value, title string) {
	switch {
	case c.impossible():
		return "ambiguous", "Impossible lengths."
	case c.clash == nil:
		return "prefix-free", "Prefix-free."
	case c.ambiguous():
		return "ambiguous", "Ambiguous."
	case c.clash.Unique:
		return "unique", "Uniquely decodable, but not prefix-free."
	}
	return "unknown", "Not prefix-free."
}

// ambiguous reports whether some bits are known to have two readings. By McMillan's theorem a sum above 1 proves it.
func (c *Code) ambiguous() bool { return c.clash.Readings[0] != nil || c.kraft.Excess() > 0 }

// huffman says whether any weights could make the code a Huffman code.
func (c *Code) huffman() string {
	const never = "No weights make it a Huffman code"
	switch {
	case c.impossible():
		return "The striped part does not fit."
	case c.clash != nil:
		return never + ", for those are prefix-free."
	case len(c.Symbols) == 1 && c.Given.Lengths[0] == 1:
		return "A lone symbol needs one bit, so it is a Huffman code for any weight."
	case c.kraft.Excess() < 0:
		return never + ": a branch is unused, so a code could be shorter."
	}
	return "It is a Huffman code for some weights, such as each code’s share of this bar."
}

func (c *Code) working() g.Node {
	const mostTerms = 8
	sum := ""
	for i, length := range c.Given.Lengths[:min(len(c.Symbols), mostTerms)] {
		sum += view.When(i > 0, " + ") + words.Halved(length)
	}
	if len(c.Symbols) > mostTerms {
		sum += view.Sentence(" + {} more", len(c.Symbols)-mostTerms)
	}
	return g.Text(sum + ".")
}

// bar lays the codewords' shares end to end. What lies past 1 is striped.
func (c *Code) bar(screen *view.Screen) g.Node {
	const labelWidth = 10 // pixels a byte
	sum := c.kraft.Float()
	scale := max(sum, 1)
	piece := func(class string, from, share float64, more ...g.Node) g.Node {
		place := "left:" + view.Px(100*from/scale) + "%;width:" + view.Px(100*share/scale) + "%"
		return h.Span(view.Class(class), view.Style(place), g.Group(more))
	}
	var pieces g.Group
	used := 0.0
	for symbol, length := range c.Given.Lengths[:min(len(c.Symbols), mostPieces)] {
		share, label := math.Ldexp(1, -length), c.Label(symbol)
		fits := share/scale*screen.Width() > float64(labelWidth*(len(label)+1))
		pieces = append(pieces,
			piece(view.Hue(c.alphabet, symbol), used, share, view.Points(symbol), g.If(fits, g.Text(label))))
		used += share
	}
	return h.Div(h.Class("room-bar"), h.Aria("hidden", "true"), pieces,
		g.If(len(c.Symbols) > mostPieces, piece("", used, sum-used)),
		g.If(c.kraft.Excess() > 0, piece("excess", 1, sum-1)))
}

// overfull explains lengths that no code has.
func (c *Code) overfull(frame *lesson.Frame, screen *view.Screen) {
	frame.Picture = c.Figures(screen)
	frame.Say = view.Say("Codes of these lengths need more room than a tree has: their shares add up to {}.",
		view.Strong(c.kraft.String()))
	frame.Why = view.Say("Lengths fit a {} code exactly when that sum is 1 or less. "+
		"Above 1, any code with them is ambiguous.", prefixFree())
}

// list stands in for the code table, which needs a prefix-free code.
func (c *Code) list(screen *view.Screen) g.Node {
	const mostRows = 300
	row := func(symbol int) view.CodeRow {
		code, length := "", c.Given.Lengths[symbol]
		if !c.impossible() {
			code = c.Given.Codes[symbol].String()
		}
		return view.CodeRow{
			ID: symbol, Symbol: symbol, Text: c.Symbols[symbol], Code: code, Unweighed: true,
			Cells: []view.Cell{
				{Content: screen.Chip(c.alphabet, symbol)}, {Text: words.Number(length)},
				{Content: view.Code(code)}, {Text: words.Halved(length)},
			},
		}
	}
	cut := h.P(h.Class("remark"), view.Say("The first {} of {} are listed.", mostRows, len(c.Symbols)))
	return g.Group{
		h.H2(g.Text("Codes")),
		screen.Scroller(view.Scroller{
			Titles: view.Titles("Symbol", "Length", "Code", "Room"), Style: "--columns:56px 48px minmax(0,1fr) 52px",
			Rows: min(len(c.Symbols), mostRows), Row: row,
		}),
		g.If(len(c.Symbols) > mostRows, cut),
	}
}
