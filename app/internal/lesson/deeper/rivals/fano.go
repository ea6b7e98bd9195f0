package rivals

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/fano"
)

var fanoProgram = []string{
	"line up the symbols, heaviest first",
	"while a group has two or more:",
	"  cut it as evenly as possible",
	"  add 0 on the left, 1 on the right",
}

// fanoLoses has the counts 15, 7, 6, 6 and 5.
const fanoLoses = "AAAAAAAAAAAAAAABBBBBBBCCCCCCDDDDDDEEEEE"

// In splitting, a step is one of Fano's splits beside one of Huffman's merges. Each needs σ-1.
type splitting struct {
	*coding.Run
	fano *codec.Tree
	// nodes lists the inner nodes in the order they are split, and splitAt gives each node's step.
	nodes, splitAt []int
}

func openSplitting(setup lesson.Setup) (lesson.Scene, error) {
	builder, err := fano.NewBuilder(setup.Run.Weights)
	if err != nil {
		return nil, err
	}
	for done, more := 0, true; more; done++ {
		_, more = builder.Split()
		if err := setup.Pace.Every(256, "Splitting", done, len(setup.Run.Weights)); err != nil {
			return nil, err
		}
	}
	tree := builder.Tree()
	s := &splitting{Run: setup.Run, fano: tree, nodes: []int{tree.Root()}, splitAt: make([]int, tree.Nodes())}
	for i := range tree.Symbols() - 1 { // level by level, like the builder
		s.splitAt[s.nodes[i]] = i + 1
		for bit := range 2 {
			if child := tree.Child(s.nodes[i], bit); !tree.IsLeaf(child) {
				s.nodes = append(s.nodes, child)
			}
		}
	}
	return s, nil
}

func (s *splitting) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(s.Symbols), Noun: "Step", Beat: 2 * time.Second}
}

func (s *splitting) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: fanoProgram, Codes: view.Codes{Tree: s.fano}}
	splits, merges := s.splitsAfter(at.Step), s.mergesAfter(at.Step)
	var fanoCost, huffmanCost string
	switch at.Step {
	case len(s.Symbols):
		fanoCost, huffmanCost = lesson.Bits(s.Run, s.fano.TotalBits()), lesson.Bits(s.Run, s.Tree.TotalBits())
		frame.Say, frame.Why = s.verdict(fanoCost, huffmanCost)
	case 0:
		frame.Lines = []int{0}
		frame.Say = view.Say("{} starts with {} in one group, heaviest first; Huffman starts with a tree for each.",
			view.Term("Shannon–Fano", "shannon-fano"), words.Count(len(s.Symbols), "symbol"))
		frame.Why = view.Say("One settles the first bit of each code first, the other the last.")
	default:
		node, merge := s.nodes[at.Step-1], s.Tree.Merges()[at.Step-1]
		left, right := s.fano.Child(node, 0), s.fano.Child(node, 1)
		splits.Now, splits.Edges, splits.Focus = []int{left, right}, []int{left, right}, []int{node}
		merges.Now, merges.Edges, merges.Focus = []int{merge.Parent}, []int{merge.First, merge.Second}, []int{merge.Parent}
		name := func(tree *codec.Tree, id int) g.Node {
			return view.Say("{} ({})", lesson.NameTree(screen, s, tree, id), s.Exact(tree.Weight(id)))
		}
		frame.Say = view.Say("Shannon–Fano cuts {} from {}: no cut of this group, heaviest first, is more even.",
			name(s.fano, left), name(s.fano, right))
		frame.Why = view.Say("Meanwhile Huffman merges its two lightest trees, {} and {}.",
			name(s.Tree, merge.First), name(s.Tree, merge.Second))
		frame.Lines, frame.Codes.Now = []int{2, 3}, func(symbol int) bool { return coding.Below(s.fano, symbol, node) }
	}
	half := func(title, cost string, tree view.Tree) g.Node {
		return h.Div(h.H3(g.Text(title), view.Strong(cost)), screen.Tree(tree))
	}
	frame.Picture = h.Div(h.Class("split duel"), half("Shannon–Fano splits ", fanoCost, splits),
		half("Huffman merges ", huffmanCost, merges))
	return frame
}

func (s *splitting) verdict(fanoCost, huffmanCost string) (say, why g.Node) {
	name, extra := view.Term("Shannon–Fano", "shannon-fano"), s.fano.TotalBits().Sub(s.Tree.TotalBits())
	if extra.IsZero() {
		return view.Say("Here {} ties with Huffman, at {}.", name, fanoCost),
			view.Say("It never wins, but can lose: {}.", lesson.Offer("try counts 15, 7, 6, 6, 5", fanoLoses))
	}
	return view.Say("{} needs {} against Huffman's {}: {} more.", name,
			view.Strong(fanoCost), view.Strong(huffmanCost), lesson.Bits(s.Run, extra)),
		view.Say("The most even cut now can force poor cuts later. The table lists Shannon–Fano's codes.")
}

func (s *splitting) splitsAfter(step int) view.Tree {
	t, top := lesson.WeightedTree(s.Run, s.fano), s.groupsAfter(step)
	t.Forest, t.Alphabet, t.Title, t.Classes = top, top, "Shannon–Fano's tree", map[int]string{}
	// Only the groups near the latest splits can be on show.
	const near = 100
	for _, id := range s.nodes[max(step-near, 0):min(step+near, len(s.nodes))] {
		for _, n := range []int{id, s.fano.Child(id, 0), s.fano.Child(id, 1)} {
			t.Classes[n] = view.When(top.IsLeaf(n) && !s.fano.IsLeaf(n), "ghost")
		}
	}
	return t
}

func (s *splitting) mergesAfter(step int) view.Tree {
	const mostRoots = 24
	t, n := lesson.WeightedTree(s.Run, s.Tree), len(s.Symbols)
	t.Name, t.Title = "merges", "Huffman's trees"
	if step < n-1 {
		t.Roots, t.Trees = lesson.QueueRow(s.Tree, step, mostRoots), n-step
	}
	return t
}

// groups is the top of Fano's tree as an alphabet. A group not yet split is a leaf, labelled with its symbols.
type groups struct {
	lesson.Top
	of *coding.Run
}

func (s *splitting) groupsAfter(step int) groups {
	return groups{lesson.Top{Tree: s.fano, Closed: func(id int) bool { return s.splitAt[id] > step }}, s.Run}
}

func (c groups) Label(id int) string {
	const most = 5
	label := ""
	for i, leaf := range coding.Leaves(c.Tree, id, most) {
		label += view.When(i > 0, " ") + c.of.Label(leaf)
	}
	return label + view.When(c.Leaves(id) > most, "…")
}

func (c groups) Name(id int) string {
	if c.Tree.IsLeaf(id) {
		return c.of.Name(id)
	}
	return "group of " + words.Count(c.Leaves(id), "symbol")
}
