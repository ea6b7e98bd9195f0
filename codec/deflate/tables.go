package deflate

// CodeLengthOrder lists the symbols of the code-length code in the order in
// which a block stores their lengths, so that the rarely used can be left off.
func CodeLengthOrder() [19]int {
	return [...]int{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15}
}

// Tables holds a block's codes as lengths by symbol, where 0 means no code.
// [huffman-tutor/codec.CanonicalSparse] turns such lengths into a tree.
//
// A dynamic block stores, after its first 3 bits: len(Literal)-257 in 5 bits,
// len(Distance)-1 in 5, Listed-4 in 4, Listed lengths of 3 bits each in
// [CodeLengthOrder], and the Steps. A fixed block has only Literal and Distance.
type Tables struct {
	Literal    []int // literals, the end of the block and match lengths
	Distance   []int
	CodeLength []int // the code in which the Steps are written
	Listed     int
	Steps      []LengthStep
}

// A LengthStep stores one code length (symbols 0 to 15), repeats the last one
// (16), or stores a run of zeros (17 and 18).
type LengthStep struct {
	Coded
	Index  int // of the first length it sets, in Literal followed by Distance
	Repeat int // how many it sets
	Length int // what it sets them to
}

// fixedTables sets t to the codes of section 3.2.6.
func fixedTables(t *Tables) {
	lengths := make([]int, 0, 320)
	for _, run := range [...]struct{ count, length int }{{144, 8}, {112, 9}, {24, 7}, {8, 8}, {32, 5}} {
		for range run.count {
			lengths = append(lengths, run.length)
		}
	}
	t.Literal, t.Distance = lengths[:288:288], lengths[288:]
}

// readTables reads a dynamic block's code lengths into d.tables.
func (d *decoder) readTables() {
	t, start := &d.tables, d.pos
	*t = Tables{Steps: t.Steps[:0]}
	literals, distances, listed := 257+d.number(5), 1+d.number(5), 4+d.number(4)
	if literals > literalSymbols || distances > distanceSymbols {
		d.fail(start, ErrTooManySymbols)
	}
	clear(d.lengths[:])
	order := CodeLengthOrder()
	for _, symbol := range order[:listed] {
		d.lengths[symbol] = d.number(3)
	}
	d.setCode(&d.lengthCode, d.lengths[:len(order)], start+14)
	if d.fault != nil {
		return
	}
	lengths := d.lengths[len(order):][:literals+distances]
	t.CodeLength, t.Listed = d.lengths[:len(order):len(order)], listed
	t.Literal, t.Distance = lengths[:literals:literals], lengths[literals:]
	d.readLengths(lengths)
	if t.Literal[EndOfBlock] == 0 {
		d.fail(start, ErrNoEnd)
	}
}

// readLengths reads the lengths of both codes as one sequence, because a repeat
// may run from one into the other.
func (d *decoder) readLengths(lengths []int) {
	for i, last := 0, 0; i < len(lengths); {
		step := LengthStep{Coded: d.symbol(&d.lengthCode), Index: i, Repeat: 1}
		switch step.Symbol {
		case 16:
			step.Repeat, step.Length = d.extra(&step.Coded, 3, 2), last
		case 17:
			step.Repeat = d.extra(&step.Coded, 3, 3)
		case 18:
			step.Repeat = d.extra(&step.Coded, 11, 7)
		default:
			step.Length = step.Symbol
		}
		if step.Symbol == 16 && i == 0 || i+step.Repeat > len(lengths) {
			d.fail(step.Start, ErrRepeat)
		}
		if d.fault != nil {
			return
		}
		d.tables.Steps = append(d.tables.Steps, step)
		last = step.Length
		for range step.Repeat {
			lengths[i] = last
			i++
		}
	}
}

// setCode sets c to lengths that were stored from the given bit on.
func (d *decoder) setCode(c *decodingCode, lengths []int, start int) {
	if err := c.set(lengths); err != nil {
		d.fail(start, err)
	}
}
