package classwork

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/problem"
)

// Answer returns a right answer as a key gives it. Codes have spaces between them,
// so that a spreadsheet does not take the bits for a number.
func Answer(p *problem.Problem) string {
	switch p.Kind {
	case problem.Concept:
		return problem.Letter(slices.IndexFunc(p.Choices, func(c problem.Choice) bool { return c.Fault == "" }))
	case problem.Encode:
		codes := make([]string, len(p.Message))
		for i, letter := range p.Message {
			codes[i] = p.Codes[letter-'A']
		}
		return strings.Join(codes, " ")
	}
	return p.Answer
}

// AlsoRight says which answers are right besides the key's, or is "" if none are.
func AlsoRight(p *problem.Problem) string {
	switch p.Kind {
	case problem.Build:
		return "Other answers are right too: 0 and 1 may be swapped at any node, and ties may be broken either way."
	case problem.Total, problem.Ternary:
		return "Other trees are right too, and all give this total."
	case problem.Average:
		return "Other trees are right too, and all give this average. So is the exact fraction."
	case problem.Saving:
		return "Other trees are right too, and all give this saving. The nearest percent will do."
	case problem.Kraft:
		return "A fraction is right, and so is the sum to three decimals."
	}
	return ""
}
