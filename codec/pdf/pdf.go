// Package pdf finds the streams of a PDF file that hold Huffman codes: those with a Flate, DCT (JPEG)
// or CCITTFax filter. It walks from object to object and does without the file's own index,
// so a cut or damaged file gives all the streams that it still has.
package pdf

import (
	"strconv"
	"strings"
)

// The filters that use Huffman codes.
const (
	Flate = "Flate"
	DCT   = "DCT"
	Fax   = "CCITTFax"
)

// Limit is the most bytes that are inflated by one call.
const Limit = 256 << 20

const mostListed = 1 << 16

// A File is what was found in a PDF file.
type File struct {
	// Streams lists the first 65,536 streams that have Huffman codes, in the file's order. Count counts all.
	Streams []Stream
	Count   int
	// Encrypted is true if the streams' bytes are enciphered, and so cannot be decoded.
	Encrypted bool
	// Fault says where the file is cut, or is nil.
	Fault *Error
}

// A Stream is a run of bytes that filters have encoded.
type Stream struct {
	Object     int // its number
	Start, End int // in the file
	// Filter is Flate, DCT or Fax: the last of them in its chain. Wrappers are the filters to undo first.
	Filter   string
	Wrappers []string
	// Kind is its Subtype or else its Type, such as "Image" or "ObjStm"; "Font" for a font program; or "".
	Kind          string
	Width, Height int // of an image

	// These are the parameters of Fax.
	K, Columns, Rows      int
	ByteAligned, BlackIs1 bool
}

// An Error is a place in the file, in bytes from 0, and what is wrong there.
type Error struct {
	Offset int
	Cause  string
}

func (e *Error) Error() string { return "pdf: at byte " + strconv.Itoa(e.Offset) + ", " + e.Cause }

// A reader fills a File.
type reader struct {
	File
	lexer
	progress func(done int) error
	err      error // from progress

	// known holds the small objects by number, with their earlier versions. referred is true once one was wanted.
	known    map[int][]value
	referred bool
	packs    []pack
}

// Read finds the streams of a file. It calls progress, unless that is nil, with the bytes passed so far;
// an error from there ends the reading, and is the only one returned.
func Read(data string, progress func(done int) error) (*File, error) {
	r := &reader{lexer: lexer{text: data}, progress: progress, known: map[int][]value{}}
	r.walk()
	if r.referred {
		// A stream's length or filter is an object of its own, which may come later, or lie packed in a stream.
		r.unpackObjects()
		r.walk()
	}
	if r.err != nil {
		return nil, r.err
	}
	file := r.File
	return &file, nil
}

// going reports progress, and whether the work is still wanted.
func (r *reader) going(done int) bool {
	if r.err == nil && r.progress != nil {
		r.err = r.progress(done)
	}
	return r.err == nil
}

// walk reads every object, each of which starts like "7 0 obj".
func (r *reader) walk() {
	r.File, r.packs, r.at = File{}, nil, 0
	for r.going(r.at) {
		gap, _, found := strings.Cut(r.text[r.at:], "obj")
		_, trailer, _ := strings.Cut(gap, "trailer")
		r.noteEncryption(value(trailer))
		if !found {
			if r.Fault == nil && !strings.Contains(gap, "%%EOF") {
				r.Fault = &Error{len(r.text), "the file ends without its closing mark, %%EOF"}
			}
			return
		}
		r.at += len(gap) + len("obj")
		gap, _ = lastNumber(gap) // the generation
		_, number := lastNumber(gap)
		if number > 0 {
			r.object(number)
		}
	}
}

// lastNumber cuts off the number with which text ends. That is 0 if there is none.
func lastNumber(text string) (before string, number int) {
	text = strings.TrimRight(text, spaces)
	before = strings.TrimRight(text, digits)
	return before, value(text[len(before):]).number(0)
}

// noteEncryption looks for the trailer's pointer to the cipher's dictionary, or for that dictionary itself.
func (r *reader) noteEncryption(v value) {
	pointer := v.get("/Encrypt")
	r.Encrypted = r.Encrypted || pointer != "" && pointer != "null" || v.get("/Filter") == "/Standard"
}

func (r *reader) object(number int) {
	v := r.value()
	r.noteEncryption(v)
	r.skipSpace()
	if !r.skip("stream") {
		r.remember(number, v)
		return
	}
	r.skip("\r")
	r.skip("\n")
	s := Stream{Object: number, Start: r.at, End: r.streamEnd(number, v.get("/Length"))}
	r.at = s.End
	r.describe(&s, v)
	if s.Kind == "ObjStm" && len(r.packs) < mostListed {
		r.packs = append(r.packs, pack{s, r.field(v, "/First").number(0)})
	}
	if s.Filter == "" {
		return
	}
	r.Count++
	if r.Count <= mostListed {
		r.Streams = append(r.Streams, s)
	}
}

// skip passes a word if it comes next, and reports whether it did.
func (r *reader) skip(word string) bool {
	found := strings.HasPrefix(r.text[r.at:], word)
	if found {
		r.at += len(word)
	}
	return found
}

// streamEnd returns where the bytes that start here end. It believes a length if "endstream" follows there.
// Otherwise it searches for that word, which the bytes themselves might spell.
func (r *reader) streamEnd(object int, length value) int {
	const word, mostSpaces = "endstream", 8
	rest := r.text[r.at:]
	for _, version := range r.versions(length) {
		n := version.number(-1)
		if n < 0 || n > len(rest) {
			continue
		}
		after := rest[n:min(n+mostSpaces+len(word), len(rest))]
		if strings.HasPrefix(strings.TrimLeft(after, spaces), word) {
			return r.at + n
		}
	}
	body, _, found := strings.Cut(rest, word)
	if !found {
		r.Fault = &Error{len(r.text), "the file ends inside the stream of object " + strconv.Itoa(object)}
		return len(r.text)
	}
	return r.at + len(strings.TrimSuffix(strings.TrimSuffix(body, "\n"), "\r"))
}

// describe fills in what a stream's dictionary says.
func (r *reader) describe(s *Stream, dictionary value) {
	kind := dictionary.get("/Subtype")
	if kind == "" {
		kind = dictionary.get("/Type")
	}
	if dictionary.get("/Length1") != "" || kind == "/Type1C" || kind == "/CIDFontType0C" || kind == "/OpenType" {
		kind = "Font"
	}
	s.Kind = strings.TrimPrefix(string(kind), "/")
	s.Width, s.Height = r.field(dictionary, "/Width").number(0), r.field(dictionary, "/Height").number(0)

	var chain []string
	for _, item := range r.field(dictionary, "/Filter").list() {
		name := filterName(r.resolve(item))
		if name == Flate || name == DCT || name == Fax {
			s.Filter, s.Wrappers = name, chain
		}
		chain = append(chain, name)
	}
	if s.Filter == Fax {
		r.describeFax(s, r.field(dictionary, "/DecodeParms").list())
	}
}

// describeFax reads the parameters of the fax filter, given those of the whole chain (7.4.6).
func (r *reader) describeFax(s *Stream, chain []value) {
	var own value
	if len(chain) > 0 {
		own = r.resolve(chain[min(len(s.Wrappers), len(chain)-1)])
	}
	s.K, s.Columns = r.field(own, "/K").number(0), r.field(own, "/Columns").number(1728)
	s.Rows = r.field(own, "/Rows").number(0)
	if s.Rows == 0 {
		s.Rows = s.Height
	}
	s.ByteAligned, s.BlackIs1 = r.field(own, "/EncodedByteAlign") == "true", r.field(own, "/BlackIs1") == "true"
}
