// Package rivals sets Huffman's code beside others: Shannon–Fano, arithmetic
// coding, Huffman on blocks of symbols, and Morse.
package rivals

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

const rivalKey, blockKey, skewKey = "rival", "block", "skew"

// Stage is the lesson. Each rival is a part with a timeline of its own.
var Stage = &lesson.Stage{
	Name: "rivals", Title: "Rivals", Question: "What else is there?",
	Keys: []string{rivalKey, blockKey, skewKey}, Stale: []string{skewKey}, Open: open, Opening: opening,
}

// opening returns a text on which the chosen rival shows its effect. Morse shows its own on any letters.
func opening(keys link.Link) link.Link {
	switch keys.Get(rivalKey) {
	case "morse":
		return link.Link{}
	case "arithmetic", "blocks":
		return link.Of(key.Text, skewedText)
	}
	return link.Of(key.Text, fanoLoses)
}

var parts = []view.Option{
	{Value: "fano", Text: "Shannon–Fano"}, {Value: "arithmetic", Text: "Arithmetic"},
	{Value: "blocks", Text: "Blocks"}, {Value: "morse", Text: "Morse"},
}

// rivals is the part on show, with the buttons that lead to the others.
type rivals struct {
	lesson.Scene
	part, notice string
}

func open(setup lesson.Setup) (scene lesson.Scene, err error) {
	r := rivals{part: cmp.Or(setup.Link.Get(rivalKey), "fano")}
	switch r.part {
	case "arithmetic":
		r.Scene, err = openNarrowing(setup)
	case "blocks":
		r.Scene, err = openBlocks(setup)
	case "morse":
		r.Scene = openMorse(setup.Run)
	default:
		r.part, r.notice = "fano", view.When(r.part != "fano", lesson.Unknown(rivalKey, r.part, "Shannon–Fano"))
		r.Scene, err = openSplitting(setup)
	}
	return r, err
}

func (r rivals) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := r.Scene.Frame(at, screen)
	choose := func(part string) g.Node { return view.Set(rivalKey, part, key.Step, "end") }
	frame.Picture = g.Group{h.Div(h.ID("rivals"), view.Segments("Rival", r.part, parts, choose)), frame.Picture}
	frame.Notice += r.notice
	return frame
}

// plot is a drawing that takes the room left in the picture.
func plot(name, title string, size view.Size, content g.Group) g.Node {
	return h.Div(h.ID(name), h.Class("plot"), view.Measured(name),
		view.Canvas(size, h.Role("img"), h.Aria("label", title), content))
}
