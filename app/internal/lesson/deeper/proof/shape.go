package proof

import "huffman-tutor/codec"

// A shape is a tree after some swaps. It stores only the nodes that changed, so
// a swap costs the tree's depth, and nodes keep their ids, so they glide.
type shape struct {
	base    *codec.Tree
	changed map[int]*node
	cost    codec.Weight
}

type node struct {
	child          [2]int
	parent, leaves int
	weight         codec.Weight
}

// A swap records two nodes that traded places, the heavier first, with their weights and depths before it.
type swap struct {
	heavy, light           int
	heavier, lighter       codec.Weight
	heavyDepth, lightDepth int
	before, after          codec.Weight
}

// swapped returns a tree after the swaps of picks, taken in pairs.
func swapped(tree *codec.Tree, picks []int) (s *shape, made []swap) {
	s = &shape{base: tree, changed: map[int]*node{}, cost: tree.TotalBits()}
	for i := 1; i < len(picks); i += 2 {
		made = append(made, s.swap(picks[i-1], picks[i]))
	}
	return s, made
}

func (s *shape) node(id int) node {
	n := s.changed[id]
	if n != nil {
		return *n
	}
	return node{
		child:  [2]int{s.base.Child(id, 0), s.base.Child(id, 1)},
		parent: s.base.Parent(id),
		leaves: s.base.Leaves(id),
		weight: s.base.Weight(id),
	}
}

func (s *shape) edit(id int) *node {
	if s.changed[id] == nil {
		n := s.node(id)
		s.changed[id] = &n
	}
	return s.changed[id]
}

func (s *shape) Child(id, bit int) int { return s.node(id).child[bit] }
func (s *shape) Parent(id int) int     { return s.node(id).parent }
func (s *shape) Leaves(id int) int     { return s.node(id).leaves }
func (s *shape) IsLeaf(id int) bool    { return s.base.IsLeaf(id) }

func (s *shape) depth(id int) (depth int) {
	for ; id != s.base.Root(); id = s.Parent(id) {
		depth++
	}
	return depth
}

// apart reports whether two nodes can trade places: neither is, or lies under, the other.
func (s *shape) apart(a, b int) bool { return !s.under(a, b) && !s.under(b, a) }

func (s *shape) under(id, top int) bool {
	for id != top && id != codec.None {
		id = s.Parent(id)
	}
	return id == top
}

// swap makes two nodes that are apart trade places. A node swapped with itself stays.
func (s *shape) swap(a, b int) swap {
	if s.node(a).weight.Cmp(s.node(b).weight) < 0 {
		a, b = b, a
	}
	made := swap{
		heavy: a, heavier: s.weight(a), heavyDepth: s.depth(a),
		light: b, lighter: s.weight(b), lightDepth: s.depth(b),
		before: s.cost,
	}
	aboveA, sideA := s.Parent(a), s.side(a)
	aboveB, sideB := s.Parent(b), s.side(b)
	s.edit(aboveA).child[sideA], s.edit(a).parent = b, aboveB
	s.edit(aboveB).child[sideB], s.edit(b).parent = a, aboveA
	// The side that gains weight goes first, so that the cost never dips below 0 on the way.
	s.reweigh(aboveB)
	s.reweigh(aboveA)
	made.after = s.cost
	return made
}

func (s *shape) side(id int) int {
	if s.Child(s.Parent(id), 0) == id {
		return 0
	}
	return 1
}

// reweigh mends the nodes from id up. The cost of a tree is the sum of its inner
// nodes' weights, so it is found here without the formula that the lesson teaches.
func (s *shape) reweigh(id int) {
	for ; id != codec.None; id = s.Parent(id) {
		n := s.edit(id)
		zero, one := s.node(n.child[0]), s.node(n.child[1])
		weight := zero.weight.Add(one.weight)
		s.cost = s.cost.Add(weight).Sub(n.weight)
		n.weight, n.leaves = weight, zero.leaves+one.leaves
	}
}

// deepest returns the leftmost of the deepest leaves under id, and how far below id it is.
func (s *shape) deepest(id int) (leaf, depth int) {
	if s.IsLeaf(id) {
		return id, 0
	}
	n := s.node(id)
	leaf, depth = s.deepest(n.child[0])
	other, further := s.deepest(n.child[1])
	if further > depth {
		leaf, depth = other, further
	}
	return leaf, depth + 1
}

func (s *shape) weight(id int) codec.Weight { return s.node(id).weight }
