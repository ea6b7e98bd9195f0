package pdf

import (
	"io"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/pdf"
)

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	var frame lesson.Frame
	if s.inner == nil {
		frame = s.nothingToShow()
	} else {
		frame = s.inner.Frame(at, screen)
		frame.Picture = s.adopt(frame.Picture)
	}
	if frame.Problem != "" {
		frame.Problem = "In this stream: " + frame.Problem
	}
	frame.Problem = strings.TrimSpace(sentence(s.Fault) + sentence(s.fault) + frame.Problem)
	frame.Notice = strings.TrimSpace(string(s.notice) + " " + frame.Notice)
	frame.Tools = g.Group{s.picker(), frame.Tools}
	frame.Picture = g.Group{s.fileMap(screen.Width()), frame.Picture}
	return frame
}

func sentence(fault *pdf.Error) string {
	if fault == nil {
		return ""
	}
	return view.Sentence("At byte {} of the PDF, {}. ", fault.Offset, words.Shorten(fault.Cause, 120))
}

// adopt makes the inspection hook in a stream's picture speak for the PDF, so that the page has only one.
// The stream's own format moves to data-stream-format, and its other figures stay.
func (s *scene) adopt(picture g.Node) g.Node {
	return g.NodeFunc(func(w io.Writer) error {
		var markup strings.Builder
		err := picture.Render(&markup)
		if err != nil {
			return err
		}
		own := ` data-format="pdf" data-streams="` + strconv.Itoa(s.Count) + `" data-stream-format="`
		_, err = io.WriteString(w, strings.Replace(markup.String(), ` data-format="`, own, 1))
		return err
	})
}

func (s *scene) nothingToShow() lesson.Frame {
	title := "This stream cannot be opened"
	why := "It is empty, is not what its filter says, or lies inside a filter that is not read."
	switch {
	case s.Encrypted:
		title = "This PDF is encrypted"
		why = "Its streams are enciphered, even if it opens without a password, so their codes cannot be read."
	case s.Count == 0:
		title, why = "No Huffman codes to show", "No stream with a Flate, DCT or CCITTFax filter was found in this PDF."
	}
	return lesson.Frame{
		Picture: view.Invitation(title, why,
			h.Span(view.Hook("inspection"), h.Data("format", "pdf"), h.Data("streams", strconv.Itoa(s.Count)))),
		Say:  view.Say("{}.", title),
		Why:  view.Say("A PDF has no Huffman code of its own: it borrows those of DEFLATE, JPEG and fax."),
		Side: parts.Empty(),
	}
}

func (s *scene) picker() g.Node {
	if !s.readable() {
		return nil
	}
	options := parts.Choices(len(s.Streams), s.chosen, func(i int) string { return name(s.Streams[i]) })
	return h.Div(h.Class("deflate-tools pdf-tools"),
		view.SettingBy(view.OnInput(pickStream, ""), "Stream", streamKey, strconv.Itoa(s.chosen+1), options))
}

// format returns the everyday name of a stream's filter, and its colour on the map.
func format(s pdf.Stream) (name string, use int) {
	switch s.Filter {
	case pdf.DCT:
		return "JPEG", parts.Matches
	case pdf.Fax:
		return "Fax", parts.Stored
	}
	return "DEFLATE", parts.Codes
}

// name says what a stream is, as far as its own dictionary tells.
func name(s pdf.Stream) string {
	title, _ := format(s)
	switch s.Kind {
	case "Image":
		title += " picture"
	case "Font":
		title += " font"
	case "ObjStm":
		title += " objects"
	case "XRef":
		title += " index"
	}
	return title + ", " + words.Count(s.End-s.Start, "byte")
}

// fileMap draws the PDF to scale, with a mark on the stream on show.
func (s *scene) fileMap(width float64) g.Node {
	chart := s.chart.For(width, s.newMap)
	place, remark := -1, words.Count(s.Count, "stream")
	if s.readable() {
		stream := s.Streams[s.chosen]
		place = 8 * (stream.Start + stream.End) / 2
		remark = view.Sentence("Below is object {}, with its bytes counted from 0", stream.Object)
		if len(stream.Wrappers) > 0 {
			remark += " once " + words.Shorten(strings.Join(stream.Wrappers, ", then "), 40) + " is undone"
		}
		if s.Count > len(s.Streams) {
			remark += view.Sentence(". Only {} of {} streams are listed", len(s.Streams), s.Count)
		}
	}
	return h.Div(h.Class("pdf-map"), chart.Draw(place, h.Span(h.Class("remark"), g.Text(remark))))
}

func (s *scene) newMap(width float64) *parts.Map {
	const between = "The rest of the PDF"
	chart := parts.NewMap(s.size, width)
	chart.Uses[parts.Codes] = "Flate (DEFLATE)"
	chart.Uses[parts.Matches] = "DCT (JPEG)"
	chart.Uses[parts.Stored] = "CCITTFax"
	for i, stream := range s.Streams {
		chart.Part(between, parts.Other, 8*stream.Start, nil)
		title, use := format(stream)
		chart.Part(title, use, 8*stream.End, g.If(s.readable(), view.Do(pickStream, strconv.Itoa(i+1))))
	}
	chart.Part(between, parts.Other, 8*s.size, nil)
	return chart
}
