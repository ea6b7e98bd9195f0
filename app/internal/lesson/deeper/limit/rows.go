package limit

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// Sizes in pixels, which the stylesheet shares.
const (
	narrowestItem, widestItem = 36, 72
	shortestTie, tallestTie   = 26, 48
	bracketHeight             = 6
	rowHeight                 = 48
	moreWidth                 = 48
)

// A board is the picture of the rows, with each package tied to the two items that make it.
type board struct {
	*scene
	screen *view.Screen
	// now is the row being made, or being taken from if taking is true.
	now    int
	taking bool
	// fits is how many items of a row are drawn, each in itemWidth pixels.
	fits, itemWidth int
	// height is the room for rows, and tieHeight the gap between two.
	height, tieHeight int
}

func (s *scene) board(bit int, taking bool, screen *view.Screen) board {
	b := board{scene: s, screen: screen, now: s.rowOf(bit), taking: taking}
	width := int(screen.LabelledWidth())
	b.fits = s.rows[s.rowOf(1)].size // no row is longer
	if b.fits*narrowestItem > width || b.fits > mostItems {
		const usualItem = 46
		width -= moreWidth
		b.fits = min(max(width/usualItem, 2), mostItems, b.fits)
	}
	b.itemWidth = min(max(width/b.fits, narrowestItem), widestItem)
	const questionAndLengths = 100
	b.height = int(screen.Size("picture").Height) - questionAndLengths
	b.tieHeight = min(max(b.height/s.limit-rowHeight, shortestTie), tallestTie)
	return b
}

func (b board) draw() g.Node {
	from, to := b.window()
	var rows g.Group
	for i := from; i < to; i++ {
		if i > from {
			rows = append(rows, b.ties(i))
		}
		rows = append(rows, b.row(i))
	}
	sizes := view.Style(view.Sentence("--item:{}px;--tie:{}px", b.itemWidth, b.tieHeight))
	return h.Div(h.Class("packing"), sizes, rows, b.lengths())
}

// window returns the rows that fit. They include the row now and its neighbours.
func (b board) window() (from, to int) {
	fits := max((b.height+b.tieHeight)/(rowHeight+b.tieHeight), 3)
	from = max(min(b.now-fits/2, b.limit-fits), 0)
	return from, min(from+fits, b.limit)
}

func (b board) made(row int) bool { return b.taking || row <= b.now }

func (b board) isTaken(row, place int) bool { return b.taking && row >= b.now && place < b.taken[row] }

// shown returns the items of a row that are drawn.
func (b board) shown(row int) []codec.Item {
	if !b.made(row) {
		return nil
	}
	return b.rows[row].start[:min(b.fits, b.rows[row].size)]
}

func (b board) row(i int) g.Node {
	var items g.Group
	packages := 0
	for place, item := range b.shown(i) {
		var content g.Node
		if item.Symbol == codec.None {
			content = b.contents(i, packages)
			packages++
		} else {
			content = b.screen.Chip(b.Run, item.Symbol)
		}
		class := view.Class("pack-item",
			view.When(item.Symbol == codec.None, "package"), view.When(b.isTaken(i, place), "taken"))
		items = append(items, h.Span(class, content, g.Text(b.Brief(item.Weight))))
	}
	hidden := b.rows[i].size - b.fits
	more := g.If(b.made(i) && hidden > 0, h.Small(view.Say("+{} more", hidden)))
	bit := b.limit - i
	title := h.Span(h.Class("pack-title"),
		view.Strong(view.Say("Bit {}", bit)),
		h.Small(view.Say("frees {}", share(bit))))
	return h.Div(view.Class("pack-row", view.When(i == b.now, "now")), title, items, more)
}

// contents writes the sum that makes a row's package number n, from 0, if there is room for it.
func (b board) contents(row, n int) g.Node {
	const font, border = 11, 6
	before := b.rows[row-1].start
	if 2*n+1 >= len(before) {
		return nil
	}
	sum := b.Brief(before[2*n].Weight) + "+" + b.Brief(before[2*n+1].Weight)
	return g.If(view.TextWidth(sum, font) <= float64(b.itemWidth-border), h.Small(g.Text(sum)))
}

// ties brackets each pair on show in the row before, and leads from it to its package in this row.
func (b board) ties(row int) g.Node {
	var places []int
	for place, item := range b.shown(row) {
		if item.Symbol == codec.None {
			places = append(places, place)
		}
	}
	if len(places) == 0 {
		places = []int{b.fits} // the first package is among the "more"
	}
	var paths g.Group
	for pair := range len(b.shown(row-1)) / 2 {
		outline := b.bracket(pair)
		if pair < len(places) {
			outline += b.lead(pair, places[pair])
		}
		taken := b.taking && row >= b.now && 2*pair < b.taken[row-1]
		paths = append(paths, g.El("path", view.Class(view.When(taken, "taken")), g.Attr("d", outline)))
	}
	return g.El("svg", h.Class("pack-ties"), h.Aria("hidden", "true"), g.If(b.made(row), paths))
}

func (b board) centre(place int) float64 { return (float64(place) + 0.5) * float64(b.itemWidth) }

func (b board) bracket(pair int) string {
	left, right := b.centre(2*pair), b.centre(2*pair+1)
	return "M" + view.Point(left, 0) + view.Point(left, bracketHeight) +
		view.Point(right, bracketHeight) + view.Point(right, 0)
}

// lead is the line from a pair's bracket down to a place.
func (b board) lead(pair, place int) string {
	middle := (b.centre(2*pair) + b.centre(2*pair+1)) / 2
	return "M" + view.Point(middle, bracketHeight) + view.Point(b.centre(place), float64(b.tieHeight))
}

// lengths counts how often each symbol on show has been taken so far.
func (b board) lengths() g.Node {
	if !b.taking {
		return h.Div(h.Class("pack-lengths"))
	}
	var counts g.Group
	for _, item := range b.shown(0) {
		bits := min(b.limited.Depth(item.Symbol), b.limit-b.now)
		counts = append(counts, h.Span(h.Class("pack-item"), b.screen.Chip(b.Run, item.Symbol), view.Strong(bits)))
	}
	return h.Div(h.Class("pack-lengths"), h.Span(h.Class("pack-title"), view.Strong("Bits so far")), counts)
}
