package lesson

import (
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// Unused returns the node that GivenTree draws on the branch of a parent that no code takes.
func Unused(tree *codec.Tree, parent int) int { return tree.Nodes() + parent }

// GivenTree describes the tree of a given code. Each branch that no code takes ends in an empty, dashed leaf.
func GivenTree(alphabet view.Alphabet, tree *codec.Tree) view.Tree {
	t, forest := BareTree(alphabet, tree), withUnused{tree}
	t.Forest = forest
	t.Symbol = func(id int) int {
		if forest.unused(id) {
			return codec.None
		}
		return id
	}
	t.Vacant = forest.unused
	return t
}

type withUnused struct{ tree *codec.Tree }

func (w withUnused) unused(id int) bool { return id >= w.tree.Nodes() }
func (w withUnused) IsLeaf(id int) bool { return w.unused(id) || w.tree.IsLeaf(id) }

func (w withUnused) Child(id, bit int) int {
	switch {
	case w.IsLeaf(id):
		return codec.None
	case w.tree.Child(id, bit) == codec.None:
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
