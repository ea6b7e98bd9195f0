package lookup

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// A span is the entries from, …, to-1.
type span struct{ from, to int }

// spans cuts a table into the runs of entries that lead to one node.
func spans(table *codec.Table) (all []span) {
	for from := 0; from < 1<<table.Width(); {
		node, length := table.Entry(from)
		to := from + 1<<(table.Width()-length)
		if node != codec.None {
			all = append(all, span{from, to})
		}
		from = to
	}
	return all
}

// pattern writes the index of an entry as bits.
func (s *scene) pattern(index int) string {
	return words.Binary(index, s.width)
}

// drawTable draws the page of the table on which the lit entries start. Entries from filled on are empty.
func (s *scene) drawTable(lit span, filled int, screen *view.Screen) g.Node {
	rows, columns, room := 8, 4, screen.Width()/2
	if screen.Width() < 560 {
		rows, room = 4, screen.Width()
	}
	for columns > 1 && float64(columns*(8*s.width+54)) > room {
		columns /= 2
	}
	size := 1 << s.width
	page := min(rows*columns, size)
	from := lit.from / page * page
	var entries g.Group
	for i := from; i < from+page; i++ {
		entries = append(entries,
			h.Div(view.Class(view.When(lit.from <= i && i < lit.to, "now")), s.drawEntry(i, i < filled, screen)))
	}
	title := view.Say("{} entries: bits, symbol, length", size)
	if page < size {
		title = view.Say("Entries {} to {} of {}: bits, symbol, length", from+1, from+page, size)
	}
	return h.Div(h.Class("lookup-table"), h.H3(title), h.Div(view.Style("--rows:"+strconv.Itoa(min(rows, page))), entries))
}

func (s *scene) drawEntry(index int, filled bool, screen *view.Screen) g.Node {
	node, length := s.table.Entry(index)
	bits := s.pattern(index)
	if !filled || node == codec.None {
		return h.Code(h.Class("undecided"), g.Text(bits))
	}
	meaning := h.Small(g.Text("longer"))
	if s.Tree.IsLeaf(node) {
		meaning = g.Group{screen.Chip(s, node), h.Small(view.Say("{}", length))}
	}
	return g.Group{h.Span(view.Code(bits[:length]), h.Code(h.Class("undecided"), g.Text(bits[length:]))), meaning}
}
