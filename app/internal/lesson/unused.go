package lesson

import (
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// Unused returns the node that WithUnused draws on the branch of a parent that no code takes.
func Unused(tree *codec.Tree, parent int) int { return tree.Nodes() + parent }

// GivenTree describes the tree of a given code. Each branch that no code takes ends in an empty, dashed leaf.
func GivenTree(alphabet view.Alphabet, tree *codec.Tree) view.Tree {
	return WithUnused(BareTree(alphabet, tree), tree, func(int) bool { return true })
}

// WithUnused adds an empty, dashed leaf to the drawing of a tree, on the unused branch of each parent that is shown.
func WithUnused(t view.Tree, tree *codec.Tree, shown func(parent int) bool) view.Tree {
	forest, weight := withUnused{tree, shown}, t.Weight
	t.Forest = forest
	t.Symbol = func(id int) int {
		if forest.unused(id) {
			return codec.None
		}
		return id
	}
	t.Vacant = forest.unused
	if weight != nil {
		t.Weight = func(id int) string {
			if forest.unused(id) {
				return "–"
			}
			return weight(id)
		}
	}
	return t
}

type withUnused struct {
	tree  *codec.Tree
	shown func(parent int) bool
}

func (w withUnused) unused(id int) bool { return id >= w.tree.Nodes() }
func (w withUnused) IsLeaf(id int) bool { return w.unused(id) || w.tree.IsLeaf(id) }

func (w withUnused) Child(id, bit int) int {
	switch {
	case w.IsLeaf(id):
		return codec.None
	case w.tree.Child(id, bit) == codec.None && w.shown(id):
		return Unused(w.tree, id)
	}
	return w.tree.Child(id, bit)
}

func (w withUnused) Parent(id int) int {
	if w.unused(id) {
		return id - w.tree.Nodes()
	}
	return w.tree.Parent(id)
}

func (w withUnused) Leaves(id int) int {
	if w.unused(id) {
		return 1
	}
	return w.tree.Leaves(id)
}
