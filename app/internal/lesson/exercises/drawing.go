package exercises

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// letters is the alphabet of every problem.
type letters struct{}

func (letters) Label(symbol int) string { return problem.Letter(symbol) }
func (letters) Name(int) string         { return "" }

// Givens shows a problem's table, and the message or the bits to work on.
func Givens(p *problem.Problem, screen *view.Screen) g.Node {
	return g.Group{givenTable(p, screen, nil), givenMessage(p, screen, nil)}
}

func givenTable(p *problem.Problem, screen *view.Screen, id g.Node) g.Node {
	var cells g.Group
	for i := range max(len(p.Counts), len(p.Lengths), len(p.Codes)) {
		cell := g.Group{screen.Chip(letters{}, i)}
		if p.Counts != nil {
			cell = append(cell, g.Text(" "), view.Strong(p.Counts[i]))
		}
		if p.Lengths != nil {
			cell = append(cell, g.Text(" "), view.Strong(p.Lengths[i]))
		}
		if p.Codes != nil {
			cell = append(cell, g.Text(" "), view.Code(p.Codes[i]))
		}
		cells = append(cells, h.Li(cell))
	}
	return g.If(cells != nil, h.Ul(id, cells))
}

func givenMessage(p *problem.Problem, screen *view.Screen, id g.Node) g.Node {
	if p.Kind == problem.Decode {
		return h.P(id, view.Code(p.Bits))
	}
	var chips g.Group
	for _, letter := range p.Message {
		chips = append(chips, screen.Chip(letters{}, int(letter-'A')))
	}
	return g.If(chips != nil, h.P(id, chips))
}

// Solution describes the tree that solves a problem, and gives its height in edges. That is 0 if there is no tree.
func Solution(p *problem.Problem) (drawn view.Tree, height int) {
	switch {
	case p.Ternary != nil:
		drawn = lesson.RadixTree(letters{}, p.Ternary, len(p.Counts))
		drawn.Weight = func(id int) string { return p.Ternary.Weight(id).String() }
		for symbol := range p.Counts {
			height = max(height, p.Ternary.Depth(symbol))
		}
	case p.Tree != nil:
		drawn, height = treeOf(p, p.Tree), p.Tree.Longest()
	}
	return drawn, height
}

// treeOf describes a binary tree for a problem. It has weights if the problem gives counts.
func treeOf(p *problem.Problem, tree *codec.Tree) view.Tree {
	drawn := lesson.BareTree(letters{}, tree)
	if p.Counts != nil {
		drawn.Weight = func(id int) string { return tree.Weight(id).String() }
	}
	return drawn
}
