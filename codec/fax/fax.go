// Package fax reads black-and-white pages coded as ITU-T T.4 (Group 3) and T.6 (Group 4) say, bare or in a TIFF file,
// and writes the simplest kind. A row is a series of runs, white and black in turn, and each colour has a fixed
// Huffman code for the lengths of its runs. A third code describes a row by how it differs from the one above.
package fax

import (
	"slices"
	"strconv"
)

const (
	maxWidth = 1 << 16
	maxBytes = 256 << 20 // of a page, at one bit a pixel
	// bookmarkGap is the least number of bits between two bookmarks.
	bookmarkGap = 1 << 16
)

// A Layout says what the bits of a page do not.
type Layout struct {
	// K is 0 if each row is coded alone, positive if a bit before each row says whether it is coded from the one above,
	// and negative if all are (T.6).
	K int
	// Height may be 0: the page then ends where its data does.
	Width, Height int
	// ByteAligned starts each row on a new byte, unless end-of-line marks part the rows.
	ByteAligned bool
	// LowBitFirst is the order of the bits in a byte.
	LowBitFirst bool
	// Inverted shows the runs of White as black, and those of Black as white.
	Inverted bool
}

// A Fault says where and why reading stopped.
type Fault struct {
	Offset int
	Cause  string
}

func (f *Fault) Error() string { return "fax: at byte " + strconv.Itoa(f.Offset) + ": " + f.Cause }

// A Page is what was read of one. It holds no pixels: Scan and Row decode them again.
type Page struct {
	Layout
	// Unread, if not empty, names a way of storing pictures that this package does not read, as in "LZW compression".
	Unread string
	// Rows counts the whole rows that were read, BlackPixels their pixels that show as black, and Bits their bits.
	Rows, BlackPixels, Bits int
	// Start and End bound the bytes that hold those rows.
	Start, End int
	// Fault is nil if the whole page was read.
	Fault *Fault

	data string
	// A strip is stripRows rows that are coded apart from the others. strip returns the bytes that bound one.
	stripRows int
	strip     func(number int) (start, end int)
	bookmarks []place
}

// Read reads a page that is all of data. It fails only with an error of progress, which is told the bytes read so far.
func Read(data string, layout Layout, progress func(done int) error) (*Page, error) {
	p := &Page{Layout: layout, data: data, strip: func(int) (int, int) { return 0, len(data) }}
	return p, p.read(progress)
}

func (p *Page) read(progress func(done int) error) error {
	if p.Width < 1 || p.Width > maxWidth {
		p.Fault = &Fault{p.Start, "the page is not from 1 to 65,536 pixels wide"}
		return nil
	}
	d := decoder{Page: p}
	nextBookmark := 0
	for p.Height <= 0 || d.y < p.Height {
		if d.spent >= nextBookmark {
			p.bookmarks = append(p.bookmarks, d.bookmark())
			// A bookmark holds a row, so a busy row pushes the next one further off.
			nextBookmark = d.spent + bookmarkGap + 256*len(d.above)
			if err := progress(d.spent / 8); err != nil {
				return err
			}
		}
		if !d.row() {
			break
		}
		p.count(&d)
	}
	p.Fault = d.fault
	return nil
}

// count adds the row that was just decoded to the totals.
func (p *Page) count(d *decoder) {
	if p.Rows == 0 || d.start/8 < p.Start {
		p.Start = d.start / 8
	}
	p.Rows, p.Bits, p.End = d.y, d.spent, max(p.End, (d.at+7)/8)
	p.BlackRuns(d.above, func(from, to int) { p.BlackPixels += to - from })
}

// BlackRuns visits the runs of a row that show as black. Its changes are the columns at which a new colour starts.
func (p *Page) BlackRuns(changes []int, visit func(from, to int)) {
	from, black := 0, p.Inverted
	for _, to := range changes {
		if black {
			visit(from, to)
		}
		from, black = to, !black
	}
	if black {
		visit(from, p.Width)
	}
}

// Scan visits the rows from y on, until visit returns false. The changes are good until it returns.
func (p *Page) Scan(y int, visit func(y int, changes []int) bool) {
	if y >= p.Rows {
		return
	}
	d := p.seek(y)
	for d.y < p.Rows && d.row() {
		if !visit(d.y-1, d.above) {
			return
		}
	}
}

// seek returns a decoder that is about to read row y.
func (p *Page) seek(y int) *decoder {
	last := len(p.bookmarks) - 1
	for p.bookmarks[last].y > y {
		last--
	}
	d := &decoder{Page: p, place: p.bookmarks[last].bookmark()}
	for range y - d.y {
		d.row()
	}
	return d
}

// A Row is the story of how one was decoded.
type Row struct {
	// Offset is the byte in which its first code starts.
	Offset int
	// Marked is true if an end-of-line mark comes before it, and Relative if it is coded from the row above.
	Marked, Relative bool
	// First is true at the start of a strip, where the row above counts as white.
	First   bool
	Words   []Word
	Changes []int
}

// A Word is one code of a row.
type Word struct {
	Code   Code
	Symbol int
	// It gives the colour White or Black to the pixels From, …, To-1.
	Colour   Code
	From, To int
	// Above is the column of the change in the row above that a vertical or pass mode refers to.
	Above int
}

// Row decodes row y, from 0 to Rows. Row number Rows has the words, if any, that came before the Fault.
func (p *Page) Row(y int) Row {
	if y < 0 || y > p.Rows || len(p.bookmarks) == 0 || y == p.Rows && p.Fault == nil {
		return Row{}
	}
	d := p.seek(y)
	d.tells = true
	changes := &d.changes
	if d.row() {
		changes = &d.above
	}
	return Row{
		Offset: d.start / 8, Marked: d.marked, Relative: d.relative, First: p.startsStrip(y),
		Words: d.words, Changes: *changes,
	}
}

func (p *Page) startsStrip(y int) bool { return y == 0 || p.stripRows > 0 && y%p.stripRows == 0 }

// A place is all that a decoder needs to go on from the start of a row.
type place struct {
	y int
	// at is the next bit of the data, end that at which the strip ends, and spent how many have been read.
	at, end, spent int
	// marked is true if end-of-line marks part the rows of the strip.
	marked bool
	// above holds the changes of the row before.
	above []int
}

func (p place) bookmark() place {
	p.above = slices.Clone(p.above)
	return p
}
