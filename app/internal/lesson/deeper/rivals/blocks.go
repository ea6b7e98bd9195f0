package rivals

import (
	"cmp"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

var blocksProgram = []string{
	"list every block of n symbols",
	"weigh it: multiply their shares",
	"build Huffman's code for the blocks",
	"bits a symbol ← average length ÷ n",
}

const (
	productStep = iota
	treeStep
	averageStep
)

var (
	blockLines = [][]int{productStep: {0, 1}, treeStep: {2}, averageStep: {3}}
	blockNames = [...]string{1: "Singly", 2: "Pairs", 3: "Triples", 4: "Fours"}
)

// blocks codes the learner's own symbols several at a time.
type blocks struct {
	*coding.Run
	size     int
	notice   string
	sizes    []extension // from size 1, as far as the limit allows
	heaviest []int       // the blocks of the chosen size
}

func openBlocks(setup lesson.Setup) (lesson.Scene, error) {
	if setup.Link.Get(skewKey) != "" {
		return openSkews(setup), nil
	}
	b := &blocks{Run: setup.Run}
	asked := cmp.Or(setup.Link.Get(blockKey), "2")
	b.size, _ = strconv.Atoi(asked)
	if b.size < 2 || b.size > largestBlock {
		b.size, b.notice = 2, lesson.Unknown(blockKey, asked, "pairs")
	}
	var err error
	b.sizes, err = extend(setup.Run, setup.Pace)
	if b.fits() {
		b.heaviest = b.chosen().heaviest()
	}
	return b, err
}

func (b *blocks) fits() bool        { return b.size <= len(b.sizes) }
func (b *blocks) chosen() extension { return b.sizes[b.size-1] }

func plural(size int) string { return strings.ToLower(blockNames[size]) }

// blockTools chooses a size of block, or the chart against skew.
func blockTools(run *coding.Run, current string) g.Node {
	var options []view.Option
	for size := 2; size <= largestBlock; size++ {
		options = append(options, view.Option{Value: strconv.Itoa(size), Text: blockNames[size]})
	}
	options = append(options, view.Option{Value: skewKey, Text: "Skew chart"})
	return view.Segments("Blocks", current, options, func(value string) g.Node {
		if value == skewKey {
			return view.Set(skewKey, strconv.Itoa(skewOf(run)), key.Step, "end")
		}
		return view.Set(blockKey, value, skewKey, "", key.Step, "end")
	})
}

func (b *blocks) Timeline() lesson.Timeline {
	if !b.fits() {
		return lesson.Timeline{Noun: "Step", Beat: time.Second, Still: true}
	}
	return lesson.Timeline{Steps: averageStep, Noun: "Step", Beat: 4 * time.Second}
}

func (b *blocks) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: blocksProgram, Notice: b.notice, Tools: blockTools(b.Run, strconv.Itoa(b.size))}
	if !b.fits() {
		return b.refuse(frame)
	}
	e := b.chosen()
	frame.Lines, frame.Side = blockLines[at.Step], b.table(at.Step, screen)
	frame.Say, frame.Why = b.narrate(at.Step, screen)
	frame.Picture = g.Group{
		h.P(h.Class("remark"), view.Hook("figures"), h.Data("average", view.Decimal(e.average())), b.caveat()),
		h.Div(h.Class("blocked"), screen.Tree(b.forest(at.Step)), g.If(at.Step == averageStep, b.bars())),
	}
	return frame
}

// refuse says that the blocks are too many, and offers the largest size that fits.
func (b *blocks) refuse(frame lesson.Frame) lesson.Frame {
	count := blockCount(len(b.Symbols), b.size)
	frame.Say = view.Say("Your {} make {} {}, too many to code here.",
		words.Count(len(b.Symbols), "distinct symbol"), view.Strong(words.Grouped(count.String())), plural(b.size))
	frame.Why = view.Say("That is the price of blocks: each symbol more multiplies the table by {}.", len(b.Symbols))
	frame.Notice += view.When(b.notice != "", " ") + view.Sentence("The limit is {} blocks.", mostBlocks)
	advice := "Even pairs are too many with more than 64 distinct symbols."
	frame.Offer = &link.Offer{Title: "Try a text of two letters", Keys: link.Of(key.Text, skewedText, key.Unit, "")}
	if len(b.sizes) > 1 {
		largest := len(b.sizes)
		advice = view.Sentence("{} fit: there are {}.", blockNames[largest], b.sizes[largest-1].tree.Symbols())
		frame.Offer = &link.Offer{Title: "Use " + plural(largest), Keys: link.Of(blockKey, strconv.Itoa(largest))}
	}
	frame.Picture = view.Invitation(view.Sentence("More than {} blocks", mostBlocks), advice)
	return frame
}

