// Package example holds the inputs that the page brings itself.
package example

import (
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
)

const (
	// Text is what the page opens on.
	Text = "ABRACADABRA"
	// Table is a frequency table, as homework often has one.
	Table = "a: 0.35, b: 0.1, c: 0.2, d: 0.2, e: 0.15"
	// Code is a prefix-free code with an unused branch.
	Code = "n: 1, o: 01, t: 001, e: 0001"
	// Lengths are those of a code that fills its tree.
	Lengths = "a: 2, b: 1, c: 3, d: 3"
	// Paragraph is long enough for a code table to pay for itself.
	Paragraph = "A code is a promise between two people. The sender promises to write each letter as the same " +
		"string of bits, and the receiver promises to read them the same way. If the two of them know that some " +
		"letters turn up far more often than others, they can agree to spend few bits on the common ones and more " +
		"on the rare ones, and on the whole the message gets shorter. The hard part is to choose the lengths so " +
		"that nothing better is possible, and so that the receiver can still tell where one letter ends and the " +
		"next begins."
)

// An Example is an input with a reason to look at it.
type Example struct {
	Title, Reason string
	Keys          link.Link
}

// All lists the entries of the Examples menu.
var All = []Example{
	{"ABRACADABRA", "The classic: five symbols, and ties along the way.", text(Text)},
	{
		"abacabad", "Each share is a power of two (1/2, 1/4, 1/8), so Huffman meets the entropy exactly.",
		text("abacabad"),
	},
	{"Equal counts", "Six symbols, once each: the codes still differ in length.", text("abcdef")},
	{
		"Fibonacci counts", "Counts of 1, 1, 2, 3, 5, 8 and 13 give the deepest tree for seven symbols.",
		text("abccdddeeeeeffffffffggggggggggggg"),
	},
	{"One symbol", "Nothing to merge, yet each symbol still costs a bit.", text("zzzzzzzz")},
	{
		"A pangram", "So many rare symbols that the table costs more than the codes save.",
		text("The quick brown fox jumps over the lazy dog."),
	},
	{"Beyond A–Z", "Any character is a symbol: accents, Chinese, emoji.", text("olé olé olé 你好你好 🙂🙂🙂")},
	{"A paragraph", "Long enough for the table to pay for itself.", text(Paragraph)},
	{
		"Whole words", "With words as symbols there are fewer bits to send, but a larger table.",
		text(Paragraph).With(key.Unit, "word"),
	},
	{
		"A frequency table", "Probabilities instead of a text, as homework often has them.",
		link.Of(key.Unit, "", key.Table, Table, key.Message, "bead"),
	},
	{
		"A given code", "Codewords and no weights: is it prefix-free, and what do its bits say?",
		link.Of(key.Unit, "", key.Codes, Code, key.Message, "note"),
	},
}

// text returns the keys that make a text the input, with characters as its symbols.
func text(s string) link.Link { return link.Of(key.Unit, "", key.Text, s) }
