package columns

import (
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// Lengths in pixels.
const (
	leastFont, mostFont = 12, 24
	leastRow            = 28
	leastGap            = 36 // between two columns, for the lines
	smallFont           = 11
	headHeight          = 34
	footHeight          = 12 // for the bit and the code under the lowest row
	noteHeight          = 18
	margin              = 4
)

// Lengths in ems.
const (
	digitEms   = 0.62
	mostRowEms = 4
	mostGapEms = 9
)

// A window is the part of a table that is drawn, with its measurements.
type window struct {
	*Table
	size view.Size
	// It holds count columns from first, and their rows from top downward.
	first, count, top int
	font, row, gap    float64
	left, down        float64 // the room that centres it
}

// fit returns the window that shows most of the table in some room, with a column and the next in it.
func (t *Table) fit(size view.Size, column int) window {
	w := window{Table: t, size: size, font: leastFont}
	for font := mostFont; font > leastFont; font-- {
		larger := window{Table: t, size: size, font: float64(font)}
		if larger.holdsAll() {
			w = larger
			break
		}
	}
	rows := t.height(0)
	w.count = min(max(w.columnsThatFit(), 2), t.columns())
	if w.rowRoom() < float64(rows*leastRow) {
		rows = max(int((size.Height-headHeight-footHeight-noteHeight)/leastRow), 4)
	}
	if rows < t.height(0) {
		// Each merge takes two rows, so all that the window's merges join is named in its first column.
		w.count = min(w.count, rows/2)
	}
	// Turning by pages keeps the picture still for most steps.
	page := max(w.count-1, 1)
	w.first = min(column/page*page, t.columns()-w.count)
	w.top = max(t.height(w.first)-rows, 0)
	w.spread()
	return w
}

// holdsAll reports whether the whole table fits with air around its labels.
func (w window) holdsAll() bool {
	width := w.gutter() + float64(w.columns())*(w.cell()+5*w.font)
	return width <= w.size.Width && float64(w.height(0))*3.3*w.font <= w.size.Height-headHeight-footHeight
}

func (w window) columnsThatFit() int {
	// The last column needs only half a gap, for its bracket.
	return int((w.size.Width - 2*margin - w.gutter() + leastGap/2) / (w.cell() + leastGap))
}

// spread shares out the room that is left, and centres the picture.
func (w *window) spread() {
	w.row = max(min(w.rowRoom()/float64(w.rows()), mostRowEms*w.font), leastRow)
	if !w.partial() {
		w.down = max(w.rowRoom()-w.row*float64(w.rows()), 0) / 2
	}
	gaps := float64(w.count) - 0.5
	spare := w.size.Width - 2*margin - w.gutter() - float64(w.count)*w.cell()
	w.gap = max(min(spare/gaps, mostGapEms*w.font), leastGap/2)
	w.left = margin + max(spare-gaps*w.gap, 0)/2
}

func (w window) rowRoom() float64 {
	room := w.size.Height - headHeight - footHeight
	if w.partial() {
		return room - noteHeight
	}
	return room
}

func (w window) partial() bool { return w.count < w.columns() || w.top > 0 }
func (w window) rows() int     { return w.height(w.first) - w.top }
func (w window) last() int     { return w.first + w.count - 1 }

// The widths of a weight, of a symbol's chip, of its code, and of those two together.
func (w window) cell() float64   { return (w.weightEms + 0.9) * w.font }
func (w window) chip() float64   { return max(w.symbolEms+0.7, 1.8) * w.font }
func (w window) code() float64   { return float64(w.codeLength()) * digitEms * w.font }
func (w window) gutter() float64 { return w.code() + w.chip() + w.font }

// codeLength is how many characters there is room for beside a symbol.
func (w window) codeLength() int {
	return min(w.run.Tree.Longest(), longestCode, max(int(w.size.Width/50), 4))
}

// x returns the middle of a column, and y that of a row, counted from the window's top.
func (w window) x(column int) float64 {
	return w.left + w.gutter() + w.cell()/2 + float64(column-w.first)*(w.cell()+w.gap)
}
func (w window) y(row int) float64 { return w.down + headHeight + (float64(row)+0.5)*w.row }

// note says which part of the table is shown.
func (w window) note() string {
	note := view.Sentence("Columns {}–{} of {}", w.first+1, w.last()+1, w.columns())
	if w.top > 0 {
		return note + " · " + words.Count(w.top, "row") + " above"
	}
	return note
}
