package codec

import "slices"

// The loops in this file move bits a word at a time and call nothing, so they
// are fast even where calls are not inlined. Whatever is unusual, such as a very
// long code or an error, they leave to the plain methods.

// CountBytes returns the distinct bytes of data in ascending order, and how
// often each occurs. Symbol s of a tree built from weights stands for alphabet[s].
func CountBytes(data []byte) (alphabet []byte, weights []Weight) {
	// With one tally, a repeated byte would wait for its own last increment.
	var tallies [4][256]uint64
	for ; len(data) >= 4; data = data[4:] {
		tallies[0][data[0]]++
		tallies[1][data[1]]++
		tallies[2][data[2]]++
		tallies[3][data[3]]++
	}
	for _, b := range data {
		tallies[0][b]++
	}
	for b := range 256 {
		if count := tallies[0][b] + tallies[1][b] + tallies[2][b] + tallies[3][b]; count > 0 {
			alphabet, weights = append(alphabet, byte(b)), append(weights, Whole(count))
		}
	}
	return alphabet, weights
}

// roomInWord is how many bits always fit in a word that starts with part of a byte.
const roomInWord = wordSize - 8

// A byteCode is a code of up to roomInWord bits, from the top of word down.
// A greater length stands for a longer code, or for none.
type byteCode struct {
	word, length uint64
}

// AppendBytes adds the codes of data to bits, where symbol s stands for the byte
// alphabet[s]. At a byte that is not in alphabet it stops, keeping the codes
// before it, and returns an [*EncodeError] whose Symbol is that byte. It panics
// unless alphabet has one byte for each symbol.
func (e *Encoder) AppendBytes(bits *Bits, data, alphabet []byte) error {
	e.tree.mustMatch(alphabet)
	var codes [256]byteCode
	var symbols [256]int
	for b := range codes {
		codes[b].length, symbols[b] = wordSize, None
	}
	for symbol, b := range alphabet {
		codes[b], symbols[b] = byteCode{e.tails[symbol].word, uint64(e.tree.Depth(symbol))}, symbol
	}
	bits.Grow(len(data) * int(min(e.tree.Average()*8+1, 64)) / 8) // a guess, exact enough if data gave the weights
	for at := 0; at < len(data); at++ {
		at += bits.appendFours(data[at:], &codes)
		if at == len(data) {
			break
		}
		if symbols[data[at]] == None {
			return &EncodeError{Offset: at, Symbol: int(data[at])}
		}
		e.appendCode(bits, symbols[data[at]])
	}
	return nil
}

// appendFours encodes four bytes at a time, for as long as their codes fit in a
// word and b has spare capacity. It returns how many bytes it encoded.
func (b *Bits) appendFours(data []byte, codes *[256]byteCode) (done int) {
	out, at := b.data[:cap(b.data)], b.n/8
	word, used := uint64(0), uint64(b.n%8) // the bits from out[at] on
	if b.clearPadding() > 0 {
		word = uint64(out[at]) << roomInWord
	}
	for ; done+4 <= len(data) && at+8 <= len(out); done += 4 {
		four := (*[4]byte)(data[done : done+4])
		c0, c1, c2, c3 := codes[four[0]], codes[four[1]], codes[four[2]], codes[four[3]]
		end0 := used + c0.length
		end1 := end0 + c1.length
		end2 := end1 + c2.length
		end3 := end2 + c3.length
		if end3 >= wordSize {
			break
		}
		// &63 changes nothing, but spares the compiler a check for longer shifts.
		word |= c0.word>>(used&63) | c1.word>>(end0&63) | c2.word>>(end1&63) | c3.word>>(end2&63)
		// Storing all eight bytes is quicker than asking how many are full.
		o := (*[8]byte)(out[at : at+8])
		o[0], o[1], o[2], o[3] = byte(word>>56), byte(word>>48), byte(word>>40), byte(word>>32)
		o[4], o[5], o[6], o[7] = byte(word>>24), byte(word>>16), byte(word>>8), byte(word)
		at, word, used = at+int(end3/8), word<<(end3&56), end3%8
	}
	b.n = 8*at + int(used)
	b.data = out[:bytesFor(b.n)]
	return done
}

// DecodeBytes appends to out the bytes that bits spell, where symbol s stands
// for the byte alphabet[s]. It fails as [Tree.Decode] does, and panics unless
// alphabet has one byte for each symbol.
func (t *Table) DecodeBytes(out []byte, bits Bits, alphabet []byte) ([]byte, error) {
	t.tree.mustMatch(alphabet)
	shortcuts := make([]shortcut, len(t.entries))
	for pattern, e := range t.entries {
		shortcuts[pattern].length = wordSize
		if 0 <= e.node && e.node < len(alphabet) {
			shortcuts[pattern] = shortcut{value: alphabet[e.node], length: uint8(e.length)}
		}
	}
	for at := 0; at < bits.n; {
		out, at = t.decodeFours(slices.Grow(out, 4), bits, at, shortcuts)
		if at == bits.n {
			break
		}
		symbol, end, err := t.next(bits, at)
		if err != nil {
			return out, err
		}
		out, at = append(out, alphabet[symbol]), end
	}
	return out, nil
}

// A shortcut is a table entry made small enough to stay in the processor's
// fastest cache. A length of wordSize stands for anything but a leaf.
type shortcut struct{ value, length uint8 }

// decodeFours decodes four codes at a time from bit at, for as long as the table
// holds them and out has spare capacity. It returns out and the bit it reached.
func (t *Table) decodeFours(out []byte, bits Bits, at int, shortcuts []shortcut) ([]byte, int) {
	whole := bits.data[:bits.n/8] // leaves out the padding
	done, drop := len(out), uint(wordSize-t.width)&63
	for out = out[:cap(out)]; at>>3+8 <= len(whole) && done+4 <= len(out); done += 4 {
		in := (*[8]byte)(whole[at>>3 : at>>3+8])
		word := (uint64(in[0])<<56 | uint64(in[1])<<48 | uint64(in[2])<<40 | uint64(in[3])<<32 |
			uint64(in[4])<<24 | uint64(in[5])<<16 | uint64(in[6])<<8 | uint64(in[7])) << (at & 7)
		s0 := shortcuts[word>>drop]
		word <<= s0.length & 63
		s1 := shortcuts[word>>drop]
		word <<= s1.length & 63
		s2 := shortcuts[word>>drop]
		word <<= s2.length & 63
		s3 := shortcuts[word>>drop]
		length := int(s0.length) + int(s1.length) + int(s2.length) + int(s3.length)
		if length > roomInWord {
			break
		}
		o := (*[4]byte)(out[done : done+4])
		o[0], o[1], o[2], o[3] = s0.value, s1.value, s2.value, s3.value
		at += length
	}
	return out[:done], at
}

func (t *Tree) mustMatch(alphabet []byte) {
	if len(alphabet) != t.symbols {
		panic("codec: the alphabet needs one byte for each symbol")
	}
}
