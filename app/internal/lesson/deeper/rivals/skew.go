package rivals

import (
	"math"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// The skew is the share of the commoner of two symbols, in percent.
const leastSkew, mostSkew = 50, 99

// curves are indexed by block size, with the entropy at 0.
var curves = [...]string{"Entropy", "Huffman", "Blocks of 2", "Blocks of 3"}

// In skews, a step adds a curve to the plot. Its source is made up, so that one number describes it.
// It has two symbols: the learner's commonest and "any other".
type skews struct {
	*coding.Run
	skew   int
	notice string
	// share is that of the learner's commonest symbol.
	share float64
	// rare is true if the learner's commonest symbol is outweighed by the others together.
	rare bool
	cost [len(curves)][mostSkew + 1]float64
}

func commonestShare(run *coding.Run) float64 {
	return run.Weights[run.Heaviest[0]].Over(run.TotalWeight())
}

// skewOf is the skew that comes nearest to the learner's input.
func skewOf(run *coding.Run) int {
	share := commonestShare(run)
	return min(int(math.Round(100*max(share, 1-share))), mostSkew)
}

func openSkews(setup lesson.Setup) lesson.Scene {
	share := commonestShare(setup.Run)
	b := &skews{Run: setup.Run, share: share, rare: share < 0.5, skew: skewOf(setup.Run)}
	asked := setup.Link.Get(skewKey)
	skew, err := strconv.Atoi(asked)
	if err == nil && skew >= leastSkew && skew <= mostSkew {
		b.skew = skew
	} else {
		b.notice = lesson.Unknown(skewKey, asked, "that of your input")
	}
	for skew := leastSkew; skew <= mostSkew; skew++ {
		b.cost[0][skew] = blockTree(skew, 1).Entropy()
		for size := 1; size < len(curves); size++ {
			b.cost[size][skew] = blockTree(skew, size).Average() / float64(size)
		}
	}
	return b
}

// blockTree is Huffman's code for blocks of independent symbols. In a block's number, a 1 bit is the rarer symbol.
func blockTree(skew, size int) *codec.Tree {
	weights := []codec.Weight{codec.Whole(1)}
	for range size {
		var longer []codec.Weight
		for _, weight := range weights {
			longer = append(longer, weight.Times(skew), weight.Times(100-skew))
		}
		weights = longer
	}
	tree, _ := codec.Build(weights, codec.Rule{}) // no weight is 0
	return tree
}

func (b *skews) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(curves) - 1, Noun: "Block size", Beat: 3 * time.Second}
}

func (b *skews) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	size, percent := at.Step, strconv.Itoa(b.skew)
	frame := lesson.Frame{Program: blocksProgram, Notice: b.notice, Tools: blockTools(b.Run, skewKey)}
	cost := func(size int) string { return words.Fixed(b.cost[size][b.skew], 3) }
	kinds := [2]g.Node{screen.Chip(b, b.Heaviest[0]), h.Span(h.Class("chip other"), g.Text("other"))}
	if b.rare {
		kinds[0], kinds[1] = kinds[1], kinds[0]
	}
	source := view.Say("With {}% {} and {}% {} in a made-up source", b.skew, kinds[0], 100-b.skew, kinds[1])
	switch size {
	case 0:
		frame.Say = view.Say("{}, each drawn independently, the {} is {} bits a symbol.",
			source, view.Term("entropy", "entropy"), cost(0))
		frame.Why = view.Say("No prefix-free code averages less on it. " +
			"The more skewed the shares, the less each symbol tells.")
	case 1:
		frame.Lines = []int{2}
		frame.Say = view.Say("{}, Huffman spends 1 bit a symbol, and the entropy is {}.", source, cost(0))
		frame.Why = view.Say("A code cannot be shorter than one bit, however likely its symbol.")
	default:
		frame.Lines = []int{0, 1, 2, 3}
		frame.Say = view.Say("{}, Huffman on blocks of {} spends {} bits a symbol; the entropy is {}.",
			source, size, view.Strong(cost(size)), cost(0))
		frame.Why = b.moral(size)
	}
	var legend g.Group
	for i, title := range curves[:size+1] {
		legend = append(legend, h.Span(h.Class("curve"+strconv.Itoa(i)), g.Text(title+" "), view.Strong(cost(i))))
	}
	frame.Side = b.table(max(size, 1), kinds)
	frame.Picture = g.Group{h.P(h.Class("remark"), b.origin(screen)),
		h.Div(h.Class("legend"), legend), b.chart(size, screen.Size("skews")),
		h.Label(h.Class("skew"), g.Text("Share of the commoner symbol"),
			h.Input(h.ID("skew"), h.Type("range"), h.Min(strconv.Itoa(leastSkew)), h.Max(strconv.Itoa(mostSkew)),
				h.Value(percent), view.Holds(percent), view.OnInput(action.Pick, skewKey)), view.Strong(percent+"%"))}
	return frame
}

