package adaptive

import (
	"slices"

	"huffman-tutor/codec"
)

// Unseen is the id of the leaf of weight 0 that stands for every symbol not yet seen.
const Unseen = 0

// A Tree is a Huffman tree for the counts so far. A node keeps its id wherever it moves.
type Tree struct {
	nodes []node
	// order lists the nodes from the root on, weights never rising and siblings side
	// by side. A tree that has this sibling property is a Huffman tree.
	order []int
	// symbols holds the symbol of leaf 2k+2 at k. That leaf came with the parent 2k+1.
	symbols []string
}

type node struct {
	parent, weight int
	place          int // in order
	children       [2]int
}

// A Watcher is told of each swap of the nodes a and b twice: just before it, and when it is done.
// The count of a is about to grow. Until the update ends, the nodes above it lack that count.
type Watcher func(a, b int, done bool)

func leafUnder(parent, place int) node {
	return node{parent: parent, place: place, children: [2]int{codec.None, codec.None}}
}

func newTree() *Tree { return &Tree{nodes: []node{leafUnder(codec.None, 0)}, order: []int{Unseen}} }

// Nodes returns the number of nodes. Their ids start at 0.
func (t *Tree) Nodes() int { return len(t.nodes) }

// Root returns the id of the root, which is [Unseen] before the first symbol.
func (t *Tree) Root() int { return t.order[0] }

// Parent returns the node above id, or [codec.None] for the root.
func (t *Tree) Parent(id int) int { return t.nodes[id].parent }

// Child returns the node on branch bit (0 or 1) of id, or [codec.None] for a leaf.
func (t *Tree) Child(id, bit int) int { return t.nodes[id].children[bit] }

// IsLeaf reports whether id is a symbol's leaf or [Unseen].
func (t *Tree) IsLeaf(id int) bool { return id%2 == 0 && 0 <= id && id < len(t.nodes) }

// Weight returns how often the symbols at or below id have occurred.
func (t *Tree) Weight(id int) int { return t.nodes[id].weight }

// Symbol returns the symbol of a leaf. It panics for [Unseen], and for an id that is no leaf.
func (t *Tree) Symbol(leaf int) string {
	if leaf == Unseen || !t.IsLeaf(leaf) {
		panic("adaptive: the node has no symbol")
	}
	return t.symbols[leaf/2-1]
}

// Clone returns a copy that later updates leave alone.
func (t *Tree) Clone() *Tree {
	return &Tree{slices.Clone(t.nodes), slices.Clone(t.order), slices.Clone(t.symbols)}
}

// branch returns the bit on the edge above id. Of two siblings, the 1 child is first in the order.
func (t *Tree) branch(id int) int { return t.nodes[id].place % 2 }

// appendPath writes the way from the root down to id.
func (t *Tree) appendPath(bits *codec.Bits, id int) {
	if parent := t.Parent(id); parent != codec.None {
		t.appendPath(bits, parent)
		bits.Append(t.branch(id))
	}
}

// put hangs id under parent, at a place in the order.
func (t *Tree) put(id, parent, place int) {
	t.nodes[id].parent, t.nodes[id].place, t.order[place] = parent, place, id
	if parent != codec.None {
		t.nodes[parent].children[t.branch(id)] = id
	}
}

// sprout gives a new symbol a leaf of weight 0 beside Unseen, and returns it.
func (t *Tree) sprout(symbol string) int {
	fork, leaf, was := len(t.nodes), len(t.nodes)+1, t.nodes[Unseen]
	t.nodes = append(t.nodes, node{}, leafUnder(fork, 0))
	t.order = append(t.order, leaf, Unseen)
	t.symbols = append(t.symbols, symbol)
	t.put(fork, was.parent, was.place)
	t.put(leaf, fork, was.place+1)
	t.put(Unseen, fork, was.place+2)
	return leaf
}

// leader returns the first node in the order that weighs the same as id.
func (t *Tree) leader(id int) int {
	weight, low, high := t.Weight(id), 0, t.nodes[id].place
	if high == 0 || t.Weight(t.order[high-1]) > weight { // the usual case
		return id
	}
	for low < high {
		if middle := (low + high) / 2; t.Weight(t.order[middle]) > weight {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return t.order[low]
}

// count adds 1 to a leaf and all above it. Each first moves ahead of its equals, so the order stays sorted.
func (t *Tree) count(leaf int, watch Watcher) {
	for id := leaf; id != codec.None; id = t.Parent(id) {
		// Only the sibling of Unseen weighs as much as its parent, which is next to grow anyway.
		if leader := t.leader(id); leader != id && leader != t.Parent(id) {
			t.swap(id, leader, watch)
		}
		t.nodes[id].weight++
	}
}

func (t *Tree) swap(a, b int, watch Watcher) {
	if watch != nil {
		watch(a, b, false)
		defer watch(a, b, true)
	}
	wasA, wasB := t.nodes[a], t.nodes[b]
	t.put(a, wasB.parent, wasB.place)
	t.put(b, wasA.parent, wasA.place)
}
