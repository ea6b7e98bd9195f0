package problem

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
	"huffman-tutor/codec/radix"
)

// askTernary mostly has an even number of symbols, which needs a dummy. Above level 1 it sometimes drops one.
func (p *Problem) askTernary(level int, r *random) {
	if level > 1 && r.below(3) == 0 {
		last := len(p.counts) - 1
		p.counts, p.weights = p.counts[:last], p.weights[:last]
	}
	p.Counts, p.Tree = p.counts, nil
	p.Ternary, _ = radix.Build(p.weights, 3) // no weight is 0
	table := p.list(" ", "\n", func(i int) string { return strconv.Itoa(p.counts[i]) })
	p.Worked = link.Of("table", table, "stage", "radix", "digits", "3", "step", "0")
	p.Question = "A text has these counts. How many digits does it take in a ternary Huffman code, " +
		"written with 0, 1 and 2?"
	p.Hint = "Count the coded text only, without its table."

	tree := p.Ternary
	terms := make([]string, len(p.counts))
	for i, count := range p.counts {
		terms[i] = view.Sentence("{}×{}", count, tree.Depth(i))
	}
	dummies := "No dummy symbol is needed."
	if radix.Dummies(len(p.counts), 3) > 0 {
		dummies = "One dummy symbol of weight 0 lets every merge take three trees."
	}
	p.Answer = tree.Total().String() + " digits"
	p.Reason = view.Sentence("{} Each count times the length of its code: {} = {}.",
		dummies, strings.Join(terms, " + "), p.Answer)
}

func (p *Problem) markTernary(reply string) Mark {
	n, ok := readNumber(reply)
	if !ok {
		return notANumber
	}
	tree := p.Ternary
	digitsOf := func(t *radix.Tree) float64 { return t.Total().Over(codec.Whole(1)) }
	switch n.value {
	case digitsOf(tree):
		return Mark{Grade: Right}
	case digitsOf(tree.WithoutDummies()):
		return wrong("That is what comes out without a dummy symbol: the last merge then leaves a branch of the root " +
			"unused. Add a symbol of weight 0 first.")
	}
	return wrong("That is too {}. Merge the three lightest trees each time.", n.side(digitsOf(tree)))
}
