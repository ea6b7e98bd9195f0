package why

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
)

// side stands in for the code table, which would give the puzzle away.
func (f frame) side() g.Node {
	title, ask := f.sideTitle()
	return h.Div(view.Class("codebook", view.When(f.at == puzzle, "own")),
		h.H2(g.Text(title)), h.P(h.Class("ask"), g.Text(ask)),
		f.columnTitles(), f.rows("code-"), f.totals(), f.restart())
}

func (f frame) sideTitle() (title, ask string) {
	switch f.at {
	case stored, narrowed:
		if f.narrowed() {
			return "The commonest symbols", "How each is stored."
		}
		return "Your symbols", "How each is stored."
	case short:
		return "Short codes", "The shortest codes that there are."
	case misread:
		return "Try to mend it", "Change the codes so that none is the start of another."
	case cured:
		return "Codes on leaves", "No code is the start of another."
	case puzzle:
		return "Your codes", "Type 0s and 1s. No code may be the start of another."
	}
	return "Codes of one length", "Each symbol gets a number, written in bits."
}

func (f frame) columnTitles() g.Node {
	titles := []string{"Symbol", f.WeightTitle(), "Code", view.When(f.Counted(), "Bits")}
	return h.Div(h.Class("entry titles"), g.Map(titles, func(title string) g.Node { return h.Span(g.Text(title)) }))
}

// rows lists the kept symbols with their codes. The ids of its fields start with prefix.
func (f frame) rows(prefix string) g.Node {
	rows := make(g.Group, len(f.kept))
	for rank, symbol := range f.kept {
		code := h.Span(f.bitsOf(symbol, 1))
		if f.hasTree() {
			code = f.field(prefix, rank)
		}
		rows[rank] = h.Li(h.Class("entry"), h.Span(f.chip(rank)),
			h.Span(h.Class("times"), g.Text(view.When(f.Counted(), "× ")+f.Brief(f.weights[rank]))),
			code, h.Span(h.Class("spent"), g.Text(f.spent(rank))))
	}
	if !f.hasTree() {
		return h.Ul(rows)
	}
	return g.Group{h.Ul(rows), h.P(h.ID(prefix+"fault"), h.Class("fault"), f.fault())}
}

// spent writes the bits that all occurrences of a symbol take, if its weight is a count.
func (f frame) spent(rank int) string {
	switch {
	case !f.Counted():
		return ""
	case f.book == nil:
		return f.Cost(f.storedCost(f.kept[rank]))
	case f.book.codes[rank] == "":
		return "–"
	}
	return f.Cost(f.weights[rank].Times(len(f.book.codes[rank])))
}

// field edits a code. A field cannot colour its digits, so a good code is drawn over it.
func (f frame) field(prefix string, rank int) g.Node {
	typed, code := f.book.typed[rank], f.book.codes[rank]
	painted := code != "" && code == typed
	input := h.Input(h.ID(prefix+strconv.Itoa(rank)), h.Type("text"), g.Attr("inputmode", "numeric"),
		view.OnInput(editCode, strconv.Itoa(rank)), view.Holds(typed), view.Verbatim(),
		h.Aria("label", "Code of "+view.Spoken(f, f.kept[rank])),
		g.If(code == "" || f.book.startsAnother(rank), h.Aria("invalid", "true")),
		g.If(code == "", h.Aria("describedby", prefix+"fault")))
	return h.Span(view.Class("code-field", view.When(painted, "painted")), input,
		g.If(painted, h.Span(h.Aria("hidden", "true"), view.Code(code))))
}

func (f frame) totals() g.Node {
	switch {
	case f.at == stored && f.narrowed():
		return nil // the step speaks of the whole text
	case f.book == nil:
		return total("Size", f.size(f.storedSize), "")
	case !f.hasTree():
		return total("Size", f.size(f.book.cost), "")
	}
	own := total("Size", f.size(f.book.cost), string(f.book.outcome))
	switch f.book.outcome {
	case unfinished:
		own = total("Size", "–", "")
	case ambiguous:
		own = total("Two readings", f.size(f.book.cost), string(ambiguous))
	}
	return g.Group{own, total("Best that can be read", f.size(f.bestSize), "")}
}

func total(title, figure, class string) g.Node {
	return h.P(view.Class("total", class), h.Span(g.Text(title)), view.Strong(figure))
}

func (f frame) restart() g.Node {
	return g.If(f.at == puzzle && f.tried, view.Button("Start again", h.Class("restart"), view.Set(tryKey, "")))
}
