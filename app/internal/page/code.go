package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/view"
)

// codeForms says whether a code is typed as codewords or as their lengths.
func (v View) codeForms() g.Node {
	button := func(kind *input.Kind) g.Node {
		return view.Button(kind.Form, h.ID("form-"+kind.Key), view.Pressed(kind == v.kind()), view.Do(action.Kind, kind.Key))
	}
	return h.Div(h.Class("segments forms"), h.Role("group"), h.Aria("label", "The code is typed as"),
		button(input.Codes), button(input.Lengths))
}

// givenCode reports whether what is on show is a code without weights.
func (v View) givenCode() bool { return v.Shown.Input != nil && v.Shown.Input.Given != nil }
