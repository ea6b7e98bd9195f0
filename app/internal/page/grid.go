package page

import (
	"strconv"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/view"
)

// tableRow shows how the table was read, and takes a message to encode with it.
func (v View) tableRow() g.Node {
	message := view.Bind(key.Message, v.Input.Source().Get(key.Message))
	return h.Div(h.ID("table-row"), v.asRead(),
		h.Label(h.Class("message"), g.Text("Message"),
			h.Input(h.ID("message"), h.Type("text"), view.Hook("message"), message, h.Placeholder("to encode"))))
}

// asRead stands beside the message. A table that is read as a code has no weights to put in a grid.
func (v View) asRead() g.Node {
	switch {
	case v.kind().IsCode():
		return v.codeForms()
	case v.givenCode() && len(v.Input.GridRows(v.Shown.Input)) == 0:
		return nil
	}
	return v.grid()
}

// grid shows a page of the table's rows as cells to edit. An empty row follows the last.
func (v View) grid() g.Node {
	const pageLength = 40
	rows := v.Input.GridRows(v.Shown.Input)
	start := min(v.Input.GridStart(), len(rows)/pageLength*pageLength)
	end := min(start+pageLength, len(rows)+1)
	var cells g.Group
	for i := start; i < end; i++ {
		var row table.Row
		if i < len(rows) {
			row = rows[i]
		}
		cells = append(cells,
			gridCell(action.GridSymbol, "symbol", i, row.Symbol, h.Placeholder("+")),
			gridCell(action.GridWeight, "weight", i, row.Weight))
	}
	return h.Div(h.Class("grid"), view.Hook("grid"), h.Role("group"), h.Aria("label", "The table as it was read"),
		h.Span(g.Text("Symbol")), h.Span(g.Text("Weight")),
		g.If(start > 0, gridTurner("back", "Earlier symbols", start-pageLength)),
		cells,
		g.If(end <= len(rows), gridTurner("next", "Later symbols", end)))
}

func gridTurner(icon, label string, to int) g.Node {
	return view.IconButton(icon, label, view.Do(action.GridStart, strconv.Itoa(to)))
}

func gridCell(edit action.Name, column string, row int, value string, more ...g.Node) g.Node {
	width := min(max(utf8.RuneCountInString(value), 2), 22)
	return h.Input(h.ID("grid-"+column+"-"+strconv.Itoa(row)), h.Type("text"),
		view.OnInput(edit, strconv.Itoa(row)), view.Holds(value), view.Verbatim(),
		g.Attr("size", strconv.Itoa(width)), h.Aria("label", column+" "+strconv.Itoa(row+1)), g.Group(more))
}
