package view

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
)

// DigitCodes is the code table for codes that need not be binary, heaviest symbol first.
// Of c it heeds Undecided, Now and Follow. The frame should hold the same Follow, so that the table keeps its place.
func (s *Screen) DigitCodes(run *coding.Run, c Codes, codeOf func(symbol int) string) g.Node {
	l := s.unsorted().listed(run, c)
	columns := s.columns(&l) // sized for the binary codes: more digits need no more room
	from, to := l.window(columns.rowHeight, s.Size("rows").Height)
	t := Scroller{
		Titles:  Titles("Symbol", run.WeightTitle(), "Code", "Cost"),
		Rows:    to - from,
		Row:     func(i int) CodeRow { return s.digitRow(run, c, l.symbols[from+i], codeOf) },
		Listing: "digits",
		Class:   join([]string{columns.class, When(columns.roomy && len(l.symbols) <= mostRowsWhole, "roomy")}),
		Style:   columns.style,
	}
	if l.followed >= 0 {
		t.Follow = []int{l.followed}
	}
	if len(l.symbols) > mostRowsWhole {
		t.window = &window{before: from, after: len(l.symbols) - to, rowHeight: int(columns.rowHeight)}
	}
	return s.Scroller(t)
}

// unsorted returns a copy of the screen without the learner's order and search, which speak of binary codes.
func (s *Screen) unsorted() *Screen {
	plain := *s
	if l := s.listing; l.by != "" || l.reversed || l.query != "" {
		plain.listing = listing{top: l.top, followed: l.followed}
	}
	return &plain
}

func (s *Screen) digitRow(run *coding.Run, c Codes, symbol int, codeOf func(symbol int) string) CodeRow {
	const codeColumn, costColumn = 2, 3
	row := s.codeRow(run, Codes{Tree: run.Tree, Now: c.Now}, symbol)
	row.Code = codeOf(symbol)
	undecided := 0
	if c.Undecided != nil {
		undecided = c.Undecided(symbol)
	}
	cost := run.Cost(run.Weights[symbol].Times(len(row.Code)))
	row.Cells[codeColumn] = Cell{Content: PartCode(row.Code, undecided)}
	row.Cells[costColumn] = Cell{Text: cost, tooltip: inFull(cost)}
	return row
}
