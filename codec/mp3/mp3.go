// Package mp3 reads the Huffman codes of MPEG-1, 2 and 2.5 Layer III audio, as far as the quantised frequency
// values. It makes no sound of them.
//
// A file is a row of frames. A frame has a header, side information that says how its granules are coded,
// and main data. The file stores no code: each region of a granule names one of the standard's tables.
package mp3

import (
	"strconv"
	"strings"
)

// A File is an MP3 file, read once and indexed by frame.
type File struct {
	// Header is that of the first frame of sound.
	Header
	// Frames lists the frames of sound. An Xing, Info or VBRI frame is not one.
	Frames  []Position
	Seconds float64
	// Magnitudes is the sum of the magnitudes of all values.
	Magnitudes int64
	// Example is the frame whose first granule uses the most tables and, of those, has the most bits.
	Example int
	// Fault is the first thing found wrong, or nil. Frames stand alone, so reading goes on after it if it can.
	Fault *Error

	data string
}

// A Position is where a frame starts, in the file and in the sound.
type Position struct {
	Offset  int32
	Seconds float32
	// Size is the frame's bytes, of which Head are its header and side information.
	Size, Head int16
}

// An Error is a fault in a file, or a variant that is not read.
type Error struct {
	Offset int
	Cause  string
}

func (e *Error) Error() string { return "mp3: byte " + strconv.Itoa(e.Offset) + ": " + e.Cause }

// Recognises reports whether data looks like MPEG audio of Layer II or III.
// A header of Layer I is no sign, for UTF-16 text starts like one.
func Recognises(data string) bool {
	const longestFrame = 1441 // a recording may start in the middle of one
	if strings.HasPrefix(data, "ID3") && tagSize(data) > 0 || readHeader(data).layer > 1 {
		return true
	}
	for at := range min(len(data), longestFrame) {
		if startsRun(data[at:]) {
			return true
		}
	}
	return false
}

// Read decodes every granule of a file. It tells progress, which may be nil, how many bytes are done.
// The only error is one from progress: what is wrong with the file is its Fault.
func Read(data string, progress func(done int) error) (*File, error) {
	r := reader{File: &File{data: data}}
	for at, reported := 0, 0; at < len(data); at += r.next(at) {
		if progress != nil && at-reported >= 1<<14 {
			reported = at
			err := progress(at)
			if err != nil {
				return nil, err
			}
		}
	}
	if len(r.Frames) == 0 {
		r.fail(len(data), "the file ends without a frame of sound")
	}
	return r.File, nil
}

type reader struct {
	*File
	reservoir reservoir
	// best is the score of the Example.
	best int
}

func (r *reader) fail(at int, cause string) {
	if r.Fault == nil {
		r.Fault = &Error{at, cause}
	}
}

// next reads the tag, frame or gap that starts at a byte, and returns its size.
func (r *reader) next(at int) int {
	rest := r.data[at:]
	h, tag := readHeader(rest), tagSize(rest)
	switch {
	case tag > len(rest):
		r.fail(at, "the file ends in the middle of a tag")
		return len(rest)
	case tag > 0:
		return tag
	case h.size > len(rest):
		r.fail(at, "the file ends in the middle of a frame")
		return len(rest)
	case h.size > 0:
		r.readFrame(at, h)
		return h.size
	case len(r.Frames) > 0 || h.layer == 0: // among frames of Layer III, another header is damage
	case h.layer == 3:
		r.fail(at, "this is free format, whose frames do not state their size, and it is not read")
		return len(rest)
	default:
		r.fail(at, "this is Layer "+"II"[:h.layer]+", which uses no Huffman codes; only Layer III does")
		return len(rest)
	}
	return r.skip(at)
}

// skip returns the size of a gap between frames. Zeros are no fault, nor are tags that state their size at their end.
func (r *reader) skip(at int) int {
	rest := r.data[at:]
	size := len(rest) - len(strings.TrimLeft(rest, "\x00"))
	if size > 0 {
		return size
	}
	for size < len(rest) && !startsRun(rest[size:]) {
		size++
	}
	gap := rest[:size]
	if !strings.Contains(gap, "APETAGEX") && !strings.HasPrefix(gap, "LYRICSBEGIN") {
		r.fail(at, "what stands here is neither a frame of Layer III nor a tag")
	}
	return size
}

func (r *reader) readFrame(at int, h Header) {
	frame := r.data[at : at+h.size]
	if h.describesFile(frame) {
		return
	}
	if len(r.Frames) == 0 {
		r.Header = h
	}
	_, granules, starts := r.reservoir.locate(h, frame)
	for i := range granules {
		g := &granules[i]
		if g.Fault == "" {
			g.decode(starts[i], r.count)
		}
		if g.Fault != "" {
			r.fail(at, g.Fault)
		}
	}
	score := granules[0].interest()
	if score > r.best {
		r.best, r.Example = score, len(r.Frames)
	}
	r.Frames = append(r.Frames, Position{int32(at), float32(r.Seconds), int16(h.size), int16(h.main)})
	r.Seconds += float64(h.Granules()*Values) / float64(h.Rate)
}

func (r *reader) count(c Code) {
	for _, value := range c.Values {
		r.Magnitudes += int64(max(value, -value))
	}
}

// interest ranks granules as examples: by the tables that they use, then by their length.
func (g *Granule) interest() int {
	if g.Fault != "" {
		return 0
	}
	score, last := g.Length, Table(0)
	for _, region := range g.Regions {
		if region.From < region.To && region.Table != 0 && region.Table != last {
			score, last = score+1<<12, region.Table
		}
	}
	return score
}
