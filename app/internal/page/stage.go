package page

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
)

// stages holds the tabs of the place, and the stage's own controls.
func (v View) stages() g.Node {
	tabs := v.tabs()
	if tabs == nil && v.Frame.Tools == nil {
		return nil
	}
	return g.Group{tabs, h.Div(h.Class("tools"), v.Frame.Tools)}
}

func (v View) tabs() g.Node {
	current, place := v.Address.Stage()
	if len(place.Stages) == 1 {
		return nil
	}
	tabs := make(g.Group, len(place.Stages))
	number := 0
	for i, stage := range place.Stages {
		if place.Numbered && !stage.Introduces {
			number++
		}
		tabs[i] = h.Button(h.Type("button"), h.ID("tab-"+stage.Name),
			g.If(stage == current, h.Aria("current", "page")), view.Set(key.Stage, stage.Name),
			g.If(number > 0, h.Span(h.Class("number"), g.Text(strconv.Itoa(number)+" "))), g.Text(stage.Title))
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
	// In a small frame the picture scrolls, and the keyboard must be able to reach it.
	scrolls := g.If(v.Address.Embedded(), h.TabIndex("0"))
	return g.Group{view.Measured("picture"), h.Class("in-" + stage.Name), scrolls, question, v.Frame.Picture}
}
