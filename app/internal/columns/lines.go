package columns

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
)

// Where things stand in the gap between two columns, as shares of its width.
const (
	bracketAt = 0.33
	riseAt    = 0.62
	levelAt   = 0.8
)

// across returns the x of a place in the gap after a column.
func (d drawing) across(column int, share float64) float64 {
	const air = 2
	return d.x(column) + d.cell()/2 + air + share*(d.gap-2*air)
}

// lines draws all that leaves a column: the bracket on its lowest two, and the ways to the next column.
func (d drawing) lines(column int, nodes []int) g.Node {
	if column >= d.Joined {
		return nil
	}
	lowest := len(nodes) - 1
	bracket := g.Group{d.arm(column, lowest-1, nodes[lowest-1], -1), d.arm(column, lowest, nodes[lowest], 1)}
	if column >= d.Placed || column == d.last() {
		return bracket
	}
	next := d.nodes(column+1, d.top)
	var carried g.Group
	for row, id := range next {
		if id != d.sum(column) {
			carried = append(carried, d.carry(column, slices.Index(nodes, id), row, id))
		}
	}
	return g.Group{carried, bracket, d.arrow(column, lowest, slices.Index(next, d.sum(column)))}
}

// carry joins a weight to its copy in the next column. From row -1, it comes from above the window.
func (d drawing) carry(column, from, to, id int) g.Node {
	end := view.Point(d.across(column, levelAt), d.y(to)) + view.Point(d.across(column, 1), d.y(to))
	if from < 0 {
		return d.line("carry", id, view.Point(d.across(column, riseAt+0.06), d.y(to)-d.row/4)+end)
	}
	start := view.Point(d.across(column, 0), d.y(from)) + view.Point(d.across(column, bracketAt), d.y(from))
	return d.line("carry", id, start+end)
}

// arm is half a bracket, with its bit on the outside: above for side -1, and below for side 1.
func (d drawing) arm(column, row, id int, side float64) g.Node {
	bit := 0
	if d.run.Tree.Child(d.sum(column), 1) == id {
		bit = 1
	}
	x, y, size := d.across(column, bracketAt), d.y(row), max(d.font-2, leastFont)
	points := view.Point(d.across(column, 0), y) + view.Point(x, y) + view.Point(x, y-side*d.row/2)
	digit := strconv.Itoa(bit)
	return g.Group{
		d.line("join", id, points),
		view.Caption(d.across(column, bracketAt*0.6), y+side*0.75*size, size, digit, h.Class("digits b"+digit)),
	}
}

// arrow leads from a bracket to its sum. To row -1, it leaves the window at the top.
func (d drawing) arrow(column, lowest, to int) g.Node {
	const barb = 4
	sum, x, y := d.sum(column), d.across(column, riseAt), d.y(lowest)-d.row/2
	points := view.Point(d.across(column, bracketAt), y) + view.Point(x, y)
	if to < 0 {
		const tip = headHeight - 2
		head := view.Point(x-barb, tip+barb) + view.Point(x, tip) + view.Point(x+barb, tip+barb)
		return g.Group{
			d.line("join", sum, points+view.Point(x, tip)), d.line("join", sum, head),
			view.Caption(x, tip-8, smallFont, d.weight(sum), h.Class("weight")),
		}
	}
	tip, level := d.across(column, 1), d.y(to)
	head := view.Point(tip-barb, level-barb) + view.Point(tip, level) + view.Point(tip-barb, level+barb)
	return g.Group{d.line("join", sum, points+view.Point(x, level)+view.Point(tip, level)), d.line("join", sum, head)}
}

// line draws a piece of a node's way, on a yellow band if the node is on the trail.
func (d drawing) line(class string, id int, points string) g.Node {
	polyline := func(class string) g.Node { return g.El("polyline", h.Class(class), g.Attr("points", points)) }
	if d.lit[id] {
		return g.Group{polyline("trail"), polyline("join")}
	}
	return polyline(class)
}
