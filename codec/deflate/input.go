package deflate

// An input reads bits in the plain way. After a fault it stays where it is and
// gives zeros, so callers need only check once for a run of reads.
type input struct {
	data  string
	pos   int // of the next bit
	fault *Error
}

// fail records the first fault.
func (in *input) fail(offset int, cause error) {
	if in.fault == nil {
		in.fault = &Error{offset, cause}
	}
}

// number reads n bits, low bit first.
func (in *input) number(n int) (value int) {
	if in.pos+n > 8*len(in.data) {
		in.fail(in.pos, ErrTruncated)
	}
	if in.fault != nil {
		return 0
	}
	for i := range n {
		value |= int(in.data[in.pos>>3]>>(in.pos&7)&1) << i
		in.pos++
	}
	return value
}

// A decodingCode is a canonical Huffman code, arranged for reading.
type decodingCode struct {
	count   [longestCode + 1]int // of codes of each length
	symbols [literalSymbols + 2]uint16
	longest int
}

// set makes c the code with the given lengths. The only incomplete codes that
// pass are those of no symbol and of one symbol with one bit.
func (c *decodingCode) set(lengths []int) error {
	c.count, c.longest = [longestCode + 1]int{}, 0
	for _, length := range lengths {
		c.count[length]++
		c.longest = max(c.longest, length)
	}
	var next [longestCode + 2]int // where each length goes in c.symbols
	free := 1
	for length := 1; length <= c.longest; length++ {
		free = 2*free - c.count[length]
		if free < 0 {
			return ErrOversubscribed
		}
		next[length+1] = next[length] + c.count[length]
	}
	if free > 0 && c.longest > 1 {
		return ErrIncomplete
	}
	for symbol, length := range lengths {
		if length > 0 {
			c.symbols[next[length]] = uint16(symbol)
			next[length]++
		}
	}
	return nil
}

// symbol reads one code, top bit first. Canonical codes of one length are
// consecutive numbers, so a subtraction tells whether the bits so far are one.
func (in *input) symbol(c *decodingCode) Coded {
	start, code, first, shorter := in.pos, 0, 0, 0
	for length := 1; length <= c.longest && in.fault == nil; length++ {
		if in.pos == 8*len(in.data) {
			in.fail(start, ErrTruncated)
			break
		}
		code = code<<1 | int(in.data[in.pos>>3]>>(in.pos&7)&1)
		in.pos++
		if code-first < c.count[length] {
			return Coded{Start: start, Symbol: int(c.symbols[shorter+code-first]), Code: code, CodeBits: length}
		}
		shorter += c.count[length]
		first = (first + c.count[length]) << 1
	}
	in.fail(start, ErrSymbol)
	return Coded{Start: start}
}

// extra reads the n extra bits of c and returns their value added to least.
func (in *input) extra(c *Coded, least, n int) int {
	c.Extra, c.ExtraBits = in.number(n), n
	return least + c.Extra
}
