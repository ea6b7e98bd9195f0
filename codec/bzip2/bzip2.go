// Package bzip2 reads bzip2 files in order to show their Huffman codes.
//
// A file is one or more streams, and a stream is a row of blocks. To write a block, bzip2 shortens runs of equal
// bytes, sorts the block (the Burrows–Wheeler transform), replaces each byte by its rank in a list of recent bytes
// (move-to-front), and codes the ranks with 2 to 6 Huffman tables, choosing one for every 50 symbols.
//
// [Read] checks a whole file and keeps a small index. [File.Block] decodes one block again.
// Places count bits from the start of the file, and each byte is read from its top bit.
package bzip2

import "errors"

// A File is what was read of a bzip2 file.
type File struct {
	// Spans hold the blocks, in order. There are at most about 2,000, and 8 more for each MiB inflated.
	Spans []Span
	// Blocks and Tables count those whose tables could be read. Inflated counts the bytes restored.
	Streams, Blocks, Tables, Inflated int
	// End is where reading stopped. Without a Fault, any bytes after it are not bzip2.
	End   int
	Fault *Error
}

// A Span is a block, or several small ones in a row.
type Span struct {
	// First is the number of its first block, counted from 0.
	First, Blocks int
	Start, End    int
	// TableBits are spent on the tables and the choices among them, and SymbolBits on codes.
	TableBits, SymbolBits int

	inflated int
	before   input
}

// Detect reports whether data starts as a bzip2 stream does. The digit is the largest block, in 100,000 bytes.
func Detect(data string) bool {
	return len(data) >= 4 && data[:3] == "BZh" && '1' <= data[3] && data[3] <= '9'
}

// Read reads a file until it ends, has a fault, or would inflate to more than limit bytes.
// If progress is not nil, it is told after each block how many bytes are done. Its error is the only one returned.
func Read(data string, limit int, progress func(done int) error) (*File, error) {
	f := &File{}
	in := input{data: data}
	for in.findBlock() {
		before := in
		block := in.block()
		if block.Tables == nil {
			break
		}
		size := in.verify(block, limit-f.Inflated)
		f.add(block, size, before)
		if progress == nil {
			continue
		}
		err := progress(in.at / 8)
		if err != nil {
			return nil, err
		}
	}
	f.Streams, f.End, f.Fault = in.streams, in.at, in.fault
	return f, nil
}

// add puts a block in the index. It joins the last span while that is quick to decode again.
func (f *File) add(b *Block, size int, before input) {
	last := len(f.Spans) - 1
	if last < 0 || f.Spans[last].inflated >= 1<<17 || b.Start-f.Spans[last].Start >= len(before.data)/256 {
		f.Spans = append(f.Spans, Span{First: f.Blocks, Start: b.Start, before: before})
	}
	span := &f.Spans[len(f.Spans)-1]
	span.Blocks++
	span.End = b.End
	span.TableBits += b.Body - b.Start - headerBits
	span.SymbolBits += b.End - b.Body
	span.inflated += size
	f.Blocks++
	f.Tables += len(b.Tables)
	f.Inflated += size
}

// Block decodes the block with a number from 0 to f.Blocks-1. For any other it returns nil.
func (f *File) Block(number int) *Block {
	for _, span := range f.Spans {
		if number < span.First || number >= span.First+span.Blocks {
			continue
		}
		in := span.before
		block := in.block()
		for range number - span.First {
			in.findBlock()
			block = in.block()
		}
		return block
	}
	return nil
}

// The marks that start a block and end a stream, each in two halves: the first digits of π and of its square root.
const (
	blockHigh, blockLow = 0x314159, 0x265359
	endHigh, endLow     = 0x177245, 0x385090
	markBits            = 48
)

// findBlock reads past the next block's mark, and reports whether there is one. Streams may end and start on the way.
func (in *input) findBlock() bool {
	for in.fault == nil && (in.capacity > 0 || in.startStream()) {
		start := in.at
		high, low := in.bits(24), in.bits(24)
		switch {
		case high == blockHigh && low == blockLow:
			return true
		case high == endHigh && low == endLow:
			in.endStream()
		default:
			in.fail(start, errors.New("neither a block nor the end of a stream starts here"))
		}
	}
	return false
}

func (in *input) startStream() bool {
	rest := in.data[in.at/8:]
	if !Detect(rest) {
		if in.streams == 0 {
			in.fail(0, errors.New("the file does not start as bzip2 does"))
		} else if rest != "" && len(rest) < 4 && rest == "BZh"[:len(rest)] {
			in.fail(8*len(in.data), ErrTruncated)
		}
		return false
	}
	in.at += 32
	in.streams++
	in.capacity, in.streamCRC = 100_000*int(rest[3]-'0'), 0
	return true
}

func (in *input) endStream() {
	start := in.at
	if in.crc() != in.streamCRC {
		in.fail(start, ErrChecksum)
	}
	in.at = (in.at + 7) / 8 * 8
	in.capacity = 0
}

// verify restores a block, checks it against its CRC and returns its size, which is at most room.
func (in *input) verify(b *Block, room int) int {
	if b.Randomised {
		in.fail(b.Start, ErrRandomised)
	}
	text := b.Text(min(room, largestText) + 1)
	if len(text) > room {
		in.fail(b.Start, ErrLimit)
		return room
	}
	if checksum(text) != b.crc {
		in.fail(b.Start+markBits, ErrChecksum)
	}
	return len(text)
}
