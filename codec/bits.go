package codec

import (
	"math"
	"slices"
	"unicode"
)

// Bits is a string of bits of any length, packed eight to a byte. The first bit
// is the top bit of byte 0. The zero value is empty.
//
// As with a slice, assignment shares storage: append to only one of the copies.
// The others keep their value.
type Bits struct {
	data []byte // just enough bytes for n bits; what follows bit n is undefined
	n    int
}

// ParseBits reads a string of 0s and 1s, ignoring white space. Any other
// character gives a [*SyntaxError].
func ParseBits(s string) (Bits, error) {
	var b Bits
	offset := 0
	for _, char := range s {
		switch {
		case char == '0' || char == '1':
			b.Append(int(char - '0'))
		case !unicode.IsSpace(char):
			return Bits{}, &SyntaxError{Offset: offset, Char: char}
		}
		offset++
	}
	return b, nil
}

// PackedBits returns a copy of the first n bits of data, so undoing
// [Bits.Bytes]. It panics if n is negative or data holds fewer than n bits.
func PackedBits(data []byte, n int) Bits {
	return Bits{data: data, n: 8 * len(data)}.Slice(0, n)
}

func bytesFor(bits int) int { return (bits + 7) / 8 }

// maskFor selects bit i within its byte.
func maskFor(i int) byte { return 0x80 >> (i & 7) }

// Len returns the number of bits.
func (b Bits) Len() int { return b.n }

// At returns bit i, which is 0 or 1.
func (b Bits) At(i int) int {
	b.mustHold(i)
	return int(b.data[i>>3]>>(7-i&7)) & 1
}

func (b Bits) mustHold(i int) {
	if i < 0 || i >= b.n {
		panic("codec: bit index out of range")
	}
}

// Slice returns a copy of the bits from index from up to, but not including,
// index to. It costs O(to - from).
func (b Bits) Slice(from, to int) Bits {
	if from < 0 || from > to || to > b.n {
		panic("codec: bit range out of bounds")
	}
	source, shift := b.data[from/8:], from%8
	data := make([]byte, bytesFor(to-from))
	for i := range data {
		data[i] = source[i] << shift
		if i+1 < len(source) {
			data[i] |= source[i+1] >> (8 - shift)
		}
	}
	return Bits{data: data, n: to - from}
}

// Flip returns a copy of b with bit i inverted.
func (b Bits) Flip(i int) Bits {
	b.mustHold(i)
	b.data = slices.Clone(b.data)
	b.data[i/8] ^= maskFor(i)
	return b
}

// Bytes returns a copy of the packed bits, with zeros filling the last byte.
// Keep [Bits.Len] too: padding looks like data, and may spell a code.
func (b Bits) Bytes() []byte {
	b.data = slices.Clone(b.data)
	b.clearPadding()
	return b.data
}

// String returns the bits as 0s and 1s.
func (b Bits) String() string {
	digits := make([]byte, b.n)
	for i := range digits {
		digits[i] = '0' + byte(b.At(i))
	}
	return string(digits)
}

// Append adds one bit to the end. It panics unless bit is 0 or 1.
func (b *Bits) Append(bit int) {
	if bit != 0 && bit != 1 {
		panic("codec: a bit is 0 or 1")
	}
	b.appendWord(uint64(bit)<<(wordSize-1), 1)
}

// Grow makes room to append n more bits without allocating. It panics if n is
// negative or too large to allocate.
func (b *Bits) Grow(n int) {
	if n < 0 || n > math.MaxInt-7-b.n {
		panic("codec: count of bits out of range")
	}
	b.data = slices.Grow(b.data, bytesFor(b.n+n)-len(b.data))
}

const wordSize = 64

// appendWord adds the top n bits of word.
func (b *Bits) appendWord(word uint64, n int) {
	free := b.clearPadding()
	if free > 0 {
		b.data[len(b.data)-1] |= byte(word >> (wordSize - free))
		word <<= free
	}
	for left := n - free; left > 0; left -= 8 {
		b.data = append(b.data, byte(word>>(wordSize-8)))
		word <<= 8
	}
	b.n += n
}

// clearPadding zeroes the unused bits of the last byte and returns their count.
func (b *Bits) clearPadding() int {
	free := -b.n & 7
	if free > 0 {
		b.data[len(b.data)-1] &= 0xFF << free
	}
	return free
}
