package view

import (
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/layout"
)

// edges draws the edge above each node that has a parent.
func (d *drawing) edges() g.Node {
	var labels [2]string
	if font := max(d.Size.Font*0.7, 11); d.legible && !d.Unlabelled {
		for bit := range labels {
			labels[bit] = Markup(g.Group{Circle(font * 0.68), Caption(0, 0, font, strconv.Itoa(bit))})
		}
	}
	return penned(func(p *pen) {
		for level, sides := range d.levels {
			for bit, nodes := range sides {
				for i, id := range nodes {
					// Keyed by where it is and not by what it joins, an edge keeps its bit and its height in any tree.
					p.raw(`<g data-key="`).number(level).raw(" ").number(bit).raw(" ").number(i).raw(`"`)
					d.edge(p, d.nodes[id], labels[bit])
				}
			}
		}
	})
}

// byLevel lists the nodes under an edge by their level and their bit, from left to right. It needs them in the layout's order.
func byLevel(nodes []layout.Node) (levels [][2][]int) {
	for _, n := range nodes {
		if n.Depth > len(levels) {
			levels = append(levels, [2][]int{})
		}
		if n.Depth > 0 {
			levels[n.Depth-1][n.Bit] = append(levels[n.Depth-1][n.Bit], n.ID)
		}
	}
	return levels
}

// edge writes the edge above a node, whose opening tag has begun.
func (d *drawing) edge(p *pen, n *layout.Node, label string) {
	parent := d.nodes[n.Parent]
	// The bit stands halfway along the part of the edge that the nodes leave free.
	along := 0.5
	if n.Kind != layout.Inner {
		along -= (d.Size.Leaf/2 - d.Size.Radius) / 2 / (n.Y - parent.Y)
	}
	p.raw(` class="edge`).class(When(!d.Unlabelled, bitClasses[n.Bit])).class(When(d.lit[n.ID], "on"))
	p.raw(`" data-joins="`).raw(d.prefix).number(parent.ID).raw(" ").raw(d.prefix).number(n.ID).raw(" 0.").number(int(along * 100))
	p.raw(`"><line x1="`).px(parent.X).raw(`" y1="`).px(parent.Y).raw(`" x2="`).px(n.X).raw(`" y2="`).px(n.Y).raw(`"></line>`)
	if label != "" {
		p.raw(`<g transform="translate(`).point(parent.X+(n.X-parent.X)*along, parent.Y+(n.Y-parent.Y)*along).raw(`)">`).raw(label).raw("</g>")
	}
	p.raw("</g>")
}
