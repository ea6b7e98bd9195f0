package check

import (
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

func (c *check) unusedBranch(screen *view.Screen) finding {
	tree, fix := c.verdict.Tree, c.verdict.Fix
	f := c.drawn(tree, fix.Up)
	f.tree = lesson.WithUnused(f.tree, tree, func(parent int) bool { return parent == fix.Down })
	f.tree.Now, f.tree.Classes = []int{fix.Up}, map[int]string{lesson.Unused(tree, fix.Down): "bad"}
	unused := tree.Code(fix.Up).Flip(tree.Depth(fix.Down))
	f.say = view.Say("No code starts with {}, so {} can move up a level, which saves {}.",
		lesson.Spelt(unused), c.weighed(screen, fix.Up), c.saved())
	return f
}
