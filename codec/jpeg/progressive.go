package jpeg

// A progressive file sends a block's coefficients in several scans (Annex G). Each scan has a band of them,
// and either their top bits or, if it refines, one more bit of each.

// checkBand makes sure that a progressive scan has the bits that are due next (G.1.1.1).
func (s *Scan) checkBand(at, high int) *Error {
	mixed := s.From == 0 && s.To > 0 || s.From > 0 && len(s.Components) > 1
	if mixed || s.From > s.To || s.To > 63 || s.Shift > 13 || s.Refines && high != s.Shift+1 {
		return &Error{at, "a scan header asks for coefficients or bits that a scan cannot hold"}
	}
	for _, c := range s.Components {
		for place := s.From; place <= s.To; place++ {
			sent := c.sent[place]
			if s.Refines && int(sent) != high+1 || !s.Refines && sent != 0 {
				return &Error{at, "a scan repeats or skips bits of a coefficient"}
			}
			c.sent[place] = byte(s.Shift + 1)
		}
	}
	return nil
}

// readBit reads the next bit of a coefficient, which has no code.
func (b *Block) readBit(at *cursor, place int) {
	bit := at.bit()
	b.add(at, Code{Size: 1, Extra: bit, Value: bit, Place: place})
}

// readBand reads a block of a progressive AC scan (G.1.2.2 and G.1.2.3). The bits of nonzero mark the places that
// earlier scans made non-zero. Runs of zeros do not count those: each gets a bare bit, after the code that passes it.
func (b *Block) readBand(at *cursor, s *Scan, nonzero uint64) {
	place := s.From
	b.Ended = at.ended > 0
	for table := s.AC[0]; place <= s.To && at.ended == 0; {
		start, leaf := at.offset(), at.leaf(table)
		if at.fault != nil {
			return
		}
		run, size := int(table.Symbols[leaf]>>4), int(table.Symbols[leaf]&15)
		if size == 0 && run < 15 {
			extra := at.bits(run)
			at.ended = 1<<run + extra
			b.add(at, Code{Table: table, Leaf: leaf, Size: run, Extra: extra, Place: s.To, Ends: at.ended})
			break
		}
		target := zeroAfter(run, place, nonzero)
		switch {
		case s.Refines && size > 1:
			at.fail(start, meaningless)
		case target > s.To:
			at.fail(start, "a run of zeros passes the end of the scan’s band")
		}
		b.readValue(at, table, leaf, size, target)
		b.refine(at, place, target, nonzero)
		place = target + 1
	}
	if at.ended > 0 {
		b.refine(at, place, s.To, nonzero)
		at.ended--
	}
}

// zeroAfter returns the place of the zero that follows a run of zeros, counted from a place.
func zeroAfter(run, place int, nonzero uint64) int {
	for ; run > 0 || nonzero>>place&1 == 1; place++ {
		if nonzero>>place&1 == 0 {
			run--
		}
	}
	return place
}

// refine reads a bit for each non-zero coefficient from one place to another.
func (b *Block) refine(at *cursor, from, to int, nonzero uint64) {
	for place := from; place <= to && nonzero>>place != 0; place++ {
		if nonzero>>place&1 == 1 {
			b.readBit(at, place)
		}
	}
}

// nonzero marks the places of the AC coefficients to which the block adds something.
func (b *Block) nonzero() (places uint64) {
	for _, code := range b.Codes {
		if code.Value != 0 && code.Place > 0 {
			places |= 1 << code.Place
		}
	}
	return places
}
