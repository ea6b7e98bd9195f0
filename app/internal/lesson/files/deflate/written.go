package deflate

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const cellWidth, cellTop, cellHeight = 20, 18, 22

// A written is the end of the output. Its last fresh bytes are new, and were copied if distance is not 0.
type written struct {
	text            string
	image           bool
	fresh, distance int
}

// gap stands in a row of places for bytes that are left out.
const gap = -1

// places picks at most fits bytes to show: the start of the source and of the copy are always among them.
func (w written) places(fits int) (places []int) {
	add := func(from, count int) {
		for i := max(from, 0); i < min(from+count, len(w.text)); i++ {
			places = append(places, i)
		}
	}
	start := len(w.text) - w.fresh
	shown, left := min(w.fresh, (fits-2)/2), 0
	if shown < w.fresh {
		fits--
	}
	if shown+w.distance > fits {
		left = (fits - 1) / 2
		add(start-w.distance-max(left-shown, 0)/2, left)
		places = append(places, gap)
		left++
	}
	add(start+shown-(fits-left), fits-left)
	if shown < w.fresh {
		places = append(places, gap)
	}
	return places
}

// draw shows the bytes in a row, with an arrow from a copy back to its source.
func (w written) draw(width float64) g.Node {
	start := len(w.text) - w.fresh
	origin := start - w.distance
	var cells g.Group
	var tail, head float64
	for column, i := range w.places(max(int(width)/cellWidth, 8)) {
		x := float64(column*cellWidth) + cellWidth/2
		switch i {
		case gap:
			cells = append(cells, view.Caption(x, cellTop+cellHeight/2, 14, "…"))
			continue
		case start:
			tail = x
		case origin:
			head = x
		}
		label, size := source.Label(w.text[i:i+1]), 14.0
		if w.image || view.TextWidth(label, 1) > 1.1 {
			label, size = words.Hex(int(w.text[i]), 2), 12
		}
		cells = append(cells, g.El("g", view.Class(view.When(i >= start, "fresh"),
			view.When(w.distance > 0 && origin <= i && i < origin+w.fresh, "source")),
			view.Rect(x-cellWidth/2+1, cellTop, cellWidth-2, cellHeight, 4), view.Caption(x, cellTop+cellHeight/2, size, label)))
	}
	title := "The end of the output"
	if w.distance > 0 {
		title = view.Sentence("The output, with an arrow to the {} copied from {} back",
			words.Count(w.fresh, "byte"), w.distance)
		cells = append(cells, g.El("path",
			g.Attr("d", "M"+view.Px(tail)+" 17v-6q0-8-8-8H"+view.Px(head+8)+"q-8 0-8 8v6m-4-5l4 5 4-5")))
	}
	return g.El("svg", h.Class("written"), view.Num("width", width),
		view.Num("height", cellTop+cellHeight+1), h.Role("img"), h.Aria("label", title), cells)
}
