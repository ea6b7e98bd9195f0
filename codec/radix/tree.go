package radix

import (
	"slices"

	"huffman-tutor/codec"
)

// A Tree is a finished code, and is immutable. Its nodes are numbered from 0: first the symbols,
// then the dummies, then one parent for each merge. The last of those is the root.
type Tree struct {
	digits, symbols, dummies int

	nodes []node
	taken []int // every node but the root, in the order of leaving the queue
	total codec.Weight
}

type node struct {
	weight        codec.Weight
	children      []int // by digit
	parent, digit int
	depth, leaves int
}

// plant returns a tree that has only its leaves so far.
func plant(weights []codec.Weight, digits, dummies int) *Tree {
	leaves := len(weights) + dummies
	nodes := leaves + leaves/(digits-1) + 1
	t := &Tree{digits: digits, symbols: len(weights), dummies: dummies}
	t.nodes, t.taken = make([]node, leaves, nodes), make([]int, 0, nodes)
	for symbol, weight := range weights {
		t.nodes[symbol] = node{weight: weight, leaves: 1}
	}
	return t
}

// join puts some trees, lightest first, under a new parent. They get their digits in that order,
// but dummies get the last, so that the digits in use start from 0.
func (t *Tree) join(children []int) {
	if t.Merges() == 0 {
		children = slices.Concat(children[t.dummies:], children[:t.dummies])
	}
	parent := node{children: children, parent: codec.None}
	for digit, id := range children {
		child := &t.nodes[id]
		child.parent, child.digit = t.Nodes(), digit
		parent.weight = parent.weight.Add(child.weight)
		parent.leaves += child.leaves
	}
	t.nodes = append(t.nodes, parent)
}

// measure works out the depths, from the root down, and the total.
func (t *Tree) measure() {
	for id := t.Root() - 1; id >= 0; id-- {
		n := &t.nodes[id]
		n.depth = t.Depth(n.parent) + 1
		t.total = t.total.Add(n.weight) // each node's weight pays for the one digit above it
	}
}

// Digits returns how many digits the code may use.
func (t *Tree) Digits() int { return t.digits }

// Nodes returns the number of nodes, dummies included.
func (t *Tree) Nodes() int { return len(t.nodes) }

// Merges returns the number of merges, which is that of the inner nodes.
func (t *Tree) Merges() int { return t.Nodes() - t.symbols - t.dummies }

// Root returns the id of the root, which is never a leaf.
func (t *Tree) Root() int { return t.Nodes() - 1 }

// Taken returns every node but the root in the order of leaving the queue: each merge takes the next
// [Tree.Digits] of them. The slice is the tree's own and must not be changed.
func (t *Tree) Taken() []int { return t.taken }

// Parent returns the parent of a node, or [codec.None] for the root.
func (t *Tree) Parent(id int) int { return t.nodes[id].parent }

// Child returns the node that a digit leads to from a node, or [codec.None].
func (t *Tree) Child(id, digit int) int {
	children := t.nodes[id].children
	if digit >= len(children) {
		return codec.None
	}
	return children[digit]
}

// IsLeaf reports whether id is a symbol or a dummy.
func (t *Tree) IsLeaf(id int) bool { return 0 <= id && id < t.symbols+t.dummies }

// Leaves returns how many symbols are at or under a node. Dummies do not count.
func (t *Tree) Leaves(id int) int { return t.nodes[id].leaves }

// Weight returns the total weight of the symbols at or under a node.
func (t *Tree) Weight(id int) codec.Weight { return t.nodes[id].weight }

// Depth returns how far a node is below the root. For a symbol, that is the length of its code.
func (t *Tree) Depth(id int) int { return t.nodes[id].depth }

// Code returns the digits on the way from the root to a node, such as "201".
func (t *Tree) Code(id int) string {
	code := make([]byte, t.Depth(id))
	for ; id != t.Root(); id = t.Parent(id) {
		code[t.Depth(id)-1] = "0123456789"[t.nodes[id].digit]
	}
	return string(code)
}

// Total returns the sum over all symbols of weight × code length.
func (t *Tree) Total() codec.Weight { return t.total }

// Average returns the mean code length, in digits a symbol.
func (t *Tree) Average() float64 { return t.total.Over(t.Weight(t.Root())) }
