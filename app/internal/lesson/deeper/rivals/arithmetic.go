package rivals

import (
	"math"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/arithmetic"
)

var arithmeticProgram = []string{
	"interval ← from 0 to 1",
	"for each symbol:",
	"  slice the interval by weight",
	"  keep this symbol's slice",
	"write a binary fraction inside it",
}

// skewedText is 95% A, for which one bit is far too much.
const skewedText = "AAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAABAA"

// A span is an interval, as far as it can be told in decimals.
type span struct{ low, width float64 }

// ends writes both ends with enough decimals to tell them apart.
func (s span) ends() (low, high string) {
	decimals := int(math.Ceil(-math.Log10(s.width))) + 2
	return words.Fixed(s.low, decimals), words.Fixed(s.low+s.width, decimals)
}

// In narrowing, a step codes one of the first symbols, and the last step gives the bits of the whole text.
type narrowing struct {
	*coding.Run
	model *arithmetic.Model
	bits  codec.Bits
	spans []span // before the first symbol, and after each that is drawn
	// cost adds up what all the symbols cost, in fractions of a bit.
	cost float64
}

func openNarrowing(setup lesson.Setup) (lesson.Scene, error) {
	const mostDrawn, narrowest = 64, 1e-9
	text := &setup.Run.Text
	model, err := arithmetic.NewModel(setup.Run.Weights)
	if err != nil {
		return nil, err
	}
	encoder := arithmetic.NewEncoder(model)
	counts := make([]int, len(setup.Run.Weights))
	var block []int
	for done := 0; done < text.Len(); done += source.BlockSize {
		if err := setup.Pace("Arithmetic coding", done, text.Len()); err != nil {
			return nil, err
		}
		block = text.Read(block[:0], done, done+source.BlockSize)
		for _, symbol := range block {
			encoder.Encode(symbol)
			counts[symbol]++
		}
	}
	n := &narrowing{Run: setup.Run, model: model, bits: encoder.Finish(), spans: []span{{0, 1}}}
	for symbol, count := range counts {
		n.cost += float64(count) * n.costOf(symbol)
	}
	for i, symbol := range text.Read(nil, 0, mostDrawn) {
		from, to := model.Slice(symbol)
		next := span{n.spans[i].low + from*n.spans[i].width, (to - from) * n.spans[i].width}
		if i > 0 && next.width < narrowest {
			break
		}
		n.spans = append(n.spans, next)
	}
	return n, nil
}

// costOf is how many times a symbol halves the interval.
func (n *narrowing) costOf(symbol int) float64 {
	from, to := n.model.Slice(symbol)
	return math.Log2(1 / (to - from))
}

// fractional writes a number of bits to two decimals, and owns up if that rounds it.
func fractional(bits float64) string {
	rounded := math.Abs(100*bits-math.Round(100*bits)) > 1e-6
	return view.When(rounded, "about ") + words.Grouped(words.Fixed(bits, 2))
}

func (n *narrowing) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(n.spans), Noun: "Step", Beat: 1400 * time.Millisecond, Still: n.Text.Len() == 0}
}

func (n *narrowing) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame, name := lesson.Frame{Program: arithmeticProgram}, view.Term("Arithmetic coding", "arithmetic")
	if n.Text.Len() == 0 {
		frame.Say = view.Say("{} turns a whole message into one number, so it needs a message.", name)
		frame.Picture = view.Invitation("No message yet",
			"Type one to go with your table.", lesson.Offer("Try a skewed text", skewedText))
		return frame
	}
	done := min(at.Step, len(n.spans)-1)
	foot := screen.Strip(lesson.TextStrip(n.Run, done, screen.Width()))
	switch at.Step {
	case 0:
		frame.Lines = []int{0}
		frame.Say = view.Say("{} starts with the interval from 0 to 1, "+
			"and gives each symbol a slice as wide as its share.", name)
		frame.Why = view.Say("The whole text will become one number in it.")
	case len(n.spans):
		frame.Lines, foot = []int{4}, n.outcome()
		frame.Say, frame.Why = n.verdict(name), n.reckoning()
	default:
		symbol := n.Text.At(done - 1)
		low, high := n.spans[done].ends()
		frame.Lines, frame.Codes.Now = []int{2, 3}, func(s int) bool { return s == symbol }
		frame.Say = view.Say("{} keeps its slice of the interval, which leaves {} to {}.", screen.Chip(n, symbol), low, high)
		frame.Why = view.Say("Each halving costs a bit, so this costs {} bits; Huffman's code spends {}.",
			fractional(n.costOf(symbol)), n.Tree.Depth(symbol))
	}
	frame.Picture = g.Group{n.funnel(done, screen), foot}
	return frame
}

func (n *narrowing) verdict(name g.Node) g.Node {
	ours, huffman := n.bits.Len(), n.Tape.Bits.Len()
	say := view.Say("{} writes the whole text as one number of {}, against Huffman's {}.",
		name, view.Strong(words.Count(ours, "bit")), view.Strong(huffman))
	offer := lesson.Offer("try a skewed text", skewedText)
	switch {
	case ours >= huffman:
		return view.Say("{} It saves nothing here: {}.", say, offer)
	case 4*ours >= 3*huffman:
		return view.Say("{} It can save far more: {}.", say, offer)
	}
	return say
}

// reckoning leads from the costs of the steps to the bits that were written.
func (n *narrowing) reckoning() g.Node {
	sum := view.Say("It rounds no symbol: their costs add up to {} bits.", fractional(n.cost))
	ending := float64(n.bits.Len()) - n.cost
	if ending < 0.005 {
		return sum
	}
	return view.Say("{} Pinning the number inside the interval, in whole bits, takes {} more.",
		sum, fractional(ending))
}

// outcome shows the number that was written, and its length beside Huffman's.
func (n *narrowing) outcome() g.Node {
	const mostBits = 32
	ours, huffman, drawn := n.bits.Len(), n.Tape.Bits.Len(), len(n.spans)-1
	row := func(title, class string, size int) g.Node {
		return view.SizeRow(title, float64(size)/float64(max(ours, huffman)), class, words.Count(size, "bit"))
	}
	return g.Group{
		h.P(h.Class("remark"),
			g.If(drawn < n.Text.Len(), view.Say("Drawn as far as symbol {} of {}; all are coded. ", drawn, n.Text.Len())),
			g.If(ours > 0, view.Say("The number, in binary: 0.{}{}",
				view.Code(n.bits.Slice(0, min(ours, mostBits)).String()), view.When(ours > mostBits, "…")))),
		h.Div(h.Class("sizes"), row("Arithmetic", "strong", ours), row("Huffman", "", huffman)),
		h.P(h.Class("remark"), g.Text("Not counted: the weights and the text's length, which a decoder needs.")),
	}
}
