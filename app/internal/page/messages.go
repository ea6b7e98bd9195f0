package page

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
)

func (v View) messages() g.Node {
	return g.Group{
		v.errorLine(),
		h.P(h.Class("notice"), view.Hook("notice"), h.Role("status"), g.Text(v.notice())),
		h.Div(h.Class("details"), v.offer(), v.columnPicker(), v.wayBack(), v.ruleRemark(), v.fileControls()),
	}
}

// errorLine is out of sight if the stage shows the problem by a field of its own.
func (v View) errorLine() g.Node {
	problem, class := v.problem(), "error"
	if problem == "" && v.Frame.FieldProblem != "" {
		problem, class = v.Frame.FieldProblem, "unseen"
	}
	return h.P(h.Class(class), view.Hook("error"), h.Role("alert"), g.Text(problem))
}

// problem says why something was refused. A standalone stage hides the input, and so what is wrong with it.
func (v View) problem() string {
	if v.Shown.Standalone() {
		return cmp.Or(v.Input.Refusal(), v.hexProblem(), v.Frame.Problem)
	}
	return cmp.Or(v.Input.Refusal(), v.Shown.Problem, v.Frame.Problem)
}

// notice says what was assumed.
func (v View) notice() string {
	notices := slices.Clone(v.Page.notices)
	if !v.Shown.Standalone() {
		notices = append(notices, v.Shown.Notices...)
		notices = append(notices, v.Shown.RuleNotice)
	}
	notices = append(notices, v.Frame.Notice)
	return strings.Join(slices.DeleteFunc(notices, func(text string) bool { return text == "" }), " ")
}

func (v View) offer() g.Node {
	offer := v.Shown.OfferIn(v.Frame)
	if offer == nil {
		return nil
	}
	return view.Button(offer.Title, h.ID("offer"), view.Hook("offer"), view.Do(action.Offer, ""))
}

// wayBack leads from a worked problem to the exercise that it came from.
func (v View) wayBack() g.Node {
	exercise := v.State.Get(key.Exercise)
	if exercise == "" {
		return nil
	}
	return h.A(h.ID("way-back"), h.Href("#"+exercise), g.Text("← Back to the exercise"))
}

func (v View) progress() g.Node {
	p := v.Progress
	if p == nil {
		return g.Attr("hidden")
	}
	measure := g.If(p.Total > 0, g.Group{h.Max(strconv.Itoa(p.Total)), h.Value(strconv.Itoa(p.Done))})
	return g.Group{
		h.Label(h.Span(g.Text(p.Doing)), h.Progress(view.Hook("progress"), measure)),
		view.Button("Cancel", view.Hook("cancel"), view.Do(action.Cancel, "")),
	}
}

func (v View) toast() g.Node {
	t := v.Page.toast
	const longestBrief = 12 // so short a remark has room in the top bar
	remark := h.P(h.ID("toast-"+strconv.Itoa(t.number)), view.Class(view.When(len(t.text) <= longestBrief, "brief")),
		g.Text(t.text))
	return g.Group{h.Role("status"), g.If(t.text != "", remark)}
}
