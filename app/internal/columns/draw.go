package columns

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// A drawing is a window in some state.
type drawing struct {
	window
	State
	pointed int
	lit     map[int]bool // the nodes on the trail
}

// Picture draws as much of the table as the screen has room for. Pointing at a symbol lights its lines.
func (t *Table) Picture(state State, screen *view.Screen) g.Node {
	d := drawing{window: t.fit(screen.Size(Key), state.Column), State: state, pointed: screen.Pointed}
	if t.run.Tree.IsLeaf(screen.Pointed) {
		d.Trail = []int{screen.Pointed}
	}
	return h.Div(h.Class("plot"), view.Measured(Key), view.Hook(Key), d.canvas(view.Hook(view.MainTree)))
}

func (d drawing) canvas(more ...g.Node) g.Node {
	d.lit = map[int]bool{}
	for _, id := range d.Trail {
		for ; id != d.run.Tree.Root(); id = d.run.Tree.Parent(id) {
			d.lit[id] = true
		}
	}
	var lines, labels g.Group
	for column := d.first; column <= min(d.last(), max(d.Placed, d.first)); column++ {
		nodes := d.nodes(column, d.top)
		lines = append(lines, d.lines(column, nodes))
		labels = append(labels, d.heading(column))
		for row, id := range nodes {
			labels = append(labels, d.entry(column, row, id))
		}
	}
	noteFont := max(min(d.size.Width/40, smallFont), 10)
	note := view.Caption(d.size.Width/2, d.size.Height-noteHeight/2, noteFont, d.note(), h.Class("aside"))
	title := "The merges of " + words.Count(len(d.run.Symbols), "symbol") + " as columns of weights, heaviest first"
	return view.Canvas(d.size, h.Role("img"), h.Aria("label", title), g.Group(more),
		g.El("g", h.Class("reduction"), g.El("g", lines), g.El("g", labels), d.symbols(), g.If(d.partial(), note)))
}

func (d drawing) heading(column int) g.Node {
	long, short := "Heaviest first", "Start"
	if column > 0 {
		long, short = "After merge "+words.Number(column), "After "+words.Number(column)
	}
	size := max(0.75*d.font, smallFont)
	room := min(d.cell()+d.gap, 2*(d.size.Width-d.x(d.last())))
	if view.TextWidth("After merge "+words.Number(d.last()), size) > room {
		return view.Caption(d.x(column), d.down+9, smallFont, short, h.Class("aside"))
	}
	return view.Caption(d.x(column), d.down+9, size, long, h.Class("aside"))
}

// entry draws one weight. A sum has a ring in the column where it is new.
func (d drawing) entry(column, row, id int) g.Node {
	fresh := column > 0 && id == d.sum(column-1)
	taken := d.merges() > 0 && column == d.takenIn(id)
	now := slices.Contains(d.Now, id) && (column == d.Column || column == d.Column+1 && fresh)
	height := min(1.8*d.font, d.row-12)
	ring := view.Rect(-d.cell()/2, -height/2, d.cell(), height, height/2,
		view.Class(view.When(fresh, "sum"), view.When(now, "halo")))
	code := func() g.Node {
		size := max(0.75*d.font, 10)
		return d.bits(0, height/2+0.6*size, size, id, int((d.cell()+8)/(digitEms*size)), "")
	}
	origin := g.If(column == d.Column+1 && d.Read == 0, h.Data("origin", d.name(column-1, id)))
	return g.El("g", h.ID(d.name(column, id)), origin, h.Data("node", strconv.Itoa(id)),
		view.At(d.x(column), d.y(row)), g.If(d.run.Tree.IsLeaf(id), view.Points(id)),
		g.If(fresh || now, ring), view.Caption(0, 0, d.font, d.weight(id), h.Class("weight")),
		g.Iff((fresh || taken) && d.known(id), code))
}

// name lets a weight glide out of the column before. Lines do not glide, so a new layout gives new names.
func (d drawing) name(column, id int) string {
	layout := strconv.Itoa(d.first) + "-" + view.Px(d.x(column)) + "-" + view.Px(d.y(0))
	return "column-" + layout + "-" + strconv.Itoa(id)
}

// known reports whether a node's code has been read back.
func (d drawing) known(id int) bool { return d.takenIn(id) >= d.merges()-d.Read }

// symbols names the rows of the window's first column.
func (d drawing) symbols() g.Node {
	var names g.Group
	x := d.left + d.code() + d.font/2 + d.chip()/2
	height := min(1.8*d.font, d.row-4)
	for row, id := range d.nodes(d.first, d.top) {
		if d.known(id) {
			names = append(names, d.bits(d.left+d.code(), d.y(row), d.font, id, d.codeLength(), "end"))
		}
		if !d.run.Tree.IsLeaf(id) {
			names = append(names, view.Caption(x, d.y(row), 10, "sum", h.Class("aside")))
			continue
		}
		// The chips of a large table were not measured, so a wide label is cut to fit.
		label := d.symbol(id)
		for limit := longestSymbol - 1; limit > 1 && view.TextWidth(label, d.font) > d.chip(); limit-- {
			label = words.Shorten(label, limit)
		}
		class := view.Class("node leaf", view.Hue(d.run, id), view.When(id == d.pointed, "lit"))
		names = append(names, g.El("g", class, view.Points(id),
			view.Rect(x-d.chip()/2, d.y(row)-height/2, d.chip(), height, 6),
			view.Caption(x, d.y(row), d.font, label, h.Class("label"))))
	}
	return g.El("g", names)
}

// bits writes the code of a node, or as much of its end as fits in some characters.
func (d drawing) bits(x, y, size float64, id, fits int, class string) g.Node {
	code := d.run.Tree.Code(id).String()
	var spans g.Group
	if len(code) > fits {
		code, spans = code[len(code)-fits+1:], g.Group{g.Text("…")}
	}
	for _, bit := range code {
		spans = append(spans, g.El("tspan", h.Class("b"+string(bit)), g.Text(string(bit))))
	}
	return view.Caption(x, y, size, "", view.Class("digits", class), spans)
}
