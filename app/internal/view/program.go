package view

import (
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Program lists pseudocode with the lines numbered lit (from 0) marked as current.
func Program(lines []string, lit []int) g.Node {
	items := make(g.Group, len(lines))
	for i, line := range lines {
		items[i] = h.Li(g.If(slices.Contains(lit, i), h.Aria("current", "step")), withTerm(line))
	}
	return h.Ol(h.Class("program"), items)
}

// withTerm links the one word of the pseudocode that no sentence of its stage defines.
func withTerm(line string) g.Node {
	const term = "min-heap"
	before, after, found := strings.Cut(line, term)
	if !found {
		return g.Text(line)
	}
	return g.Group{g.Text(before), Term(term, "heap"), g.Text(after)}
}
