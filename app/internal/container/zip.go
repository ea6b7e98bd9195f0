package container

import (
	"strings"

	"huffman-tutor/app/internal/words"
)

// zip lists the entries of an archive and reads one of them.
func (r *reader) zip(pick int) {
	directory, listed := r.listDirectory()
	if !listed {
		directory = r.listLocally()
	}
	r.Kind, r.Entry = r.zipKind(), pick
	if pick < 0 || pick >= len(r.Entries) {
		r.Entry = r.bestEntry()
	}
	if r.Entry < 0 {
		r.Note = "This archive has no entries."
	} else {
		r.otherEntries(r.Entries[r.Entry].header)
		r.readEntry(r.Entries[r.Entry])
	}
	r.otherEntries(directory)
	if r.at(directory, centralHeader) || listed {
		r.part(Header, "ZIP directory", len(r.data))
	}
	if !listed {
		r.stop(min(directory, len(r.data)),
			"the archive's directory is missing or damaged, so entries are listed from their own headers")
	}
}

// bestEntry returns the first of the entries that are most worth watching, or -1 if there is none at all.
func (r *reader) bestEntry() int {
	best, most := -1, -1
	for i, e := range r.Entries {
		worth := e.worth()
		if worth > most {
			best, most = i, worth
		}
	}
	return best
}

// worth ranks an entry by how much its codes have to show.
func (e Entry) worth() int {
	const short = 200 // bytes, below which writers seldom store a code table
	switch {
	case !e.Deflated():
		return 0
	case e.Size == 0 && !e.unsized:
		return 1
	case e.Name == "word/document.xml", e.Name == "xl/worksheets/sheet1.xml", e.Name == "ppt/slides/slide1.xml":
		return 6
	case isBookkeeping(e.Name):
		return 2
	case e.Packed >= e.Size-e.Size/20: // packed already, as a photo is, so most of it is in stored blocks
		return 3
	case e.Size < short:
		return 4
	}
	return 5
}

// isBookkeeping reports whether an entry is one that programs add for their own use, or a hidden file.
func isBookkeeping(name string) bool {
	for _, mark := range [...]string{"/.", "/__MACOSX/", "/META-INF/", "/_rels/", "/[Content_Types]", "/mimetype"} {
		if strings.Contains("/"+strings.TrimPrefix(name, "./"), mark) {
			return true
		}
	}
	return false
}

// otherEntries makes parts of the entries between the last part and end.
func (r *reader) otherEntries(end int) {
	name := "Other entries"
	for _, e := range r.Entries {
		if len(r.Entries) <= mostListed && e.header >= r.covered && e.header < end {
			r.part(Other, name, e.header)
			name = e.Name
		}
	}
	r.part(Other, name, end)
}

// readEntry inflates an entry if it can, and verifies it.
func (r *reader) readEntry(e Entry) {
	file, start := source{data: r.data}, r.dataStart(e.header)
	if !r.holds(file, start, "the entry's header") {
		return
	}
	if !r.at(e.header, localHeader) {
		r.stop(e.header, "the entry's header is not where the directory says")
		return
	}
	r.part(Header, "Entry header", start)
	end, sum := start+e.Packed, digest{}
	switch {
	case e.Deflated():
		_, whole := r.inflate(source{data: r.data[:min(end, len(r.data))]}, start, e.Name, sum.add)
		if !whole {
			r.part(Unread, "Not read", end)
			return
		}
	case e.Encrypted:
		r.Note = "This entry is encrypted, so its codes cannot be read."
	case e.Method == stored:
		r.Note = "This entry is stored as it is, with no Huffman codes."
		sum = digest{uint32(r.crc(start, min(end, len(r.data)))), e.Packed}
	default:
		r.Note = "This entry is packed with " + e.Method + "; this page reads only DEFLATE."
	}
	r.part(Other, e.Name, end)
	if r.holds(file, end, "the entry") && !e.unsized {
		r.verifyEntry(e, end, sum)
	}
}

// verifyEntry checks an entry whose data stops at end.
func (r *reader) verifyEntry(e Entry, end int, sum digest) {
	crcAt := e.header + 14
	if r.little(e.header+6, 2)&hasDescriptor != 0 {
		crcAt, _, end = r.descriptorAt(end)
		r.part(Checksum, "CRC-32 and sizes", end)
	}
	if e.Encrypted || e.Method != deflated && e.Method != stored {
		return
	}
	if r.little(crcAt, 4) == int(sum.crc) { // then it is up to the directory's copy
		crcAt = e.crcAt
	}
	r.check("CRC-32", crcAt, r.little(crcAt, 4), int(sum.crc))
	r.check("size", e.crcAt+8, e.Size, sum.size)
}

// zipKind recognises ZIP's relatives by the entries that they must have.
func (r *reader) zipKind() string {
	kind := "ZIP"
	for _, e := range r.Entries {
		switch e.Name {
		case "word/document.xml":
			return "DOCX"
		case "xl/workbook.xml":
			return "XLSX"
		case "ppt/presentation.xml":
			return "PPTX"
		case "AndroidManifest.xml":
			return "APK"
		case "META-INF/container.xml":
			return "EPUB"
		case "META-INF/MANIFEST.MF":
			kind = "JAR"
		}
	}
	return kind
}

const deflated, stored = "DEFLATE", "stored"

// methodName names a compression method by its number in the ZIP specification.
func methodName(method int) string {
	const names = " 0=stored 1=Shrink 6=Implode 8=DEFLATE 9=Deflate64 " +
		"12=bzip2 14=LZMA 93=Zstandard 95=XZ 98=PPMd 99=AES "
	_, rest, known := strings.Cut(names, " "+words.Number(method)+"=")
	if !known {
		return "method " + words.Number(method)
	}
	return rest[:strings.IndexByte(rest, ' ')]
}
