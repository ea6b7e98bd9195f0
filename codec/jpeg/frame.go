package jpeg

import "strconv"

// A Component is one plane of the picture, such as its brightness.
type Component struct {
	// Name is Y, Cb, Cr, R, G, B, C, M, K or Grey, or else a number.
	Name string
	// Columns and Rows count its blocks, and each covers BlockWidth × BlockHeight pixels: more than
	// 8×8 if it is subsampled.
	Columns, Rows           int
	BlockWidth, BlockHeight float64
	// Example is the column and row of a block with about a dozen codes or values, near the middle.
	Example [2]int

	id           byte
	across, down int // its blocks in one unit of an interleaved scan
	scans        []*Scan
	exampleFit   int
	// sent holds, for each place, one more than the Shift of its latest scan, or 0 before the first.
	sent [64]byte
	// history marks each block's non-zero places, while a progressive file is being read.
	history []uint64
}

func (r *reader) readFrame(marker byte, at int, body string) *Error {
	if len(body) < 9 || len(body) != 6+3*int(body[5]) {
		return &Error{at, "the frame header has the wrong length"}
	}
	r.frame = [...]Process{Sequential, Sequential, Progressive, Lossless}[marker&3]
	r.Arithmetic = marker != dhp && marker&8 != 0
	switch {
	case r.Process == Hierarchical: // its frames repeat the picture at other sizes
		return nil
	case r.Process != Unknown:
		return &Error{at, "there is a second frame header"}
	case number(body[3:]) == 0:
		return &Error{at + 3, "the picture has no width"}
	}
	var components []*Component
	for i := 6; i < len(body); i += 3 {
		c := &Component{id: body[i], across: int(body[i+1] >> 4), down: int(body[i+1] & 15)}
		if min(c.across, c.down) < 1 || max(c.across, c.down) > 4 {
			return &Error{at + i + 1, "a sampling factor is not from 1 to 4"}
		}
		components = append(components, c)
	}
	r.Process = r.frame
	if marker&4 != 0 {
		r.Process = Hierarchical
	}
	r.Precision, r.Height, r.Width, r.Components = int(body[0]), number(body[1:]), number(body[3:]), components
	r.measure()
	return nil
}

// measure divides the components into blocks (A.1.1), and counts the units of an interleaved scan.
func (f *File) measure() (columns, rows int) {
	across, down := 1, 1
	for _, c := range f.Components {
		across, down = max(across, c.across), max(down, c.down)
	}
	for _, c := range f.Components {
		c.Columns, c.Rows = cover(f.Width*c.across, 8*across), cover(f.Height*c.down, 8*down)
		c.BlockWidth, c.BlockHeight = float64(8*across)/float64(c.across), float64(8*down)/float64(c.down)
	}
	return cover(f.Width, 8*across), cover(f.Height, 8*down)
}

// cover is how many pieces of a size it takes to cover a length.
func cover(length, size int) int { return (length + size - 1) / size }

func (r *reader) nameComponents() {
	var names []string
	switch n := len(r.Components); {
	case n == 1:
		names = []string{"Grey"}
	case n == 3 && (r.transform == 0 || r.transform < 0 && r.Components[0].id == 'R'):
		names = []string{"R", "G", "B"}
	case n == 3 || n == 4 && r.transform == 2:
		names = []string{"Y", "Cb", "Cr", "K"}
	case n == 4:
		names = []string{"C", "M", "Y", "K"}
	}
	for i, c := range r.Components {
		c.Name = strconv.Itoa(i + 1)
		if names != nil {
			c.Name = names[i]
		}
	}
}

// offer makes a block the Example if it suits better than those before.
func (c *Component) offer(column, row, codes int) {
	const dozen = 12
	distance := max(2*column-c.Columns, c.Columns-2*column) + max(2*row-c.Rows, c.Rows-2*row)
	fit := 1<<30 - max(codes-dozen, 2*(dozen-codes))<<16 - distance
	if fit > c.exampleFit {
		c.Example, c.exampleFit = [2]int{column, row}, fit
	}
}
