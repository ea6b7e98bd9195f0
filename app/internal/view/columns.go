package view

import (
	"math"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/codec"
)

// needs holds the width in ems of the widest entry in each column of the code table.
type needs struct{ symbol, weight, code, bits float64 }

// needsOf looks at every row of a short table, and at a sample of a long one.
func needsOf(run *coding.Run, tree *codec.Tree) needs {
	const digit, chipEnds = 0.62, 0.7
	n := needs{symbol: 3.7, weight: 3.7, code: max(float64(tree.Longest())*digit, 3), bits: 2} // the titles need as much
	if run.Given != nil {
		n.bits = 2.6
	}
	for i := 0; i < len(run.Heaviest); i += 1 + i*3/mostRowsWhole*(len(run.Heaviest)/(mostRowsWhole+1)) {
		symbol := run.Heaviest[i]
		weight, cost := figuresOf(run, symbol, tree.Depth(symbol))
		n.symbol = max(n.symbol, TextWidth(run.Label(symbol), 1)+chipEnds)
		n.weight = max(n.weight, figureWidth(weight))
		n.bits = max(n.bits, figureWidth(cost))
	}
	return n
}

func figureWidth(figure string) float64 {
	const digit, mark = 0.64, 0.32 // in the widest of the usual system fonts
	ems := 0.0
	for _, r := range figure {
		if r == ',' || r == '.' {
			ems += mark
		} else {
			ems += digit
		}
	}
	return ems
}

// columns is how the code table shares out its width. All rows are alike, so the browser can skip those out of sight.
type columns struct {
	class, style string
	rowHeight    float64
	roomy        bool // every entry that was looked at fits its column
}

// fit puts a row on one line if it can. Failing that it drops the bars, sets the type
// smaller, breaks long codes in two, and at last gives the code lines of its own.
func (n needs) fit(width float64) columns {
	const gaps, bar, line, longestWord = 42, 46, 15, 8.2 // gaps includes a scrollbar
	font := 14.0
	if width >= 390 {
		font = 16
	}
	width -= gaps
	uncut := n.symbol <= longestWord
	n.symbol = min(n.symbol, longestWord)
	c, spare := columns{rowHeight: 35}, func() float64 { return width - (n.symbol+n.weight+n.code+n.bits)*font }
	for font > 12 && spare() < 0 {
		font--
	}
	c.roomy = uncut && spare() >= 0
	symbol, weight, bits := n.symbol*font, n.weight*font, n.bits*font
	switch {
	case spare() >= bar:
		c.class, weight = "barred", weight+bar
	case spare() < -(n.code/2-1)*font:
		c.class, font = "stacked", 11
		symbol = min(max(width-(n.weight+n.bits)*font, 40), symbol)
		weight = (width - symbol) * n.weight / (n.weight + n.bits)
		bits = width - symbol - weight
		c.rowHeight += line * math.Ceil(n.code*12/width)
	}
	c.style = "font-size:" + Px(font) + "px;--row:" + Px(c.rowHeight) + "px;--columns:" +
		Px(symbol) + "px " + Px(weight) + "px minmax(0,1fr) " + Px(bits) + "px"
	return c
}
