package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/link"
)

// A Scroller is a table of codes in a box that scrolls: a run's, or one that a file holds.
type Scroller struct {
	// Titles head the columns: see Titles.
	Titles g.Group
	// Rows is how many rows to draw, and Row describes each, from 0.
	Rows int
	Row  func(i int) CodeRow
	// Follow holds the ID of a row to scroll into sight.
	Follow []int
	// Listing names what is listed. The box goes back to its top when that changes.
	Listing string
	// Class and Style say how the table shares out its width.
	Class, Style string

	window *window // nil if every row is drawn
}

// A window is the part of a long table that is drawn. Padding stands in for the rows before and after it.
type window struct{ before, after, rowHeight int }

// A CodeRow is a symbol with its code.
type CodeRow struct {
	// ID tells the rows of a table apart. Pointing at the row lights Symbol.
	ID, Symbol int
	// Now marks a row that takes part in this step.
	Now   bool
	Cells []Cell
	// Text, Weight and Code are for outside scripts. Unweighed leaves the weight out.
	Text, Weight, Code string
	Unweighed          bool
}

// A Cell holds Content, then Text. Either may be missing.
type Cell struct {
	Content g.Node
	Text    string

	tooltip, style string
}

// Titles makes plain heads for the columns of a Scroller.
func Titles(texts ...string) g.Group {
	return g.Map(texts, func(text string) g.Node { return h.Th(g.Text(text)) })
}

// Scroller draws a table of codes. A page has room for one.
func (s *Screen) Scroller(t Scroller) g.Node {
	follow := ""
	if len(t.Follow) > 0 {
		follow = "row-" + strconv.Itoa(t.Follow[0])
	}
	return h.Div(h.ID("rows"), h.Class("scroller"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Code table"),
		g.If(t.window != nil && t.window.before+t.Rows+t.window.after > mostRowsWhole, Measured("rows")),
		h.Data("follow", follow),
		g.If(t.Listing != "", h.Data("listing", t.Listing)),
		s.table(t))
}

func (s *Screen) table(t Scroller) g.Node {
	const manyRows = 64 // of more, the browser lays out only those in sight
	var rowCount, firstRow g.Node
	padding := ""
	if w := t.window; w != nil {
		rowCount = h.Aria("rowcount", strconv.Itoa(1+w.before+t.Rows+w.after))
		firstRow = h.Aria("rowindex", "1")
		padding = "padding:" + w.height(w.before) + " 0 " + w.height(w.after)
	}
	classes := Class("codes", t.Class, When(t.Rows > manyRows, "many"))
	return h.Table(Hook("code-table"), classes, Style(t.Style), h.Role("table"), rowCount,
		h.THead(h.Tr(firstRow, t.Titles)),
		h.TBody(Style(padding), s.rows(t)))
}

func (w *window) height(rows int) string { return strconv.Itoa(rows*w.rowHeight) + "px" }

func (s *Screen) rows(t Scroller) g.Node {
	return penned(func(p *pen) {
		for i := range t.Rows {
			row := t.Row(i)
			p.raw(`<tr id="row-`).number(row.ID).raw(`" data-sym="`).number(row.Symbol)
			p.raw(`" class="`).raw(When(row.Now, "now")).class(When(row.Symbol == s.Pointed, "lit"))
			if t.window != nil {
				p.raw(`" aria-rowindex="`).number(t.window.before + i + 2) // the titles are row 1
			}
			row.writeData(p)
			p.raw(`">`)
			for _, cell := range row.Cells {
				cell.write(p)
			}
			p.raw("</tr>")
		}
	})
}

// writeData goes on from an attribute whose quote is still open, and leaves its own last one so.
func (r CodeRow) writeData(p *pen) {
	p.raw(`" data-symbol="`).text(link.Escape(r.Text))
	if !r.Unweighed {
		p.raw(`" data-weight="`).text(r.Weight)
	}
	p.raw(`" data-code="`).text(r.Code)
}

func (c Cell) write(p *pen) {
	p.raw("<td")
	if c.tooltip != "" {
		p.raw(` title="`).text(c.tooltip).raw(`"`)
	}
	if c.style != "" {
		p.raw(` data-style="`).text(c.style).raw(`"`)
	}
	p.raw(">").node(c.Content).text(c.Text).raw("</td>")
}
