package export

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/figures"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// How much a sheet holds. The browser's Print does not wait, so the sheet must be made at once.
const (
	mostDrawn   = 16   // symbols, for a picture of every merge
	mostTold    = 40   // symbols, for the sentences of every merge
	mostRows    = 2000 // of a table
	mostQuoted  = 600  // symbols of the text
	paperWidth  = 680  // pixels
	paperHeight = 820
)

type sheet struct {
	*coding.Run
	screen *view.Screen
}

// Sheet lays out a run as a worked solution. build is its Build stage, which tells the merges.
func Sheet(run *coding.Run, build lesson.Scene, rule string) g.Node {
	s := sheet{run, view.NewScreen()}
	return g.Group{
		h.H1(g.Text("Huffman code: worked solution")),
		heading("Input"), s.quotation(), s.alphabet(rule),
		heading("Merges"), s.merges(build), g.Iff(len(s.Symbols) > mostDrawn, s.finished),
		heading("Codes"), s.codeTable(), s.totals(),
		h.Section(heading("Figures, without the table"), s.figureTable()),
	}
}

func (s sheet) alphabet(rule string) g.Node {
	return h.P(view.Say("{} in the alphabet. {}", words.Count(len(s.Symbols), "symbol"), rule))
}

func (s sheet) totals() g.Node { return h.P(h.Class("totals"), s.cost()) }

func (s sheet) figureTable() g.Node {
	const room = 200 // for the terms of a sum
	all := figures.Of(s.Run, room).All()
	return grid(len(all), "", []any{"Figure", "Working"}, func(i int) []any {
		return []any{all[i].Title, g.Map(all[i].Sums, func(sum figures.Sum) g.Node { return h.Div(sum.Line()) })}
	})
}

// cost says what the code table's last column adds up to. Only counts make that a total of bits.
func (s sheet) cost() g.Node {
	cost, average := s.Tree.TotalBits(), words.Rounded(s.Tree.Average(), 3)
	switch {
	case s.Counted():
		return view.Say("Total {} · {} bits a symbol on average", view.Strong(lesson.Bits(s.Run, cost)), average)
	case s.Shares():
		return view.Say("Average {}", view.Strong(lesson.Bits(s.Run, cost)))
	}
	return view.Say("Cost {} ÷ total weight {} gives {} on average",
		s.Cost(cost), s.Exact(s.TotalWeight()), view.Strong(average+" bits a symbol"))
}

func heading(text string) g.Node { return h.H2(g.Text(text)) }

func (s sheet) quotation() g.Node {
	if s.Table != nil {
		return h.P(g.Text("A table of weights, listed under Codes."))
	}
	text, length := "", s.Text.Len()
	for _, symbol := range s.Text.Read(nil, 0, min(length, mostQuoted)) {
		text += view.When(text != "" && s.Unit == source.Number, " ") + s.Label(symbol)
	}
	size := view.Say("The text is {} long{}.", words.Count(length, "symbol"),
		view.When(s.HasEnd(), ", with the end symbol"))
	cut := g.If(length > mostQuoted, view.Say(" The first {} are shown.", mostQuoted))
	return g.Group{h.P(h.Code(g.Text(text))), h.P(size, cut)}
}

func (s sheet) steps(build lesson.Scene) g.Node {
	drawn := len(s.Symbols) <= mostDrawn
	undrawn := h.P(view.Say("With more than {} symbols, only the finished tree is drawn.", mostDrawn))
	steps := g.Group{g.If(!drawn, undrawn)}
	for step := range len(s.Symbols) {
		frame := build.Frame(lesson.Moment{Step: step, Beat: lesson.Rest}, s.screen)
		queue := g.Iff(drawn, func() g.Node { return s.queue(step) })
		steps = append(steps, h.Section(h.Class("step"), h.P(frame.Say), h.P(h.Class("why"), frame.Why), queue))
	}
	return steps
}

// queue draws the trees that wait after some merges, with the newest marked.
func (s sheet) queue(merged int) g.Node {
	t := lesson.WeightedTree(s.Run, s.Tree)
	if merged > 0 {
		t.Now = []int{s.Tree.Merges()[merged-1].Parent}
	}
	if merged < len(s.Tree.Merges()) {
		t.Title, t.Roots = "The queue, lightest first", view.Row(coding.Queue(s.Tree, merged, mostDrawn)...)
	}
	levels := 0
	for symbol := range s.Symbols {
		levels = max(levels, s.Tree.Depth(symbol)-s.Tree.Depth(coding.RootAfter(s.Tree, merged, symbol)))
	}
	return picture(t, levels)
}

func (s sheet) finished() g.Node {
	return h.Section(heading("Tree"), picture(lesson.WeightedTree(s.Run, s.Tree), s.Tree.Longest()))
}

func picture(t view.Tree, levels int) g.Node {
	size := view.Size{Width: paperWidth, Height: min(70+52*float64(levels), paperHeight)}
	drawing := view.Markup(view.PlainTree(t, size))
	folded := strings.Contains(drawing, `class="node wedge`) || strings.Contains(drawing, `class="gap"`)
	remark := h.P(h.Class("why"), g.Text("What does not fit the paper is folded away, with a count of what it hides."))
	return g.Group{g.Raw(drawing), g.If(folded, remark)}
}

func (s sheet) mergeTable() g.Node {
	merges := s.Tree.Merges()
	tree := func(id int) any {
		if s.Tree.IsLeaf(id) {
			return view.Say("{} ({})", s.screen.Chip(s, id), s.Exact(s.Weights[id]))
		}
		return view.Say("merge {} ({})", id-len(s.Symbols)+1, s.Exact(s.Tree.Weight(id)))
	}
	titles := []any{"Merge", "Takes the 0", "Takes the 1", "New weight"}
	row := func(i int) []any {
		parent := merges[i].Parent
		zero, one := s.Tree.Child(parent, 0), s.Tree.Child(parent, 1)
		return []any{i + 1, tree(zero), tree(one), s.Exact(s.Tree.Weight(parent))}
	}
	lead := view.Say("Each merge joins the two lightest trees. "+
		"With more than {} symbols, the merges are listed and not drawn.", mostTold)
	return g.Group{h.P(lead), grid(len(merges), "The DOT export has the whole tree.", titles, row)}
}

func (s sheet) codeTable() g.Node {
	titles := []any{"Symbol", s.WeightTitle(), "Code", "Length", s.WeightTitle() + " × length"}
	return grid(len(s.Symbols), "The CSV export has every code.", titles, func(i int) []any {
		symbol := s.Heaviest[i]
		weight, code := s.Weights[symbol], s.Tree.Code(symbol).String()
		cost := s.Cost(weight.Times(len(code)))
		return []any{s.screen.Chip(s, symbol), s.Exact(weight), h.Code(g.Text(code)), len(code), cost}
	})
}

// grid is a table of n rows. If they are too many, it says so, and where to find the rest.
func grid(n int, rest string, titles []any, cells func(i int) []any) g.Node {
	row := func(element string, parts []any) g.Node {
		var tr g.Group
		for _, part := range parts {
			tr = append(tr, g.El(element, view.Say("{}", part)))
		}
		return h.Tr(tr)
	}
	rows := make(g.Group, min(n, mostRows))
	for i := range rows {
		rows[i] = row("td", cells(i))
	}
	cut := h.P(view.Strong(view.Say("Only the first {} of {} rows are printed. {}", mostRows, n, rest)))
	return g.Group{g.If(n > mostRows, cut), h.Table(h.THead(row("th", titles)), h.TBody(rows))}
}
