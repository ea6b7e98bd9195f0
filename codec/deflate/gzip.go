package deflate

import (
	"hash/crc32"
	"math/bits"

	"huffman-tutor/codec"
)

// Gzip returns data as a standard gzip file (RFC 1952) that uses Huffman coding alone:
// one dynamic block of literals, with no matches and no code over 15 bits.
//
// If progress is not nil it is called now and then with the work done, out of 2×len(data).
// An error from it stops the work and is returned.
func Gzip(data string, progress func(done int) error) ([]byte, error) {
	const end, longest = 256, 15
	counts, sum := make([]uint64, end+1), uint32(0)
	counts[end] = 1
	err := eachChunk(data, 0, progress, func(chunk []byte) {
		sum = crc32.Update(sum, crc32.IEEETable, chunk)
		for _, b := range chunk {
			counts[b]++
		}
	})
	if err != nil {
		return nil, err
	}
	var block blockWriter
	literals := newWritingCode(counts, longest)
	block.header(literals.lengths)
	var symbols []int
	err = eachChunk(data, len(data), progress, func(chunk []byte) {
		symbols = symbols[:0]
		for _, b := range chunk {
			symbols = append(symbols, int(b))
		}
		block.code(literals, symbols...)
	})
	if err != nil {
		return nil, err
	}
	block.code(literals, end)

	const unknownSystem = 255
	file := append([]byte{0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, unknownSystem}, block.bytes()...)
	for _, field := range []uint32{sum, uint32(len(data))} {
		file = append(file, byte(field), byte(field>>8), byte(field>>16), byte(field>>24))
	}
	return file, nil
}

func eachChunk(data string, done int, progress func(int) error, visit func([]byte)) error {
	buffer := make([]byte, min(len(data), 1<<15))
	for at := 0; at < len(data); at += len(buffer) {
		visit(buffer[:copy(buffer, data[at:])])
		if progress != nil {
			if err := progress(done + at); err != nil {
				return err
			}
		}
	}
	return nil
}

// A writingCode is a canonical code over an alphabet in which not every symbol occurs.
type writingCode struct {
	lengths []int // by symbol; 0 means no code
	leaves  []int // by symbol
	encoder *codec.Encoder
}

func newWritingCode(counts []uint64, longest int) writingCode {
	c := writingCode{lengths: make([]int, len(counts)), leaves: make([]int, len(counts))}
	var symbols []int
	var weights []codec.Weight
	for symbol, count := range counts {
		if count > 0 {
			c.leaves[symbol] = len(symbols)
			symbols, weights = append(symbols, symbol), append(weights, codec.Whole(count))
		}
	}
	// Nothing here can fail: some symbol occurs, and 2^longest codes are more than enough.
	lengths, _ := codec.LimitLengths(weights, longest)
	tree, _ := codec.Canonical(lengths, nil)
	for leaf, symbol := range symbols {
		c.lengths[symbol] = lengths[leaf]
	}
	c.encoder = codec.NewEncoder(tree)
	return c
}

// A blockWriter holds bits in the order that a decoder reads them.
type blockWriter struct{ bits codec.Bits }

// number writes a field, lowest bit first.
func (w *blockWriter) number(value, width int) {
	for i := range width {
		w.bits.Append(value >> i & 1)
	}
}

// code writes Huffman codes, which go top bit first. It spoils symbols.
func (w *blockWriter) code(c writingCode, symbols ...int) {
	for i, symbol := range symbols {
		symbols[i] = c.leaves[symbol]
	}
	_ = c.encoder.Append(&w.bits, symbols) // every symbol was counted, so it has a code
}

// header starts the last block of a stream, and sends the lengths of its literal code (RFC 1951, 3.2.7).
func (w *blockWriter) header(lengths []int) {
	const dynamic, longest = 2, 7
	order := CodeLengthOrder()
	runs := runsOf(append(lengths[:len(lengths):len(lengths)], 0)) // one distance code, of length 0: there are no matches
	counts := make([]uint64, len(order))
	for _, r := range runs {
		counts[r.symbol]++
	}
	code, sent := newWritingCode(counts, longest), len(order)
	for sent > 4 && code.lengths[order[sent-1]] == 0 {
		sent--
	}
	w.number(1, 1)
	w.number(dynamic, 2)
	w.number(len(lengths)-257, 5)
	w.number(0, 5)
	w.number(sent-4, 4)
	for _, symbol := range order[:sent] {
		w.number(code.lengths[symbol], 3)
	}
	for _, r := range runs {
		w.code(code, r.symbol)
		w.number(r.extra, r.width)
	}
}

// A lengthRun is a symbol of the code-length code, with its extra bits.
type lengthRun struct{ symbol, extra, width int }

// runsOf shortens a list of lengths: 16 repeats the last one, and 17 and 18 stand for zeros.
func runsOf(lengths []int) []lengthRun {
	var runs []lengthRun
	for at := 0; at < len(lengths); {
		length, n := lengths[at], 1
		for at+n < len(lengths) && lengths[at+n] == length && n < 138 {
			n++
		}
		switch {
		case length == 0 && n >= 11:
			runs = append(runs, lengthRun{18, n - 11, 7})
		case length == 0 && n >= 3:
			runs = append(runs, lengthRun{17, n - 3, 3})
		case n >= 3 && at > 0 && lengths[at-1] == length:
			n = min(n, 6)
			runs = append(runs, lengthRun{16, n - 3, 2})
		default:
			runs, n = append(runs, lengthRun{symbol: length}), 1
		}
		at += n
	}
	return runs
}

// bytes packs the bits. DEFLATE fills each byte from its lowest bit, and codec from its highest.
func (w *blockWriter) bytes() []byte {
	packed := w.bits.Bytes()
	for i, b := range packed {
		packed[i] = bits.Reverse8(b)
	}
	return packed
}
