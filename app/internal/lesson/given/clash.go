package given

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

// mostSpelt is the most bits that a sentence spells out.
const mostSpelt = 64

func spelt(bits codec.Bits) g.Node {
	start := bits.Slice(0, min(bits.Len(), mostSpelt))
	return g.Group{view.Code(start.String()), g.If(bits.Len() > mostSpelt, g.Text("…"))}
}

// clashTree draws codes that are not prefix-free, and marks two that clash.
func (c *Code) clashTree() view.Tree {
	trie := c.clash.Trie
	tree := lesson.TrieTree(c.alphabet, trie, func(code int) int { return code })
	pair := []int{trie.End(c.clash.Long), trie.End(c.clash.Short)}
	tree.Title, tree.Paths, tree.Focus, tree.Now = "Tree of a code that is not prefix-free", pair, pair, pair
	return tree
}

// overlap names two codes that keep the code from being prefix-free.
func (c *Code) overlap(screen *view.Screen) g.Node {
	short, long := c.Given.Codes[c.clash.Short], c.Given.Codes[c.clash.Long]
	first, second := screen.Chip(c.alphabet, c.clash.Short), screen.Chip(c.alphabet, c.clash.Long)
	if short.Len() == long.Len() {
		return view.Say("{} and {} have the same code, {}.", first, second, spelt(short))
	}
	return view.Say("The code of {}, {}, is the start of the code of {}, {}.", first, spelt(short), second, spelt(long))
}

// consequence says what the overlap means for a decoder.
func (c *Code) consequence(screen *view.Screen) g.Node {
	readings := c.clash.Readings
	switch {
	case readings[0] != nil:
		return view.Say("The bits {} have two readings: {} or {}",
			spelt(c.encoded(readings[0])), c.reading(readings[0], screen), c.reading(readings[1], screen))
	case c.clash.Unique:
		return g.Text("No bit string has two readings all the same, but a decoder must look ahead to find the one.")
	case c.ambiguous():
		return g.Text("Kraft’s sum is above 1, so some bits have two readings, though a limited search found none.")
	}
	return g.Text("A limited search found no bit string with two readings, but there may be one.")
}

func (c *Code) encoded(symbols []int) (bits codec.Bits) {
	for _, symbol := range symbols {
		code := c.Given.Codes[symbol]
		for i := range code.Len() {
			bits.Append(code.At(i))
		}
	}
	return bits
}

// reading writes the first of some symbols, each with its code.
func (c *Code) reading(symbols []int, screen *view.Screen) g.Node {
	const most = 16
	var row g.Group
	for _, symbol := range symbols[:min(len(symbols), most)] {
		word := h.Span(h.Class("word"), screen.Chip(c.alphabet, symbol), spelt(c.Given.Codes[symbol]))
		row = append(row, word, g.Text(" "))
	}
	return append(row, g.If(len(symbols) > most, view.Say("and {} more", len(symbols)-most)))
}

// Verdict is the stage Codes for a code that is not prefix-free.
func (c *Code) Verdict() lesson.Scene {
	return c.scene(func(frame *lesson.Frame, screen *view.Screen) {
		frame.Picture = g.Group{frame.Picture, c.Figures(screen)}
		frame.Say, frame.Why = c.overlap(screen), c.consequence(screen)
	})
}
