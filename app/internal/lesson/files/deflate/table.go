package deflate

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/deflate"
)

func (r *reading) codeTitle() string {
	return view.Sentence("{} code of block {} ({})", alphabetTitles[r.alphabet], r.shown.Number+1, kindNames[r.shown.Kind])
}

func noCodes(title, why string) g.Node {
	return g.Group{h.H2(g.Text(title)), h.P(h.Class("remark"), g.Text(why))}
}

// table lists the code on show, shortest first.
func (r *reading) table() g.Node {
	c := r.shown.codes[r.alphabet]
	if c == nil {
		return noCodes("Codes", r.whyNoCode())
	}
	lit, leaves := r.lit(c), coding.InCodeOrder(c.Tree)
	table := view.Scroller{
		Titles: view.Titles("Symbol", "Code", "Bits"),
		Rows:   len(leaves),
		Row:    func(i int) view.CodeRow { return r.row(c, leaves[i], lit) },
		Class:  "deflate-codes",
	}
	if c.IsLeaf(lit) {
		table.Follow = []int{lit}
	}
	return g.Group{h.H2(g.Text(r.codeTitle())), r.screen.Scroller(table), h.P(h.Class("remark"), g.Text(r.origin(c)))}
}

// origin says where the codes come from.
func (r *reading) origin(c *code) string {
	switch {
	case r.shown.Kind == deflate.Fixed:
		return "These codes are in the standard, so the block stores no table."
	case len(c.symbols) == 1:
		return "A lone code still takes one bit, and leaves the other pattern unused."
	}
	return "A file stores only the lengths. The codes follow from them, in canonical order."
}

// row describes a symbol with its code. Its weight is empty, for a file does not store one.
func (r *reading) row(c *code, leaf, lit int) view.CodeRow {
	symbol, bits := c.symbols[leaf], c.Code(leaf).String()
	text := string([]byte{byte(symbol)})
	if symbol >= deflate.EndOfBlock {
		text = r.Label(symbol)
	}
	return view.CodeRow{
		ID: leaf, Symbol: symbol, Now: leaf == lit, Text: text, Code: bits,
		Cells: []view.Cell{
			{Content: r.screen.Chip(r.names, symbol)},
			{Content: view.Code(bits)},
			{Text: strconv.Itoa(len(bits))},
		},
	}
}
