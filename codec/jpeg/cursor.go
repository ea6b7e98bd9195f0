package jpeg

// A cursor is all that the decoder knows at one place in a scan, so a copy of it is a checkpoint.
type cursor struct {
	data string
	// The byte at current has some bits left, and next is the byte after it.
	current, left, next int
	dc                  [4]int // by component
	ended               int    // how many more blocks an end-of-band run covers
	fault               *Error
}

func (c *cursor) fail(offset int, cause string) {
	if c.fault == nil {
		c.fault = &Error{offset, cause}
	}
}

// offset is the byte that holds the next bit.
func (c *cursor) offset() int {
	if c.left > 0 {
		return c.current
	}
	return c.next
}

// bit reads one bit. After a fault its value means nothing.
func (c *cursor) bit() int {
	if c.left == 0 {
		c.load()
	}
	c.left--
	return int(c.data[c.current] >> (c.left & 7) & 1)
}

// bits reads a number, top bit first.
func (c *cursor) bits(count int) (n int) {
	for range count {
		n = n<<1 | c.bit()
	}
	return n
}

// load moves to the next byte. An FF in the data is followed by 00, to tell it from a marker.
func (c *cursor) load() {
	c.left = 8
	switch {
	case c.next < len(c.data) && c.data[c.next] != 0xFF:
		c.current, c.next = c.next, c.next+1
	case c.next+1 >= len(c.data):
		c.fail(len(c.data), "the file ends in the middle of the picture")
	case c.data[c.next+1] == 0:
		c.current, c.next = c.next, c.next+2
	default:
		c.fail(c.next, "a marker interrupts a block")
	}
}

// leaf reads a code. Codes of one length count up, so each length takes one comparison (F.2.2.3).
func (c *cursor) leaf(t *Table) int {
	start, rank, shorter := c.offset(), 0, 0
	for i := range len(t.Counts) {
		count := int(t.Counts[i])
		rank = rank<<1 | c.bit()
		if rank < count {
			return shorter + rank
		}
		rank, shorter = rank-count, shorter+count
	}
	c.fail(start, "the bits match no code in the Huffman table")
	return 0
}

// restart passes the padding and restart marker n, after which DC differences start again from 0.
func (c *cursor) restart(n byte) {
	const mostStray = 1024 // bytes before the marker, which some cameras leave
	for at := c.next; at+1 < min(len(c.data), c.next+mostStray); at++ {
		if marker := c.data[at+1]; c.data[at] != 0xFF || marker == 0 || marker == 0xFF {
			continue
		}
		if c.data[at+1] == rst0+n {
			*c = cursor{data: c.data, next: at + 2}
			return
		}
		break
	}
	c.fail(c.next, "a restart marker is missing or out of order")
}
