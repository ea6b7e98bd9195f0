// Package container finds the DEFLATE data in gzip, zlib, ZIP and PNG files,
// indexes it, and verifies the checksums around it.
package container

import (
	"slices"

	"huffman-tutor/codec/deflate"
)

// The formats, named as the inspection hook names them.
const (
	Gzip    = "gzip"
	Zlib    = "zlib"
	Deflate = "deflate"
	Zip     = "zip"
	PNG     = "png"
)

// Limit is the most bytes that are inflated from one file.
const Limit = 256 << 20

// A File is all that could be read of a file. Its lists, but for Entries, stop
// at some thousands of items; its totals count everything.
type File struct {
	Format string // "" if the data is none of the formats
	Kind   string // for people: "gzip", "raw DEFLATE", "PNG", "ZIP", "DOCX", "EPUB"…

	Parts   []Part    // cover the file from end to end
	Streams []*Stream // gzip's members, PNG's zlib streams, or else at most one
	Main    int       // the index of the stream to show first
	Members int       // how many streams were read

	Entries []Entry // of a ZIP file
	Entry   int     // the index of the one that was read, or -1

	Checks          []Check
	Checked, Failed int // how many checks were made, and did not hold

	Tables   int // Huffman tables stored in the streams read
	Inflated int // bytes

	Fault *Fault // what stopped the reading, or else the first failed check; nil if all is well
	Note  string // a sentence on why there is no stream, when that is no fault
}

// A Role is what a part of a file is for.
type Role int

// The roles.
const (
	Header     Role = iota
	Compressed      // one of File.Streams
	Checksum
	Other  // another chunk or entry
	Unread // what follows the end or a fault
)

// A Part is a range of a file's bytes.
type Part struct {
	Role       Role
	Name       string // "gzip header", "IHDR chunk", an entry's name
	Start, End int
	Stream     int // index in File.Streams, if Role is Compressed
}

// A Stream is DEFLATE data within a file. Its bit positions count from the
// start of Data.
type Stream struct {
	*deflate.Stream
	Name   string // of the member, entry or chunk, if it has one
	Pixels bool   // it holds the filtered rows of a picture
	Data   string // begins with the stream, and may go on after it

	source source
	start  int // of Data in source
}

// FileOffset returns where a byte of Data lies in the file.
func (s *Stream) FileOffset(n int) int { return s.source.fileOffset(s.start + n) }

// A source is a file, or pieces of it joined.
type source struct {
	data           string
	starts, places []int // of each piece, in data and in the file
}

func (s source) fileOffset(n int) int {
	i, _ := slices.BinarySearch(s.starts, n+1)
	if i == 0 {
		return n
	}
	return s.places[i-1] + n - s.starts[i-1]
}

// An Entry is one file in a ZIP archive.
type Entry struct {
	Name         string
	Method       string // "DEFLATE", "stored", "bzip2", "method 42"…
	Encrypted    bool
	Packed, Size int // bytes in the archive and unpacked, as the archive states them

	header  int  // offset of the local header
	crcAt   int  // offset of the CRC-32; the packed size and the size follow it
	unsized bool // cut off before its size and CRC-32
}

// Deflated reports whether the entry holds DEFLATE data that can be read.
func (e Entry) Deflated() bool { return e.Method == deflated && !e.Encrypted }

// A Check is a number that the file stores and the one that its data gives.
type Check struct {
	Name             string // "CRC-32", "size", "header CRC", "Adler-32", "CRC-32 of the IHDR chunk"
	Offset           int    // of the stored number
	Stored, Computed int
}

// OK reports whether the two numbers agree.
func (c Check) OK() bool { return c.Stored == c.Computed }

// A Fault is a place where a file is damaged, cut or past the limit.
type Fault struct {
	Offset   int    // in bytes, from 0
	Sentence string // names the offset and the cause
}
