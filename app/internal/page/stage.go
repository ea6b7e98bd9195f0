package page

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
)

// stages holds the tabs of the place, and the stage's own controls.
func (v View) stages() g.Node { return g.Group{v.tabs(), h.Div(h.Class("tools"), v.Frame.Tools)} }

func (v View) tabs() g.Node {
	current, place := v.Address.Stage()
	if len(place.Stages) == 1 {
		return nil
	}
	tabs := make(g.Group, len(place.Stages))
	for i, stage := range place.Stages {
		tabs[i] = h.Button(h.Type("button"), h.ID("tab-"+stage.Name),
			g.If(stage == current, h.Aria("current", "page")), view.Set(key.Stage, stage.Name),
			g.If(place.Numbered, h.Span(h.Class("number"), g.Text(strconv.Itoa(i+1)+" "))), g.Text(stage.Title))
	}
	return h.Nav(h.Class("tabs"), h.Aria("label", "Stages"), tabs)
}

// picture has a class that tells the stylesheet which stage is on show.
func (v View) picture() g.Node {
	stage := v.Shown.Stage
	if stage == nil {
		return g.Group{view.Measured("picture"), v.Frame.Picture}
	}
	question := g.If(stage.Question != "", h.H2(h.Class("question"), g.Text(stage.Question)))
	return g.Group{view.Measured("picture"), h.Class("in-" + stage.Name), question, v.Frame.Picture}
}

// narration is read aloud at each step, but not during play, when it would never catch up.
func (v View) narration() g.Node {
	live := "polite"
	if v.Player.Playing() {
		live = "off"
	}
	return h.Div(view.Hook("narration"), h.Aria("live", live), h.Aria("atomic", "true"),
		h.P(h.Class("say"), v.Frame.Say), g.Text(" "), h.P(h.Class("why"), v.Frame.Why))
}
