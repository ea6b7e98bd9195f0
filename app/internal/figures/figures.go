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

// A writer writes out the workings of a run.
type writer struct {
	*coding.Run
	room int
}

// Of works out the figures of a run. A long sum ends in "…" once it has filled room bytes.
func Of(run *coding.Run, room int) Set {
	w := writer{run, room}
	average, entropy := w.Tree.Average(), w.Tree.Entropy()
	l, h, efficiency := words.Fixed(average, 3), words.Fixed(entropy, 3), entropy/average
	return Set{
		Savings:    savings(w.Run),
		Total:      w.total(),
		Average:    w.averageLength(),
		Lengths:    lengths(w.Run),
		Entropy:    w.entropy(),
		Efficiency: figure("Efficiency: entropy ÷ average", h+" ÷ "+l, percent(efficiency)),
		Redundancy: Figure{"Redundancy", []Sum{
			{"average − entropy: " + l + " − " + h, bits(average - entropy)},
			{"or 1 − efficiency", percent(1 - efficiency)},
		}},
		Variance: w.variance(),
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

func bits(x float64) string    { return words.Bits(words.Trimmed(x)) }
func percent(x float64) string { return words.Rounded(100*x, 1) + "%" }

// operand writes x for use in a working, where the sign before the result says whether anything was rounded.
func operand(x float64) string { return strings.TrimPrefix(words.Trimmed(x), words.About) }

// total is the sum of weight × length. Each merge adds a bit to all the symbols under it, so the merges add up to it.
func (w writer) total() Figure {
	merges, result := w.Tree.Merges(), w.Cost(w.Tree.TotalBits())
	if w.Counted() {
		result = words.Bits(result)
	}
	if len(merges) == 0 { // a lone symbol, or a tree that was not built by merging
		return figure("Total", w.weighted(w.length), result)
	}
	working := w.series(len(merges), func(i int) string { return w.Exact(w.Tree.Weight(merges[i].Parent)) })
	working = words.Pick(len(merges), "merge ", "merges ") + working
	return figure("Total, also the best merge order's cost", working, result)
}

func (w writer) averageLength() Figure {
	return figure("Average length", w.mean(w.length), bits(w.Tree.Average()))
}

func (w writer) length(symbol int) string { return words.Number(w.Tree.Depth(symbol)) }

func (w writer) variance() Figure {
	average := operand(w.Tree.Average())
	working := w.mean(func(symbol int) string { return view.Sentence("({}−{})²", w.Tree.Depth(symbol), average) })
	return figure("Variance", working, words.Trimmed(w.Tree.Variance()))
}

func (w writer) entropy() Figure {
	working := w.series(len(w.Heaviest), func(i int) string {
		share := w.Weights[w.Heaviest[i]].Over(w.TotalWeight())
		p := strings.TrimPrefix(words.Brief(share), words.About)
		return p + " log₂ " + p
	})
	return figure("Entropy", "−("+working+")", bits(w.Tree.Entropy()))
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
func (w writer) weighted(value func(symbol int) string) string {
	return w.series(len(w.Heaviest), func(i int) string {
		symbol := w.Heaviest[i]
		return w.Exact(w.Weights[symbol]) + "×" + value(symbol)
	})
}

// mean writes out a weighted mean. Shares of a whole need no division.
func (w writer) mean(value func(symbol int) string) string {
	sum := w.weighted(value)
	if w.Shares() {
		return sum
	}
	return "(" + sum + ") ÷ " + divisor(w.Run, w.TotalWeight())
}

func divisor(run *coding.Run, w codec.Weight) string {
	number := run.Exact(w)
	if strings.Contains(number, "/") {
		return "(" + number + ")"
	}
	return number
}

// series writes a sum of n terms, as far as a line has room.
func (w writer) series(n int, term func(i int) string) string {
	sum := term(0)
	for i := 1; i < n; i++ {
		if len(sum) > w.room {
			return sum + " + …"
		}
		sum += " + " + term(i)
	}
	return sum
}
