package adaptive

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// A chart has room for so many symbols across and so many bits up.
type chart struct {
	view.Size
	symbols, bits int
}

const chartFont = 11

func (c chart) x(symbols int) float64 {
	const right = 12
	left := view.TextWidth(words.Number(c.bits), chartFont) + 12
	return left + (c.Width-left-right)*float64(symbols)/float64(c.symbols)
}

func (c chart) y(bits int) float64 {
	const top, bottom = 26, 22
	return top + (c.Height-top-bottom)*(1-float64(bits)/float64(c.bits))
}

// axes draws both axes, each with its name and the values at its ends.
func (c chart) axes() g.Node {
	left, right, top, bottom := c.x(0), c.x(c.symbols), c.y(c.bits), c.y(0)
	beside, below := left-7, bottom+12
	return g.El("g", h.Class("axes"),
		view.Line(left, top, left, bottom),
		view.Caption(6, 11, chartFont, "bits sent", h.Class("start")),
		view.Caption(beside, top, chartFont, words.Number(c.bits), h.Class("end")),
		view.Caption(beside, bottom, chartFont, "0", h.Class("end")),
		view.Line(left, bottom, right, bottom),
		view.Caption((left+right)/2, below, chartFont, "symbols sent"),
		view.Caption(left, below, chartFont, "0"),
		view.Caption(right+4, below, chartFont, words.Number(c.symbols), h.Class("end")))
}

// line draws a running total up to a step.
func (c chart) line(class string, step int, bits func(step int) int) g.Node {
	const mostPoints = 100
	points, path := min(step, mostPoints), ""
	for k := range points + 1 {
		i := k * step / max(points, 1)
		path += view.Point(c.x(i), c.y(bits(i)))
	}
	return g.El("g", h.Class(class), g.El("polyline", g.Attr("points", path)),
		view.Circle(4, view.Num("cx", c.x(step)), view.Num("cy", c.y(bits(step)))))
}

// race plots both totals up to a step.
func (s *scene) race(step int, c chart) g.Node {
	return h.Div(h.Class("plot race"), view.Measured("race"),
		view.Canvas(c.Size, h.Role("img"), h.Aria("label", "Bits sent against symbols sent, for both codes"), c.axes(),
			c.line("static", step, func(i int) int { return s.records[i].static }),
			c.line("adaptive", step, func(i int) int { return s.records[i].end })))
}
