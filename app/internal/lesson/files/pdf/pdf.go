// Package pdf lists the streams of a PDF file that hold Huffman codes, and shows
// the chosen one in the scene of its own format: DEFLATE, JPEG or fax.
package pdf

import (
	_ "embed" // for the sample
	"errors"
	"slices"
	"strings"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/deflate"
	"huffman-tutor/app/internal/lesson/files/fax"
	"huffman-tutor/app/internal/lesson/files/jpeg"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/codec/pdf"
)

// streamKey is the link key that holds the stream on show, counted from 1.
const streamKey = "pdf-stream"

// pickStream is the scene's action. Arg or Value: a stream, counted from 1.
const pickStream = action.OfStage + "pdf-stream"

//go:embed sample.pdf
var sample string

// Format is PDF.
var Format = lesson.Format{
	Recognises: recognises,
	Keys:       []string{streamKey},
	Open:       open,
	Samples:    []lesson.Sample{{Value: "pdf", Title: "PDF", File: "three-codes.pdf", Data: sample}},
}

// recognises allows something to come before the mark, as readers of PDF do, if an object soon follows it.
func recognises(data string) bool {
	before, after, found := strings.Cut(data[:min(len(data), 2048)], "%PDF-")
	return found && (before == "" || len(before) < 1024 && strings.Contains(after, " 0 obj"))
}

type scene struct {
	*pdf.File
	size int // of the file, in bytes
	keys link.Link
	// chosen is the index of the stream on show, and inner its scene. That is nil if the stream cannot be opened.
	chosen int
	inner  lesson.Scene
	*unwrapped
	notice parts.Notice

	chart parts.KeptMap
}

// unwrapped is a stream as its own format takes it.
type unwrapped struct {
	file  lesson.File
	cache lesson.Cache
	fault *pdf.Error
}

// lastStream is the stream that was last unwrapped, with its index.
type lastStream struct {
	chosen int
	stream *unwrapped
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	file, err := parts.Read(setup, "Finding the streams", pdf.Read)
	if err != nil {
		return nil, err
	}
	data, last := setup.File.Data, lesson.Cached[lastStream](setup.Cache)
	s := &scene{File: file, size: len(data), keys: setup.Link, unwrapped: new(unwrapped)}
	if !s.readable() {
		return s, nil
	}
	s.chosen = s.notice.Number(setup.Link.Get(streamKey), 1, len(s.Streams), s.usual()+1, "stream") - 1
	stream := s.Streams[s.chosen]
	if last.stream == nil || last.chosen != s.chosen {
		progress := func(done int) error { return setup.Pace("Unwrapping the stream", done, len(data)) }
		s.file.Data, err = stream.Unwrap(data, progress)
		if err != nil && !errors.As(err, &s.fault) {
			return nil, err
		}
		last.stream, last.chosen = s.unwrapped, s.chosen
	}
	s.unwrapped = last.stream
	setup.File, setup.Cache = &s.file, &s.cache
	s.inner, err = openStream(setup, stream)
	return s, err
}

func (s *scene) readable() bool { return len(s.Streams) > 0 && !s.Encrypted }

// usual returns the stream to start on: the first with enough in it, other than the file's own bookkeeping.
func (s *scene) usual() int {
	const short = 200 // bytes
	return max(0, slices.IndexFunc(s.Streams, func(stream pdf.Stream) bool {
		return stream.End-stream.Start >= short && stream.Kind != "ObjStm" && stream.Kind != "XRef" && stream.Kind != "XML"
	}))
}

// openStream opens the setup's file in the scene for a stream's filter. It returns nil if that has nothing to read.
func openStream(setup lesson.Setup, s pdf.Stream) (lesson.Scene, error) {
	data := setup.File.Data
	switch {
	case data == "":
	case s.Filter == pdf.Flate:
		return deflate.OpenStream(setup)
	case s.Filter == pdf.Fax:
		return fax.OpenStream(setup, data,
			fax.Params{K: s.K, Columns: s.Columns, Rows: s.Rows, ByteAligned: s.ByteAligned, BlackIs1: s.BlackIs1})
	case jpeg.Format.Recognises(data):
		return jpeg.Format.Open(setup)
	}
	return nil, nil
}

func (s *scene) Timeline() lesson.Timeline {
	if s.inner == nil {
		return lesson.Timeline{Still: true}
	}
	return s.inner.Timeline()
}

// Photo returns the stream on show if it is a JPEG.
func (s *scene) Photo() string {
	if s.inner == nil || s.Streams[s.chosen].Filter != pdf.DCT {
		return ""
	}
	return s.file.Data
}

// Act picks a stream, and drops the keys that named places in the last one. Other actions are the stream's own.
func (s *scene) Act(a action.Action, at lesson.Moment) lesson.Reaction {
	if a.Name == pickStream {
		var set link.Link
		for _, name := range s.keys.Keys() {
			set = set.With(name, "")
		}
		return lesson.Reaction{Set: set.With(streamKey, a.Arg+a.Value).With(key.Step, "end")}
	}
	actor, acts := s.inner.(lesson.Actor)
	if !acts {
		return lesson.Reaction{}
	}
	return actor.Act(a, at)
}