// origin says how the made-up source differs from the input.
func (b *skews) origin(screen *view.Screen) g.Node {
	const opening = "This chart is of a made-up source of two independent symbols."
	commonest, percent := screen.Chip(b, b.Heaviest[0]), 100*b.share
	share := words.Fixed(percent, 0)
	switch {
	case len(b.Symbols) == 1:
		return view.Say("{} The input has only {}, so “other” is invented.", opening, commonest)
	case percent > mostSkew:
		share = "over " + strconv.Itoa(mostSkew)
	case percent < 1:
		share = "under 1"
	case math.Abs(percent-math.Round(percent)) > 1e-9:
		share = "about " + share
	}
	return view.Say("{} In the input, {} has {}%, and “other” stands for the rest.", opening, commonest, share)
}

// moral says what blocks of a size achieve or, if that is little, offers shares on which they do more.
func (b *skews) moral(size int) g.Node {
	const leastTelling = 65
	if b.skew >= leastTelling {
		return view.Say("For independent symbols the waste is under 1/{} bit a symbol, but the table has grown to {} codes.",
			size, 1<<size)
	}
	offer := view.Link("try 90%", view.Set(skewKey, "90"))
	return view.Say("These shares are too even for blocks to save much: {}.", offer)
}

// table lists the blocks of one size with their shares and codes.
func (b *skews) table(size int, kinds [2]g.Node) g.Node {
	tree := blockTree(b.skew, size)
	var rows g.Group
	for block := range tree.Symbols() {
		var name g.Group
		for place := size - 1; place >= 0; place-- {
			name = append(name, kinds[block>>place&1])
		}
		share := 100 * tree.Weight(block).Over(tree.Weight(tree.Root()))
		rows = append(rows, h.Span(name), view.Strong(words.Fixed(share, 2*size-2)+"%"), view.Code(tree.Code(block).String()))
	}
	return g.Group{h.H2(view.Say("Codes for blocks of {}", size)),
		h.Div(h.Class("blocks"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Blocks"), rows)}
}

// chart plots bits a symbol against skew, for the curves up to last.
func (b *skews) chart(last int, size view.Size) g.Node {
	const left, right, top, bottom, font = 36, 20, 26, 22, 11
	x := func(skew int) float64 { return left + (size.Width-left-right)*float64(skew-leastSkew)/(100-leastSkew) }
	y := func(bits float64) float64 { return top + (size.Height-top-bottom)*(1-bits) }
	drawing := g.Group{view.Caption(6, 9, font, "bits a symbol", h.Class("start"))}
	for i := range 6 {
		bits, skew := float64(i)/5, leastSkew+10*i
		drawing = append(drawing, view.Line(left, y(bits), x(100), y(bits)),
			view.Caption(left-8, y(bits), font, words.Fixed(bits, 1), h.Class("end")),
			view.Caption(x(skew), y(0)+13, font, strconv.Itoa(skew)+"%"))
	}
	drawing = append(drawing, view.Rect(x(b.skew)-4, y(1)-6, 8, y(0)-y(1)+6, 4, h.Class("halo")))
	for i, cost := range b.cost[:last+1] {
		points := ""
		for skew := leastSkew; skew <= mostSkew; skew++ {
			points += view.Point(x(skew), y(cost[skew]))
		}
		drawing = append(drawing, g.El("g", h.Class("curve"+strconv.Itoa(i)), g.El("polyline", g.Attr("points", points)),
			view.Circle(4.5, view.Num("cx", x(b.skew)), view.Num("cy", y(cost[b.skew])))))
	}
	return plot("skews", "Bits a symbol against the share of the commoner symbol", size, drawing)
}
