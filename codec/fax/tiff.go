package fax

import (
	"slices"
	"strconv"
	"strings"
)

// The tags of TIFF 6.0 that matter here.
const (
	tagWidth        = 256
	tagHeight       = 257
	tagCompression  = 259
	tagPhotometric  = 262
	tagFillOrder    = 266
	tagStripOffsets = 273
	tagStripRows    = 278
	tagStripSizes   = 279
	tagT4Options    = 292
	tagTileWidth    = 322
)

// The values of tagCompression that mean fax codes.
const (
	modifiedHuffman = 2
	group3          = 3
	group4          = 4
)

const (
	entrySize = 12
	maxPages  = 10_000
)

// IsTIFF reports whether data starts as a TIFF file does, in either byte order.
func IsTIFF(data string) bool {
	return strings.HasPrefix(data, "II*\x00") || strings.HasPrefix(data, "MM\x00*")
}

// A TIFF is a file of pages. Each has a directory, which describes it and says where its rows are.
type TIFF struct {
	// Directories holds the offset of each page's.
	Directories []int
	// Fault is nil if all of them were found.
	Fault *Fault
	data  string
}

// ReadTIFF follows the chain of directories.
func ReadTIFF(data string) *TIFF {
	t := &TIFF{data: data}
	if !IsTIFF(data) || len(data) < 8 {
		t.Fault = &Fault{0, "there is no whole TIFF header"}
	}
	for link := 4; t.Fault == nil; {
		at := t.number(link, 4)
		switch {
		case at == 0 && link > 4:
			return t
		case at < 8 || slices.Contains(t.Directories, at):
			t.Fault = &Fault{link, "the link to a page’s directory is damaged"}
		case t.DirectoryEnd(at)-4 > len(data):
			t.Fault = &Fault{len(data), "the file ends before the directory that describes a page"}
		case len(t.Directories) == maxPages:
			t.Fault = &Fault{link, "the file has more than the limit of 10,000 pages"}
		default:
			t.Directories = append(t.Directories, at)
			link = t.DirectoryEnd(at) - 4
		}
	}
	return t
}

// DirectoryEnd returns the offset after a directory: a count, that many entries, and the link to the next.
func (t *TIFF) DirectoryEnd(at int) int { return at + 2 + entrySize*t.number(at, 2) + 4 }

// number reads an unsigned number in the file's byte order, or 0 beyond its end. It stops at 2³⁰, to fit any int.
func (t *TIFF) number(at, size int) int {
	if at+size > len(t.data) {
		return 0
	}
	var n uint32
	for i := range size {
		if t.data[0] == 'I' {
			i = size - 1 - i
		}
		n = n<<8 | uint32(t.data[at+i])
	}
	return int(min(n, 1<<30))
}

// A field is where the values of a tag are.
type field struct{ at, size, count int }

func (t *TIFF) field(directory, tag int) field {
	for at := directory + 2; at < t.DirectoryEnd(directory)-4; at += entrySize {
		if t.number(at, 2) != tag {
			continue
		}
		f := field{at: at + 8, size: 4, count: t.number(at+4, 4)}
		switch t.number(at+2, 2) {
		case 1: // BYTE
			f.size = 1
		case 3: // SHORT
			f.size = 2
		}
		if f.count > 4/f.size { // too many to stand in the entry
			f.at = t.number(f.at, 4)
		}
		return f
	}
	return field{}
}

func (t *TIFF) value(f field, i, usual int) int {
	if i >= f.count || f.at+(i+1)*f.size > len(t.data) {
		return usual
	}
	return t.number(f.at+i*f.size, f.size)
}

// Page reads a page, counted from 0. It fails only with an error of progress, which is told the bytes read so far.
func (t *TIFF) Page(number int, progress func(done int) error) (*Page, error) {
	directory, size := t.Directories[number], len(t.data)
	get := func(tag, usual int) int { return t.value(t.field(directory, tag), 0, usual) }
	offsets, sizes := t.field(directory, tagStripOffsets), t.field(directory, tagStripSizes)
	p := &Page{data: t.data, stripRows: get(tagStripRows, 0), Start: directory, Layout: Layout{
		Width: get(tagWidth, 0), Height: get(tagHeight, 0),
		LowBitFirst: get(tagFillOrder, 1) == 2, Inverted: get(tagPhotometric, 0) == 1,
	}}
	p.strip = func(i int) (start, end int) {
		start = min(t.value(offsets, i, size), size)
		return start, min(start+t.value(sizes, i, size), size)
	}
	compression := get(tagCompression, 1)
	switch compression {
	case modifiedHuffman:
		p.ByteAligned = true
	case group3:
		p.K = get(tagT4Options, 0) & 1
	case group4:
		p.K = -1
	default:
		p.Unread = compressionName(compression)
		return p, nil
	}
	if get(tagTileWidth, 0) > 0 {
		p.Unread = "fax codes in tiles"
		return p, nil
	}
	return p, p.read(progress)
}

func compressionName(compression int) string {
	switch compression {
	case 1:
		return "no compression"
	case 5:
		return "LZW compression"
	case 6, 7:
		return "JPEG compression"
	case 8, 32946:
		return "DEFLATE compression"
	case 32773:
		return "PackBits compression"
	}
	return "compression number " + strconv.Itoa(compression)
}
