package view

import (
	"cmp"
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// Codes says how a stage wants the code table. Its zero value shows every code in full.
type Codes struct {
	// Tree holds the stage's own codes, if they differ from the run's.
	Tree *codec.Tree
	// Undecided returns how many leading bits of a symbol's code to grey.
	Undecided func(symbol int) int
	// Withheld leaves those bits out instead, with the sizes that depend on them.
	Withheld bool
	// Now reports whether a symbol's row takes part in this step.
	Now func(symbol int) bool
	// Follow holds a symbol whose row should be scrolled into sight.
	Follow []int
	// Hidden leaves the table out, where it would give an answer away.
	Hidden bool
}

// fewSymbols can be taken in at a glance, without a search.
const fewSymbols = 12

// CodeTable lists the symbols of a run with their codes. See List.
func (s *Screen) CodeTable(run *coding.Run, c Codes) g.Node {
	c.Tree = cmp.Or(c.Tree, run.Tree)
	l := s.listed(run, c)
	found := g.If(l.query != "", Say("Found {} of {}.", len(l.symbols), words.Count(len(run.Symbols), "symbol")))
	return g.Group{
		h.Div(h.Class("heading"), Measured("codes"),
			h.H2(Term("Codes", "code")),
			g.If(len(run.Symbols) > fewSymbols, searchField(l.query))),
		s.codeRows(&l, c),
		h.P(h.Class("remark"), h.Role("status"), found),
		g.Iff(run.Given == nil && !c.withholdsTotal(), func() g.Node { return total(run, c.Tree) }),
	}
}

// withholdsTotal asks about the last leaf, for no code is complete later than that one.
func (c Codes) withholdsTotal() bool {
	if !c.Withheld || c.Undecided == nil {
		return false
	}
	return c.Undecided(coding.Leaf(c.Tree, c.Tree.Root(), c.Tree.Symbols()-1)) > 0
}

func searchField(query string) g.Node {
	return h.Input(h.Type("search"), OnInput(action.Search, "codes"), Holds(query), Verbatim(),
		h.Aria("label", "Find a symbol, name or code"), h.Placeholder("Symbol or code"))
}

func total(run *coding.Run, tree *codec.Tree) g.Node {
	average, entropy := words.Rounded(tree.Average(), 2), words.Rounded(tree.Entropy(), 2)
	sum := "cost " + run.Cost(tree.TotalBits())
	if run.Counted() {
		sum = words.Bits(run.Cost(tree.TotalBits()))
	}
	return h.P(h.Class("total"),
		h.Span(Say("{} bits a symbol · {} {}", average, Term("entropy", "entropy"), entropy)),
		Strong(sum))
}

// costTitle heads the column of weight × code length, which is a number of bits only if the weights are counts.
func costTitle(run *coding.Run) g.Node {
	title := "Cost"
	if run.Counted() {
		title = "Bits"
	}
	return h.Th(h.Title(run.WeightTitle()+" × code length"), g.Text(title))
}

// codeRows draws the part that scrolls. Of a long table it draws only the rows near those in sight.
func (s *Screen) codeRows(l *listing, c Codes) g.Node {
	run, columns := l.run, s.columns(l)
	from, to := s.rowsToDraw(l, columns.rowHeight)
	sampled := len(run.Symbols) > mostRowsWhole // so some entry may be wider than its column after all
	t := Scroller{
		Titles:  l.titles(),
		Rows:    to - from,
		Row:     func(i int) CodeRow { return s.codeRow(run, c, l.symbols[from+i]) },
		Listing: l.by + When(l.reversed, "-") + " " + strconv.Itoa(len(run.Symbols)) + " " + link.Escape(l.query),
		Class:   join([]string{columns.class, When(columns.roomy && !sampled, "roomy")}),
		Style:   columns.style,
	}
	if l.followed >= 0 {
		t.Follow = []int{l.followed}
	}
	if to-from < len(l.symbols) {
		t.window = &window{before: from, after: len(l.symbols) - to, rowHeight: int(columns.rowHeight)}
	}
	return s.Scroller(t)
}

// titles head the columns. A given code has lengths and room where others have weights and costs.
func (l *listing) titles() g.Group {
	second, last := l.run.WeightTitle(), costTitle(l.run)
	if l.run.Given != nil {
		second, last = "Length", h.Th(h.Title("Its part of Kraft’s sum"), g.Text("Room"))
	}
	return g.Group{l.title("Symbol", "symbol"), l.title(second, ""), l.title("Code", "code"), last}
}

// title heads a column that the rows can be sorted by. Weights start with the heaviest.
func (l *listing) title(text, by string) g.Node {
	direction := "ascending"
	if l.reversed != (by == "" && l.run.Given == nil) {
		direction = "descending"
	}
	return h.Th(g.If(by == l.by, h.Aria("sort", direction)), Button(text, Do(action.Sort, by)))
}

func (s *Screen) codeRow(run *coding.Run, c Codes, symbol int) CodeRow {
	const longestBar, longestTooltip = 40, 200 // in pixels, and in characters
	weight, code := run.Weights[symbol], c.Tree.Code(symbol).String()
	undecided := 0
	if c.Undecided != nil {
		undecided = c.Undecided(symbol)
	}
	count, cost := figuresOf(run, symbol, len(code))
	bar := 0.0
	if run.Given == nil {
		bar = max(math.Round(longestBar*weight.Over(run.Weights[run.Heaviest[0]])), 1)
	}
	bits := PartCode(code, undecided)
	if c.Withheld && undecided > 0 {
		bits = PartCode("…"+code[undecided:], len("…"))
		cost = ""
	}
	return CodeRow{
		ID: symbol, Symbol: symbol, Now: c.Now != nil && c.Now(symbol),
		Text: run.Written(symbol), Weight: run.Plain(weight), Code: code, Unweighed: run.Given != nil,
		Cells: []Cell{
			{Content: s.Chip(run, symbol), tooltip: inFull(words.Shorten(run.Label(symbol), longestTooltip))},
			{Text: count, tooltip: inFull(count), style: "--bar:" + strconv.Itoa(int(bar)) + "px"},
			{Content: bits},
			{Text: cost, tooltip: inFull(cost)},
		},
	}
}

// figuresOf returns what stands before and after a symbol's code: see titles.
func figuresOf(run *coding.Run, symbol, length int) (before, after string) {
	if run.Given != nil {
		return words.Number(length), words.Halved(length)
	}
	weight := run.Weights[symbol]
	return run.Exact(weight), run.Cost(weight.Times(length))
}

// inFull returns the tooltip for a text that its column may cut short.
func inFull(text string) string {
	const alwaysFits = 8
	return When(len(text) > alwaysFits, text)
}
