package proof

import "slices"

// allEqual reports whether all symbols weigh the same.
func (s *scene) allEqual() bool {
	return s.Weights[s.Heaviest[0]].Cmp(s.Weights[s.lightest[0]]) == 0
}

// A place is where a node hangs, whichever node that is.
type place struct{ parent, side int }

// rivalPicks returns swaps that spoil Huffman's tree: heavy symbols go to the bottom, and the two lightest to the top.
// The exchange lowers the cost of that tree, unless all weights are equal.
func (s *scene) rivalPicks() []int {
	tree, _ := swapped(s.Tree, nil)
	var picks []int
	put := func(id int, at place) {
		there := tree.Child(at.parent, at.side)
		tree.swap(id, there)
		picks = append(picks, id, there)
	}
	if s.Tree.Longest() == s.FixedLength() && len(s.Symbols) == 1<<s.FixedLength() {
		// All leaves lie at one depth, so there is no top until one changes places with half of the tree.
		put(s.lightest[0], tree.otherHalf(s.lightest[0]))
	}
	leaf, _ := tree.deepest(s.Tree.Root())
	bottom := tree.Parent(leaf)
	for side, symbol := range s.twoHeavy() {
		put(symbol, place{bottom, side})
	}
	for i, top := range tree.highestLeaves(len(s.lightest), bottom) {
		put(s.lightest[i], top)
	}
	return picks
}

// twoHeavy returns two heaviest symbols. They are other than the two lightest, if there are enough.
func (s *scene) twoHeavy() []int {
	heavy := slices.Clone(s.Heaviest[:min(len(s.Heaviest), 4)])
	heavy = slices.DeleteFunc(heavy, func(symbol int) bool { return slices.Contains(s.lightest[:], symbol) })
	return append(heavy, s.lightest[1])[:2]
}

// otherHalf returns the place under the root that id is not in.
func (s *shape) otherHalf(id int) place {
	root := s.base.Root()
	if s.under(id, s.Child(root, 0)) {
		return place{root, 1}
	}
	return place{root, 0}
}

// highestLeaves returns the places of up to count leaves nearest the root, leaving out the children of one node.
func (s *shape) highestLeaves(count, except int) []place {
	var found []place
	queue := []int{s.base.Root()}
	for len(queue) > 0 && len(found) < count {
		id := queue[0]
		queue = queue[1:]
		if s.IsLeaf(id) {
			found = append(found, place{s.Parent(id), s.side(id)})
		} else if id != except {
			queue = append(queue, s.Child(id, 0), s.Child(id, 1))
		}
	}
	return found
}
