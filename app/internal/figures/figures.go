// Package figures works out the numbers that courses ask of a code, each with its working.
// None of them counts the table that a decoder needs.
package figures

import (
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// A Figure is a named quantity with the sums that give it.
type Figure struct {
	Title string
	Sums  []Sum
}

// A Sum is a working with its result, which starts with "≈" if it is rounded.
type Sum struct{ Working, Result string }

// Line writes a sum as an equation.
func (s Sum) Line() g.Node {
	result, rounded := strings.CutPrefix(s.Result, words.About)
	if rounded {
		return view.Say("{} ≈ {}", s.Working, view.Strong(result))
	}
	return view.Say("{} = {}", s.Working, view.Strong(result))
}

// A Set holds the figures of one run.
type Set struct {
	Savings                                   []Saving
	Total, Average, Lengths                   Figure
	Entropy, Efficiency, Redundancy, Variance Figure
}

// Of works out the figures of a run.
func Of(run *coding.Run) Set {
	average, entropy := run.Tree.Average(), run.Tree.Entropy()
	l, h, efficiency := words.Fixed(average, 3), words.Fixed(entropy, 3), entropy/average
	return Set{
		Savings:    savings(run),
		Total:      total(run),
		Average:    averageLength(run),
		Lengths:    lengths(run),
		Entropy:    entropyOf(run),
		Efficiency: figure("Efficiency: entropy ÷ average", h+" ÷ "+l, percent(efficiency)),
		Redundancy: Figure{"Redundancy", []Sum{
			{"average − entropy: " + l + " − " + h, bits(average - entropy)},
			{"or 1 − efficiency", percent(1 - efficiency)},
		}},
		Variance: variance(run),
	}
}

// All lists the figures in the order in which they are worked out.
func (s Set) All() []Figure {
	all := []Figure{s.Total, s.Average, s.Lengths}
	for _, saving := range s.Savings {
		all = append(all, saving.Figure)
	}
	return append(all, s.Entropy, s.Efficiency, s.Redundancy, s.Variance)
}

func figure(title, working, result string) Figure { return Figure{title, []Sum{{working, result}}} }

func bits(x float64) string    { return words.Bits(trimmed(x)) }
func percent(x float64) string { return words.Rounded(100*x, 1) + "%" }

// trimmed writes x to three decimals, less the zeros that end an exact number.
func trimmed(x float64) string {
	number := words.Rounded(x, 3)
	if strings.HasPrefix(number, words.About) {
		return number
	}
	return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
}

// operand writes x for use in a working, where the sign before the result says whether anything was rounded.
func operand(x float64) string { return strings.TrimPrefix(trimmed(x), words.About) }

// total is the sum of weight × length. Each merge adds a bit to all the symbols under it, so the merges add up to it.
func total(run *coding.Run) Figure {
	merges, result := run.Tree.Merges(), run.Cost(run.Tree.TotalBits())
	if run.Counted() {
		result = words.Bits(result)
	}
	if len(merges) == 0 { // a lone symbol, or a tree that was not built by merging
		return figure("Total", weighted(run, lengthIn(run)), result)
	}
	working := series(len(merges), func(i int) string { return run.Exact(run.Tree.Weight(merges[i].Parent)) })
	return figure("Total, also the best merge order's cost", words.Pick(len(merges), "merge ", "merges ")+working, result)
}

func averageLength(run *coding.Run) Figure {
	return figure("Average length", mean(run, lengthIn(run)), bits(run.Tree.Average()))
}

func lengthIn(run *coding.Run) func(symbol int) string {
	return func(symbol int) string { return words.Number(run.Tree.Depth(symbol)) }
}

func variance(run *coding.Run) Figure {
	average := operand(run.Tree.Average())
	working := mean(run, func(symbol int) string { return view.Sentence("({}−{})²", run.Tree.Depth(symbol), average) })
	return figure("Variance", working, trimmed(run.Tree.Variance()))
}

func entropyOf(run *coding.Run) Figure {
	working := series(len(run.Heaviest), func(i int) string {
		share := run.Weights[run.Heaviest[i]].Over(run.TotalWeight())
		p := strings.TrimPrefix(words.Brief(share), words.About)
		return p + " log₂ " + p
	})
	return figure("Entropy", "−("+working+")", bits(run.Tree.Entropy()))
}

func lengths(run *coding.Run) Figure {
	shortest, longest := run.Heaviest[0], run.Heaviest[0]
	for _, symbol := range run.Heaviest {
		if run.Tree.Depth(symbol) < run.Tree.Depth(shortest) {
			shortest = symbol
		}
		if run.Tree.Depth(symbol) >= run.Tree.Depth(longest) {
			longest = symbol
		}
	}
	sum := func(kind string, symbol int) Sum {
		code := words.Shorten(run.Tree.Code(symbol).String(), 16)
		return Sum{kind + ": length of " + code, words.Count(run.Tree.Depth(symbol), "bit")}
	}
	return Figure{"Longest and shortest code", []Sum{sum("longest", longest), sum("shortest", shortest)}}
}

// weighted writes out a sum of weight × value, heaviest symbols first.
func weighted(run *coding.Run, value func(symbol int) string) string {
	return series(len(run.Heaviest), func(i int) string {
		symbol := run.Heaviest[i]
		return run.Exact(run.Weights[symbol]) + "×" + value(symbol)
	})
}

// mean writes out a weighted mean. Shares of a whole need no division.
func mean(run *coding.Run, value func(symbol int) string) string {
	sum := weighted(run, value)
	if run.Shares() {
		return sum
	}
	return "(" + sum + ") ÷ " + divisor(run, run.TotalWeight())
}

func divisor(run *coding.Run, w codec.Weight) string {
	number := run.Exact(w)
	if strings.Contains(number, "/") {
		return "(" + number + ")"
	}
	return number
}

// series writes a sum of n terms, as far as a line has room.
func series(n int, term func(i int) string) string {
	const room = 28
	sum := term(0)
	for i := 1; i < n; i++ {
		if len(sum) > room {
			return sum + " + …"
		}
		sum += " + " + term(i)
	}
	return sum
}
