package view

import (
	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/words"
)

// shape writes a node's outline and what stands in it, around the origin.
func (d *drawing) shape(p *pen, n *layout.Node) {
	switch n.Kind {
	case layout.Leaf:
		label, font := d.label(n.ID, d.Size)
		box(p, n.Width, d.Size.Leaf, d.Size.Leaf*0.22)
		d.twoLines(p, label, font, d.weight(n.ID))
	case layout.Wedge:
		d.wedge(p, n)
	default:
		box(p, n.Width, 2*d.Size.Radius, d.Size.Radius)
		d.twoLines(p, d.innerLabel(n), d.Size.SmallFont*1.1, "")
	}
}

// innerLabel is a node's weight. A pleat shows its bits instead, so that the path still spells the code.
func (d *drawing) innerLabel(n *layout.Node) string {
	switch {
	case n.Pleat == "":
		return d.weight(n.ID)
	case len(n.Pleat) > layout.MostBitsSpelt:
		return "…" + d.pleatLength(n) + "…"
	}
	return "…" + n.Pleat + "…"
}

func (d *drawing) pleatLength(n *layout.Node) string {
	if layout.Digits(d.Forest) > 2 {
		return words.Count(len(n.Pleat), "digit")
	}
	return words.Count(len(n.Pleat), "bit")
}

func box(p *pen, width, height, radius float64) {
	p.raw(`<rect x="`).px(-width / 2).raw(`" y="`).px(-height / 2)
	p.raw(`" width="`).px(width).raw(`" height="`).px(height).raw(`" rx="`).px(radius).raw(`"></rect>`)
}

func (d *drawing) wedge(p *pen, n *layout.Node) {
	const slant = 10
	half, top := n.Width/2, d.Size.Leaf/2
	p.raw(`<path d="M`).point(-half+slant, -top).raw("H").px(half - slant)
	p.raw("L").point(half, top).raw("H").px(-half).raw(`z"></path>`)
	if d.Weight != nil {
		d.twoLines(p, d.weight(n.ID), d.Size.SmallFont, d.hidden(n.ID))
		return
	}
	leaves := d.Forest.Leaves(n.ID)
	d.twoLines(p, words.Number(leaves), d.Size.SmallFont, d.leafNoun()+When(leaves != 1, "s"))
}

// twoLines writes a node's label, with a smaller line under it if there is one.
func (d *drawing) twoLines(p *pen, label string, font float64, under string) {
	if !d.legible || label == "" && under == "" {
		return
	}
	if label == "" || under == "" {
		startCaption(p, 0, font).raw(` class="label"`).node(confined(label, font))
		endCaption(p, label+under)
		return
	}
	startCaption(p, -d.Size.Leaf*0.18, font).raw(` class="label"`).node(confined(label, font))
	endCaption(p, label)
	startCaption(p, d.Size.Leaf*0.26, d.Size.SmallFont)
	endCaption(p, under)
}

// startCaption begins a centred Caption. Attributes may follow, and then endCaption.
func startCaption(p *pen, y, font float64) *pen {
	return p.raw(`<text y="`).px(y + font*middleToBaseline).raw(`" font-size="`).px(font).raw(`"`)
}

func endCaption(p *pen, text string) { p.raw(">").text(text).raw("</text>") }
