package fax

import "huffman-tutor/codec"

// WriteTIFF writes a page as a Group 3 TIFF file in which each row is coded alone.
// Its pixels come row by row, one to a byte, with 0 for white.
func WriteTIFF(pixels string, width int) []byte {
	var bits codec.Bits
	height := len(pixels) / width
	for y := range height {
		writeRow(&bits, pixels[y*width:][:width])
	}
	rows := bits.Bytes()
	// The directory comes first, so that a file that is cut short can still be read.
	const entries = 7
	fields := [entries][2]int{
		{tagWidth, width}, {tagHeight, height}, {tagCompression, group3}, {tagPhotometric, 0},
		{tagStripOffsets, 8 + 2 + entries*entrySize + 4}, {tagStripRows, height}, {tagStripSizes, len(rows)},
	}
	file := []byte{'I', 'I', '*', 0, 8, 0, 0, 0, entries, 0}
	for _, f := range fields {
		tag, value := f[0], f[1]
		kind := byte(3) // SHORT
		if value > 0xffff {
			kind = 4 // LONG
		}
		file = append(file, byte(tag), byte(tag>>8), kind, 0, 1, 0, 0, 0)
		file = append(file, byte(value), byte(value>>8), byte(value>>16), byte(value>>24))
	}
	return append(append(file, 0, 0, 0, 0), rows...)
}

func writeRow(bits *codec.Bits, row string) {
	for range markZeros {
		bits.Append(0)
	}
	bits.Append(1)
	for x, colour := 0, White; x < len(row); colour = Black - colour {
		from := x
		for x < len(row) && (row[x] == 0) == (colour == White) {
			x++
		}
		writeRun(bits, colour, x-from)
	}
}

func writeRun(bits *codec.Bits, colour Code, length int) {
	for length >= 64 {
		symbol := min(MakeUp-1+length/64, colour.Tree().Symbols()-1)
		writeSymbol(bits, colour, symbol)
		length -= RunLength(symbol)
	}
	writeSymbol(bits, colour, length)
}

func writeSymbol(bits *codec.Bits, code Code, symbol int) {
	word := code.Tree().Code(symbol)
	for i := range word.Len() {
		bits.Append(word.At(i))
	}
}