func (b *blocks) caveat() g.Node {
	end := view.When(b.HasEnd(), " The end symbol counts like any other, though it can only come last.")
	if b.Table != nil {
		return g.Text("Multiplying the shares takes each symbol to be independent of the others." + end)
	}
	return g.Text("This assumes independent symbols. " +
		"In a real text they seldom are, so its blocks may have other shares." + end)
}

// forest is the tree of the blocks or, before it is built, their queue.
func (b *blocks) forest(step int) view.Tree {
	const mostRoots = 24
	e := b.chosen()
	t := lesson.BareTree(e, e.tree)
	t.Weight, t.LeafIs, t.Title = e.brief, "block", "Code tree of the "+plural(b.size)
	if step == productStep {
		t.Roots, t.Trees = lesson.QueueRow(e.tree, 0, mostRoots), e.tree.Symbols()
		t.Title = "The " + plural(b.size) + ", lightest first"
	}
	return t
}

// bars sets the bits a symbol of every size that fits against the entropy.
func (b *blocks) bars() g.Node {
	scale := b.sizes[0].average() // no size of block does worse than single symbols
	bar := func(title, class string, bits float64) g.Node {
		return view.SizeRow(title, bits/scale, class, words.Rounded(bits, 4))
	}
	var rows g.Group
	for _, e := range b.sizes {
		rows = append(rows, bar(blockNames[e.size], view.When(e.size == b.size, "strong"), e.average()))
	}
	return h.Div(h.Class("sizes"), h.H3(g.Text("Bits a symbol")), rows, bar("Entropy", "soft", b.Tree.Entropy()))
}

// table lists the blocks with their products, and their codes once the tree is built.
func (b *blocks) table(step int, screen *view.Screen) g.Node {
	const mostRows = 300
	e := b.chosen()
	row := func(i int) view.CodeRow {
		block := b.heaviest[i]
		code := e.tree.Code(block).String()
		symbols := e.spell(block, b.Written)
		return view.CodeRow{
			ID: block, Symbol: block, Text: strings.Join(symbols, ""), Code: code,
			Weight: view.Decimal(e.tree.Weight(block).Over(e.total())),
			Cells: []view.Cell{
				{Content: screen.Chip(e, block)},
				{Content: view.Say("{} = {}", h.Small(g.Text(e.factors(block))), e.share(block))},
				{Content: g.If(step >= treeStep, view.Code(code))},
			},
		}
	}
	cut := view.Say("The heaviest {} of {} are listed.", mostRows, len(b.heaviest))
	return g.Group{
		h.H2(g.Text(blockNames[b.size])),
		screen.Scroller(view.Scroller{
			Titles: view.Titles("Block", "Share", "Code"), Class: "products", Listing: plural(b.size),
			Rows: min(len(b.heaviest), mostRows), Row: row,
		}),
		g.If(len(b.heaviest) > mostRows, h.P(h.Class("remark"), cut)),
	}
}

func (b *blocks) narrate(step int, screen *view.Screen) (say, why g.Node) {
	e, top := b.chosen(), b.heaviest[0]
	perBlock := words.Rounded(e.tree.Average(), 3)
	switch step {
	case productStep:
		say = view.Say("Taking {} symbols at a time gives {}, and {} has the share {} = {}.", b.size,
			words.Count(len(b.heaviest), "possible block"), screen.Chip(e, top),
			e.factors(top), view.Strong(e.share(top)))
		why = view.Say("A block's share is the product of the shares of its symbols.")
	case treeStep:
		say = view.Say("Huffman's algorithm treats each block as one symbol, and averages {} bits a block.",
			view.Strong(perBlock))
		why = view.Say("{} gets a code of {} for its {} symbols.",
			screen.Chip(e, top), words.Count(e.tree.Depth(top), "bit"), b.size)
	default:
		say = view.Say("{} take {} bits a block, which over {} symbols is {} bits a symbol; the {} is {}.",
			blockNames[b.size], perBlock, b.size, view.Strong(words.Rounded(e.average(), 3)),
			view.Term("entropy", "entropy"), words.Rounded(b.Tree.Entropy(), 3))
		why = b.moral()
	}
	return say, why
}

// moral compares the chosen size with the one before it, which is sometimes the better.
func (b *blocks) moral() g.Node {
	e, smaller, before := b.chosen(), b.sizes[b.size-2], "single symbols"
	if smaller.size > 1 {
		before = plural(smaller.size)
	}
	switch e.compare(smaller) {
	case 1:
		return view.Say("That is more than {} take: larger blocks tend to the entropy, but not at every step.", before)
	case 0:
		return view.Say("That saves nothing over {}: {}.", before, lesson.Offer("try a skewed text", skewedText))
	}
	return view.Say("That is less than {} take. For independent symbols, the waste is at most 1/{} bit a symbol.",
		before, b.size)
}
