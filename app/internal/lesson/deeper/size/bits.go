package size

import (
	"strings"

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

// The steps, each of which adds its lines to the picture.
const (
	plainStep = iota
	fixedStep
	huffmanStep
	entropyStep
	varianceStep
	textbookStep
	readableStep
)

// sizes puts the sizes of a text on one scale.
// Weights that are not counts give no length, so their sizes are per symbol and leave the table out.
type sizes struct {
	*coding.Run
	forms                      forms
	total, plain, fixed, coded codec.Weight
	variance                   float64
}

func openBits(s *scene, run *coding.Run, pace pace.Pace) error {
	written, err := writeForms(run, pace)
	z := &sizes{
		Run: run, forms: written, variance: run.Tree.Variance(), total: run.TotalWeight(),
		plain: plainBits(run), fixed: run.TotalWeight().Times(run.FixedLength()), coded: run.Tree.TotalBits(),
	}
	s.steps, s.frame = readableStep, z.frame
	return err
}

func two(x float64) string { return words.Rounded(x, 2) }

// with returns the size of the coded text and a table together.
func (z *sizes) with(table int) codec.Weight {
	if !z.Counted() {
		return z.coded
	}
	return z.coded.Add(codec.Whole(uint64(table)))
}

// figure writes a size for a sentence.
func (z *sizes) figure(size codec.Weight) string {
	if z.Counted() {
		return lesson.Bits(z.Run, size)
	}
	return two(size.Over(z.total)) + " bits a symbol"
}

func (z *sizes) frame(step int, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Picture: g.Group{z.bars(step), z.workings(step)}}
	frame.Say, frame.Why = z.narrate(step, screen)
	return frame
}

func (z *sizes) bars(step int) g.Node {
	smallest, _ := z.forms.smallest()
	textbook, readable := z.with(z.TableBits), z.with(smallest.readable())
	scale := max(z.plain.Over(z.total), z.fixed.Over(z.total), textbook.Over(z.total), readable.Over(z.total))
	size := func(line int, title, class string, size codec.Weight) g.Node {
		figure := strings.Replace(z.figure(size), "a symbol", "each", 1) // the column is narrow
		return bar(line, step, title, size.Over(z.total)/scale, class, figure)
	}
	entropy := z.Tree.Entropy()
	title, bound := "UTF-8", two(entropy)+" bits each"
	switch z.Unit {
	case source.Byte:
		title = "Plain bytes"
	case source.Number:
		title = "UTF-8 digits"
	}
	if z.Counted() {
		bound = words.Rounded(entropy*z.total.Over(codec.Whole(1)), 1) + " bits"
	}
	return h.Div(h.Class("measures"),
		size(plainStep, title, "", z.plain),
		size(fixedStep, "Fixed length", "", z.fixed),
		size(huffmanStep, "Huffman", "strong", z.coded),
		bar(entropyStep, step, "Entropy bound", entropy/scale, "bound", bound),
		g.If(z.Counted(), size(textbookStep, "+ textbook table", "soft", textbook)),
		g.If(z.Counted(), size(readableStep, "+ readable table", "soft", readable)))
}

func (z *sizes) workings(step int) g.Node {
	average, entropy := z.Tree.Average(), z.Tree.Entropy()
	sum := func(line int, title, working, result string) g.Node {
		result, rounded := strings.CutPrefix(result, words.About)
		sign := " = "
		if rounded {
			sign = " ≈ "
		}
		return row(line, step, "working", h.Span(g.Text(title)), h.Span(g.Text(working+sign), view.Strong(result)))
	}
	lengths := z.terms(func(symbol int) string {
		return view.Sentence("{}×{}", z.Exact(z.Weights[symbol]), z.Tree.Depth(symbol))
	})
	spread := z.terms(func(symbol int) string {
		return view.Sentence("{}×({}−{})²", z.Exact(z.Weights[symbol]), z.Tree.Depth(symbol), words.Fixed(average, 2))
	})
	quotient := view.Sentence("entropy ÷ average: {} ÷ {}", words.Fixed(entropy, 3), words.Fixed(average, 3))
	ratio, result := z.ratio(step)
	return h.Div(
		sum(huffmanStep, "Average length", lengths, two(average)+" bits"),
		sum(entropyStep, "Efficiency", quotient, words.Rounded(100*entropy/average, 1)+"%"),
		sum(varianceStep, "Variance", spread, two(z.variance)),
		sum(max(step, textbookStep), "Ratio", ratio, result))
}

// ratio works out how many times smaller the text gets, with the table that the step speaks of.
func (z *sizes) ratio(step int) (working, result string) {
	table := z.TableBits
	if step == readableStep {
		smallest, _ := z.forms.smallest()
		table = smallest.readable()
	}
	result = two(z.plain.Over(z.with(table)))
	if z.Counted() {
		return view.Sentence("{} ÷ ({} + {})", z.Cost(z.plain), z.Cost(z.coded), table), result
	}
	plain, coded := words.Fixed(z.plain.Over(z.total), 2), words.Fixed(z.Tree.Average(), 2)
	return view.Sentence("without the table, {} ÷ {}", plain, coded), result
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
	total := z.Exact(z.total)
	if strings.Contains(total, "/") {
		total = "(" + total + ")"
	}
	return "(" + sum + ") ÷ " + total
}
