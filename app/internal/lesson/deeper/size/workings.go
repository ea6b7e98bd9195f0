package size

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/figures"
	"huffman-tutor/app/internal/view"
)

// cardRoom is about how much of a long sum fits on a card.
const cardRoom = 28

// A working is a figure with the step that brings it in.
type working struct {
	step int
	figures.Figure
}

// workings lists the figures in the order of their steps. Only the last counts a table, and only counts have it.
func (z *sizes) workings(step int) []working {
	f := z.figures
	var all []working
	for _, saving := range f.Savings {
		all = append(all, working{huffmanStep, saving.Figure})
	}
	all = append(all,
		working{huffmanStep, f.Total}, working{huffmanStep, f.Average}, working{huffmanStep, f.Lengths},
		working{entropyStep, f.Entropy}, working{entropyStep, f.Efficiency}, working{entropyStep, f.Redundancy},
		working{varianceStep, f.Variance})
	if z.Counted() {
		all = append(all, working{max(step, textbookStep), z.ratio(step)})
	}
	return all
}

// ratio works out how many times smaller the text gets, with the table that the step speaks of.
func (z *sizes) ratio(step int) figures.Figure {
	kind, table := "textbook", z.TableBits
	if step == readableStep {
		smallest, _ := z.forms.smallest()
		kind, table = "readable", smallest.readable()
	}
	return figures.Figure{Title: "Ratio with the " + kind + " table", Sums: []figures.Sum{{
		Working: view.Sentence("{} ÷ ({} + {})", z.Cost(z.plain), z.Cost(z.coded), table),
		Result:  two(z.plain.Over(z.with(table))),
	}}}
}

// cards draws the figures, and gives the savings to outside scripts.
func (z *sizes) cards(step int) g.Node {
	var content g.Group
	for _, saving := range z.figures.Savings {
		content = append(content, g.If(saving.Name != "", h.Data(saving.Name, saving.Bits)))
	}
	for _, w := range z.workings(step) {
		sums := g.Map(w.Sums, func(sum figures.Sum) g.Node { return h.P(sum.Line()) })
		content = append(content, row(w.step, step, "working", h.H3(g.Text(w.Title)), sums))
	}
	return h.Div(h.Class("workings"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Figures"),
		view.Hook("figures"), content)
}
