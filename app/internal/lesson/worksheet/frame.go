package worksheet

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var parts = []view.Option{
	{Value: sheetsPart, Text: "Sheets"}, {Value: keyPart, Text: "Key"}, {Value: markingPart, Text: "Marking"},
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := s.partFrame(at, screen)
	picker := view.Segments("Part", s.part, parts, func(part string) g.Node { return view.Set(partKey, part) })
	frame.Tools = g.Group{frame.Tools, picker}
	if frame.Side == nil {
		frame.Side = s.form()
	}
	frame.Notice = strings.TrimSpace(strings.Join(s.notices, " ") + " " + frame.Notice)
	frame.Problem = strings.TrimSpace(s.refusal + " " + frame.Problem)
	return frame
}

func (s *scene) partFrame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	if s.marks != nil {
		return s.marks.Frame(at, screen)
	}
	if len(s.set.Names) == 0 {
		return lesson.Frame{
			Picture: view.Invitation("There are no sheets yet.", s.refusal),
			Say:     g.Text("Mend the set or the class, and the sheets will appear."),
		}
	}
	preview := h.Div(h.Class("preview"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Preview"),
		view.Hook("worksheet"), s.paper(s.part, s.shown))
	return lesson.Frame{
		Picture: g.Group{s.outputs(), preview},
		Say: view.Say("{} of {}. Each name gets its own problems, in any order of the list.",
			view.Strong(words.Count(len(s.set.Names), "sheet")), words.Count(s.set.Count, "problem")),
		Why: g.Text(s.advice()),
	}
}

func (s *scene) advice() string {
	if len(s.set.Names) <= s.batchSize() {
		return "A student can see the answers in this page, so the sheets are for practice and not for exams."
	}
	from, to := s.batch(s.shown)
	return view.Sentence("A class this large prints in batches: now sheets {} to {}. The CSV files hold every name.",
		from+1, to)
}

func (s *scene) outputs() g.Node {
	return h.Div(h.Class("outputs"),
		view.Button("Print sheets", h.ID("print-sheets"), h.Class("primary"), view.Do(printPart, sheetsPart)),
		view.Button("Print key", h.ID("print-key"), view.Do(printPart, keyPart)),
		s.batchPicker(),
		view.Button("Key as CSV", h.ID("export-key"), view.Hook("export-key"), view.Do(downloadKey, "")),
		view.Button("Links as CSV", h.ID("export-links"), view.Hook("export-links"), view.Do(downloadLinks, "")),
		s.namePicker())
}

func (s *scene) batchPicker() g.Node {
	var batches []view.Option
	for first := 0; first < len(s.set.Names); first += s.batchSize() {
		from, to := s.batch(first)
		title := view.Sentence("Sheets {}–{}", from+1, to)
		batches = append(batches, view.Option{Value: strconv.Itoa(from + 1), Text: title})
	}
	from, _ := s.batch(s.shown)
	return sheetPicker("sheet-batch", "Batch to print", from, batches)
}

func (s *scene) namePicker() g.Node {
	names := make([]view.Option, len(s.set.Names))
	for i, name := range s.set.Names {
		names[i] = view.Option{Value: strconv.Itoa(i + 1), Text: words.Shorten(name, 24)}
	}
	return sheetPicker("sheet-shown", "Sheet on show", s.shown, names)
}

func sheetPicker(id, label string, index int, options []view.Option) g.Node {
	if len(options) == 1 {
		return nil
	}
	return view.Select(strconv.Itoa(index+1), options,
		h.ID(id), h.Aria("label", label), view.OnInput(action.Pick, sheetKey))
}
