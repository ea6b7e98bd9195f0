package columns

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/view"
)

// The most symbols whose whole table goes into a picture, and onto paper.
const (
	mostExported = 40
	MostPrinted  = 28
)

// Still draws a picture to be saved: the whole table or, if that is too large, a window on it.
func (t *Table) Still(state State) g.Node {
	size := view.Size{Width: 1200, Height: 700}
	if t.height(0) <= mostExported {
		const font = 16
		roomy := window{Table: t, size: size, font: font}
		size.Width = max(size.Width, roomy.gutter()+float64(t.columns())*(roomy.cell()+5.5*font))
		size.Height = float64(headHeight + footHeight + t.height(0)*(3*font+6))
	}
	return drawing{window: t.fit(size, state.Column), State: state, pointed: -1}.canvas()
}

// Bands draws the finished table for paper of some width. Each band starts with the last column of the one before.
func (t *Table) Bands(width float64) []g.Node {
	row := float64(leastRow)
	if t.height(0) <= MostPrinted/2 {
		row *= 1.6
	}
	frame := float64(headHeight + footHeight + noteHeight)
	w := t.fit(view.Size{Width: width, Height: frame + float64(t.height(0))*row}, 0)
	var bands []g.Node
	for {
		bands = append(bands, drawing{window: w, State: t.Finished(), pointed: -1}.canvas())
		if w.last() == t.columns()-1 {
			return bands
		}
		w.first = w.last()
		w.count = min(w.count, t.columns()-w.first)
		w.size.Height = frame + float64(w.rows())*w.row
	}
}
