package export

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// Checked is a learner's own code, with what was found about it.
type Checked struct {
	Name, Verdict string
	// Remark says what keeps the code from a verdict, and what was assumed.
	Remark string
	// Codes are indexed by symbol. One that was not given is empty.
	Codes []codec.Bits
	// Reasons and Tree are nil without a verdict.
	Reasons []g.Node
	Tree    *view.Tree
}

// CheckedSheet lays out a learner's codes and their verdict.
func CheckedSheet(run *coding.Run, c Checked) g.Node {
	s := sheet{run, view.NewScreen()}
	levels := 0
	for _, code := range c.Codes {
		levels = max(levels, code.Len())
	}
	row := func(symbol int) []any {
		code := c.Codes[symbol]
		if code.Len() == 0 {
			return []any{s.screen.Chip(s, symbol), s.Exact(s.Weights[symbol]), "–", "–"}
		}
		return []any{s.screen.Chip(s, symbol), s.Exact(s.Weights[symbol]), h.Code(g.Text(code.String())), code.Len()}
	}
	return g.Group{
		h.H1(g.Text("Your code, checked" + view.When(c.Name != "", ": "+c.Name))),
		heading("Input"), s.quotation(),
		heading("Verdict"), h.P(view.Strong(c.Verdict)),
		g.Map(c.Reasons, func(reason g.Node) g.Node { return h.P(reason) }), h.P(g.Text(c.Remark)),
		g.Iff(c.Tree != nil, func() g.Node { return h.Section(heading("Tree"), picture(*c.Tree, levels)) }),
		heading("Codes"), grid(len(c.Codes), "", []any{"Symbol", s.WeightTitle(), "Your code", "Length"}, row),
	}
}

// ClassSheet lists the codes and the verdicts of several learners, under a summary.
func ClassSheet(run *coding.Run, summary g.Node, class []Checked) g.Node {
	s := sheet{run, view.NewScreen()}
	row := func(i int) []any {
		c := class[i]
		return []any{c.Name, s.codeList(c.Codes), g.Group{g.Text(c.Verdict), h.P(h.Class("why"), g.Text(c.Remark))}}
	}
	return g.Group{
		h.H1(g.Text("A class’s codes, checked")),
		heading("Input"), g.Iff(s.Table == nil, s.quotation), g.Iff(s.Table != nil, s.weightList),
		heading("Verdicts"), h.P(summary),
		h.Div(h.Class("class"), grid(len(class), "", []any{"Name", "Codes", "Verdict"}, row)),
	}
}

func (s sheet) codeList(codes []codec.Bits) g.Node {
	return s.symbolList(func(symbol int) string { return codes[symbol].String() })
}

func (s sheet) weightList() g.Node {
	return h.P(s.symbolList(func(symbol int) string { return s.Exact(s.Weights[symbol]) }))
}

// symbolList runs the first symbols into a line, each with a value.
func (s sheet) symbolList(value func(symbol int) string) g.Node {
	var list g.Group
	for symbol := range min(len(s.Symbols), mostTold) {
		list = append(list, h.Span(s.screen.Chip(s, symbol), g.Text(" "), h.Code(g.Text(value(symbol)))), g.Text(" "))
	}
	return append(list, g.If(len(s.Symbols) > mostTold, view.Say("and {} more", len(s.Symbols)-mostTold)))
}
