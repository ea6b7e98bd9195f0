package layout

import (
	"cmp"
	"slices"
)

// A sketch is a forest being unfolded. It starts with every tree as one wedge.
type sketch struct {
	Request
	size    Size
	digits  int
	roots   []*item // the row, gaps included
	items   map[int]*item
	outline []span
	pleats  map[int]pleat
}

func newSketch(r Request, size Size) *sketch {
	s := &sketch{Request: r, size: size, digits: Digits(r.Forest), items: make(map[int]*item, 128)}
	trees := make([]*item, len(r.Roots))
	for i, root := range r.Roots {
		trees[i] = s.add(root.ID, nil, 0)
		trees[i].place = root.Place
	}
	s.setRow(trees)
	return s
}

func (s *sketch) add(id int, parent *item, bit int) *item {
	it := &item{Node: Node{ID: id, Parent: None, Bit: bit, Kind: Wedge}, parent: parent}
	if parent != nil {
		it.Parent, it.Depth = parent.ID, parent.Depth+1
	}
	if s.Forest.IsLeaf(id) {
		it.Kind = Leaf
	}
	it.Width = s.Measure(id, it.Kind, s.size)
	it.tidy(s.size)
	s.items[id] = it
	return it
}

// setRow lines up the trees, with a gap wherever places are skipped.
func (s *sketch) setRow(trees []*item) {
	s.roots = nil
	next := 0
	skipTo := func(place int) {
		if place > next {
			width := s.size.SmallFont * 5
			gap := &item{Node: Node{ID: None, Parent: None, Kind: Gap, Hidden: place - next, Width: width}}
			gap.tidy(s.size)
			s.roots = append(s.roots, gap)
		}
		next = place + 1
	}
	for _, tree := range trees {
		skipTo(tree.place)
		s.roots = append(s.roots, tree)
	}
	skipTo(s.Trees)
}

func (s *sketch) open(it *item) {
	if it.Kind != Wedge {
		return
	}
	for bit := range s.digits {
		if child := s.Forest.Child(it.ID, bit); child != None {
			it.children = append(it.children, s.add(child, it, bit))
		}
	}
	s.become(it, Inner)
}

func (s *sketch) fold(it *item) {
	for _, child := range it.children {
		delete(s.items, child.ID)
	}
	it.children = nil
	s.become(it, Wedge)
}

func (s *sketch) become(it *item, kind Kind) {
	it.Kind, it.Width = kind, s.Measure(it.ID, kind, s.size)
	if p, ok := s.pleats[it.ID]; ok {
		it.Pleat, it.Width = p.bits, pleatWidth(p.bits, s.size)
	}
	for ; it != nil; it = it.parent {
		it.tidy(s.size)
	}
}

// levels is how many levels fit the height.
func (s *sketch) levels() int { return max(2, 1+int((s.Height-s.size.Leaf)/s.size.MinLevel)) }

// outOfReach reports whether id, or a child of it, lies too deep to be seen together with its root.
func (s *sketch) outOfReach(id int) bool {
	levels := s.levels()
	if id != None && !s.Forest.IsLeaf(id) {
		levels--
	}
	for ; id != None; id = s.Forest.Parent(id) {
		levels--
	}
	return levels < 0
}

// deeper reports whether the tree under id has more than so many levels.
func (s *sketch) deeper(id, levels int) bool {
	if id == None || levels == 0 || s.Forest.IsLeaf(id) {
		return id != None && levels == 0
	}
	for bit := range s.digits {
		if s.deeper(s.Forest.Child(id, bit), levels-1) {
			return true
		}
	}
	return false
}

// openAll unfolds everything and reports whether that fits.
func (s *sketch) openAll() bool {
	if slices.ContainsFunc(s.Roots, func(root Root) bool { return s.deeper(root.ID, s.levels()) }) {
		return false
	}
	for waiting := slices.Clone(s.roots); len(waiting) > 0; waiting = waiting[1:] {
		s.open(waiting[0])
		waiting = append(waiting, waiting[0].children...)
	}
	width, _ := s.lineUp()
	return width <= s.Width
}

// openWhatFits unfolds the wedges under tops level by level, for the heavy
// symbols are near the top, and folds back any that make the picture too large.
func (s *sketch) openWhatFits(tops []*item) {
	room, levels := s.lineUp()
	room, levels = max(room, s.Width), max(levels, s.levels())
	for level := slices.Clone(tops); len(level) > 0; {
		slices.SortStableFunc(level, func(a, b *item) int { return cmp.Compare(s.leaves(a), s.leaves(b)) })
		var next []*item
		for _, it := range level {
			if it.Kind == Wedge && it.Depth+1 < levels {
				s.open(it)
				if width, _ := s.lineUp(); width > room {
					s.fold(it)
				}
			}
			next = append(next, it.children...)
		}
		level = next
	}
}

func (s *sketch) leaves(it *item) int {
	if it.Kind == Gap {
		return 0
	}
	return s.Forest.Leaves(it.ID)
}

func (s *sketch) shows(ids []int) bool {
	return !slices.ContainsFunc(ids, func(id int) bool { return s.items[id] == nil || s.items[id].Kind == Wedge })
}

// reveal opens the path down to id, and id itself. It returns nil if id is in no tree of the row.
func (s *sketch) reveal(id int) *item {
	if id == None || s.items[id] == nil && s.reveal(s.Forest.Parent(id)) == nil {
		return nil
	}
	if s.items[id] != nil { // a forest may hide a child at some steps
		s.open(s.items[id])
	}
	return s.items[id]
}

// foldAround shows the focus, then as many trees as fit, then as much of them as fits.
func (s *sketch) foldAround(focus []int) {
	var last *item
	needed := map[*item]bool{}
	for _, id := range focus {
		it := s.reveal(id)
		if it != nil {
			for last = it; it != nil; it = it.parent {
				needed[it] = true
			}
		}
	}
	s.shortenRow(needed)
	tops := s.roots
	if last != nil {
		inSight, bottom := s.levels(), last.Depth+min(len(last.children), 2)
		if bottom > inSight || last.Depth >= inSight {
			// The picture grows downwards, and the view will follow. What scrolls out of sight above stays folded.
			s.Height = s.size.Leaf + s.size.MinLevel*float64(bottom) + 0.01
			top := last
			for top.Depth > bottom-inSight && top.parent != nil {
				top = top.parent
			}
			tops = []*item{top}
		}
		s.openWhatFits([]*item{last})
	}
	s.openWhatFits(tops)
}

// shortenRow leaves out trees from the far end until the row fits.
func (s *sketch) shortenRow(needed map[*item]bool) {
	trees := slices.DeleteFunc(slices.Clone(s.roots), func(it *item) bool { return it.Kind == Gap })
	alwaysShown := s.digits // the next to merge
	for i := len(trees) - 1; i >= alwaysShown; i-- {
		if width, _ := s.lineUp(); width <= s.Width {
			return
		}
		if !needed[trees[i]] {
			trees = slices.Delete(trees, i, i+1)
			s.setRow(trees)
		}
	}
}
