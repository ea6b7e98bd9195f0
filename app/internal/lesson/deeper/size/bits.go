package size

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/figures"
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
	figures                    figures.Set
}

func openBits(s *scene, run *coding.Run, pace pace.Pace) error {
	written, err := writeForms(run, pace)
	z := &sizes{
		Run: run, forms: written, variance: run.Tree.Variance(), total: run.TotalWeight(),
		plain: figures.PlainBits(run), fixed: run.TotalWeight().Times(run.FixedLength()), coded: run.Tree.TotalBits(),
		figures: figures.Of(run, cardRoom),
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
	const roomForCards = 560
	frame := lesson.Frame{Picture: g.Group{z.bars(step), z.cards(step)}}
	if screen.Size("picture").Width < roomForCards { // they would push the player off a phone's screen
		frame.Picture = z.bars(step)
		frame.Side = g.Group{h.H2(g.Text("Figures")), z.cards(step), screen.CodeTable(z.Run, view.Codes{})}
	}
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
