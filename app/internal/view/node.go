package view

import (
	"cmp"
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/words"
)

const longestLeafLabel = 14

func (d *drawing) weight(id int) string {
	if d.Weight == nil {
		return ""
	}
	weight, ok := d.weights[id]
	if !ok {
		weight = d.Weight(id)
		d.weights[id] = weight
	}
	return weight
}

// label returns the text of a leaf and its font size. Words are set smaller than letters.
func (d *drawing) label(id int, size layout.Size) (string, float64) {
	symbol := d.symbol(id)
	if symbol < 0 {
		return "", size.Font
	}
	label := words.Shorten(d.Alphabet.Label(symbol), longestLeafLabel)
	if TextWidth(label, 1) > 1.3 {
		return label, max(size.Font*0.76, 11)
	}
	return label, size.Font
}

func (d *drawing) leafNoun() string { return cmp.Or(d.LeafIs, "symbol") }

func (d *drawing) hidden(id int) string { return words.Count(d.Forest.Leaves(id), d.leafNoun()) }

func (d *drawing) measure(id int, kind layout.Kind, size layout.Size) float64 {
	weight := TextWidth(d.weight(id), size.SmallFont)
	switch kind {
	case layout.Leaf:
		return max(size.Leaf*0.9, TextWidth(d.label(id, size))+8, weight+6)
	case layout.Wedge:
		if d.Weight == nil {
			return max(TextWidth("symbols", size.SmallFont)+6, TextWidth(words.Number(d.Forest.Leaves(id)), size.SmallFont)+18)
		}
		return max(TextWidth(d.hidden(id), size.SmallFont)*0.9+8, weight+20)
	}
	return max(2*size.Radius, weight*1.1+8)
}

// each writes the nodes, and the gaps among them.
func (d *drawing) each(write func(*pen, *layout.Node)) g.Node {
	return penned(func(p *pen) {
		for i := range d.Nodes {
			if n := &d.Nodes[i]; n.Kind == layout.Gap {
				p.node(d.gap(n))
			} else {
				write(p, n)
			}
		}
	})
}

func (d *drawing) node(p *pen, n *layout.Node) {
	p.raw(`<g id="`).raw(d.prefix).number(n.ID).raw(`" data-at="`).point(n.X, n.Y).raw(`"`)
	d.placeAndClasses(p, n)
	if n.Parent != layout.None {
		p.raw(` data-origin="`).raw(d.prefix).number(n.Parent).raw(`"`)
	}
	if n.Kind == layout.Leaf && d.symbol(n.ID) >= 0 {
		p.raw(` data-sym="`).number(d.symbol(n.ID)).raw(`"`)
	}
	if action := d.action(n); action != nil {
		p.raw(` role="button"`).node(action)
	} else {
		p.raw(` role="img"`)
	}
	d.describe(p.raw(` tabindex="-1"><title>`), n)
	p.raw("</title>").node(d.halo(n)).raw(`<g data-node="`).number(n.ID).raw(`">`)
	d.shape(p, n)
	p.raw("</g>").node(d.closer(n)).raw("</g>")
}

// closer marks a node that the learner has opened with a minus: a click folds it again.
func (d *drawing) closer(n *layout.Node) g.Node {
	if n.Kind != layout.Inner || n.Pleat != "" || !slices.Contains(d.camera.Opened, n.ID) {
		return nil
	}
	return g.El("g", h.Class("closer"),
		g.Attr("transform", "translate("+Px(n.Width/2+2)+" "+Px(-d.Size.Radius+2)+")"), Circle(7), Line(-3, 0, 3, 0))
}

func (d *drawing) plainNode(p *pen, n *layout.Node) {
	d.placeAndClasses(p.raw("<g"), n)
	p.raw(">").node(d.halo(n))
	d.shape(p, n)
	p.raw("</g>")
}

var kindClasses = [...]string{layout.Inner: "inner", layout.Leaf: "leaf", layout.Wedge: "wedge"}

func (d *drawing) placeAndClasses(p *pen, n *layout.Node) {
	p.raw(` transform="translate(`).point(n.X, n.Y).raw(`)" class="node `).raw(kindClasses[n.Kind])
	p.class(When(d.Vacant != nil && d.Vacant(n.ID), "ghost"))
	if n.Kind == layout.Leaf && d.symbol(n.ID) >= 0 {
		p.class(Hue(d.Alphabet, d.symbol(n.ID)))
	}
	p.class(When(n.Pleat != "", "pleat"))
	p.class(When(d.lit[n.ID], "on")).class(When(n.ID == d.pointed, "lit")).class(d.Classes[n.ID]).raw(`"`)
}

// action is what a click on a node does: what the stage wants, or else open or close a wedge or a pleat.
func (d *drawing) action(n *layout.Node) g.Node {
	if d.Click != nil && n.Pleat == "" {
		click := d.Click(n.ID)
		if click != nil {
			return click
		}
	}
	if n.Kind == layout.Wedge || n.Pleat != "" || slices.Contains(d.camera.Opened, n.ID) {
		return Do(action.Fold, d.Name+" "+strconv.Itoa(n.ID))
	}
	return nil
}

func (d *drawing) halo(n *layout.Node) g.Node {
	if !slices.Contains(d.Now, n.ID) {
		return nil
	}
	rim, height, radius := d.Size.Leaf/8, d.Size.Leaf, d.Size.Leaf*0.22
	if n.Kind == layout.Inner {
		height, radius = 2*d.Size.Radius, d.Size.Radius
	}
	return Rect(-n.Width/2-rim, -height/2-rim, n.Width+2*rim, height+2*rim, radius+rim, h.Class("halo"))
}
