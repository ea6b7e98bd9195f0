// Package parts holds the pieces that the scenes of several formats share:
// the map of a file, a code's tree and table, their common sentences, and the reading of files and link keys.
package parts

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// What a stretch of a file is spent on. The stylesheet colours the uses by number.
const (
	Headers = iota
	Tables
	Codes
	Matches // or a second kind of coded data
	Stored  // data that has no Huffman code
	Checksums
	Other
)

// A Map draws a file to scale. Call Part for each stretch in turn, and Draw in every frame.
// Drawing costs the same however many parts there are.
type Map struct {
	Width float64 // in pixels
	// Uses names each use in the legend. A format may put its own words here.
	Uses  [Other + 1]string
	Cells []*Cell
	// At counts the bits placed so far.
	At int

	scale  float64 // pixels a bit
	totals [Other + 1]int
}

// A Cell is as many parts in a row as make a target wide enough to hit.
type Cell struct {
	// Title names it. Short, or else its first letter, is written where the title does not fit.
	Title, Short string
	// Click is what a click does. Without one, the title is announced.
	Click g.Node

	start, end int
	largest    int // the bits of the part that gave the title
	stripes    []stripe
}

type stripe struct{ use, bits int }

// A KeptMap holds a scene's map from one frame to the next.
type KeptMap struct{ last *Map }

// For returns the map for a width. It calls layOut only when the width is new.
func (k *KeptMap) For(width float64, layOut func(width float64) *Map) *Map {
	if k.last == nil || k.last.Width != width {
		k.last = layOut(width)
	}
	return k.last
}

// NewMap returns an empty map for a file of so many bytes.
func NewMap(size int, width float64) *Map {
	return &Map{
		Width: width,
		Uses:  [...]string{"headers", "code tables", "coded data", "matches", "stored bytes", "checksums", "other"},
		scale: width / float64(8*max(size, 1)),
	}
}

// Part places what lies between the last part and the bit end. A cell takes the title and the click,
// which may be nil, of its largest part; a part with a click outranks one without.
func (m *Map) Part(title string, use, end int, click g.Node) {
	cell, bits := m.Open(), end-m.At
	outranks := bits > cell.largest
	if (click == nil) != (cell.Click == nil) {
		outranks = click != nil
	}
	if outranks {
		cell.Title, cell.Click, cell.largest = title, click, bits
	}
	m.Fill(use, bits)
}

// Open returns the cell for what comes next: a new one, if both it and the last can be wide enough.
func (m *Map) Open() *Cell {
	const narrowest = 25
	n, x := len(m.Cells), float64(m.At)*m.scale
	if n == 0 || x-float64(m.Cells[n-1].start)*m.scale >= narrowest && m.Width-x >= narrowest {
		m.Cells = append(m.Cells, &Cell{start: m.At, end: m.At})
	}
	return m.Cells[len(m.Cells)-1]
}

// Fill extends the cell of the last Part or Open. A stripe too thin to see joins an earlier one of its colour.
func (m *Map) Fill(use, bits int) {
	if bits <= 0 {
		return
	}
	cell := m.Cells[len(m.Cells)-1]
	m.totals[use] += bits
	m.At += bits
	cell.end = m.At
	for i := len(cell.stripes) - 1; i >= 0 && float64(bits)*m.scale < 2; i-- {
		if cell.stripes[i].use == use {
			cell.stripes[i].bits += bits
			return
		}
	}
	cell.stripes = append(cell.stripes, stripe{use, bits})
}

// Draw shows the map with a mark at a bit of the file, unless that is negative. The remarks end the legend.
func (m *Map) Draw(place int, remarks ...g.Node) g.Node {
	current := slices.IndexFunc(m.Cells, func(cell *Cell) bool { return place <= cell.end })
	var cells g.Group
	for i, cell := range m.Cells {
		marked := g.If(i == current && place >= 0, h.Aria("current", "true"))
		cells = append(cells, m.drawCell(cell, marked, g.If(i != max(current, 0), h.TabIndex("-1"))))
	}
	mark := g.If(place >= 0, h.B(view.Style("left:"+view.Px(100*float64(place)*m.scale/m.Width)+"%")))
	return g.Group{
		h.Div(h.Class("file-map"), h.Role("group"), h.Aria("label", "Map of the file"), h.Data("roving", ""), cells, mark),
		h.P(h.Class("map-legend"), m.legend(), g.Group(remarks)),
	}
}

func (m *Map) legend() g.Node {
	var legend g.Group
	for use, bits := range m.totals {
		if bits == 0 {
			continue
		}
		share := 100 * float64(bits) / float64(m.At)
		text := m.Uses[use] + " " + view.When(share < 1, "<") + words.Fixed(max(share, 1), 0) + "%"
		legend = append(legend, h.Span(h.I(colour(use)), g.Text(text)))
	}
	return legend
}

func colour(use int) g.Node { return h.Class("part-" + strconv.Itoa(use)) }

func (m *Map) drawCell(c *Cell, more ...g.Node) g.Node {
	title, click := words.Shorten(c.Title, 60), c.Click
	width, label := float64(c.end-c.start)*m.scale, ""
	for _, text := range []string{strings.ToUpper(c.Short[:min(len(c.Short), 1)]), c.Short, title} {
		if view.TextWidth(text, 11) < width-2 {
			label = text
		}
	}
	title += view.Sentence(", bytes {} to {}", c.start/8, (c.end-1)/8)
	if click == nil {
		click = view.Do(action.Say, title)
	}
	var stripes g.Group
	for _, s := range c.stripes {
		stripes = append(stripes, h.I(colour(s.use), view.Style("flex:"+strconv.Itoa(s.bits))))
	}
	return h.Button(h.Type("button"), click, g.Group(more), h.Title(title), h.Aria("label", title),
		view.Style("flex:"+view.Px(width)+" 0 0"), stripes, h.Span(g.Text(label)))
}

// Verdict is a remark for the legend: whether a checksum or a length that the file stores holds.
func Verdict(ok bool, what string) g.Node {
	if ok {
		return h.B(g.Text("✓ " + what + " verified"))
	}
	return h.B(h.Class("wrong"), g.Text("✗ "+what+" wrong"))
}
