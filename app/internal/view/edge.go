package view

import (
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/layout"
)

// edges draws the edge above each node that has a parent.
func (d *drawing) edges() g.Node {
	var labels [layout.MostDigits]string
	for bit := range layout.Digits(d.Forest) {
		labels[bit] = d.edgeLabel(bit)
	}
	return penned(func(p *pen) {
		for depth := range d.levels {
			for bit, nodes := range &d.levels[depth] {
				for i, id := range nodes {
					// Keyed by where it is and not by what it joins, an edge keeps its bit and its height in any tree.
					p.raw(`<g data-key="`).number(depth).raw(" ").number(bit).raw(" ").number(i).raw(`"`)
					d.edge(p, d.nodes[id], labels[bit])
				}
			}
		}
	})
}

// edgeLabel returns the markup that rides on an edge: its bit and, from a knee, the drop to the child.
func (d *drawing) edgeLabel(bit int) string {
	var label g.Node
	if d.legible && !d.Unlabelled {
		label = g.Group{Circle(d.Size.BitRadius()), Caption(0, 0, d.Size.BitFont(), strconv.Itoa(bit))}
	}
	if d.Size.Knee == 0 {
		return Markup(label)
	}
	lowered := g.Attr("transform", "translate(0 "+Px(d.Size.BitRadius()+2)+")")
	return Markup(g.Group{Line(0, 0, 0, d.Size.Knee), g.El("g", lowered, label)})
}

// A level lists, for each bit, the nodes under an edge with that bit.
type level [layout.MostDigits][]int

// byLevel lists the nodes under an edge by their level and their bit, from left to right.
// It needs them in the layout's order.
func byLevel(nodes []layout.Node) []level {
	deepest := 0
	for i := range nodes {
		deepest = max(deepest, nodes[i].Depth)
	}
	levels := make([]level, deepest)
	for _, n := range nodes {
		if n.Depth > 0 {
			levels[n.Depth-1][n.Bit] = append(levels[n.Depth-1][n.Bit], n.ID)
		}
	}
	return levels
}

// along says where on an edge its label rides: at the knee, or halfway along the part that the nodes leave free.
func (d *drawing) along(parent, child *layout.Node) float64 {
	switch {
	case d.Size.Knee > 0:
		return 1
	case child.Kind == layout.Inner:
		return 0.5
	}
	return 0.5 - (d.Size.Leaf/2-d.Size.Radius)/2/(child.Y-parent.Y)
}

// edge writes the edge above a node, whose opening tag has begun.
func (d *drawing) edge(p *pen, n *layout.Node, label string) {
	parent := d.nodes[n.Parent]
	along, end := d.along(parent, n), n.Y-d.Size.Knee
	p.raw(` class="edge`).class(When(!d.Unlabelled, bitClasses[n.Bit])).class(When(d.lit[n.ID], "on"))
	p.raw(`" data-joins="`).raw(d.prefix).number(parent.ID).raw(" ").raw(d.prefix).number(n.ID)
	if d.Size.Knee > 0 {
		p.raw(" 1 ").px(d.Size.Knee)
	} else {
		p.raw(" 0.").number(int(along * 100))
	}
	p.raw(`"><line x1="`).px(parent.X).raw(`" y1="`).px(parent.Y)
	p.raw(`" x2="`).px(n.X).raw(`" y2="`).px(end).raw(`"></line>`)
	if label != "" {
		x, y := parent.X+(n.X-parent.X)*along, parent.Y+(end-parent.Y)*along
		p.raw(`<g transform="translate(`).point(x, y).raw(`)">`).raw(label).raw("</g>")
	}
	p.raw("</g>")
}
