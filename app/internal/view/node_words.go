package view

import (
	"cmp"
	"slices"

	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/words"
)

// describe puts a node into words: what it is, its weight, its state and where it stands.
func (d *drawing) describe(p *pen, n *layout.Node) {
	switch {
	case n.Pleat != "":
		p.raw("Folded stretch of ").raw(d.pleatLength(n))
	case n.Kind == layout.Wedge:
		p.raw("Folded branch of ").raw(d.hidden(n.ID))
	case n.Kind == layout.Leaf && d.symbol(n.ID) >= 0:
		p.raw("Leaf ").text(words.Shorten(Spoken(d.Alphabet, d.symbol(n.ID)), 40))
	case n.Kind == layout.Leaf:
		p.raw("Leaf without a symbol")
	case slices.Contains(d.camera.Opened, n.ID):
		p.raw("Unfolded branch")
	case n.Parent == layout.None:
		p.raw("Root")
	default:
		p.raw("Branch")
	}
	if weight := d.weight(n.ID); weight != "" {
		p.raw(", ").raw(cmp.Or(d.WeightIs, "weight")).raw(" ").text(weight)
	}
	p.raw(When(d.Classes[n.ID] == "picked", ", picked"))
	p.raw(When(slices.Contains(d.Marker, n.ID), ", the decoder is here"))
	if n.Parent != layout.None {
		d.path(p.raw(", path"), n)
		return
	}
	for _, root := range d.Roots {
		if trees := max(d.Trees, len(d.Roots)); root.ID == n.ID && trees > 1 {
			p.raw(Sentence(", tree {} of {}", root.Place+1, trees))
		}
	}
}

var (
	digitTurns = []string{" 0", " 1", " 2", " 3", " 4", " 5", " 6", " 7", " 8", " 9"}
	sideTurns  = []string{" left", " right"}
)

// path spells the way from the root to a node.
func (d *drawing) path(p *pen, n *layout.Node) {
	if n.Parent == layout.None {
		return
	}
	turns := digitTurns
	if d.Unlabelled {
		turns = sideTurns
	}
	d.path(p, d.nodes[n.Parent])
	for _, bit := range d.nodes[n.Parent].Pleat {
		p.raw(turns[bit-'0'])
	}
	p.raw(turns[n.Bit])
}

// readingOrder lists the ids of the nodes as they stand now, each before its children.
func (d *drawing) readingOrder() string {
	return Markup(penned(func(p *pen) {
		for i := range d.Nodes {
			if n := &d.Nodes[i]; n.Kind != layout.Gap {
				p.raw(d.prefix).number(n.ID).raw(" ")
			}
		}
	}))
}
