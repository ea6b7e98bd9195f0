package page

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/columns"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

func (v View) options() g.Node {
	if v.kind().IsCode() {
		return view.Menu("options", "Options", remark("A given code is not built, so there is no tie rule to choose."))
	}
	keys := v.Address.Keys()
	var settings g.Group
	for _, s := range coding.RuleSettings {
		settings = append(settings, view.Setting(s.Label, s.Key, keys.Get(s.Key), s.Choices))
	}
	if !v.kind().NamesSymbols {
		unit := input.Unit
		settings = append(settings, view.Setting(unit.Label, unit.Key, v.Input.Source().Get(unit.Key), unit.Choices))
	}
	end := input.End
	settings = append(settings, view.Setting(end.Label, end.Key, v.Input.Source().Get(end.Key), end.Choices))
	return view.Menu("options", "Options", h.H2(g.Text("Match my course")), v.presets(keys), settings)
}

func (v View) presets(keys link.Link) g.Node {
	current := coding.PresetOf(keys)
	defaults := link.Of(key.Ties, "", key.Order, "", key.Zero, "")
	var buttons g.Group
	for _, preset := range coding.Presets {
		on := view.Pressed(preset.Title == current && !keys.Has(key.Tree))
		chosen := defaults.Merged(preset.Keys)
		var more g.Node
		if slices.ContainsFunc(coding.ColumnPresets, func(p coding.Preset) bool { return p.Title == preset.Title }) {
			chosen = chosen.Merged(link.Of(columns.Key, "1"))
			more = g.Group{h.Class("wide"), v.variance(preset)}
		}
		choose := view.Do(action.Set, chosen.String())
		buttons = append(buttons, h.Button(h.Type("button"), on, choose, g.Text(preset.Title), more))
	}
	return h.Div(h.Class("presets"), buttons)
}

// variance says what a preset would give the input on show.
func (v View) variance(preset coding.Preset) g.Node {
	variance, known := v.Shown.Variances[preset.Title]
	if !known {
		return nil
	}
	return h.Small(g.Text(" variance " + words.Rounded(variance, 2)))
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
