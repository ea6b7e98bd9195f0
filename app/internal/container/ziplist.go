package container

import (
	"strings"
	"unicode/utf8"
)

// The signatures of ZIP's records.
const (
	localHeader    = "PK\x03\x04"
	descriptor     = "PK\x07\x08"
	centralHeader  = "PK\x01\x02"
	directoryEnd   = "PK\x05\x06"
	directoryEnd64 = "PK\x06\x06"
	locator64      = "PK\x06\x07"
)

// Flags of an entry.
const (
	isEncrypted   = 1
	hasDescriptor = 8 // the CRC-32 and sizes follow the data
)

// The kinds of extra field that are read.
const (
	zip64       = 1
	unicodePath = 0x7075
)

// listDirectory lists the entries from the central directory and returns its
// start, if it is sound.
func (r *reader) listDirectory() (start int, ok bool) {
	tail := max(0, len(r.data)-22-0xffff) // a comment may follow the last record
	for end := len(r.data) - 22; end >= tail; end-- {
		if r.data[end] != 'P' || !r.at(end, directoryEnd) {
			continue
		}
		size, start, stop := r.little(end+12, 4), r.little(end+16, 4), end
		if wide := r.little(end-12, 8); r.at(end-20, locator64) && r.at(wide, directoryEnd64) {
			size, start, stop = r.little(wide+40, 8), r.little(wide+48, 8), wide
		}
		if start+size == stop { // otherwise the record belongs to a comment or an archive within
			return start, r.listCentrally(start, stop)
		}
	}
	return 0, false
}

func (r *reader) listCentrally(offset, end int) bool {
	for offset+46 <= end && r.at(offset, centralHeader) && r.going(offset) {
		e, next := r.describe(offset+8, offset+46, r.little(offset+42, 4))
		r.Entries, offset = append(r.Entries, e), next+r.little(offset+32, 2)
	}
	return offset == end
}

// listLocally lists the entries by walking from header to header, and returns where that ends.
func (r *reader) listLocally() (offset int) {
	r.Entries = nil
	if r.at(0, descriptor) { // marks an archive that was meant to be split
		offset = 4
	}
	for offset+30 <= len(r.data) && r.at(offset, localHeader) && r.going(offset) {
		e, start := r.describe(offset+6, offset+30, offset)
		next := start + e.Packed
		if r.little(offset+6, 2)&hasDescriptor != 0 {
			next = r.findDescriptor(&e, start)
		}
		r.Entries, offset = append(r.Entries, e), next
	}
	return offset
}

// describe reads the fields that local and central headers share, given where
// their flags and name are. It returns the entry and the end of its extra fields.
func (r *reader) describe(flags, name, header int) (Entry, int) {
	extra := name + r.little(flags+20, 2)
	end := extra + r.little(flags+22, 2)
	e := Entry{
		Name: entryName(r.data[name:min(extra, len(r.data))]), Method: methodName(r.little(flags+2, 2)),
		Encrypted: r.little(flags, 2)&isEncrypted != 0,
		Packed:    r.little(flags+12, 4), Size: r.little(flags+16, 4), header: header, crcAt: flags + 8,
	}
	for ; extra+4 <= min(end, len(r.data)); extra += 4 + r.little(extra+2, 2) {
		if r.little(extra, 2) == unicodePath {
			r.rename(&e, name, r.little(flags+20, 2), extra)
		}
		if r.little(extra, 2) != zip64 {
			continue
		}
		wide := extra + 4 // ZIP64: 8 bytes for each field whose 4 are all ones
		for _, field := range [...]*int{&e.Size, &e.Packed, &e.header} {
			if *field == 0xffffffff {
				*field, wide = r.little(wide, 8), wide+8
			}
		}
	}
	return e, end
}

// rename gives an entry the name in the Unicode Path field at extra: version 1, the CRC-32 of the plain name,
// and UTF-8. A CRC-32 that differs means that a program unaware of the field has renamed the entry since.
func (r *reader) rename(e *Entry, plainName, length, extra int) {
	start, end := extra+9, extra+4+r.little(extra+2, 2)
	if start >= end || end > len(r.data) || r.data[extra+4] != 1 {
		return
	}
	if r.little(extra+5, 4) == r.crc(plainName, plainName+length) && utf8.ValidString(r.data[start:end]) {
		e.Name = r.data[start:end]
	}
}

// dataStart returns the end of a local header.
func (r *reader) dataStart(header int) int {
	return header + 30 + r.little(header+26, 2) + r.little(header+28, 2)
}

// findDescriptor looks for the descriptor whose packed size is its own distance
// from start, completes e from it and returns its end.
func (r *reader) findDescriptor(e *Entry, start int) int {
	for at := start; at+4 <= len(r.data) && (at&0x3fff != 0 || r.going(at)); at++ {
		if r.data[at] != 'P' {
			continue
		}
		end := at
		if r.at(at, localHeader) || r.at(at, centralHeader) {
			end -= 12 // the descriptor's own signature is optional
		} else if !r.at(at, descriptor) {
			continue
		}
		if crcAt, sizeAt, next := r.descriptorAt(end); next <= len(r.data) && r.little(crcAt+4, 4) == end-start {
			e.crcAt, e.Packed, e.Size = crcAt, end-start, r.little(sizeAt, 4)
			return next
		}
	}
	e.Packed, e.unsized = max(0, len(r.data)-start), true
	return len(r.data)
}

// descriptorAt returns the places of a descriptor's CRC-32, unpacked size and end.
func (r *reader) descriptorAt(offset int) (crc, size, end int) {
	if r.at(offset, descriptor) {
		offset += 4
	}
	if !r.at(offset+12, "PK") && r.at(offset+20, "PK") { // ZIP64 sizes
		return offset, offset + 12, offset + 20
	}
	return offset, offset + 8, offset + 12
}

// codePage437 is the upper half of ZIP's older alphabet, that of the IBM PC.
const codePage437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
	"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0"

// entryName converts a name that is not UTF-8 from code page 437.
func entryName(name string) string {
	if utf8.ValidString(name) {
		return name
	}
	upper := []rune(codePage437)
	return strings.Map(func(c rune) rune {
		if c < 0x80 {
			return c
		}
		return upper[c-0x80]
	}, latin1(name))
}
