package deflate

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/link"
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
	lit := r.lit(c)
	rows := g.Map(coding.InCodeOrder(c.Tree), func(leaf int) g.Node {
		if leaf == lit || c.symbols[leaf] == r.screen.Pointed {
			return r.row(c, leaf, view.When(leaf == lit, "now")+view.When(leaf != lit, "lit"))
		}
		if c.rows[leaf] == "" {
			c.rows[leaf] = view.Markup(r.row(c, leaf, ""))
		}
		return g.Raw(c.rows[leaf]) // escaped when it was drawn
	})
	remark := "A file stores only the lengths. The codes follow from them, in canonical order."
	switch {
	case r.shown.Kind == deflate.Fixed:
		remark = "These codes are in the standard, so the block stores no table."
	case len(c.symbols) == 1:
		remark = "A lone code still takes one bit, and leaves the other pattern unused."
	}
	return g.Group{h.H2(g.Text(r.codeTitle())),
		h.Div(h.ID("rows"), h.Class("scroller"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Code table"),
			h.Data("follow", view.When(c.IsLeaf(lit), "row-"+strconv.Itoa(lit))),
			h.Table(view.Hook("code-table"), view.Class("codes packed-codes", view.When(len(rows) > 100, "many")), h.Role("table"),
				h.THead(h.Tr(h.Th(g.Text("Symbol")), h.Th(g.Text("Code")), h.Th(g.Text("Bits")))), h.TBody(rows))),
		h.P(h.Class("remark"), g.Text(remark))}
}

// row draws a symbol with its code. Its weight is empty, for a file does not store one.
func (r *reading) row(c *code, leaf int, class string) g.Node {
	symbol, bits := c.symbols[leaf], c.Code(leaf).String()
	text := r.Label(symbol)
	if symbol < deflate.EndOfBlock {
		text = string([]byte{byte(symbol)})
	}
	return h.Tr(h.ID("row-"+strconv.Itoa(leaf)), view.Points(symbol), h.Class(class),
		h.Data("symbol", link.Escape(text)), h.Data("weight", ""), h.Data("code", bits),
		h.Td(r.screen.Chip(r.names, symbol)), h.Td(view.Code(bits)), h.Td(g.Text(strconv.Itoa(len(bits)))))
}
