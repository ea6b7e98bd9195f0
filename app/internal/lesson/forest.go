package lesson

import (
	"slices"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// A Top is the upper part of a tree, as a forest to draw: some inner nodes count as leaves.
type Top struct {
	*codec.Tree
	// Closed reports whether an inner node counts as a leaf. If it does, so must all those below it.
	Closed func(id int) bool
}

// IsLeaf reports whether a node is a leaf of the tree, or counts as one.
func (t Top) IsLeaf(id int) bool {
	return id != codec.None && (t.Tree.IsLeaf(id) || t.Closed(id))
}

// Parent puts a node inside a leaf in no tree, for the learner may have opened it at another step.
func (t Top) Parent(id int) int {
	parent := t.Tree.Parent(id)
	if t.IsLeaf(parent) {
		return codec.None
	}
	return parent
}

// Child returns the child of a node on the side of a bit. What counts as a leaf has none.
func (t Top) Child(id, bit int) int {
	if t.IsLeaf(id) {
		return codec.None
	}
	return t.Tree.Child(id, bit)
}

// QueueRow returns the first limit trees that wait after some merges, and the newest tree wherever it stands.
func QueueRow(tree *codec.Tree, merged, limit int) []layout.Root {
	queue := coding.Queue(tree, merged, limit)
	row := view.Row(queue...)
	if merged == 0 {
		return row
	}
	newest := tree.Merges()[merged-1].Parent
	if slices.Contains(queue, newest) {
		return row
	}
	return append(row, layout.Root{ID: newest, Place: coding.Place(tree, merged, newest)})
}
