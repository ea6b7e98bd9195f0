package learn

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var codesProgram = []string{
	"walk(node, code):",
	"  if node is a leaf:",
	"    give its symbol this code",
	"  else:",
	"    walk(left, code + 0)",
	"    walk(right, code + 1)",
}

// In codes, a step gives one leaf its code, from left to right, and each beat follows one edge.
type codes struct{ *coding.Run }

func openCodes(setup lesson.Setup) (lesson.Scene, error) { return codes{setup.Run}, nil }

func (c codes) leaf(step int) int { return coding.Leaf(c.Tree, c.Tree.Root(), step-1) }

func (c codes) Timeline() lesson.Timeline {
	return lesson.Timeline{
		Steps: len(c.Symbols), Noun: "Code", Beat: 380 * time.Millisecond,
		Beats: func(step int) int { return c.Tree.Depth(c.leaf(step)) + 2 },
	}
}

func (c codes) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	tree := bareTree(c.Run)
	if c.Given == nil {
		tree = lesson.WeightedTree(c.Run, c.Tree)
	}
	frame := lesson.Frame{Program: codesProgram, Lines: []int{0}}
	given, spelt := at.Step, ""
	var reached g.Node
	if at.Step == 0 {
		tree.Now = []int{c.Tree.Root()}
		frame.Say = view.Say("Each of the {} has its code in the path from the root to its {}: {} for left, {} for right.",
			words.Count(len(c.Symbols), "symbol"), view.Term("leaf", "leaf"), view.Code("0"), view.Code("1"))
		if len(c.Symbols) == 1 {
			frame.Say = view.Say("The code of {} is the path from the root to its {}.",
				screen.Chip(c, 0), view.Term("leaf", "leaf"))
		}
		frame.Why = view.Say("Symbols sit only on leaves, so no code is the start of another ({}).",
			view.Term("prefix-free", "prefix-free"))
	} else {
		leaf := c.leaf(at.Step)
		node := leaf
		for c.Tree.Depth(node) > at.Beat {
			node = c.Tree.Parent(node)
		}
		spelt = c.Tree.Code(node).String()
		tree.Now, tree.Paths, tree.Focus = []int{node}, []int{node}, []int{leaf, node}
		frame.Say, frame.Why = c.narrate(leaf, screen)
		frame.Codes.Now, frame.Codes.Follow = func(symbol int) bool { return symbol == leaf }, []int{leaf}
		switch {
		case at.Beat == lesson.Rest:
			frame.Lines, reached = []int{2}, g.Group{g.Text(" → "), screen.Chip(c, leaf)}
		case spelt != "":
			frame.Lines, given = []int{4 + int(spelt[len(spelt)-1]-'0')}, given-1
		default:
			given--
		}
	}
	frame.Codes.Undecided = func(symbol int) int {
		if coding.Rank(c.Tree, symbol) < given {
			return 0
		}
		return c.Tree.Depth(symbol)
	}
	frame.Picture = g.Group{screen.Tree(tree), view.Labelled("Path", h.Span(h.Class("spelt"), view.Code(spelt), reached))}
	return frame
}

func (c codes) narrate(leaf int, screen *view.Screen) (say, why g.Node) {
	code, chip := c.Tree.Code(leaf), screen.Chip(c, leaf)
	route := words.Count(code.Len(), "turn")
	if code.Len() <= 5 {
		route = ""
		for i := range code.Len() {
			route += view.When(i > 0, ", ") + side(code.At(i))
		}
	}
	return view.Say("The path from the root to {} ({}) spells its code, {}.", chip, route, view.Code(code.String())),
		c.price(leaf)
}

// price says what a symbol adds to the cost of the code. Only a count makes that a number of bits in all.
func (c codes) price(leaf int) g.Node {
	weight, length := c.Weights[leaf], c.Tree.Depth(leaf)
	if c.Given != nil {
		return view.Say("With {} it takes {} of the room: no other code may start with it.",
			words.Count(length, "bit"), words.Halved(length))
	}
	cost := weight.Times(length)
	given := view.Say("It {} {} and its code has {}",
		view.Term("weighs", "weight"), c.Exact(weight), words.Count(length, "bit"))
	switch {
	case c.Counted():
		return view.Say("{}, so it costs {} in all.", given, lesson.Bits(c.Run, cost))
	case c.Shares():
		return view.Say("{}, so it adds {} to the average of {}.",
			given, c.Cost(cost), lesson.Bits(c.Run, c.Tree.TotalBits()))
	}
	return view.Say("{}, so it adds {} to the cost. That cost, {}, over the total weight, {}, is {}.",
		given, c.Cost(cost), c.Cost(c.Tree.TotalBits()), c.Exact(c.TotalWeight()),
		lesson.PerSymbol(c.Run, c.Tree.TotalBits()))
}

func side(bit int) string { return [2]string{"left", "right"}[bit] }
