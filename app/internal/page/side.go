package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
)

func (v View) summary() g.Node { return g.Group{h.Class("card"), h.Aria("label", "Sizes"), v.sizes()} }

func (v View) sizes() g.Node {
	run := v.Shown.Run
	switch {
	case v.Shown.Inspects():
		return twinSizes(v.Shown.Specimen)
	case v.givenCode():
		return view.GivenSummary(v.Shown.Input)
	case run == nil:
		return g.Group{view.SummaryData(nil), remark("The sizes will be compared here.")}
	case v.Frame.Codes.Hidden:
		return g.Group{view.SummaryData(run), g.Attr("hidden")}
	}
	return g.Group{view.SummaryData(run), view.Summary(run)}
}

func (v View) codes() g.Node { return g.Group{h.Class("card"), v.codeTable()} }

func (v View) codeTable() g.Node {
	heading := h.H2(g.Text("Codes"))
	switch {
	case v.Frame.Side != nil:
		return v.Frame.Side
	case v.Frame.Codes.Hidden:
		return g.Group{heading, remark("Our codes stay out of sight for now, so as not to give the answer away.")}
	case v.Shown.Run == nil:
		return g.Group{heading, remark("Each symbol will get its code here.")}
	}
	codes := v.Frame.Codes
	codes.Withheld = v.Page.onPath
	return v.Screen.CodeTable(v.Shown.Run, codes)
}

func (v View) program() g.Node { return g.Group{h.Class("card"), v.listing()} }

func (v View) listing() g.Node {
	switch {
	case v.Frame.Listing != nil:
		return v.Frame.Listing
	case v.Frame.Program == nil:
		return g.Attr("hidden")
	}
	return g.Group{h.H2(g.Text("Algorithm")), view.Program(v.Frame.Program, v.Frame.Lines)}
}

func remark(text string) g.Node { return h.P(h.Class("remark"), g.Text(text)) }
