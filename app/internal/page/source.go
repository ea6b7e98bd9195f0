package page

import (
	"strconv"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// source is the row in which the learner brings input.
func (v View) source() g.Node {
	isTable := v.kind().NamesSymbols
	return g.Group{
		view.Class(view.When(isTable, "with-table")),
		v.kinds(),
		h.Div(h.Class("entry"), view.Measured("entry"), h.Div(h.Class("field"), v.field(), v.unfolder()), v.undo()),
		examplesMenu,
		v.options(),
		g.Iff(isTable, v.tableRow),
		g.Iff(v.Shown.Inspects(), v.specimenRow),
	}
}

func (v View) kind() *input.Kind { return v.Input.Source().Kind() }

func (v View) kinds() g.Node {
	isFile := v.Input.Source().IsFile()
	button := func(kind *input.Kind) g.Node {
		id := h.ID("kind-" + kind.Key)
		switch {
		case kind == input.Lengths:
			return nil // it shares the button of Codes
		case kind.IsCode() && v.kind().IsCode():
			kind = v.kind()
		}
		on := view.Pressed(kind == v.kind() && !isFile)
		return view.Button(kind.Title, id, on, view.Do(action.Kind, kind.Key))
	}
	return h.Div(h.Class("segments"), h.Role("group"), h.Aria("label", "Kind of input"),
		g.Map(input.Kinds, button), v.filePicker())
}

func (v View) filePicker() g.Node {
	title := "File"
	if v.Shown.Inspects() {
		title = "Open a file"
	}
	return h.Label(view.Class(view.When(v.Input.Source().IsFile(), "on")),
		h.Title("Open a file, or drop one on the page. It is never uploaded."), g.Text(title),
		h.Input(h.ID("file"), h.Type("file"), view.Hook("file"), h.Data("limit", strconv.Itoa(source.MostBytes))))
}

func (v View) field() g.Node {
	text, hint := v.Input.InField(), v.kind().Hint
	if v.Input.Source().IsFile() {
		file := v.Input.Source().File()
		hint = file.Name + " · " + words.Count(len(file.Data), "byte")
	}
	return h.Textarea(h.ID("input"), view.Hook("input"), view.Verbatim(),
		h.Rows(strconv.Itoa(v.fieldRows(text))), g.Attr("dir", "auto"),
		h.Data("longest", strconv.Itoa(input.LongestShown)),
		g.Iff(len(text) <= input.LongestShown, func() g.Node { return view.Holds(text) }),
		h.Aria("label", v.kind().Label), h.Placeholder(hint),
		g.If(text == example.Text, g.Text(text))) // for the pre-rendered document
}

// fieldRows returns the height of a field that grows with its text, but not at the picture's expense.
func (v View) fieldRows(text string) int {
	if v.Input.Folded() {
		return 1
	}
	const characterWidth, padding, undoWidth = 9.7, 26, 62
	width := v.Screen.Size("entry").Width
	if canUndo, _ := v.Input.CanUndo(); canUndo {
		width -= undoWidth // measuring it would cost a paste a second drawing
	}
	columns := max(int((width-padding)/characterWidth), 1)
	most := 3
	if width < 400 || v.kind().NamesSymbols {
		most = 2
	}
	rows := 0
	for line := range strings.SplitSeq(text[:min(len(text), input.LongestShown)], "\n") {
		rows += 1 + utf8.RuneCountInString(line)/columns
		if rows >= most {
			return most
		}
	}
	return rows
}

// unfolder says that the field shows only the start of its text. It lies over the field, so that nothing else moves.
func (v View) unfolder() g.Node {
	if !v.Input.Folded() {
		return nil
	}
	size := words.Count(len(v.Input.Source().Typed()), "byte")
	return view.Button("… Edit all "+size, view.Do(action.Unfold, ""))
}

// undo stands beside the field, so that nothing below it moves. Redo shows only if an undo took away typing.
func (v View) undo() g.Node {
	canUndo, untouched := v.Input.CanUndo()
	_, typed := v.Input.CanRedo()
	return g.Group{
		g.If(canUndo, view.Button("Undo", h.ID("undo"), view.Hook("undo"), view.Do(action.Undo, ""),
			h.Title("Bring back the input that was replaced (Ctrl+Z)"), g.If(untouched, h.Data("untouched", "")))),
		g.If(typed, view.Button("Redo", h.ID("redo"), view.Do(action.Redo, ""), h.Title("Take back the undo"))),
	}
}

var examplesMenu = once(view.Menu("examples", "Examples", g.Map(example.All, func(e example.Example) g.Node {
	return view.MenuItem(e.Title, e.Reason, view.Do(action.Set, e.Keys.String()))
})))
