package fax

import "huffman-tutor/codec"

// markZeros is how many 0s an end-of-line mark has before its 1. Any more are fill.
const markZeros = 11

// A decoder reads rows in turn. After a fault it reads nothing more.
type decoder struct {
	*Page
	place
	// The row being read starts at bit start. Its pixels before x are known, and the next run has this colour.
	start, x int
	colour   Code
	changes  []int
	relative bool
	// tells makes it keep the words.
	tells bool
	words []Word
	fault *Fault
}

func (d *decoder) fail(cause string) {
	if d.fault == nil {
		d.fault = &Fault{min(d.at/8, len(d.data)), cause}
	}
}

// peek returns the bit at a place before the end of the strip.
func (d *decoder) peek(at int) int {
	shift := 7 - at&7
	if d.LowBitFirst {
		shift = at & 7
	}
	return int(d.data[at>>3]>>shift) & 1
}

// zeros counts the 0s that come next.
func (d *decoder) zeros() int {
	at := d.at
	for at < d.end && d.peek(at) == 0 {
		at++
	}
	return at - d.at
}

// row reads a row into above, and reports whether there was a whole one.
func (d *decoder) row() bool {
	d.x, d.colour, d.changes = 0, White, d.changes[:0]
	if d.startsStrip(d.y) {
		d.openStrip()
	}
	before := d.at
	if !d.openRow() {
		return false
	}
	if d.relative {
		d.fromAbove()
	}
	for d.x < d.Width && d.fault == nil {
		d.run()
	}
	if d.fault != nil {
		return false
	}
	d.above, d.changes = d.changes, d.above
	d.y, d.spent = d.y+1, d.spent+d.at-before
	return true
}

// openStrip starts a strip. The row above its first counts as white.
func (d *decoder) openStrip() {
	start, end := d.strip(d.y / max(d.stripRows, 1))
	d.at, d.end, d.above = 8*start, 8*end, d.above[:0]
	d.marked = d.K >= 0 && d.zeros() >= markZeros
}

// openRow reads what comes before the first code of a row, and reports whether there is a row.
func (d *decoder) openRow() bool {
	if d.ByteAligned && !d.marked {
		d.at = (d.at + 7) &^ 7
	}
	zeros := d.zeros()
	switch {
	case d.at+zeros >= d.end:
	case d.K >= 0 && zeros >= markZeros:
		d.at += zeros + 1
	case d.marked:
		d.fail("an end-of-line mark is missing, so the row before may be damaged")
	}
	d.relative = d.K < 0
	if d.K > 0 && d.at < d.end {
		d.relative = d.peek(d.at) == 0
		d.at++
	}
	d.start, zeros = d.at, d.zeros()
	// Marks with no row between them end the page.
	ended := zeros >= markZeros || d.at+zeros >= d.end
	switch {
	case ended && (d.Height > 0 || d.y == 0):
		d.fail("the data ends before the page does")
	case !ended && (d.y >= maxBytes/((d.Width+7)/8) || d.spent/8 > maxBytes):
		d.fail("the page is larger than the limit of 256 MiB")
	}
	return !ended && d.fault == nil
}

// symbol walks down the tree of a code.
func (d *decoder) symbol(code Code) int {
	tree := code.Tree()
	node := tree.Root()
	for d.fault == nil && !tree.IsLeaf(node) {
		if d.at >= d.end {
			d.fail("the data ends in the middle of a row")
			break
		}
		node = tree.Child(node, d.peek(d.at))
		if node == codec.None {
			d.fail(d.whyNoCode(code))
		}
		d.at++
	}
	return node
}

// whyNoCode explains a walk that is about to take the unused branch, after nothing but 0s.
func (d *decoder) whyNoCode(code Code) string {
	const extension = "these bits are damaged, or switch to uncompressed mode, which is not read"
	switch {
	case d.zeros() == 1:
		return extension
	case code == Modes:
		return "these bits are not the code of a mode"
	}
	return "these bits are not the code of a run"
}

// paint takes a word that gives the present colour to the pixels before to.
func (d *decoder) paint(code Code, symbol, to, above int) {
	switch {
	case d.fault != nil:
		return
	case to < d.x || to > d.Width:
		d.fail("a run does not fit into its row")
		return
	case d.at-d.start > 32*(d.Width+2): // no pixel needs that many, but runs of 0 could go on for ever
		d.fail("a row has far more codes than pixels")
		return
	case d.tells:
		d.words = append(d.words, Word{code, symbol, d.colour, d.x, to, above})
	}
	d.x = to
}

// turn ends a run. One of no pixels undoes the change before it.
func (d *decoder) turn() {
	d.colour = Black - d.colour
	last := len(d.changes) - 1
	switch {
	case d.x == d.Width || d.fault != nil:
	case last >= 0 && d.changes[last] == d.x:
		d.changes = d.changes[:last]
	default:
		d.changes = append(d.changes, d.x)
	}
}

// run reads any make-up codes, then the code that ends a run (T.4, 4.1).
func (d *decoder) run() {
	for symbol := MakeUp; symbol >= MakeUp && d.fault == nil; {
		symbol = d.symbol(d.colour)
		d.paint(d.colour, symbol, d.x+RunLength(symbol), 0)
	}
	d.turn()
}

// fromAbove reads a row that is coded by the changes in the row above (T.4, 4.2).
func (d *decoder) fromAbove() {
	passed := 0 // how many changes above lie at or before x; none at the very start, where even column 0 is ahead
	for d.x < d.Width && d.fault == nil {
		next := passed + (passed+int(d.colour))%2 // the standard's b1; changes to black have even numbers
		mode := d.symbol(Modes)
		switch mode {
		case Pass:
			d.paint(Modes, mode, d.changeAbove(next+1), d.changeAbove(next+1))
		case Horizontal:
			d.paint(Modes, mode, d.x, 0)
			d.run()
			d.run()
		default:
			d.paint(Modes, mode, d.changeAbove(next)+mode-Vertical, d.changeAbove(next))
			d.turn()
		}
		for passed < len(d.above) && d.above[passed] <= d.x {
			passed++
		}
	}
}

// changeAbove returns the column of a change in the row above. The edge of the page counts as any number of them.
func (d *decoder) changeAbove(number int) int {
	if number < len(d.above) {
		return d.above[number]
	}
	return d.Width
}
