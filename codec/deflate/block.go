// Package deflate reads DEFLATE (RFC 1951) so that every bit can be explained,
// and writes a simple form of it.
//
// An [Indexer] passes over the data once and leaves a [Stream], which can then
// give any block's [Tables] and the tokens [Stream.Around] any bit. Bad data
// stops the indexer, and [Stream.Err] says where and why.
//
// Bit n of a stream is bit n%8 of byte n/8, counted from the low end. Ranges
// include their start and exclude their end.
package deflate

// A Kind says how a block is coded.
type Kind int

// The kinds of block, numbered as in a block's header.
const (
	Stored  Kind = iota // plain bytes
	Fixed               // codes that the standard lays down
	Dynamic             // codes that the block brings with it
	Invalid             // the reserved type 3, or a header that is cut short
)

// A Block describes one block, as far as it could be read. In [Stream.Runs] it
// may stand for several in a row: then it has their ranges and sums, and the
// Number, Kind and Body of the first.
type Block struct {
	Number int // from 0
	Count  int // of blocks described
	Kind   Kind
	Final  bool

	Start, Body, End int // bits: the header, the first token, the end
	Out, OutEnd      int // bytes of output

	Literals, Matches int // a stored byte counts as a literal

	// These add up to End - Start. HeaderBits counts all that frames the block:
	// its first 3 bits, a stored block's padding and length, the end-of-block code.
	HeaderBits, TableBits, LiteralBits, MatchBits int
}

// join extends b over the block that follows it.
func (b *Block) join(next *Block) {
	b.Count += next.Count
	b.Final, b.End, b.OutEnd = next.Final, next.End, next.OutEnd
	b.Literals += next.Literals
	b.Matches += next.Matches
	b.HeaderBits += next.HeaderBits
	b.TableBits += next.TableBits
	b.LiteralBits += next.LiteralBits
	b.MatchBits += next.MatchBits
}

// A Coded is one Huffman code in the stream and the extra bits after it.
type Coded struct {
	Start            int // bit
	Symbol           int
	Code, CodeBits   int // read top bit first
	Extra, ExtraBits int // read low bit first
}

// End returns the position after the extra bits.
func (c Coded) End() int { return c.Start + c.CodeBits + c.ExtraBits }

// EndOfBlock is the symbol between the literal bytes and the match lengths.
const EndOfBlock = 256

// A Token is a literal, a match or the end of a block. A stored byte is a
// literal with no code and 8 extra bits.
type Token struct {
	Start, End int   // bits
	Out        int   // where its output starts
	Length     int   // of its output: 1 for a literal, 0 for the end of a block
	Distance   int   // how far back a match copies from; 0 if it is no match
	First      Coded // in the literal/length code
	Second     Coded // in the distance code, for a match
}

// LengthRange returns the shortest match that a symbol from 257 to 285 stands
// for, and the number of extra bits whose value is added to that. For any other
// symbol the result means nothing.
func LengthRange(symbol int) (least, extraBits int) {
	switch n := symbol - 257; {
	case n < 8:
		return 3 + n, 0
	case n == 28:
		return longestMatch, 0
	default:
		return 3 + (4+n%4)<<(n/4-1), n/4 - 1
	}
}

// DistanceRange is [LengthRange] for the distance symbols, 0 to 29.
func DistanceRange(symbol int) (least, extraBits int) {
	if symbol < 4 {
		return 1 + symbol, 0
	}
	return 1 + (2+symbol%2)<<(symbol/2-1), symbol/2 - 1
}

// Limits of the format.
const (
	windowSize      = 32 << 10
	longestMatch    = 258
	longestCode     = 15
	longestToken    = 15 + 5 + 15 + 13 // bits
	literalSymbols  = 286
	distanceSymbols = 30
)
