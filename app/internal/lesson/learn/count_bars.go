package learn

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// bars draws a bar for each symbol that there is room for, heaviest first.
// reading returns how full a bar is, from 0 to 1, and its figure ("" before the symbol is met).
func bars(screen *view.Screen, run *coding.Run, current int, reading func(symbol int) (float64, string)) g.Node {
	size := screen.Size("bars")
	pitch := barPitch(run)
	columns := max(int(size.Width/pitch), 1)
	const rowHeight = 120
	shown := slices.Clone(run.Heaviest[:min(len(run.Heaviest), columns*max(int(size.Height/rowHeight), 1))])
	if current >= 0 && !slices.Contains(shown, current) {
		shown[len(shown)-1] = current
	}
	rows := (len(shown) + columns - 1) / columns
	columns = (len(shown) + rows - 1) / rows
	return g.Group{
		h.Div(h.ID("bars"), view.Class("bars", view.When(len(shown) <= 8 && pitch < 40, "few")),
			view.Measured("bars"), view.Style("--columns:"+strconv.Itoa(columns)), g.Map(shown, func(symbol int) g.Node {
				full, figure := reading(symbol)
				return h.Div(view.Class("column", view.Hue(run, symbol),
					view.When(symbol == current, "now"), view.When(figure == "", "unmet")),
					view.Points(symbol), view.Style("--full:"+strconv.FormatFloat(full, 'f', 3, 64)),
					h.Span(h.Class("well"), h.Span(h.Class("figure"), g.Text(figure)), h.Span(h.Class("fill"))),
					screen.Chip(run, symbol))
			})),
		g.If(len(shown) < len(run.Symbols), h.P(h.Class("remark"),
			view.Say("Not drawn here: {}, listed in the table.", words.Count(len(run.Symbols)-len(shown), "more symbol")))),
	}
}

// barPitch is the room that a bar needs for its figure and for most labels.
func barPitch(run *coding.Run) float64 {
	top := run.Heaviest[:min(len(run.Heaviest), 40)]
	pitch := max(30, view.TextWidth(run.Brief(run.Weights[top[0]]), 12)+4)
	for _, symbol := range top {
		pitch = max(pitch, view.TextWidth(words.Shorten(run.Label(symbol), 6), 15)+14)
	}
	return pitch
}
