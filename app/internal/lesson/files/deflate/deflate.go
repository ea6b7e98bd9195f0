// Package deflate shows the Huffman codes inside DEFLATE data: gzip, zlib, ZIP and PNG files.
// A step is one bit of the stream, so decoding can start from any place.
package deflate

import (
	"slices"
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// The link keys of the scene.
const (
	entryKey    = "entry"    // the ZIP entry, gzip member or PNG stream, counted from 1
	alphabetKey = "alphabet" // the tree to keep on show
)

// The actions of the scene.
const (
	goToBit   = action.OfStage + "bit"   // Arg: the bit, counted from 0
	goToBlock = action.OfStage + "block" // Arg or Value: the block, counted from 1
)

// Format is DEFLATE data, in a wrapping or raw.
var Format = lesson.Format{
	Recognises: func(data string) bool { return container.Detect(data) != "" },
	Unmarked:   true,
	Keys:       []string{entryKey, alphabetKey},
	Open:       open,
	Samples: []lesson.Sample{
		{Value: "gzip", Title: "gzip", File: "paragraph.txt.gz"},
		{Value: "zip", Title: "ZIP", File: "two-files.zip"},
		{Value: "png", Title: "PNG", File: "tree.png"},
		{Value: "ours", Title: "Our gzip", File: "ours.gz", Twin: true},
		{Value: "browser", Title: "The browser's", File: "browser.gz", Twin: true},
	},
}

type scene struct {
	*container.File
	size   int               // of the file, in bytes
	stream *container.Stream // nil if there is none to show
	member int               // its index in Streams
	chosen int               // the alphabet kept on show, or none to follow the step
	whole  string            // what the data is called: a file, or a stream of one
	picker g.Node
	notice string

	// These only save work from one frame to the next.
	blocks [2]*block
	chart  parts.KeptMap
}

// open reads the file of the setup. Its only errors are [lesson.ErrOtherFormat] and those of the pace.
func open(setup lesson.Setup) (lesson.Scene, error) {
	s, err := openAs(setup, container.Detect(setup.File.Data))
	if err != nil {
		return nil, err
	}
	return s, nil
}

// OpenStream shows zlib data that was taken out of another file, and is now the setup's file.
func OpenStream(setup lesson.Setup) (lesson.Scene, error) {
	s, err := openAs(setup, container.Zlib)
	if err != nil {
		return nil, err
	}
	s.whole = "stream"
	return s, nil
}

func openAs(setup lesson.Setup, format string) (*scene, error) {
	entry, alphabet := setup.Link.Get(entryKey), setup.Link.Get(alphabetKey)
	number, _ := strconv.Atoi(entry)
	file, err := read(setup, format, number-1)
	if err != nil {
		return nil, err
	}
	if file.Format == "" {
		return nil, lesson.ErrOtherFormat
	}
	s := &scene{File: file, size: len(setup.File.Data), member: file.Main, whole: "file",
		chosen: slices.Index(alphabetValues, alphabet)}
	if alphabet != "" && s.chosen == none {
		s.notice = view.Sentence("The link's alphabet is “{}”, not literal, "+
			"distance or lengths, so the tree follows the step. ", words.Shorten(alphabet, 20))
	}
	switch {
	case number < 1 || number > max(len(file.Entries), len(file.Streams)):
		s.notice += view.When(entry != "",
			view.Sentence("This file has no entry “{}”, so it opens as usual.", words.Shorten(entry, 20)))
	case file.Format != container.Zip:
		s.member = number - 1
	}
	if len(file.Streams) > 0 {
		s.stream = file.Streams[s.member]
	}
	s.picker = s.entries()
	return s, nil
}

// lastRead is what the cache holds: the file as it was read for an entry.
type lastRead struct {
	file  *container.File
	entry int
}

// read reads the file, unless it is cached. Only a ZIP file is read again for another entry.
func read(setup lesson.Setup, format string, entry int) (*container.File, error) {
	if format != container.Zip {
		entry = none
	}
	last := lesson.Cached[lastRead](setup.Cache)
	if last.file != nil && last.entry == entry {
		return last.file, nil
	}
	file, err := container.Read(setup.File.Data, format, entry, setup.Pace)
	if err != nil {
		return nil, err
	}
	*last = lastRead{file, entry}
	return file, nil
}

func (s *scene) Timeline() lesson.Timeline {
	if s.stream == nil {
		return lesson.Timeline{Still: true}
	}
	return lesson.Timeline{Steps: s.bits(), Noun: "Bit", Beat: 450 * time.Millisecond}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Notice: s.notice}
	if s.Fault != nil {
		frame.Problem = s.Fault.Sentence
	}
	var body, tools g.Node
	place := none
	if s.stream == nil {
		body = view.Invitation("No Huffman codes to show", s.Note)
		frame.Say, frame.Side = s.sayNoStream(), parts.Empty()
	} else {
		r := s.readTo(min(at.Step, s.bits()), screen)
		body, tools, place = g.Group{r.tree(), r.tape(), r.bytes(), r.result()}, r.tools(), fileBit(s.stream, r.step)
		frame.Side = r.table()
		frame.Say, frame.Why = r.narrate()
	}
	frame.Tools = h.Div(h.Class("deflate-tools"), s.picker, tools)
	frame.Picture = h.Div(h.Class("deflate"), view.Hook("inspection"), h.Data("format", s.Format),
		h.Data("tables", strconv.Itoa(s.Tables)),
		h.Data("inflated", strconv.Itoa(s.Inflated)), s.fileMap(place, screen.Width()), body)
	return frame
}

// bits returns how much of the stream could be read.
func (s *scene) bits() int { return min(s.stream.Bits, 8*len(s.stream.Data)) }

// bit returns a bit of the stream. Bytes fill from their low end.
func (s *scene) bit(i int) int {
	if i/8 >= len(s.stream.Data) {
		return 0
	}
	return int(s.stream.Data[i/8] >> (i % 8) & 1)
}

// number reads the bits start, …, end-1 as DEFLATE stores numbers: low bit first.
func (s *scene) number(start, end int) (n int) {
	for i := start; i < end; i++ {
		n |= s.bit(i) << (i - start)
	}
	return n
}

// spell writes the bits start, …, end-1 in the order in which they are read.
func (s *scene) spell(start, end int) (bits string) {
	for i := start; i < end; i++ {
		bits += strconv.Itoa(s.bit(i))
	}
	return bits
}
