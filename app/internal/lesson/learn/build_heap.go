package learn

import (
	"math/bits"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// heapShown is the most slots of the heap that are drawn: five levels.
const heapShown = 31

// heap draws the codec's min-heap twice: as the tree it stands for and as the array it is.
func (b build) heap(at lesson.Moment, screen *view.Screen) g.Node {
	merged, now := at.Step, []int(nil)
	if at.Step > 0 {
		merge := b.Tree.Merges()[at.Step-1]
		now = []int{merge.Parent}
		if at.Beat != lesson.Rest {
			merged, now = at.Step-1, []int{merge.First, merge.Second}
		}
	}
	waiting := b.Tree.Symbols() - merged
	size := screen.Size("heap")
	slots := b.heaps.After(merged, waiting)
	const slotWidth, levelHeight = 42, 40
	levels := max(min(bits.Len(uint(size.Width/slotWidth)), int(size.Height/levelHeight)), 1)
	slots = slots[:min(len(slots), 1<<levels-1)]
	if zoom := 1.4; len(slots) <= 7 && size.Width > 4*slotWidth*zoom && size.Height > 3*levelHeight*zoom {
		// A smaller canvas is stretched to fill its place.
		size = view.Size{Width: size.Width / zoom, Height: size.Height / zoom}
	}
	return h.Section(h.Class("heap"),
		h.H3(g.Text("Min-heap: no parent is heavier than its children")),
		h.Div(h.Class("plot"), view.Measured("heap"),
			view.Canvas(size, h.Aria("hidden", "true"), b.heapTree(slots, now, size, screen))),
		h.Ol(h.Class("array"), view.Hook("heap"), h.Aria("label", "The heap's array"), b.heapArray(slots, now, screen)),
		h.P(h.Class("remark"), g.Text("Slot i has its children in slots 2i+1 and 2i+2."),
			g.If(len(slots) < waiting, view.Say(" Not drawn: {}.", words.Count(waiting-len(slots), "more slot")))))
}

// slotLook returns the label and the class of the tree in a slot.
func (b build) slotLook(id int, screen *view.Screen) (label, class string) {
	if !b.Tree.IsLeaf(id) {
		return "", "inner"
	}
	return words.Shorten(b.Label(id), 4), "leaf " + view.Hue(b, id) + view.When(id == screen.Pointed, " lit")
}

func (b build) heapTree(slots, now []int, size view.Size, screen *view.Screen) g.Node {
	level := min(size.Height/float64(bits.Len(uint(len(slots)))), 70)
	place := func(slot int) (x, y float64) {
		depth := bits.Len(uint(slot+1)) - 1
		return size.Width * (float64(slot+1-1<<depth) + 0.5) / float64(int(1)<<depth), level * (float64(depth) + 0.5)
	}
	var edges, nodes g.Group
	for slot, id := range slots {
		x, y := place(slot)
		if slot > 0 {
			parentX, parentY := place((slot - 1) / 2)
			edges = append(edges, view.Line(parentX, parentY, x, y))
		}
		label, class := b.slotLook(id, screen)
		weight := b.Brief(b.Tree.Weight(id))
		face := g.Group{view.Rect(-19, -15, 38, 30, 15), view.Caption(0, 0, 11, weight, h.Class("label"))}
		if label != "" {
			face = g.Group{view.Points(id), view.Rect(-19, -15, 38, 30, 7),
				view.Caption(0, -6, 12, label, h.Class("label")), view.Caption(0, 8, 10, weight)}
		}
		nodes = append(nodes, g.El("g", h.ID("heap-"+strconv.Itoa(id)), view.Class("node", class), view.At(x, y),
			g.If(slices.Contains(now, id), view.Rect(-23, -19, 46, 38, 12, h.Class("halo"))), face))
	}
	return g.Group{g.El("g", h.Class("edge"), edges), g.El("g", nodes)}
}

func (b build) heapArray(slots, now []int, screen *view.Screen) g.Node {
	cells := make(g.Group, len(slots))
	for slot, id := range slots {
		label, class := b.slotLook(id, screen)
		cells[slot] = h.Li(view.Class(class, view.When(slices.Contains(now, id), "now")), g.If(label != "", view.Points(id)),
			h.Small(g.Text(strconv.Itoa(slot))), h.Span(g.El("bdi", g.Text(label)), g.Text(" "+b.Brief(b.Tree.Weight(id)))))
	}
	return cells
}
