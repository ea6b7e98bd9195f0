package hpack

import (
	"sync"

	"huffman-tutor/codec"
)

// EOS is the symbol after the 256 bytes. Its code is thirty 1s. Strings are padded with the start of it,
// and none may hold all of it.
const EOS = 256

// lengths are those of Appendix B, by symbol. The code is canonical, so they settle every bit.
var lengths = [EOS + 1]uint8{
	13, 23, 28, 28, 28, 28, 28, 28, 28, 24, 30, 28, 28, 30, 28, 28, // 0x00
	28, 28, 28, 28, 28, 28, 30, 28, 28, 28, 28, 28, 28, 28, 28, 28, // 0x10
	6, 10, 10, 12, 13, 6, 8, 11, 10, 10, 8, 11, 8, 6, 6, 6, // 0x20
	5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 7, 8, 15, 6, 12, 10, // 0x30
	13, 6, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, // 0x40
	7, 7, 7, 7, 7, 7, 7, 7, 8, 7, 8, 13, 19, 13, 14, 6, // 0x50
	15, 5, 6, 5, 6, 5, 6, 6, 6, 5, 7, 7, 6, 6, 6, 5, // 0x60
	6, 7, 6, 5, 5, 6, 7, 7, 7, 7, 7, 15, 11, 14, 13, 28, // 0x70
	20, 22, 20, 20, 22, 22, 22, 23, 22, 23, 23, 23, 23, 23, 24, 23, // 0x80
	24, 24, 22, 23, 24, 23, 23, 23, 23, 21, 22, 23, 22, 23, 23, 24, // 0x90
	22, 21, 20, 22, 22, 23, 23, 21, 23, 22, 22, 24, 21, 22, 23, 23, // 0xA0
	21, 21, 22, 21, 23, 22, 23, 23, 20, 22, 22, 22, 23, 22, 22, 23, // 0xB0
	26, 26, 20, 19, 22, 23, 22, 25, 26, 26, 26, 27, 27, 26, 24, 25, // 0xC0
	19, 21, 26, 27, 27, 26, 27, 24, 21, 21, 26, 26, 28, 27, 27, 27, // 0xD0
	20, 24, 20, 21, 22, 21, 21, 23, 22, 22, 25, 25, 24, 24, 26, 23, // 0xE0
	26, 27, 26, 26, 27, 27, 27, 27, 27, 28, 27, 27, 27, 27, 27, 26, // 0xF0
	30, // EOS
}

var tree = sync.OnceValue(func() *codec.Tree {
	all := make([]int, len(lengths))
	for symbol, length := range lengths {
		all[symbol] = int(length)
	}
	t, _ := codec.Canonical(all, nil) // these lengths fill a tree exactly
	return t
})

// Tree returns the one code of HTTP/2. Leaf b is the byte b, and the last leaf is EOS.
func Tree() *codec.Tree { return tree() }

// Cost returns how many bits the code spends on a text, without padding.
func Cost(text string) (bits int) {
	for i := range len(text) {
		bits += int(lengths[text[i]])
	}
	return bits
}

// encode writes the codes of a text, top bit first, and fills the last byte with 1s.
func encode(text string) []byte {
	t := Tree()
	coded := make([]byte, (Cost(text)+7)/8)
	for i := range coded {
		coded[i] = 0xFF
	}
	at := 0
	for i := range len(text) {
		code := t.Code(int(text[i]))
		for j := range code.Len() {
			if code.At(j) == 0 {
				coded[at/8] &^= 0x80 >> (at % 8)
			}
			at++
		}
	}
	return coded
}

// decode walks the tree along coded bytes (5.2). It stops at a fault, and returns its cause with the text so far.
func decode(coded string) (text []byte, cause string) {
	t := Tree()
	node, allOnes := t.Root(), true
	for at := range 8 * len(coded) {
		bit := int(coded[at/8] >> (7 - at%8) & 1)
		node, allOnes = t.Child(node, bit), allOnes && bit == 1
		if node == EOS {
			return text, "a string holds the code of EOS, which only padding may begin"
		}
		if t.IsLeaf(node) {
			text = append(text, byte(node))
			node, allOnes = t.Root(), true
		}
	}
	switch {
	case !allOnes:
		return text, "a string ends in the middle of a code, or its padding is not all 1s"
	case t.Depth(node) > 7:
		return text, "a string has more than 7 bits of padding"
	}
	return text, ""
}
