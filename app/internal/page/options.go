package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

func (v View) options() g.Node {
	keys := v.Address.Keys()
	var settings g.Group
	for _, s := range coding.RuleSettings {
		settings = append(settings, view.Setting(s.Label, s.Key, keys.Get(s.Key), s.Choices))
	}
	if !v.kind().NamesSymbols {
		unit := input.Unit
		settings = append(settings, view.Setting(unit.Label, unit.Key, v.Input.Source().Get(unit.Key), unit.Choices))
	}
	return view.Menu("options", "Options", h.H2(g.Text("Match my course")), presets(keys), settings)
}

func presets(keys link.Link) g.Node {
	current := coding.PresetOf(keys)
	defaults := link.Of(key.Ties, "", key.Order, "", key.Zero, "")
	var buttons g.Group
	for _, preset := range coding.Presets {
		on := view.Pressed(preset.Title == current && !keys.Has(key.Tree))
		choose := view.Do(action.Set, defaults.Merged(preset.Keys).String())
		buttons = append(buttons, view.Button(preset.Title, on, choose))
	}
	return h.Div(h.Class("presets"), buttons)
}

// ruleRemark says whose tree is on show, or what the last change of rule did.
func (v View) ruleRemark() g.Node {
	run, change := v.Shown.Run, v.Shown.RuleChange
	switch {
	case run != nil && run.Own:
		back := view.Link("Go back to ours", view.Set(key.Tree, ""))
		return h.P(h.Class("remark"), g.Text("This is your own tree. "), back)
	case change != "":
		return h.P(h.Class("remark"), view.Hook("rule-change"), h.Role("status"), g.Text(change))
	}
	return nil
}
