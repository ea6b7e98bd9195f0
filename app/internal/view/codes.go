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
	return g.Group{
		h.Div(h.Class("heading"), Measured("codes"), h.H2(g.Text("Codes")),
			g.If(len(run.Symbols) > fewSymbols, h.Input(h.Type("search"), OnInput(action.Search, "codes"), Holds(l.query), Verbatim(),
				h.Aria("label", "Find a symbol, name or code"), h.Placeholder("Symbol or code")))),
		s.codeRows(&l, c),
		h.P(h.Class("remark"), h.Role("status"), g.If(l.query != "", Say("Found {} of {}.", len(l.symbols), words.Count(len(run.Symbols), "symbol")))),
		h.P(h.Class("total"),
			h.Span(Say("{} bits a symbol · entropy {}", words.Fixed(c.Tree.Average(), 2), words.Fixed(c.Tree.Entropy(), 2))),
			Strong(run.Cost(c.Tree.TotalBits()))),
	}
}

// codeRows draws the part that scrolls. Padding stands in for the rows of a long table that are out of sight.
func (s *Screen) codeRows(l *listing, c Codes) g.Node {
	run, follow := l.run, l.followed
	columns, long := s.columns(l), len(l.symbols) > mostRowsWhole
	from, to := l.window(columns.rowHeight, s.Size("rows").Height)
	rows := make(g.Group, to-from)
	for i, symbol := range l.symbols[from:to] {
		rows[i] = s.codeRow(run, c, symbol, When(long, strconv.Itoa(from+i+2)))
	}
	sampled := len(run.Symbols) > mostRowsWhole // so some entry may be wider than its column after all
	classes := Class("codes", columns.class, When(columns.roomy && !sampled, "roomy"), When(len(rows) > 100, "many"))
	height := func(rows int) string { return strconv.Itoa(rows*int(columns.rowHeight)) + "px" }
	return h.Div(h.ID("rows"), h.Class("scroller"), h.TabIndex("0"), h.Role("group"), h.Aria("label", "Code table"), g.If(long, Measured("rows")),
		h.Data("follow", When(follow >= 0, "row-"+strconv.Itoa(follow))),
		h.Data("listing", l.by+When(l.reversed, "-")+" "+strconv.Itoa(len(run.Symbols))+" "+link.Escape(l.query)),
		h.Table(Hook("code-table"), classes, Style(columns.style), h.Role("table"), g.If(long, h.Aria("rowcount", strconv.Itoa(len(l.symbols)+1))),
			h.THead(h.Tr(g.If(long, h.Aria("rowindex", "1")), l.title("Symbol", "symbol"), l.title(run.WeightTitle(), ""), l.title("Code", "code"), h.Th(g.Text("Bits")))),
			h.TBody(Style(When(long, "padding:"+height(from)+" 0 "+height(len(l.symbols)-to))), rows)))
}

// title heads a column that the rows can be sorted by. Weights start with the heaviest.
func (l *listing) title(text, by string) g.Node {
	direction := "ascending"
	if l.reversed != (by == "") {
		direction = "descending"
	}
	return h.Th(g.If(by == l.by, h.Aria("sort", direction)), Button(text, Do(action.Sort, by)))
}

func (s *Screen) codeRow(run *coding.Run, c Codes, symbol int, index string) g.Node {
	weight, code, undecided := run.Weights[symbol], c.Tree.Code(symbol).String(), 0
	if c.Undecided != nil {
		undecided = c.Undecided(symbol)
	}
	classes := join([]string{When(c.Now != nil && c.Now(symbol), "now"), When(symbol == s.Pointed, "lit")})
	count, bar := run.Exact(weight), max(math.Round(40*weight.Over(run.Weights[run.Heaviest[0]])), 1)
	key := look{"row" + index, [5]string{run.Symbols[symbol], run.Label(symbol), count, code, classes}, [4]float64{float64(symbol), float64(undecided), bar}}
	return g.Raw(s.memo.markup(key, func() g.Node {
		return h.Tr(h.ID("row-"+strconv.Itoa(symbol)), Points(symbol), h.Class(classes), g.If(index != "", h.Aria("rowindex", index)),
			h.Data("symbol", link.Escape(run.Symbols[symbol])), h.Data("weight", run.Plain(weight)), h.Data("code", code),
			cell(words.Shorten(run.Label(symbol), 200), s.Chip(run, symbol)),
			cell(count, Style("--bar:"+Px(bar)+"px"), g.Text(count)),
			h.Td(PartCode(code, undecided)),
			figure(run.Cost(weight.Times(len(code)))))
	}))
}

// cell offers a long text in full to the pointer, for its column may cut it short.
func cell(text string, content ...g.Node) g.Node {
	const alwaysFits = 8
	return h.Td(g.If(len(text) > alwaysFits, h.Title(text)), g.Group(content))
}

func figure(text string) g.Node { return cell(text, g.Text(text)) }
