package bzip2

import "errors"

// RunA and RunB are the digits 1 and 2 of a count of rank 0, in base 2 with the lowest digit first.
// Any other symbol but the last stands for the rank that is one less than itself.
const (
	RunA = 0
	RunB = 1
)

const longestCode = 20

// A Token is a code, from the bit Start to End, with its meaning.
type Token struct {
	Start, End, Symbol int
	// It adds Count copies of Byte to the Out sorted bytes before it. Count is 0 at the end of the block.
	Out, Count int
	Byte       byte
	// Recent lists the block's bytes by rank, as they stood before this token.
	Recent string
}

// A code is a canonical Huffman code: how many codes each length has, and the symbols in the order of their codes.
type code struct {
	counts   [longestCode + 1]int
	symbols  []int
	overfull bool
}

func newCode(lengths []int) code {
	c := code{symbols: make([]int, len(lengths))}
	room := 1 << longestCode
	for _, length := range lengths {
		c.counts[length]++
		room -= 1 << (longestCode - length)
	}
	c.overfull = room < 0
	var next [longestCode + 1]int
	for length := range longestCode {
		next[length+1] = next[length] + c.counts[length]
	}
	for symbol, length := range lengths {
		c.symbols[next[length]] = symbol
		next[length]++
	}
	return c
}

// symbol reads one code. At each length, place counts from the first code of that length.
func (in *input) symbol(c *code) int {
	start := in.at
	if c.overfull { // only now, for a table that is never chosen does no harm
		in.fail(start, errors.New("the table chosen here asks for more codes than its lengths allow"))
	}
	place, shorter := 0, 0
	for _, count := range c.counts[1:] {
		place = place<<1 | in.bit()
		if place < count {
			return c.symbols[shorter+place]
		}
		place -= count
		shorter += count
	}
	in.fail(start, errors.New("the bits spell no code of their table"))
	return 0
}

// A decoder turns symbols into sorted bytes.
type decoder struct {
	input
	recent []byte
	// digit is what the next RunA is worth, and out counts the bytes so far.
	digit, out int
}

func (d *decoder) token(c *code) Token {
	t := Token{Start: d.at, Out: d.out}
	t.Symbol = d.symbol(c)
	t.End = d.at
	switch {
	case t.Symbol <= RunB:
		t.Byte, t.Count = d.recent[0], d.digit<<t.Symbol
		d.digit *= 2
	case t.Symbol <= len(d.recent):
		t.Byte, t.Count = moveToFront(d.recent, t.Symbol-1), 1
		d.digit = 1
	}
	d.out += t.Count
	if d.out > d.capacity {
		d.fail(t.Start, errors.New("a block holds more bytes than its stream allows"))
	}
	return t
}

// moveToFront returns the item at a rank, and gives it rank 0.
func moveToFront(list []byte, rank int) byte {
	item := list[rank]
	copy(list[1:], list[:rank])
	list[0] = item
	return item
}
