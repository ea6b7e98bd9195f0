package deflate

// slideAt is how full the output buffer gets before all but the window is dropped.
const slideAt = 4 * windowSize

// A decoder inflates a stream a piece at a time.
type decoder struct {
	input
	limit int // of the output

	block     Block // the latest, as far as it is read
	inside    bool  // block has more tokens
	storedEnd int   // the bit where a stored block ends

	tables                        Tables
	lengths                       [19 + literalSymbols + distanceSymbols]int // behind tables
	lengthCode, literal, distance decodingCode
	fastLiteral, fastDistance     []shortcut
	holdsFixed                    bool // the codes are the fixed ones

	out []byte // the latest output, with at least the window
}

// restart moves d to the start of data.
func (d *decoder) restart(data string, limit int) {
	if d.out == nil {
		d.out = make([]byte, 0, slideAt+longestMatch)
	}
	d.input, d.limit, d.block, d.inside, d.out = input{data: data}, limit, Block{}, false, d.out[:0]
}

// ended reports whether nothing more can be read.
func (d *decoder) ended() bool { return d.fault != nil || d.block.Final && !d.inside }

// window returns the output that a match can reach.
func (d *decoder) window() []byte { return d.out[max(0, len(d.out)-windowSize):] }

// makeRoom leaves room in the buffer for at least one token.
func (d *decoder) makeRoom() {
	if len(d.out) >= slideAt {
		d.out = append(d.out[:0], d.window()...)
	}
}

// advance reads a block's header, or else some tokens that start before the
// given bit, and returns their output.
func (d *decoder) advance(until int) []byte {
	d.makeRoom()
	had := len(d.out)
	switch {
	case !d.inside:
		d.readHeader()
		return nil
	case d.block.Kind == Stored:
		d.copyStored(until)
	default:
		d.readFast(until)
	}
	if len(d.out) == had {
		d.readToken() // one that the quick ways leave alone
	}
	return d.out[had:]
}

// readHeader starts the next block and reads up to its first token.
func (d *decoder) readHeader() {
	b := &d.block
	*b = Block{Number: b.Number + b.Count, Count: 1, Kind: Invalid, Start: d.pos, Out: b.OutEnd, OutEnd: b.OutEnd}
	if header := d.number(3); d.fault == nil {
		b.Final, b.Kind = header&1 == 1, Kind(header>>1)
	}
	switch b.Kind {
	case Stored:
		d.number(-d.pos & 7)
		start := d.pos
		length := d.number(16)
		if d.number(16) != length^0xffff {
			d.fail(start, ErrStoredLength)
		}
		d.storedEnd = d.pos + 8*length
	case Fixed:
		if !d.holdsFixed {
			fixedTables(&d.tables)
			d.useTables()
		}
	case Dynamic:
		d.readTables()
		d.useTables()
		b.TableBits = d.pos - b.Start - 3
	default:
		d.fail(b.Start, ErrBlockType)
	}
	b.Body, b.End, b.HeaderBits = d.pos, d.pos, d.pos-b.Start-b.TableBits
	d.inside = d.fault == nil && (b.Kind != Stored || d.pos < d.storedEnd)
}

// useTables turns the block's lengths into codes.
func (d *decoder) useTables() {
	d.holdsFixed = d.block.Kind == Fixed
	d.setCode(&d.literal, d.tables.Literal, d.block.Start+3)
	d.setCode(&d.distance, d.tables.Distance, d.block.Start+3)
	if d.fault == nil {
		d.fastLiteral = shortcuts(d.fastLiteral, &d.literal, literalShortcut)
		d.fastDistance = shortcuts(d.fastDistance, &d.distance, distanceShortcut)
	}
}

// readToken reads and carries out one token. It is the plain twin of readFast
// and copyStored, and the only one of them that finds faults.
func (d *decoder) readToken() Token {
	b := &d.block
	t := d.parseToken()
	switch {
	case d.fault != nil:
		d.fault.Offset = t.Start
	case t.Distance > t.Out:
		d.fail(t.Start, ErrDistance)
	case t.Out+t.Length > d.limit:
		d.fail(t.Start, ErrLimit)
	case t.Distance > 0:
		for range t.Length { // byte by byte, since a match may copy its own output
			d.out = append(d.out, d.out[len(d.out)-t.Distance])
		}
		b.Matches++
		b.MatchBits += t.End - t.Start
	case t.Length == 1:
		d.out = append(d.out, byte(t.First.Symbol))
		b.Literals++
		b.LiteralBits += t.End - t.Start
		d.inside = b.Kind != Stored || t.End < d.storedEnd
	default:
		b.HeaderBits += t.End - t.Start
		d.inside = false
	}
	if d.fault == nil {
		b.End, b.OutEnd = t.End, t.Out+t.Length
	}
	return t
}

// parseToken reads the bits of one token.
func (d *decoder) parseToken() Token {
	t := Token{Start: d.pos, Out: d.block.OutEnd}
	if d.block.Kind == Stored {
		t.First.Start = d.pos
		t.First.Symbol = d.extra(&t.First, 0, 8)
	} else {
		t.First = d.symbol(&d.literal)
	}
	switch symbol := t.First.Symbol; {
	case symbol < EndOfBlock:
		t.Length = 1
	case symbol >= literalSymbols:
		d.fail(t.Start, ErrSymbol)
	case symbol > EndOfBlock:
		least, n := LengthRange(symbol)
		t.Length = d.extra(&t.First, least, n)
		t.Second = d.symbol(&d.distance)
		if t.Second.Symbol >= distanceSymbols {
			d.fail(t.Start, ErrSymbol)
		}
		least, n = DistanceRange(t.Second.Symbol)
		t.Distance = d.extra(&t.Second, least, n)
	}
	t.End = d.pos
	return t
}
