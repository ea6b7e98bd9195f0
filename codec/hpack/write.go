package hpack

// Write returns the first block of a connection. It uses the table wherever it can, and codes every string,
// even one that grows by it and that a real sender would leave as it is.
func Write(headers []Header) string {
	t := table{room: firstRoom}
	var block []byte
	for _, h := range headers {
		index, whole := t.find(h)
		if whole {
			block = appendNumber(block, numberBits[Indexed], index)
			continue
		}
		block = appendNumber(block, numberBits[Kept], index)
		if index == 0 {
			block = appendCoded(block, h.Name)
		}
		block = appendCoded(block, h.Value)
		t.add(h)
	}
	return string(block)
}

func appendCoded(block []byte, text string) []byte {
	coded := encode(text)
	return append(appendNumber(block, 7, len(coded)), coded...)
}

// appendNumber writes a 1, then an integer that starts in the given bits below it (5.1).
func appendNumber(block []byte, bits, n int) []byte {
	mark := 1 << bits
	full := mark - 1
	if n < full {
		return append(block, byte(mark|n))
	}
	block = append(block, byte(mark|full))
	for n -= full; n >= 0x80; n >>= 7 {
		block = append(block, byte(n)|0x80)
	}
	return append(block, byte(n))
}
