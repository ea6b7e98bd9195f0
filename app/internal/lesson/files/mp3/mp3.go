// Package mp3 shows the Huffman codes inside an MP3 file: the bits of one moment becoming a spectrum,
// each region of it with a table chosen from the standard's.
package mp3

import (
	_ "embed" // for the sample
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/mp3"
)

// The link keys of the scene. Both count from 1.
const (
	frameKey   = "mp3frame"
	granuleKey = "mp3granule" // among those of the frame
)

//go:embed hello.mp3
var sample string

// Format is MP3.
var Format = lesson.Format{
	Recognises: mp3.Recognises,
	Keys:       []string{frameKey, granuleKey},
	Open:       open,
	Samples:    []lesson.Sample{{Value: "mp3", Title: "MP3", File: "hello.mp3", Data: sample}},
	MediaType:  "audio/mpeg",
}

// A recording is what is kept of a file while the learner moves about in it.
type recording struct {
	*mp3.File
	size  int
	chart parts.KeptMap
}

type scene struct {
	*recording
	// frame is number index of the file, and granule is number part of the frame. Both count from 0.
	index, part int
	frame       mp3.Frame
	granule     mp3.Granule
	// picked is false while the frame is the page's own choice.
	picked bool
	notice parts.Notice
}

func read(data string, progress func(done int) error) (*recording, error) {
	file, err := mp3.Read(data, progress)
	return &recording{File: file, size: len(data)}, err
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	kept, err := parts.Read(setup, "Reading the sound", read)
	if err != nil {
		return nil, err
	}
	s := &scene{recording: kept, picked: setup.Link.Get(frameKey) != ""}
	if len(s.Frames) > 0 {
		s.index = s.notice.Number(setup.Link.Get(frameKey), 1, len(s.Frames), s.Example+1, "frame") - 1
		s.frame = s.File.Frame(s.index)
		s.part = s.notice.Number(setup.Link.Get(granuleKey), 1, len(s.frame.Parts), 1, "granule") - 1
		s.granule = s.frame.Parts[s.part]
	}
	return s, nil
}

// steps counts the bits of the granule's codes, with their extra bits and signs.
func (s *scene) steps() int {
	codes := s.granule.Codes
	if len(codes) == 0 {
		return 0
	}
	return codes[len(codes)-1].End
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{
		Steps: s.steps(), Noun: "Bit", Beat: 500 * time.Millisecond, Hurries: true, Still: len(s.Frames) == 0,
	}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Notice: string(s.notice), Side: parts.Empty()}
	if s.Fault != nil {
		frame.Problem = view.Sentence("At byte {}, {}.{}", s.Fault.Offset, s.Fault.Cause,
			view.When(len(s.Frames) > 0, " All that could be read is shown."))
	}
	if len(s.Frames) == 0 {
		frame.Picture = g.Group{s.summary(), view.Invitation("No frame was read", "This page reads Layer III, or MP3.")}
		frame.Say = view.Say("There is no code to decode.")
		return frame
	}
	if len(s.granule.Codes) == 0 {
		s.showSilence(&frame)
	} else {
		s.showCode(&frame, at.Step, screen)
	}
	frame.Tools = s.tools()
	frame.Picture = g.Group{s.drawMap(screen), frame.Picture}
	return frame
}

// summary says what kind of MP3 this is.
func (s *scene) summary() g.Node {
	return h.Span(view.Hook("inspection"), h.Data("format", "mp3"), h.Data("tables", "0"),
		h.Data("frames", strconv.Itoa(len(s.Frames))), h.Data("magnitudes", strconv.FormatInt(s.Magnitudes, 10)),
		g.If(len(s.Frames) > 0, view.Say("MPEG-{} Layer III · {} Hz · {}",
			s.Version, s.Rate, seconds(s.Seconds))))
}

func seconds(time float64) string { return words.Fixed(time, 2) + " s" }
