package jpeg

import "math/bits"

const (
	// checkpointEvery is how many units lie between the places that a scan remembers.
	checkpointEvery = 256
	// mostBlocks bounds the memory for reading a progressive file, at 8 bytes a block.
	mostBlocks = 8_000_000
	// mostUnits bounds the time and the checkpoints: with end-of-band runs, a few bytes can cover a whole scan.
	mostUnits = 100_000_000
)

// negativeDC is the bit of a block's history that is free, since place 0 is not an AC coefficient.
const negativeDC = 1

// findHeight reads a height that was not known until after the first scan (B.2.5).
func (r *reader) findHeight() {
	marker, at := r.marker(r.at)
	for marker&^7 == rst0 {
		marker, at = r.marker(at)
	}
	if marker == dnl && at+4 <= len(r.data) {
		r.Height, r.reported = number(r.data[at+2:]), r.at
		r.measure()
	}
}

// decode reads every block of a scan once, and keeps only checkpoints.
func (r *reader) decode(s *Scan) *Error {
	columns, rows := r.measure()
	if len(s.Components) == 1 {
		columns, rows = s.Components[0].Columns, s.Components[0].Rows
	}
	s.columns = columns
	for _, c := range s.Components {
		c.scans, c.exampleFit = append(c.scans, s), 0
		if r.Process == Progressive && c.history == nil {
			c.history = make([]uint64, c.Columns*c.Rows)
		}
	}
	at, block := cursor{data: r.data, next: r.at}, &Block{}
	note := func(c *Component, column, row int) bool {
		r.note(block, c, column, row)
		return true
	}
	for ; s.read < columns*rows && at.fault == nil && r.going(at.next); s.read++ {
		if s.read%checkpointEvery == 0 {
			s.checkpoints = append(s.checkpoints, at)
		}
		var nonzero uint64
		if s.From > 0 {
			nonzero = s.Components[0].history[s.read]
		}
		s.unit(&at, s.read, nonzero, block, note)
		r.units++
		if r.units > mostUnits {
			at.fail(at.next, "no more than 100 million blocks are read, over all scans")
		}
	}
	r.at, s.End = at.next, at.next
	return at.fault
}

// note counts a block's codes and magnitudes, and remembers what later scans must know of it.
func (r *reader) note(b *Block, c *Component, column, row int) {
	for _, code := range b.Codes {
		if code.Table != nil {
			code.Table.Uses[code.Leaf]++
		}
	}
	if column >= c.Columns || row >= c.Rows { // it only pads a unit
		return
	}
	if c.history == nil {
		r.Magnitudes += b.growth(new(uint64))
		c.offer(column, row, len(b.Codes))
		return
	}
	history := &c.history[row*c.Columns+column]
	r.Magnitudes += b.growth(history)
	*history |= b.nonzero()
	c.offer(column, row, bits.OnesCount64(*history&^negativeDC))
}

// growth is how much a block adds to the magnitudes of its coefficients. It keeps the DC's sign in the history.
func (b *Block) growth(history *uint64) (sum int64) {
	for i := range b.Codes {
		code := &b.Codes[i]
		switch {
		case code.Place > 0:
			sum += int64(max(code.Value, -code.Value))
		case code.Table != nil:
			dc := b.Previous + code.Value
			if dc < 0 {
				*history |= negativeDC
			}
			sum += int64(max(dc, -dc))
		case *history&negativeDC != 0: // a 1 bit brings a negative DC coefficient nearer to zero
			sum -= int64(code.Value)
		default:
			sum += int64(code.Value)
		}
	}
	return sum << b.shift
}

// shape is how many blocks across and down a component has in one unit (A.2).
func (s *Scan) shape(c *Component) (across, down int) {
	if len(s.Components) == 1 {
		return 1, 1
	}
	return c.across, c.down
}

// unit reads the blocks of unit n into block, one after another, until a fault or until visit returns false.
// The unit of a progressive AC scan is one block, and nonzero marks the places that earlier scans filled in it.
func (s *Scan) unit(at *cursor, n int, nonzero uint64, block *Block, visit func(c *Component, column, row int) bool) {
	restarts := s.interval > 0 && n > 0 && n%s.interval == 0
	if restarts {
		at.restart(byte(n/s.interval-1) & 7)
	}
	for i, c := range s.Components {
		across, down := s.shape(c)
		for j := 0; j < across*down && at.fault == nil; j++ {
			*block = Block{Offset: at.offset(), Previous: at.dc[i], Codes: block.Codes[:0], shift: s.Shift}
			block.First = j == 0 && (n == 0 || restarts)
			block.read(at, s, i, nonzero)
			if !visit(c, n%s.columns*across+j%across, n/s.columns*down+j/across) {
				return
			}
		}
	}
}

// read reads what a scan holds of one block of its component i.
func (b *Block) read(at *cursor, s *Scan, i int, nonzero uint64) {
	switch {
	case s.From > 0:
		b.readBand(at, s, nonzero)
	case s.Refines:
		b.readBit(at, 0)
	default:
		b.readDC(at, s.DC[i], &at.dc[i])
		if s.To > 0 {
			b.readAC(at, s.AC[i])
		}
	}
	b.Cut = at.fault != nil
}

// Block decodes one block of a sequential file. It returns nil if the file is not one that has blocks,
// if there is no such block or if it lies beyond the file's fault. For a progressive file, see [Scan.Block].
func (c *Component) Block(column, row int) *Block {
	if len(c.scans) == 0 || c.scans[0].From > 0 || c.scans[0].To == 0 {
		return nil
	}
	return c.scans[0].Block(c, column, row)
}

// Block decodes what the scan holds of one block. It returns nil if the scan
// has no such component or block, or if the block lies beyond the file's fault.
func (s *Scan) Block(c *Component, column, row int) *Block {
	if column < 0 || column >= c.Columns || row < 0 || row >= c.Rows {
		return nil
	}
	// A refining scan cannot be read without the scans before it, so those are read first.
	var history [checkpointEvery]uint64
	var earlier []int
	for _, scan := range c.scans {
		block := scan.find(c, column, row, &history)
		if block == nil {
			return nil
		}
		block.earlier = earlier
		if scan == s {
			return block
		}
		values := block.Coefficients(len(block.Codes))
		earlier = values[:]
	}
	return nil
}

// find decodes from the checkpoint before a block up to that block. All of a component's
// AC scans have their checkpoints at the same blocks, so they can share the history of that stretch.
func (s *Scan) find(c *Component, column, row int, history *[checkpointEvery]uint64) *Block {
	across, down := s.shape(c)
	target := row/down*s.columns + column/across
	if target >= s.read {
		return nil
	}
	at, block, found := s.checkpoints[target/checkpointEvery], &Block{}, false
	for n := target - target%checkpointEvery; n <= target; n++ {
		s.unit(&at, n, history[n%checkpointEvery], block, func(in *Component, x, y int) bool {
			found = in == c && x == column && y == row
			return !found
		})
		history[n%checkpointEvery] |= block.nonzero()
	}
	if !found {
		return nil
	}
	return block
}
