// Package jpeg reads the Huffman layer of a JPEG file (ITU-T T.81): its code
// tables and, in a sequential or progressive file, the bits and coefficients of any 8×8 block.
// It makes no pixels.
package jpeg

import (
	"strconv"
	"strings"
)

// A Process is one of JPEG's ways to code a picture.
type Process int

// The processes. Baseline files are Sequential. A file is Unknown until its frame header has been read.
const (
	Unknown Process = iota
	Sequential
	Progressive
	Lossless
	Hierarchical
)

// A File is what could be read of a JPEG file.
type File struct {
	Process Process
	// Arithmetic is true if arithmetic coding takes the place of Huffman codes.
	Arithmetic bool
	// Precision is the number of bits in a sample.
	Width, Height, Precision int
	Components               []*Component
	// Tables are in the order met. They include any defaults that a scan relied on.
	Tables []*Table
	// Scans are in the file's order. Only a file that is [File.Decodable] lists them.
	Scans []*Scan
	// Magnitudes is the sum of the magnitudes of the quantised coefficients that were read.
	// It leaves out the blocks that lie outside the picture and only pad a unit.
	Magnitudes int64
	// Fault is what stopped the reading, or nil. As an error, use [File.Err].
	Fault *Error
}

// Err returns the fault, or nil if the file is whole. Use it wherever an error is wanted:
// a nil Fault put into an error makes an error that is not nil.
func (f *File) Err() error {
	if f.Fault == nil {
		return nil
	}
	return f.Fault
}

// An Error is a fault in a file.
type Error struct {
	Offset int // in bytes, from 0
	Cause  string
}

func (e *Error) Error() string { return "jpeg: byte " + strconv.Itoa(e.Offset) + ": " + e.Cause }

// HasBlocks reports whether the file is of the kind that [Component.Block] decodes: sequential,
// Huffman-coded and 8-bit.
func (f *File) HasBlocks() bool {
	return f.Process == Sequential && !f.Arithmetic && f.Precision == 8
}

// Decodable reports whether the file is of a kind that [Scan.Block] decodes: one that has blocks, or else
// a progressive one, Huffman-coded and 8-bit, with up to 4 components and 8 million blocks.
func (f *File) Decodable() bool {
	if f.Process != Progressive {
		return f.HasBlocks()
	}
	blocks := 0
	for _, c := range f.Components {
		blocks += c.Columns * c.Rows
	}
	return !f.Arithmetic && f.Precision == 8 && len(f.Components) <= 4 && blocks <= mostBlocks
}

// The second bytes of markers (table B.1).
const (
	sof0, sof15              = 0xC0, 0xCF
	dht, jpg, dac            = 0xC4, 0xC8, 0xCC
	rst0, soi, eoi, sos      = 0xD0, 0xD8, 0xD9, 0xDA
	dnl, dri, dhp, app0, tem = 0xDC, 0xDD, 0xDE, 0xE0, 0x01
	app14                    = 0xEE
)

// A reader walks the segments of a file.
type reader struct {
	*File
	data     string
	at       int
	slots    [2][4]*Table // DC and AC
	frame    Process      // of the latest frame: a hierarchical file has several
	scans    int
	units    int // read, over all scans
	interval int // between restart markers, in units
	// transform is the colour transform that a JFIF or Adobe segment names, or -1.
	transform int

	progress func(done int) error
	// reported and reportedUnits are the place and the units at the latest report.
	reported, reportedUnits int
	stopped                 error
}

// Read reads a file up to its end marker or its first fault. It calls progress, if
// not nil, with the bytes read after every 16 KiB or so, and fails only if that does.
// A fault in the file is no failure: see [File.Err].
func Read(data string, progress func(done int) error) (*File, error) {
	r := reader{File: &File{}, data: data, at: 2, transform: -1, progress: progress}
	r.Fault = r.segments()
	if r.stopped != nil {
		return nil, r.stopped
	}
	r.nameComponents()
	for _, c := range r.Components {
		c.history = nil
	}
	return r.File, nil
}

// going reports progress, and whether the reading is still wanted.
func (r *reader) going(at int) bool {
	due := at-r.reported >= 16<<10 || r.units-r.reportedUnits >= 64<<10 // an end-of-band run passes blocks without bytes
	if due && r.progress != nil && r.stopped == nil {
		r.reported, r.reportedUnits, r.stopped = at, r.units, r.progress(at)
	}
	return r.stopped == nil
}

// marker finds the next marker from a place, passing over fill bytes and coded data. It returns 0 if there is none.
func (r *reader) marker(at int) (marker byte, end int) {
	for ; at+1 < len(r.data) && r.going(at); at++ {
		if next := r.data[at+1]; r.data[at] == 0xFF && next != 0 && next != 0xFF {
			return next, at + 2
		}
	}
	return 0, len(r.data)
}

func (r *reader) segments() *Error {
	if !strings.HasPrefix(r.data, "\xFF\xD8") {
		return &Error{0, "the start marker is missing"}
	}
	for {
		marker, at := r.marker(r.at)
		r.at = at
		switch {
		case marker == 0:
			return &Error{at, "the file ends before its end marker"}
		case marker == eoi:
			return r.finish()
		case marker == tem || rst0 <= marker && marker <= soi: // these have no length
			continue
		case at+2 > len(r.data) || at+number(r.data[at:]) > len(r.data):
			return &Error{len(r.data), "the file ends inside a segment"}
		case number(r.data[at:]) < 2:
			return &Error{at, "a segment's length is less than 2"}
		}
		r.at += number(r.data[at:])
		if fault := r.segment(marker, at+2, r.data[at+2:r.at]); fault != nil {
			return fault
		}
	}
}

func (r *reader) finish() *Error {
	for _, c := range r.Components {
		if r.scans == 0 || r.HasBlocks() && c.scans == nil {
			return &Error{r.at - 2, "the end marker comes before all of the picture"}
		}
	}
	return nil
}

func (r *reader) segment(marker byte, at int, body string) *Error {
	switch {
	case marker == dht:
		return r.readTables(at, body)
	case marker == sos:
		return r.readScan(at, body)
	case marker == dhp || sof0 <= marker && marker <= sof15 && marker != jpg && marker != dac:
		return r.readFrame(marker, at, body)
	case marker == dri && len(body) != 2:
		return &Error{at, "the restart interval is not two bytes long"}
	case marker == dri:
		r.interval = number(body)
	case marker == app0 && strings.HasPrefix(body, "JFIF"):
		r.transform = 1
	case marker == app14 && len(body) >= 12 && strings.HasPrefix(body, "Adobe") && r.transform < 0:
		r.transform = int(body[11])
	}
	return nil
}

// number reads two bytes, the high one first.
func number(s string) int { return int(s[0])<<8 | int(s[1]) }
