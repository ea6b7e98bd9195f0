package app

import (
	"strconv"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

func (m *Model) sourceRow() g.Node {
	return g.Group{m.kinds(), h.Div(h.Class("field"), view.Measured("field"), m.textField(), m.unfolder()), examplesMenu, m.optionsMenu(), m.tableRow(), m.specimenRow()}
}

func (m *Model) kinds() g.Node {
	kind := func(key, title string) g.Node {
		return view.Button(title, h.ID("kind-"+key), view.Pressed(m.file == nil && m.fieldKey() == key), view.Do("kind", key))
	}
	title := "File"
	if m.inspecting() {
		title = "Open a file"
	}
	return h.Div(h.Class("segments"), h.Role("group"), h.Aria("label", "Kind of input"), kind("text", "Text"), kind("table", "Table"),
		h.Label(view.Class(view.When(m.file != nil, "on")), h.Title("Open a file, or drop one on the page. It is never uploaded."), g.Text(title),
			h.Input(h.ID("file"), h.Type("file"), view.Hook("file"), h.Data("limit", strconv.Itoa(source.MostBytes)))))
}

func (m *Model) textField() g.Node {
	text := m.typed()
	text = text[:len(text)-m.field.hidden]
	label, hint := "Your text", "Type or paste any text"
	switch {
	case m.file != nil:
		hint = m.file.Name + " · " + words.Count(len(m.file.Data), "byte")
	case m.wanted.Has("table"):
		label, hint = "Your frequency table", "a: 5, b: 2, c: 1"
	}
	return h.Textarea(h.ID("input"), view.Hook("input"), view.Verbatim(), h.Rows(strconv.Itoa(m.rows(text))), g.Attr("dir", "auto"),
		h.Data("longest", strconv.Itoa(longestShown)), g.Iff(len(text) <= longestShown, func() g.Node { return view.Holds(text) }),
		h.Aria("label", label), h.Placeholder(hint), g.If(text == defaultText, g.Text(text)))
}

// unfolder says that the field shows only the start of its text. It lies over the field, so that nothing else has to move.
func (m *Model) unfolder() g.Node {
	if m.field.hidden == 0 {
		return nil
	}
	return view.Button("… Edit all "+words.Count(len(m.typed()), "byte"), view.Do("unfold", ""))
}

// rows returns the height of a field that grows with its text, but not at the picture's expense.
func (m *Model) rows(text string) int {
	const characterWidth, padding = 9.7, 26
	width := m.screen.Size("field").Width
	most, columns, rows := 3, max(int((width-padding)/characterWidth), 1), 0
	switch {
	case m.field.hidden > 0:
		return 1
	case width < 400 || m.wanted.Has("table"):
		most = 2
	}
	for line := range strings.SplitSeq(text[:min(len(text), longestShown)], "\n") {
		if rows += 1 + utf8.RuneCountInString(line)/columns; rows >= most {
			return most
		}
	}
	return rows
}

// tableRow shows how the table was read, as cells to edit, and takes a message to encode with it.
func (m *Model) tableRow() g.Node {
	if !m.wanted.Has("table") {
		return nil
	}
	const pageLength = 40
	rows := m.gridRows()
	start := min(m.field.gridStart, len(rows)/pageLength*pageLength)
	end := min(start+pageLength, len(rows)+1)
	var cells g.Group
	for i := start; i < end; i++ {
		symbol, weight := "", ""
		if i < len(rows) {
			symbol, weight = rows[i].Symbol, rows[i].Weight
		}
		cells = append(cells, gridCell("symbol", i, symbol), gridCell("weight", i, weight))
	}
	turn := func(icon, label string, to int) g.Node {
		return view.IconButton(icon, label, view.Do("grid-start", strconv.Itoa(to)))
	}
	return h.Div(h.ID("table-row"),
		h.Div(h.Class("grid"), view.Hook("grid"), h.Role("group"), h.Aria("label", "The table as it was read"),
			h.Span(g.Text("Symbol")), h.Span(g.Text("Weight")), g.If(start > 0, turn("back", "Earlier symbols", start-pageLength)),
			cells, g.If(end <= len(rows), turn("next", "Later symbols", end))),
		h.Label(h.Class("message"), g.Text("Message"),
			h.Input(h.ID("message"), h.Type("text"), view.Hook("message"), view.Bind("message", m.wanted.Get("message")), h.Placeholder("to encode"))))
}

func gridCell(column string, row int, value string) g.Node {
	return h.Input(h.ID("grid-"+column+"-"+strconv.Itoa(row)), h.Type("text"), view.OnInput(action.Name("grid-"+column), strconv.Itoa(row)), view.Holds(value), view.Verbatim(),
		g.Attr("size", strconv.Itoa(min(max(utf8.RuneCountInString(value), 2), 22))), h.Aria("label", column+" "+strconv.Itoa(row+1)),
		g.If(column == "symbol", h.Placeholder("+")))
}
