package view

import (
	"cmp"
	"slices"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/codec"
)

// mostRowsWhole is the longest table of which every row is drawn.
const mostRowsWhole = 300

// A listing is the learner's hold on the code table: its order, its search and how far it is scrolled.
type listing struct {
	by       string // "symbol", "code", or "" for weight
	reversed bool
	query    string
	top      float64 // in pixels
	followed int     // the symbol last brought into sight, or -1

	run     *coding.Run
	tree    *codec.Tree
	symbols []int   // the rows; nil when they must be listed again
	places  []int32 // for each symbol, its row counted from 1, or 0
	needs   needs
}

// sort orders the rows by a column, or reverses them if they are in its order already.
func (l *listing) sort(by string) {
	l.by, l.reversed, l.symbols, l.top = by, by == l.by && !l.reversed, nil, 0
}

func (l *listing) search(query string) { l.query, l.symbols, l.top = query, nil, 0 }

// List brings the code table up to date with the run, which may be nil, and with what a frame asks of it.
// Call it before drawing. Without it CodeTable sorts its rows afresh each time, and forgets where it has scrolled to.
func (s *Screen) List(run *coding.Run, c Codes) {
	if run != nil && !c.Hidden {
		s.listing = s.listed(run, c)
	}
}

// listed returns the listing as List would leave it.
func (s *Screen) listed(run *coding.Run, c Codes) listing {
	l := s.listing
	l.list(run, cmp.Or(c.Tree, run.Tree))
	symbol := -1
	if len(c.Follow) > 0 && !s.Still {
		symbol = c.Follow[0]
	}
	l.follow(symbol, s.columns(&l).rowHeight, s.Size("rows").Height)
	return l
}

// columns shares out the width of the code table.
func (s *Screen) columns(l *listing) columns {
	const laptopWidth = 311 // until the browser reports it
	size, measured := s.Sizes["codes"]
	if !measured {
		size.Width = laptopWidth
	}
	return l.needs.fit(size.Width)
}

// list brings the rows up to date. They stay as they are from step to step.
func (l *listing) list(run *coding.Run, tree *codec.Tree) {
	if run != l.run && l.query != "" {
		l.search("")
	}
	if run != l.run || tree != l.tree {
		l.run, l.tree, l.symbols, l.needs = run, tree, nil, needsOf(run, tree)
	}
	if l.symbols != nil {
		return
	}
	order := run.Heaviest
	switch l.by {
	case "symbol":
		order = run.Alphabetical
	case "code":
		order = coding.InCodeOrder(tree)
	}
	if l.reversed {
		order = slices.Clone(order)
		slices.Reverse(order)
	}
	if l.query != "" {
		order = run.Search(order, tree, l.query)
	}
	l.symbols, l.places = order, make([]int32, len(run.Symbols))
	for row, symbol := range order {
		l.places[symbol] = int32(row + 1)
	}
}

// follow moves to the row of a newly followed symbol, if it is out of sight. The browser then scrolls there.
func (l *listing) follow(symbol int, rowHeight, height float64) {
	isNew := symbol != l.followed
	l.followed = symbol
	if !isNew || symbol < 0 || l.places[symbol] == 0 {
		return
	}
	y := float64(l.places[symbol]) * rowHeight
	if y < l.top || y > l.top+height {
		l.top = max(y-height/2, 0)
	}
}

// window returns the rows to draw: those in sight, and a few more for a scroll to run into.
func (l *listing) window(rowHeight, height float64) (from, to int) {
	if len(l.symbols) <= mostRowsWhole {
		return 0, len(l.symbols)
	}
	inSight := int(height/rowHeight) + 2
	spare := inSight/2 + 2
	first := min(int(l.top/rowHeight), len(l.symbols)-inSight)
	return max(first-spare, 0), min(first+inSight+spare, len(l.symbols))
}

// Expect prepares for a run that takes the place of the last. It reports whether rows are to follow a frame later.
func (s *Screen) Expect(run *coding.Run) bool {
	const manyRows = 20
	_, inBrowser := s.Sizes["codes"]
	last := s.listing.run
	s.FirstRows = inBrowser && run != nil && last != nil && len(run.Symbols) > len(last.Symbols)+manyRows
	return s.FirstRows
}

// rowsToDraw returns the window of a listing, or while FirstRows is set only as much of it as the screen can show.
func (s *Screen) rowsToDraw(l *listing, rowHeight float64) (from, to int) {
	from, to = l.window(rowHeight, s.Size("rows").Height)
	if s.FirstRows {
		const aroundPicture = 100 // the table is at most so much taller than the picture beside it
		to = min(to, from+int((s.Size("picture").Height+aroundPicture)/rowHeight)+1)
	}
	return from, to
}
