package jpeg

// A Block is the codes that one scan has for 64 quantised coefficients. Those that no code gives are 0.
type Block struct {
	// Offset is the byte that holds its first bit.
	Offset int
	// Previous is the DC coefficient that its own is a difference from: that of the component's block
	// before it in the file, or 0 if it is the First of its scan or after a restart marker.
	Previous int
	First    bool
	// Codes starts with the DC code in a sequential file. If Cut is true, the file's fault came before the last.
	Codes []Code
	Cut   bool
	// Ended is true if an end-of-band code in an earlier block covers this one, which then has no code of its own.
	Ended bool

	earlier []int // the coefficients that earlier scans gave
	shift   int   // of its scan
}

// A Code is a Huffman code in a block, with the extra bits that follow it.
// A refining scan also has bare bits. Each is a Code with no Table, whose Value is the next bit of a coefficient.
type Code struct {
	Table *Table
	// Leaf is its index in the table's Symbols.
	Leaf int
	// Size counts the extra bits, Extra is those bits as a number and Value what they mean (F.2.2.1).
	Size, Extra, Value int
	// Place is the last coefficient that it settles, from 0 to 63 in zigzag order.
	Place int
	// Ends counts the blocks whose band an end-of-band code closes, its own included. It is 0 for other codes.
	Ends int
}

// The AC symbols that have no extra bits.
const endOfBlock, sixteenZeros = 0x00, 0xF0

// Coefficients returns the block's quantised coefficients in zigzag order, as they stand after so many of its Codes.
// They include what earlier scans gave. Bits that are still to come count as 0.
func (b *Block) Coefficients(codes int) (values [64]int) {
	copy(values[:], b.earlier)
	for _, code := range b.Codes[:codes] {
		value, change := &values[code.Place], code.Value<<b.shift
		switch {
		case code.Table != nil && !code.Table.AC:
			*value = b.Previous<<b.shift + change
		case code.Table == nil && code.Place > 0 && *value < 0: // an AC coefficient is refined away from zero
			*value -= change
		default:
			*value += change
		}
	}
	return values
}

// add keeps a code, unless the file failed in the middle of it.
func (b *Block) add(at *cursor, code Code) {
	if at.fault == nil {
		b.Codes = append(b.Codes, code)
	}
}

// readValue reads the extra bits of a code, and keeps the code.
func (b *Block) readValue(at *cursor, table *Table, leaf, size, place int) {
	extra := at.bits(size)
	value := extra
	if extra < 1<<size>>1 { // a leading 0 means a negative value
		value -= 1<<size - 1
	}
	if at.fault == nil {
		b.Codes = append(b.Codes, Code{Table: table, Leaf: leaf, Size: size, Extra: extra, Value: value, Place: place})
	}
}

const meaningless = "a code stands for a symbol that has no meaning here"

// readDC reads the difference from the DC coefficient before, and adds it to that (F.2.2.1).
func (b *Block) readDC(at *cursor, table *Table, dc *int) {
	start, leaf := at.offset(), at.leaf(table)
	if at.fault != nil {
		return
	}
	size := int(table.Symbols[leaf])
	if size > 15 {
		at.fail(start, meaningless)
		return
	}
	b.readValue(at, table, leaf, size, 0)
	if at.fault == nil {
		*dc += b.Codes[0].Value
	}
}

// readAC reads the other 63 coefficients of a sequential block (F.2.2.2).
func (b *Block) readAC(at *cursor, table *Table) {
	for place := 1; place < 64; place++ {
		start, leaf := at.offset(), at.leaf(table)
		if at.fault != nil {
			return
		}
		symbol := int(table.Symbols[leaf])
		run, size := symbol>>4, symbol&15
		place += run
		switch {
		case symbol == endOfBlock:
			place = 63
		case size == 0 && symbol != sixteenZeros:
			at.fail(start, meaningless)
		case place > 63:
			at.fail(start, "a block has more than 64 coefficients")
		}
		b.readValue(at, table, leaf, size, place)
	}
}
