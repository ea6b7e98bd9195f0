package jpeg

import (
	"strings"

	"huffman-tutor/codec"
)

// mostTables bounds the memory that a file can claim. Ordinary files have about ten tables or fewer.
const mostTables = 1000

// A Table is a Huffman code as JPEG stores it (B.2.4.2).
type Table struct {
	// AC is false for a DC table, and Slot is the number, from 0 to 3, by which scans choose it.
	AC   bool
	Slot int
	// Offset is where the file stores it. Default marks one of Annex K that the file relies on instead.
	Offset  int
	Default bool
	// Replaces is true if an earlier table had its slot.
	Replaces bool
	// Counts holds how many codes have each length from 1 to 16, and Symbols one byte for each code, in order.
	Counts, Symbols string
	// Scan is the first scan to use it, counted from 1, or 0. Refines is true if that adds a bit to known coefficients.
	Scan    int
	Refines bool
	// Uses counts how often each code was read, in a file that is [File.Decodable].
	Uses []int
}

// Tree returns the code, with leaf i for Symbols[i]. One more leaf, the last, stands for the
// all-ones code that JPEG reserves, unless the table breaks that rule and gives it to a symbol.
// It panics unless Counts has 16 counts of codes that fit, as every table from [Read] does.
func (t *Table) Tree() *codec.Tree {
	if len(t.Counts) < 16 || !fits(t.Counts[:16]) {
		panic("jpeg: the counts of the table are not those of a code")
	}
	var codes []codec.Bits
	add := func(code, length int) {
		code <<= 16 - length
		codes = append(codes, codec.PackedBits([]byte{byte(code >> 8), byte(code)}, length))
	}
	code, longest := 0, 1
	for length := 1; length <= 16; length++ {
		code <<= 1
		for range t.Counts[length-1] {
			add(code, length)
			code, longest = code+1, length
		}
	}
	if code < 1<<16 {
		add(1<<longest-1, longest)
	}
	tree, _ := codec.FromCodes(codes, nil) // codes that fit cannot clash
	return tree
}

// fits reports whether there is room for so many codes of each length, from 1 bit on.
func fits(counts string) bool {
	room := 1
	for _, count := range []byte(counts) {
		room = 2*room - int(count)
	}
	return room >= 0
}

// readTables reads a DHT segment, which holds any number of tables.
func (r *reader) readTables(at int, body string) *Error {
	const head = 17
	for body != "" {
		counts, symbols := body[1:min(head, len(body))], 0
		for _, count := range []byte(counts) {
			symbols += int(count)
		}
		switch {
		case body[0]&^0x13 != 0:
			return &Error{at, "a Huffman table has an unknown class or slot"}
		case !fits(counts) || symbols > 256:
			return &Error{at + 1, "a Huffman table has more codes than there is room for"}
		case len(body) < head+symbols:
			return &Error{at, "a Huffman table runs past the end of its segment"}
		case len(r.Tables) >= mostTables:
			return &Error{at, "no more than 1,000 Huffman tables are read"}
		}
		r.install(&Table{AC: body[0] > 15, Slot: int(body[0] & 3), Offset: at,
			Counts: body[1:head], Symbols: body[head : head+symbols]})
		at, body = at+head+symbols, body[head+symbols:]
	}
	return nil
}

func (r *reader) install(t *Table) {
	slot := &r.slots[0][t.Slot]
	if t.AC {
		slot = &r.slots[1][t.Slot]
	}
	t.Replaces, t.Uses = *slot != nil, make([]int, len(t.Symbols))
	*slot, r.Tables = t, append(r.Tables, t)
}

// use returns the table in a slot for the current scan, or nil if there is none.
func (r *reader) use(class, slot byte, refines bool) *Table {
	if slot > 3 {
		return nil
	}
	if r.slots[class][slot] == nil && slot < 2 {
		r.install(defaultTable(class, slot))
	}
	t := r.slots[class][slot]
	if t != nil && t.Scan == 0 {
		t.Scan, t.Refines = r.scans, refines
	}
	return t
}

// annexK holds tables K.3 to K.6 by class and slot: the counts, then the symbols until the rest simply ascend.
var annexK = [2][2]string{{
	"\x00\x01\x05\x01\x01\x01\x01\x01\x01\x00\x00\x00\x00\x00\x00\x00",
	"\x00\x03\x01\x01\x01\x01\x01\x01\x01\x01\x01\x00\x00\x00\x00\x00",
}, {
	"\x00\x02\x01\x03\x03\x02\x04\x03\x05\x05\x04\x04\x00\x00\x01\x7D" +
		"\x01\x02\x03\x00\x04\x11\x05\x12\x21\x31\x41\x06\x13\x51\x61\x07\x22\x71\x14\x32" +
		"\x81\x91\xA1\x08\x23\x42\xB1\xC1\x15\x52\xD1\xF0\x24\x33\x62\x72\x82",
	"\x00\x02\x01\x02\x04\x04\x03\x04\x07\x05\x04\x04\x00\x01\x02\x77" +
		"\x00\x01\x02\x03\x11\x04\x05\x21\x31\x06\x12\x41\x51\x07\x61\x71\x13\x22\x32\x81" +
		"\x08\x14\x42\x91\xA1\xB1\xC1\x09\x23\x33\x52\xF0\x15\x62\x72\xD1\x0A\x16\x24\x34\xE1\x25\xF1",
}}

// defaultTable returns a table that Motion JPEG frames leave out.
func defaultTable(class, slot byte) *Table {
	counts, listed := annexK[class][slot][:16], annexK[class][slot][16:]
	symbols := []byte(listed)
	for s := range 256 {
		if class == 0 && s <= 11 || class == 1 && 1 <= s&15 && s&15 <= 10 && strings.IndexByte(listed, byte(s)) < 0 {
			symbols = append(symbols, byte(s))
		}
	}
	return &Table{AC: class == 1, Slot: int(slot), Default: true, Counts: counts, Symbols: string(symbols)}
}
