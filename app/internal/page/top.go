package page

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/output"
	"huffman-tutor/app/internal/specimen"
	"huffman-tutor/app/internal/view"
)

// top is the bar of places and tools. While that is hidden, a caption stands in for it and for the tabs.
func (v View) top() g.Node {
	switch {
	case v.Page.presenting:
		return v.caption(v.presenterTools())
	case v.Address.Embedded():
		whole := v.Address.Fragment(v.State.Without(key.Embed))
		return v.caption(h.A(h.Href("#"+whole), h.Target("_blank"), g.Text("Open in Huffman Tutor")))
	}
	return g.Group{h.H1(g.Text("Huffman Tutor")), v.places(), v.tools()}
}

func (v View) caption(wayOut g.Node) g.Node {
	stage, _ := v.Address.Stage()
	return h.Div(h.Class("caption"), h.H1(g.Text(stage.Title)), wayOut)
}

// presenterTools offers the panels that this frame has, and the way out.
func (v View) presenterTools() g.Node {
	hasProgram := v.Frame.Program != nil || v.Frame.Listing != nil
	return h.Div(h.Class("actions"),
		v.panelSwitch("Codes", codesPanel),
		g.If(hasProgram, v.panelSwitch("Algorithm", programPanel)),
		view.Button("Leave", h.ID("leave"), view.Do(action.Present, "off")))
}

func (v View) panelSwitch(title, panel string) g.Node {
	return view.Button(title, h.ID("show-"+panel), h.Class("switch"), h.Role("switch"),
		h.Aria("checked", strconv.FormatBool(v.Page.panels[panel])), view.Do(action.Panel, panel))
}

func (v View) places() g.Node {
	_, current := v.Address.Stage()
	button := func(place lesson.Place) g.Node {
		here := g.If(place.Title == current.Title, h.Aria("current", "true"))
		return view.Button(place.Title, h.ID("place-"+place.Home), here, view.Set(key.Stage, place.Home))
	}
	return h.Nav(h.Class("places"), h.Aria("label", "Places"), g.Map(v.Places, button))
}

func (v View) tools() g.Node {
	if v.Shown.Standalone() {
		return standaloneTools
	}
	return usualTools
}

// The tools never change, so both forms of them are drawn once.
var (
	usualTools      = once(tools(false))
	standaloneTools = once(tools(true))
)

func once(node g.Node) g.Node { return g.Raw(view.Markup(node)) }

func tools(standalone bool) g.Node {
	return h.Div(h.Class("actions"),
		view.Button("History and terms", h.ID("glossary"), h.Class("link"), view.Do(action.Dialog, "terms")),
		view.Button("Copy link", view.Hook("copy-link"), view.Do(action.CopyLink, "")),
		exportMenu(standalone),
		view.Button("Present", h.ID("present"), view.Hook("present"), view.Do(action.Present, "on")),
		view.Button("?", h.ID("help"), h.Aria("label", "Keys (?)"), h.Title("Keys"), view.Do(action.Dialog, "keys")))
}

// exportMenu lists the outputs. A standalone stage hides the input, and so the outputs that are made of it.
func exportMenu(standalone bool) g.Node {
	var items g.Group
	for _, o := range output.All {
		hidden := g.If(standalone && !o.OfPicture, g.Attr("hidden"))
		items = append(items, view.MenuItem(o.Title, o.Detail,
			hidden, view.Hook("export-"+o.Name), view.Do(action.Export, o.Name)))
		if o.Name == output.Gzip {
			items = append(items, view.MenuItem("Look inside that gzip", "Beside the browser's own, in Real files.",
				hidden, view.Hook("inspect-gzip"), view.Do(action.Sample, specimen.Ours)))
		}
	}
	items = append(items, view.MenuItem("Copy embed code", "This step in a frame, for a course page.",
		view.Hook("copy-embed"), view.Do(action.CopyEmbed, "")))
	return view.Menu("export", "Export", items)
}
