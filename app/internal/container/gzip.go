package container

import (
	"strings"
	"unicode/utf8"
)

const gzipSignature = "\x1f\x8b"

// The flags of a gzip header (RFC 1952).
const (
	hasHeaderCRC = 2 << iota
	hasExtra
	hasName
	hasComment
	firstReserved
)

// gzip reads members for as long as one follows another.
func (r *reader) gzip() {
	file := source{data: r.data}
	for offset := 0; offset == 0 || r.at(offset, gzipSignature); offset += 8 {
		start, name, ok := r.gzipHeader(offset)
		r.part(Header, "gzip header", start)
		if !ok {
			return
		}
		var sum digest
		offset, ok = r.inflate(file, start, name, sum.add)
		if !ok || !r.holds(file, offset+8, "the gzip trailer") {
			return
		}
		r.check("CRC-32", offset, r.little(offset, 4), int(sum.crc))
		r.check("size", offset+4, r.little(offset+4, 4), sum.size)
		r.part(Checksum, "CRC-32 and size", offset+8)
	}
}

// gzipHeader reads the header at start and returns its end and the name in it.
func (r *reader) gzipHeader(start int) (end int, name string, ok bool) {
	flags, end := r.little(start+3, 1), start+10
	if end <= len(r.data) && (r.data[start+2] != 8 || flags >= firstReserved) {
		r.stop(start+2, "the gzip header names a method other than DEFLATE, or sets a reserved flag")
		return end, "", false
	}
	text := func() string { // ends with a zero byte
		s, _, _ := strings.Cut(r.data[min(end, len(r.data)):], "\x00")
		end += len(s) + 1
		return s
	}
	if flags&hasExtra != 0 {
		end += 2 + r.little(end, 2)
	}
	if flags&hasName != 0 {
		// The standard says Latin-1, but gzip stores the system's bytes, today UTF-8.
		name = text()
		if !utf8.ValidString(name) {
			name = latin1(name[:min(len(name), 1024)])
		}
	}
	if flags&hasComment != 0 {
		text()
	}
	if flags&hasHeaderCRC != 0 {
		end += 2
		if end <= len(r.data) {
			r.check("header CRC", end-2, r.little(end-2, 2), r.crc(start, end-2)&0xffff)
		}
	}
	return end, name, r.holds(source{data: r.data}, end, "the gzip header")
}
