package deflate

import (
	"strconv"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/deflate"
)

// A block is one of the stream's, with its trees and its header taken apart.
type block struct {
	deflate.Block
	tables deflate.Tables
	codes  [3]*parts.Code // by alphabet; nil where the block has none
	header []field
	match  int // the step that ends its first match; 0 until it is looked for
}

// A field is the bits start, …, end-1: a code of an alphabet, or else a number.
type field struct {
	start, end int
	alphabet   int
	// symbol is that of the code, or the one that the number is about; or none.
	symbol int
	// label stands under a number, and meaning says what a header's field holds.
	label, meaning string
	extra          bool
	step           *deflate.LengthStep
	token          *deflate.Token
}

// load returns a block ready to draw. The last frame needs two, so two are kept.
func (s *scene) load(described deflate.Block) *block {
	for _, b := range s.blocks {
		if b != nil && b.Number == described.Number {
			return b
		}
	}
	tables, err := s.stream.Tables(described)
	b := &block{Block: described, tables: tables}
	b.codes[lengths] = s.newCode(lengths, tables.CodeLength)
	if err == nil {
		b.codes[literals], b.codes[distances] = s.newCode(literals, tables.Literal), s.newCode(distances, tables.Distance)
	}
	s.readHeader(b)
	s.blocks = [2]*block{b, s.blocks[0]}
	return b
}

// newCode returns the canonical code for lengths, or nil if they give none.
func (s *scene) newCode(alphabet int, bySymbol []int) *parts.Code {
	names := names{s.stream.Pixels}
	code := parts.Canonical(names, firstSymbol[alphabet], bySymbol)
	if code != nil {
		code.Text = names.text
	}
	return code
}

// readHeader lists the fields before a block's first token (RFC 1951, 3.2.3 to 3.2.7).
func (s *scene) readHeader(b *block) {
	at := b.Start
	peek := func(bits int) int { return s.number(at, at+bits) }
	add := func(bits, symbol int, label, meaning string) {
		b.header = append(b.header,
			field{start: at, end: at + bits, alphabet: none, symbol: symbol, label: label, meaning: meaning})
		at += bits
	}
	add(1, none, words.Pick(peek(1), "last", "next"),
		words.Pick(peek(1), "this is the last block", "another block follows this one"))
	add(2, none, kindNames[b.Kind], []string{"the block is stored: plain bytes, with no code",
		"the block is fixed: it uses the codes that the standard lays down",
		"the block is dynamic: it brings codes of its own", "the block has no valid type"}[b.Kind])
	switch b.Kind {
	case deflate.Stored:
		add(-at&7, none, "skip", "padding up to the next byte, which is skipped")
		add(16, none, words.Count(peek(16), "byte"), "the block holds "+words.Count(peek(16), "byte"))
		add(16, none, "the length, inverted", "a check, which must be the length with every bit inverted")
	case deflate.Dynamic:
		count := func(bits, least, alphabet int) int {
			n := least + peek(bits)
			add(bits, none, view.Sentence("{} + {}", least, n-least),
				view.Sentence("the block lists {} + {} = {} for its {} code",
					least, n-least, words.Count(n, "length"), alphabetNouns[alphabet]))
			return n
		}
		count(5, 257, literals)
		count(5, 1, distances)
		order := deflate.CodeLengthOrder()
		for _, symbol := range order[:count(4, 4, lengths)] {
			add(3, firstLength+symbol, strconv.Itoa(peek(3)), "")
		}
		for i := range b.tables.Steps {
			b.header = appendCoded(b.header, b.tables.Steps[i].Coded, field{alphabet: lengths, step: &b.tables.Steps[i]})
		}
	}
}

// appendCoded adds a field for a code and one for its extra bits. Either may be empty.
func appendCoded(fields []field, c deflate.Coded, f field) []field {
	f.start, f.end, f.symbol = c.Start, c.Start+c.CodeBits, firstSymbol[f.alphabet]+c.Symbol
	extra := f
	extra.start, extra.end, extra.extra, extra.label = f.end, c.End(), true, "+"+strconv.Itoa(c.Extra)
	return append(fields, f, extra)
}

// appendToken adds the fields of a token.
func (b *block) appendToken(fields []field, t *deflate.Token) []field {
	if b.Kind == deflate.Stored {
		return append(fields, field{start: t.Start, end: t.End, alphabet: none, symbol: t.First.Symbol, token: t})
	}
	fields = appendCoded(fields, t.First, field{alphabet: literals, token: t})
	if t.Distance == 0 {
		return fields
	}
	return appendCoded(fields, t.Second, field{alphabet: distances, token: t})
}

// symbolAt returns whose length stands at an index: those of both codes are stored as one sequence.
func (b *block) symbolAt(index int) int {
	if n := len(b.tables.Literal); index >= n {
		return firstDistance + index - n
	}
	return index
}
