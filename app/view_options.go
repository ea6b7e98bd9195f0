package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
)

// A choice is a link key with the values that it may have. The first is its default.
type choice struct {
	key, label string
	values     []view.Option
}

var choices = []choice{
	{"ties", "In a tie, take", coding.TieChoices},
	{"order", "Line symbols up", coding.OrderChoices},
	{"zero", "Give the 0 to", coding.ZeroChoices},
	{"unit", "One symbol is a", []view.Option{
		{Value: "char", Text: "character (code point)"},
		{Value: "grapheme", Text: "character as seen (grapheme)"},
		{Value: "byte", Text: "byte"},
		{Value: "word", Text: "word or separator"},
	}},
}

func (m *Model) optionsMenu() g.Node {
	return m.options()
}

func (m *Model) options() g.Node {
	var presets, settings g.Group
	for _, preset := range coding.Presets {
		on := coding.PresetOf(m.wanted) == preset.Title && !m.wanted.Has("tree")
		presets = append(presets, view.Button(preset.Title, view.Pressed(on), view.Set("ties", preset.Keys.Get("ties"), "order", "", "zero", preset.Keys.Get("zero"))))
	}
	for _, c := range choices {
		if c.key != "unit" || !m.wanted.Has("table") { // a table names its own symbols
			settings = append(settings, view.Setting(c.label, c.key, m.wanted.Get(c.key), c.values))
		}
	}
	return view.Menu("options", "Options", h.H2(g.Text("Match my course")), h.Div(h.Class("presets"), presets), settings)
}

// ruleRemark says whose tree is on show, or what the last change of rule did.
func (m *Model) ruleRemark() g.Node {
	if run := m.shown.run; run != nil && run.Own {
		return h.P(h.Class("remark"), g.Text("This is your own tree. "), view.Link("Go back to ours", view.Set("tree", "")))
	}
	return g.If(m.shown.ruleChange != "", h.P(h.Class("remark"), view.Hook("rule-change"), h.Role("status"), g.Text(m.shown.ruleChange)))
}
