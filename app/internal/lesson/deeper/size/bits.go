package size

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// sizes puts the sizes of a text on one scale. Weights that are not counts give no length, so their sizes are per symbol.
type sizes struct {
	*coding.Run
	width                             int // of a fixed-length code
	total, plain, fixed, coded, whole codec.Weight
	variance                          float64
}

func openBits(s *scene, run *coding.Run, _ pace.Pace) error {
	z := &sizes{Run: run, total: run.Tree.Weight(run.Tree.Root()), plain: plainBits(run), coded: run.Tree.TotalBits(), variance: run.Tree.Variance()}
	z.width = run.FixedLength()
	if z.fixed, z.whole = z.total.Times(z.width), z.coded; run.Counted() {
		z.whole = z.coded.Add(codec.Whole(uint64(run.TableBits)))
	}
	s.steps, s.frame = 5, z.frame
	return nil
}

func two(x float64) string { return words.Grouped(words.Fixed(x, 2)) }

func (z *sizes) figure(size codec.Weight) string {
	if z.Counted() {
		return lesson.Bits(z.Run, size)
	}
	return two(size.Over(z.total)) + " bits each"
}

func (z *sizes) frame(step int, screen *view.Screen) lesson.Frame {
	average, entropy := z.Tree.Average(), z.Tree.Entropy()
	scale := max(z.plain.Over(z.total), z.fixed.Over(z.total), z.whole.Over(z.total))
	size := func(line int, title, class string, size codec.Weight) g.Node {
		return bar(line, step, title, size.Over(z.total)/scale, class, z.figure(size))
	}
	sum := func(line int, title, working, result string) g.Node {
		return row(line, step, "working", h.Span(g.Text(title)), h.Span(g.Text(working+" = "), view.Strong(result)))
	}
	title, bound := "UTF-8", two(entropy)+" bits each"
	if z.Unit == source.Byte {
		title = "Plain bytes"
	}
	if z.Counted() {
		bound = words.Grouped(words.Fixed(entropy*z.total.Over(codec.Whole(1)), 1)) + " bits"
	}
	lengths := z.terms(func(symbol int) string { return z.Exact(z.Weights[symbol]) + "×" + words.Number(z.Tree.Depth(symbol)) })
	spread := z.terms(func(symbol int) string {
		return view.Sentence("{}×({}−{})²", z.Exact(z.Weights[symbol]), z.Tree.Depth(symbol), two(average))
	})
	ratio := "without the table, " + two(z.plain.Over(z.total)) + " ÷ " + two(average)
	if z.Counted() {
		ratio = view.Sentence("{} ÷ ({} + {})", z.Cost(z.plain), z.Cost(z.coded), z.TableBits)
	}
	frame := lesson.Frame{Picture: g.Group{
		h.Div(h.Class("measures"), size(0, title, "", z.plain), size(1, "Fixed length", "", z.fixed), size(2, "Huffman", "strong", z.coded),
			bar(3, step, "Entropy bound", entropy/scale, "bound", bound), g.If(z.Counted(), size(5, "Huffman + table", "soft", z.whole))),
		h.Div(sum(2, "Average length", lengths, two(average)+" bits"),
			sum(3, "Efficiency", "entropy ÷ average = "+words.Fixed(entropy, 3)+" ÷ "+words.Fixed(average, 3), words.Fixed(100*entropy/average, 1)+"%"),
			sum(4, "Variance", spread, two(z.variance)), sum(5, "Ratio", ratio, two(z.plain.Over(z.whole)))),
	}}
	frame.Say, frame.Why = z.narrate(step, screen)
	return frame
}

// terms writes out a weighted mean, heaviest symbols first, as far as a line has room.
func (z *sizes) terms(term func(symbol int) string) string {
	sum := term(z.Heaviest[0])
	for _, symbol := range z.Heaviest[1:] {
		if len(sum) > 34 {
			sum += " + …"
			break
		}
		sum += " + " + term(symbol)
	}
	return "(" + sum + ") ÷ " + z.Exact(z.total)
}

func (z *sizes) narrate(step int, screen *view.Screen) (say, why g.Node) {
	switch step {
	case 0:
		return view.Say("Uncoded, your symbols take {}.", view.Strong(z.figure(z.plain))), view.Say("Every byte costs 8 bits, however common it is.")
	case 1:
		return view.Say("With codes of one length, {} for {}, that becomes {}.", words.Count(z.width, "bit"), words.Count(len(z.Symbols), "distinct symbol"), view.Strong(z.figure(z.fixed))),
			view.Say("This is the fair rival: it knows which symbols occur, but not how often.")
	case 2:
		return view.Say("Huffman gives {} a code of {}, and your symbols come to {}.", screen.Chip(z, z.Heaviest[0]), words.Count(z.Tree.Depth(z.Heaviest[0]), "bit"), view.Strong(z.figure(z.coded))),
			view.Say("The average length is each weight times its code's length, over the total weight.")
	case 3:
		return view.Say("No code for single symbols can average less than the {}, which here is {} bits a symbol.", view.Term("entropy", "entropy"), view.Strong(two(z.Tree.Entropy()))),
			view.Say("A symbol with share p deserves −log₂ p bits, but a code has a whole number of them.")
	case 4:
		return view.Say("The {} of the code lengths, their spread around the average, is {}.", view.Term("variance", "variance"), view.Strong(two(z.variance))),
			view.Say("A lower variance gives a steadier flow of bits. Ties can change it, but never the average.")
	}
	why = view.Say("No text with this mix of symbols can pay for the table, for the codes save nothing.")
	if length := breakEven(z.Run, z.TableBits); length > 0 {
		why = view.Say("With this mix of symbols, the table pays for itself from {} on.", words.Count(length, "symbol"))
	}
	if !z.Counted() {
		return view.Say("Huffman takes {} instead of {}, after a table of {} bits that is sent once.", view.Strong(z.figure(z.coded)), z.figure(z.plain), z.TableBits), why
	}
	return view.Say("The decoder also needs the table of {} bits, so {} really become {}{}.", z.TableBits, z.figure(z.plain), view.Strong(z.figure(z.whole)),
		view.When(z.whole.Cmp(z.plain) > 0, ", which is larger")), why
}
