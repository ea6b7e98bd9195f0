package check

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/learn"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// A finding is a verdict in words and in a picture.
type finding struct {
	say, why, offer g.Node
	tree            view.Tree
	codes           view.Codes
	improved        bool // the tree is not the learner's own
}

func (c *check) title() string {
	switch c.verdict.Kind {
	case verdict.NotPrefixFree:
		return "Not prefix-free"
	case verdict.NotOptimal:
		return "Not optimal: " + c.cost(c.verdict.Over()) + " over"
	case verdict.Optimal:
		return "Optimal, but not by Huffman’s algorithm"
	case verdict.Huffman:
		return "A valid Huffman code"
	}
	return "No verdict"
}

func (c *check) find(screen *view.Screen) finding {
	v := c.verdict
	switch v.Kind {
	case verdict.NotPrefixFree:
		return c.notPrefixFree(screen)
	case verdict.NotOptimal:
		return c.notOptimal(screen)
	case verdict.Optimal:
		f := c.wrongMerge(screen)
		f.why = f.say
		f.say = view.Say("Your code costs {}, the least possible, yet no run of the algorithm builds its tree.",
			c.cost(v.Tree.TotalBits()))
		return f
	}
	return c.huffman()
}

// drawn starts a finding with a tree and its table, in which some nodes matter.
func (c *check) drawn(tree *codec.Tree, nodes ...int) finding {
	f := finding{tree: lesson.WeightedTree(c.Run, tree), codes: view.Codes{Tree: tree}, improved: tree != c.verdict.Tree}
	f.tree.Focus = nodes
	f.codes.Now = func(symbol int) (now bool) {
		for _, id := range nodes {
			now = now || coding.Below(tree, symbol, id)
		}
		return now
	}
	return f
}

func (c *check) cost(bits codec.Weight) string {
	return lesson.Bits(c.Run, bits)
}

func (c *check) weighed(screen *view.Screen, id int) g.Node {
	return view.Say("{} ({})", lesson.NameTree(screen, c, c.verdict.Tree, id), c.Exact(c.verdict.Tree.Weight(id)))
}

func (c *check) huffman() finding {
	f := c.drawn(c.verdict.Tree)
	useTree := view.Set(key.Tree, c.key, key.Stage, learn.BuildName, key.Step, "0")
	f.offer = view.Button("Use my tree", h.ID("use-tree"), h.Class("primary"), useTree)
	whose := "Your codes differ from ours but are just as right"
	if c.ours {
		whose = "Your codes are the ones that Learn shows"
	}
	f.say = view.Say("{}: the algorithm can build this tree, which costs {}.",
		whose, view.Strong(c.cost(c.verdict.Tree.TotalBits())))
	f.why = g.Text("None of our tie rules gives exactly these codes, " +
		"but each merge joins two lightest trees, and either may take the 0.")
	if c.rule != "" {
		f.why = view.Say("The rule “{}” gives exactly these codes.", view.Strong(c.rule))
	}
	return f
}

func (c *check) wrongMerge(screen *view.Screen) finding {
	tree, wrong := c.verdict.Tree, c.verdict.Wrong
	f := c.drawn(tree, wrong.Lighter, wrong.First, wrong.Second)
	f.tree.Now, f.tree.Edges = []int{wrong.Lighter}, []int{wrong.First, wrong.Second}
	f.tree.Classes = map[int]string{wrong.First: "bad", wrong.Second: "bad", tree.Parent(wrong.First): "bad"}
	f.say = view.Say("Your tree joins {} and {}, "+
		"but at that point (merge {}) {} is still waiting, and is lighter than {}.",
		c.weighed(screen, wrong.First), c.weighed(screen, wrong.Second), wrong.Done+1,
		c.weighed(screen, wrong.Lighter), lesson.NameTree(screen, c, tree, wrong.Second))
	return f
}

func (c *check) notOptimal(screen *view.Screen) finding {
	v := c.verdict
	var f finding
	switch {
	case c.better:
		f = c.improvement(screen)
	case v.Fix == nil:
		f = c.wrongMerge(screen)
	case v.Fix.Swap:
		f = c.drawn(v.Tree, v.Fix.Down, v.Fix.Up)
		f.tree.Now, f.tree.Paths = f.tree.Focus, f.tree.Focus
		f.say = view.Say("{} is heavier than {} but lies deeper: swapping them saves {}.",
			c.weighed(screen, v.Fix.Up), c.weighed(screen, v.Fix.Down), c.saved())
	default:
		f = c.unusedBranch(screen)
	}
	if f.why == nil {
		f.why = view.Say("Your code is prefix-free and costs {}; a Huffman code costs {}.",
			c.cost(v.Tree.TotalBits()), c.cost(v.Best.TotalBits()))
	}
	f.offer = view.Switch("Show it improved", betterKey, c.better)
	return f
}

func (c *check) saved() g.Node {
	return view.Strong(c.cost(c.verdict.Tree.TotalBits().Sub(c.verdict.Fix.After.TotalBits())))
}

// improvement shows the tree after the fix, or a Huffman tree if there is no fix.
func (c *check) improvement(screen *view.Screen) finding {
	v := c.verdict
	if v.Fix == nil {
		f := c.drawn(v.Best)
		f.say = view.Say("No single swap makes your tree cheaper, but always joining the two lightest saves {}.",
			view.Strong(c.cost(v.Over())))
		return f
	}
	after, name := v.Fix.After, lesson.NameTree(screen, c, v.Tree, v.Fix.Up)
	moved, change := []int{c.moved(v.Fix.Up)}, view.Say("moved up")
	if v.Fix.Swap {
		moved = append(moved, c.moved(v.Fix.Down))
		change = view.Say("and {} swapped", lesson.NameTree(screen, c, v.Tree, v.Fix.Down))
	}
	f := c.drawn(after, moved...)
	f.tree.Now, f.tree.Paths = moved, moved
	f.say = view.Say("With {} {}, your code costs {} in place of {}.",
		name, change, view.Strong(c.cost(after.TotalBits())), c.cost(v.Tree.TotalBits()))
	f.why = g.Text("That is the least possible.")
	if over := after.TotalBits().Sub(v.Best.TotalBits()); !over.IsZero() {
		f.why = view.Say("That is still {} over, so there is more to find.", c.cost(over))
	}
	return f
}

// moved finds a subtree of the learner's in the fixed tree, where only the leaves keep their ids.
func (c *check) moved(id int) int {
	tree := c.verdict.Tree
	leaf := coding.Leaf(tree, id, 0)
	at := leaf
	for range tree.Depth(leaf) - tree.Depth(id) {
		at = c.verdict.Fix.After.Parent(at)
	}
	return at
}
