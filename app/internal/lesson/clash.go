package lesson

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// How much a sentence spells out.
const (
	mostSpelt = 64 // bits
	mostRead  = 16 // symbols of a reading
)

// Spelt writes the first of some bits into a sentence.
func Spelt(bits codec.Bits) g.Node {
	start := bits.Slice(0, min(bits.Len(), mostSpelt))
	return g.Group{view.Code(start.String()), g.If(bits.Len() > mostSpelt, g.Text("…"))}
}

// A Clash shows why some codes, indexed by symbol, are not prefix-free.
type Clash struct {
	*verdict.Clash
	Alphabet view.Alphabet
	Codes    []codec.Bits
}

// Tree draws the codes, and marks the two that clash.
func (c Clash) Tree() view.Tree {
	tree := TrieTree(c.Alphabet, c.Trie, func(code int) int { return code })
	pair := []int{c.Trie.End(c.Long), c.Trie.End(c.Short)}
	tree.Title, tree.Paths, tree.Focus, tree.Now = "Tree of a code that is not prefix-free", pair, pair, pair
	return tree
}

// Equal reports whether the two codes are the same.
func (c Clash) Equal() bool { return c.Codes[c.Short].Len() == c.Codes[c.Long].Len() }

// Overlap names the two codes, in a sentence that lacks its full stop.
func (c Clash) Overlap(screen *view.Screen) g.Node {
	short, long := Spelt(c.Codes[c.Short]), Spelt(c.Codes[c.Long])
	first, second := screen.Chip(c.Alphabet, c.Short), screen.Chip(c.Alphabet, c.Long)
	if c.Equal() {
		return view.Say("{} and {} have the same code, {}", first, second, short)
	}
	return view.Say("The code of {}, {}, is the start of the code of {}, {}", first, short, second, long)
}

// Consequence says what the overlap means for a decoder.
func (c Clash) Consequence(screen *view.Screen) g.Node {
	switch {
	case c.Readings[0] != nil:
		return view.Say("The bits {} have two readings: {}or {}",
			Spelt(Encoded(c.Codes, c.Readings[0])), c.Reading(c.Readings[0], screen), c.Reading(c.Readings[1], screen))
	case c.Unique:
		return g.Text("No bit string has two readings (the code is uniquely decodable), " +
			"but a decoder must look ahead. Huffman codes never need that.")
	}
	return g.Text("A limited search found no bit string with two readings, but there may be one.")
}

// Reading writes the first of some symbols, each with its code.
func (c Clash) Reading(symbols []int, screen *view.Screen) g.Node {
	var row g.Group
	for _, symbol := range symbols[:min(len(symbols), mostRead)] {
		word := h.Span(h.Class("word"), screen.Chip(c.Alphabet, symbol), Spelt(c.Codes[symbol]))
		row = append(row, word, g.Text(" "))
	}
	return append(row, g.If(len(symbols) > mostRead, view.Say("and {} more ", len(symbols)-mostRead)))
}

// Encoded writes the codes of some symbols in turn.
func Encoded(codes []codec.Bits, symbols []int) (bits codec.Bits) {
	for _, symbol := range symbols {
		for i := range codes[symbol].Len() {
			bits.Append(codes[symbol].At(i))
		}
	}
	return bits
}
