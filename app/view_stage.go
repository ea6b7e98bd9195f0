package app

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

func (m *Model) top() g.Node {
	if caption := m.caption(); caption != nil {
		return caption
	}
	_, current := m.stage()
	return m.topBar(current)
}

func (m *Model) topBar(current *place) g.Node {
	return g.Group{
		h.H1(g.Text("Huffman Tutor")),
		h.Nav(h.Class("places"), h.Aria("label", "Places"), g.Map(places, func(p place) g.Node {
			return view.Button(p.title, h.ID("place-"+p.home), g.If(p.title == current.title, h.Aria("current", "true")), view.Set("stage", p.home))
		})),
		h.Div(h.Class("actions"),
			view.Button("History and terms", h.ID("glossary"), h.Class("link"), view.Do("dialog", "terms")),
			view.Button("Copy link", view.Hook("copy-link"), view.Do("copy-link", "")),
			m.exportMenu(),
			view.Button("Present", h.ID("present"), view.Hook("present"), view.Do("present", "on")),
			view.Button("?", h.ID("help"), h.Aria("label", "Keys (?)"), h.Title("Keys"), view.Do("dialog", "keys"))),
	}
}

func (m *Model) tabs() g.Node {
	current, place := m.stage()
	if len(place.stages) == 1 {
		return nil
	}
	return tabsOf(place, current)
}

func tabsOf(place *place, current *lesson.Stage) g.Node {
	tabs := make(g.Group, len(place.stages))
	for i, stage := range place.stages {
		tabs[i] = h.Button(h.Type("button"), h.ID("tab-"+stage.Name), g.If(stage == current, h.Aria("current", "page")), view.Set("stage", stage.Name),
			g.If(place.home == defaultStage, h.Span(h.Class("number"), g.Text(strconv.Itoa(i+1)+" "))), g.Text(stage.Title))
	}
	return h.Nav(h.Class("tabs"), h.Aria("label", "Stages"), tabs)
}

// stageClass lets the stylesheet tell which stage is on show.
func (m *Model) stageClass() g.Node {
	return g.Iff(m.shown.stage != nil, func() g.Node { return h.Class("in-" + m.shown.stage.Name) })
}

func (m *Model) question() g.Node {
	if stage := m.shown.stage; stage != nil && stage.Question != "" {
		return h.H2(h.Class("question"), g.Text(stage.Question))
	}
	return nil
}

// narration is read aloud at each step, but not during play, when it would never catch up.
func (m *Model) narration(frame lesson.Frame) g.Node {
	live := "polite"
	if m.player.playing {
		live = "off"
	}
	return h.Div(view.Hook("narration"), h.Aria("live", live), h.Aria("atomic", "true"),
		h.P(h.Class("say"), frame.Say), g.Text(" "), h.P(h.Class("why"), frame.Why))
}

func (m *Model) controls() g.Node {
	t, step := m.timeline(), m.moment().Step
	button := func(name, label string) g.Node {
		return view.IconButton(name, label, view.Hook(name), view.Do(action.Name(name), ""))
	}
	icon, title := "play", "Play"
	if m.player.playing {
		icon, title = "pause", "Pause"
	}
	position := view.Sentence("{} {} of {}", t.Noun, step, t.Steps)
	return g.Group{h.Role("group"), h.Aria("label", "Player"),
		button("start", "Start"), button("back", "Back"),
		h.Button(h.Type("button"), h.Class("primary"), view.Hook("play"), view.Do("play", ""), view.Icon(icon), h.Span(g.Text(title))),
		button("next", "Next"), button("end", "End"),
		h.Input(h.Type("range"), view.Hook("timeline"), h.Min("0"), h.Max(strconv.Itoa(t.Steps)), h.Value(strconv.Itoa(step)), view.Holds(strconv.Itoa(step)),
			view.OnInput("scrub", ""), h.Aria("label", "Step"), h.Aria("valuetext", position)),
		h.Span(h.Class("position"), g.Text(position)),
		m.speedMenu(),
	}
}

func (m *Model) speedMenu() g.Node {
	options := make([]view.Option, len(speeds))
	for i, s := range speeds {
		options[i] = view.Option{Value: strconv.Itoa(i), Text: s.title}
	}
	return view.Select(strconv.Itoa(m.player.speed), options, view.Hook("speed"), view.OnInput("speed", ""), h.Aria("label", "Speed"))
}

func (m *Model) summary(frame lesson.Frame) g.Node {
	run := m.shown.run
	if m.inspecting() {
		return m.shown.specimen.twinSizes()
	}
	if run == nil || frame.Codes.Hidden {
		return g.Group{view.SummaryData(run), g.If(run != nil, g.Attr("hidden")), h.P(h.Class("remark"), g.Text("The sizes will be compared here."))}
	}
	return g.Group{view.SummaryData(run), view.Summary(run)}
}

func (m *Model) codes(frame lesson.Frame) g.Node {
	switch {
	case frame.Side != nil:
		return frame.Side
	case frame.Codes.Hidden:
		return g.Group{h.H2(g.Text("Codes")), h.P(h.Class("remark"), g.Text("Our codes stay out of sight for now, so as not to give the answer away."))}
	case m.shown.run == nil:
		return g.Group{h.H2(g.Text("Codes")), h.P(h.Class("remark"), g.Text("Each symbol will get its code here."))}
	}
	return m.screen.CodeTable(m.shown.run, frame.Codes)
}

func program(frame lesson.Frame) g.Node {
	switch {
	case frame.Listing != nil:
		return frame.Listing
	case frame.Program == nil:
		return g.Attr("hidden")
	}
	return g.Group{h.H2(g.Text("Algorithm")), view.Program(frame.Program, frame.Lines)}
}

func (t toast) view() g.Node {
	return g.If(t.text != "", h.P(h.ID("toast-"+strconv.Itoa(t.number)), g.Text(t.text)))
}
