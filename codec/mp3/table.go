package mp3

import (
	"math"
	"strconv"
	"sync"

	"huffman-tutor/codec"
)

// A Table is one of the standard's fixed codes. Tables 1 to 31 code pairs of magnitudes, but 4 and 14 do not exist.
// Table 0 has no codes: all its values are zero.
type Table int

// The two tables that code quadruples of magnitudes 0 and 1.
const (
	TableA Table = 32 + iota
	TableB
)

// escape is the magnitude that extra bits may add to.
const escape = 15

func (t Table) String() string {
	if t >= TableA {
		return string(rune('A' + t - TableA))
	}
	return strconv.Itoa(int(t))
}

// ExtraBits returns how many uncoded bits are added to a magnitude of 15.
func (t Table) ExtraBits() int {
	if t < 16 || t >= TableA {
		return 0
	}
	return int([...]byte{1, 2, 3, 4, 6, 8, 10, 13, 4, 5, 6, 7, 8, 9, 11, 13}[t-16])
}

// Width returns how many values a symbol stands for.
func (t Table) Width() int {
	if t >= TableA {
		return 4
	}
	return 2
}

// Tree returns the table's codes, or nil if it has none. Leaves are numbered in the order of their magnitudes.
func (t Table) Tree() *codec.Tree {
	if t < 0 || t > TableB {
		return nil
	}
	return codes()[t].tree
}

// Magnitudes returns what a leaf of the table's tree stands for. A pair fills the first two places.
func (t Table) Magnitudes(leaf int) [4]int {
	if t >= TableA {
		return [4]int{leaf >> 3, leaf >> 2 & 1, leaf >> 1 & 1, leaf & 1}
	}
	side := codes()[t].side
	return [4]int{leaf / side, leaf % side}
}

// A code is a table, built. Its pairs fill a square with this side.
type code struct {
	tree *codec.Tree
	side int
}

var codes = sync.OnceValue(func() *[TableB + 1]code {
	var all [TableB + 1]code
	for t, listing := range listings {
		if listing != "" {
			all[t] = build(listing)
		} else if t > 16 { // it differs from the table before only in its extra bits
			all[t] = all[t-1]
		}
	}
	return &all
})

func build(listing string) code {
	leaves := make([]codec.Bits, len(listing)/3)
	side := int(math.Sqrt(float64(len(leaves))))
	var next uint32 // the next free code, in the top bits
	for ; listing != ""; listing = listing[3:] {
		symbol, _ := strconv.ParseUint(listing[:2], 16, 8) // the tests compare every code with the standard's
		length := int(listing[2]-'a') + 1
		packed := []byte{byte(next >> 24), byte(next >> 16), byte(next >> 8)}
		leaves[int(symbol>>4)*side+int(symbol&15)] = codec.PackedBits(packed, length)
		next += 1 << (32 - length)
	}
	tree, _ := codec.FromCodes(leaves, nil)
	return code{tree, side}
}
