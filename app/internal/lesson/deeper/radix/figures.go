package radix

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/figures"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/radix"
)

// entropy is in digits a symbol: one digit can carry log₂ D bits.
func (s *scene) entropy() float64 { return s.run.Tree.Entropy() / math.Log2(float64(s.digits)) }

// summingUp sets the average against the entropy, and against the code without dummies.
func (s *scene) summingUp(screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Picture: g.Group{screen.Tree(s.weighted(s.tree)), s.bars()}}
	average := figures.Sum{
		Working: s.run.Cost(s.tree.Total()) + " ÷ " + s.run.Cost(s.run.TotalWeight()),
		Result:  digitsEach(s.tree.Average()),
	}
	frame.Say = view.Say("With {}, the code averages {}.", s.dummyCount(), average.Line())
	floor := view.Say("No prefix-free code averages less than the {} in base {}: {} bits ÷ log₂ {}.",
		view.Term("entropy", "entropy"), s.digits, words.Trimmed(s.run.Tree.Entropy()), s.digits)
	if len(s.run.Symbols) == 1 {
		floor = view.Say("A lone symbol has an {} of 0, but its code still takes a digit.", view.Term("entropy", "entropy"))
	}
	frame.Why = floor
	if !s.dummiesMatter() {
		frame.Why = view.Say("{} Dummies change nothing here. {}", floor, s.offer())
	}
	return frame
}

func digitsEach(average float64) string {
	if words.Trimmed(average) == "1" {
		return "1 digit a symbol"
	}
	return words.Trimmed(average) + " digits a symbol"
}

func (s *scene) bars() g.Node {
	row := func(title, class string, average float64) g.Node {
		return view.SizeRow(title, average/s.forgetful.Average(), class, digitsEach(average))
	}
	return h.Div(h.Class("sizes radix-bars"),
		g.If(s.dummiesMatter(), row("Without dummies", "", s.forgetful.Average())),
		row("Huffman", "strong", s.tree.Average()),
		row(view.Sentence("Entropy, base {}", s.digits), "soft", s.entropy()))
}

// codeTable lists the codes of a tree. The figure for outside scripts is always that of the best code.
func (s *scene) codeTable(tree *radix.Tree, codes view.Codes, screen *view.Screen) g.Node {
	title := view.Sentence("Codes with {} digits", s.digits)
	if tree != s.tree && s.dummiesMatter() {
		title = "Codes without dummies"
	}
	return g.Group{
		h.Div(h.Class("heading"), view.Measured("codes"), h.H2(g.Text(title))),
		screen.DigitCodes(s.run, codes, tree.Code),
		h.P(h.Class("total"), view.Hook("figures"), h.Data("average", view.Decimal(s.tree.Average())),
			h.Span(g.Text(digitsEach(tree.Average()))),
			view.Strong("cost "+s.run.Cost(tree.Total()))),
	}
}
