package rivals

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const barHeight = 20.0

// funnel draws the latest intervals as bars of one width, each a slice of the one above, magnified.
func (n *narrowing) funnel(done int, screen *view.Screen) g.Node {
	const font, closest, furthest = 11, 46, 64
	size := screen.Size("funnel")
	rows := max(min(len(n.spans), int((size.Height-barHeight-4)/closest)+1), 2)
	pitch := min((size.Height-barHeight-4)/float64(rows-1), furthest)
	longest, _ := n.spans[len(n.spans)-1].ends()
	left := view.TextWidth(longest, font) + 8
	width, first := size.Width-2*left, max(done+1-rows, 0)
	var drawing g.Group
	for i := first; i <= done; i++ {
		low, high := n.spans[i].ends()
		row := g.Group{view.Rect(0, 0, width, barHeight, 0, h.Class("rest")),
			view.Caption(-6, barHeight/2, font, low, h.Class("end")),
			view.Caption(width+6, barHeight/2, font, high, h.Class("start"))}
		const mostSlices = 40
		for _, symbol := range n.Heaviest[:min(len(n.Heaviest), mostSlices)] {
			row = append(row, n.slice(symbol, width, view.When(i < done, "passed")))
		}
		if i < done {
			symbol := n.Text.At(i)
			from, to := n.model.Slice(symbol)
			corners := view.Point(from*width, barHeight) + view.Point(to*width, barHeight) +
				view.Point(width, pitch) + view.Point(0, pitch)
			row = append(row, g.El("polygon", view.Class(view.Hue(n, symbol), view.When(i == done-1, "now")),
				g.Attr("points", corners)), n.slice(symbol, width, "kept"))
		}
		drawing = append(drawing, g.El("g", h.ID("interval-"+strconv.Itoa(i)), view.At(left, 2+float64(i-first)*pitch), row))
	}
	return plot("funnel", "The interval after "+words.Count(done, "symbol"), size, drawing)
}

// slice draws a symbol's part of a bar, with its label if that fits.
func (n *narrowing) slice(symbol int, width float64, class string) g.Node {
	const font = 12
	from, to := n.model.Slice(symbol)
	x, room, label := from*width, (to-from)*width, n.Label(symbol)
	if room < 2 && class != "kept" {
		return nil
	}
	return g.El("g", view.Class("slice", view.Hue(n, symbol), class), view.Rect(x, 0, max(room, 1), barHeight, 0),
		g.If(view.TextWidth(label, font)+2 < room, view.Caption(x+room/2, barHeight/2, font, label)))
}
