package layout

import "math"

// An item is a node on show. Its outline is how far its subtree reaches to the
// left and right of it on each level. Pushing outlines together until they
// touch gives a tidy tree (Reingold and Tilford).
type item struct {
	Node
	parent   *item
	children []*item
	place    int     // of a root, among all trees
	offset   float64 // from the parent; for a root, from the first root
	outline  []span
}

type span struct{ left, right float64 }

// apart returns how far right of one outline another must stand.
func apart(left, right []span, gap float64) float64 {
	distance := 0.0
	for level := range min(len(left), len(right)) {
		distance = max(distance, left[level].right-right[level].left+gap)
	}
	return distance
}

// widen adds an outline, moved by offset and starting on level first, to another.
func widen(outline, by []span, first int, offset float64) []span {
	for level, s := range by {
		s = span{s.left + offset, s.right + offset}
		if at := first + level; at < len(outline) {
			outline[at] = span{min(outline[at].left, s.left), max(outline[at].right, s.right)}
		} else {
			outline = append(outline, s)
		}
	}
	return outline
}

// tidy places the children of it and works out its outline from theirs.
func (it *item) tidy(size Size) {
	var spread float64
	switch {
	case len(it.children) == 0:
	case size.Knee > 0:
		spread = it.placeFan(size)
	default:
		spread = it.placePair(size)
	}
	// A long edge is nearly level, so it needs room beside its parent too.
	half := max(it.Width/2, spread*beside)
	it.outline = append(it.outline[:0], span{-half, half})
	if len(it.children) == 0 && size.shadow > 0 {
		it.outline = append(it.outline, span{-half, half})
	}
	for _, child := range it.children {
		it.outline = widen(it.outline, child.outline, 1, child.offset)
	}
}

// placePair puts the 0 child as far left as the 1 child is right, and returns how far that is.
func (it *item) placePair(size Size) float64 {
	spread := size.Spread
	if len(it.children) == 2 {
		spread = max(spread, apart(it.children[0].outline, it.children[1].outline, size.Gap)/2)
	}
	for _, child := range it.children {
		child.offset = spread * float64(2*child.Bit-1)
	}
	return spread
}

// placeFan packs any number of children in a row, centres it, and returns how far out its ends stand.
func (it *item) placeFan(size Size) float64 {
	var row []span
	for _, child := range it.children {
		child.offset = apart(row, child.outline, size.Gap)
		row = widen(row, child.outline, 0, child.offset)
	}
	spread := it.children[len(it.children)-1].offset / 2
	for _, child := range it.children {
		child.offset -= spread
	}
	return spread
}

// lineUp places the roots side by side and returns the width and levels of the whole.
func (s *sketch) lineUp() (width float64, levels int) {
	s.outline = s.outline[:0]
	for _, root := range s.roots {
		root.offset = apart(s.outline, root.outline, s.size.Gap+1)
		s.outline = widen(s.outline, root.outline, 0, root.offset)
	}
	var whole span
	for _, level := range s.outline {
		whole = span{min(whole.left, level.left), max(whole.right, level.right)}
	}
	return whole.right - whole.left, len(s.outline) - s.size.shadow
}

// picture spreads the sketch over the room there is, and centres it sideways.
func (s *sketch) picture() Picture {
	width, levels := s.lineUp()
	const mostStretch = 3
	stretch := min(max(s.Width/width, 1), mostStretch)
	level := min(max((s.Height-s.size.Leaf)/float64(max(levels-1, 1)), s.size.MinLevel), s.size.MaxLevel)

	p := Picture{Nodes: make([]Node, 0, len(s.items)+2), Size: s.size, Height: s.size.Leaf + level*float64(levels-1)}
	whole := span{math.Inf(1), math.Inf(-1)}
	var place func(it *item, x float64)
	place = func(it *item, x float64) {
		it.X, it.Y = x+it.offset*stretch, s.size.Leaf/2+level*float64(it.Depth)
		whole = span{min(whole.left, it.X-it.Width/2), max(whole.right, it.X+it.Width/2)}
		p.Nodes = append(p.Nodes, it.Node)
		for _, child := range it.children {
			place(child, it.X)
		}
	}
	for _, root := range s.roots {
		place(root, 0)
	}
	p.Width = max(s.Width, whole.right-whole.left)
	for i := range p.Nodes {
		p.Nodes[i].X += (p.Width - whole.left - whole.right) / 2
	}
	return p
}
