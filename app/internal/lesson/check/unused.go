package check

import (
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

func (c *check) unusedBranch(screen *view.Screen) finding {
	tree, fix := c.verdict.Tree, c.verdict.Fix
	f, forest := c.drawn(tree, fix.Up), withGhost{tree, fix.Down}
	ghost, weight := tree.Nodes(), f.tree.Weight
	f.tree.Forest, f.tree.Now, f.tree.Classes = forest, []int{fix.Up}, map[int]string{ghost: "ghost bad"}
	f.tree.Symbol = func(id int) int {
		if id == ghost {
			return codec.None
		}
		return id
	}
	f.tree.Weight = func(id int) string {
		if id == ghost {
			return "–"
		}
		return weight(id)
	}
	unused := tree.Code(fix.Up).Flip(tree.Depth(fix.Down))
	f.say = view.Say("No code starts with {}, so {} can move up a level, which saves {}.", code(unused.String()), c.weighed(screen, fix.Up), c.saved())
	return f
}

// withGhost is a tree with an empty leaf, numbered after the root, on the unused branch of one parent.
type withGhost struct {
	tree   *codec.Tree
	parent int
}

func (w withGhost) Nodes() int         { return w.tree.Nodes() + 1 }
func (w withGhost) ghost(id int) bool  { return id == w.tree.Nodes() }
func (w withGhost) IsLeaf(id int) bool { return w.ghost(id) || w.tree.IsLeaf(id) }

func (w withGhost) Child(id, bit int) int {
	switch {
	case w.ghost(id):
		return codec.None
	case id == w.parent && w.tree.Child(id, bit) == codec.None:
		return w.tree.Nodes()
	}
	return w.tree.Child(id, bit)
}

func (w withGhost) Parent(id int) int {
	if w.ghost(id) {
		return w.parent
	}
	return w.tree.Parent(id)
}

func (w withGhost) Leaves(id int) int {
	if w.ghost(id) {
		return 1
	}
	return w.tree.Leaves(id)
}
