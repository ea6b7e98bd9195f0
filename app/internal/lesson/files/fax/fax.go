// Package fax shows the Huffman codes of a fax page: the bits of one row becoming runs of pixels.
package fax

import (
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/fax"
)

// The link keys of the scene. Both count from 1.
const (
	pageKey = "faxpage"
	rowKey  = "faxrow"
)

// Format is TIFF, of which the pages with fax codes are read.
var Format = lesson.Format{
	Recognises: fax.IsTIFF,
	Keys:       []string{pageKey, rowKey},
	Open:       open,
	Samples:    []lesson.Sample{{Value: "fax", Title: "Fax", File: "input.tif", OfInput: true, Finish: encode}},
}

// encode codes what the browser drew: one byte for the width, then one for each pixel.
func encode(drawn string) string { return string(fax.WriteTIFF(drawn[1:], int(drawn[0]))) }

// Params are those of a PDF's CCITTFaxDecode filter.
type Params struct {
	// Rows may be 0. BlackIs1 shows the page inverted, as a PDF does whose Decode array is the usual one.
	K, Columns, Rows      int
	ByteAligned, BlackIs1 bool
}

type scene struct {
	*sheet
	// file is nil for a bare stream.
	file   *fax.TIFF
	notice parts.Notice
	walk
	chart parts.KeptMap
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	data := setup.File.Data
	s := &scene{file: fax.ReadTIFF(data)}
	pages := len(s.file.Directories)
	if pages == 0 {
		s.sheet = &sheet{Page: &fax.Page{}}
		return s, nil
	}
	number := s.notice.Number(setup.Link.Get(pageKey), 1, pages, 1, "page")
	return s.read(setup, source{data: data, number: number})
}

// OpenStream opens fax codes that have no file around them.
func OpenStream(setup lesson.Setup, data string, p Params) (lesson.Scene, error) {
	layout := fax.Layout{K: p.K, Width: p.Columns, Height: p.Rows, ByteAligned: p.ByteAligned, Inverted: p.BlackIs1}
	return new(scene).read(setup, source{data: data, layout: layout})
}

func (s *scene) read(setup lesson.Setup, from source) (lesson.Scene, error) {
	last := lesson.Cached[sheet](setup.Cache)
	if last.Page == nil || last.source != from {
		fresh, err := readSheet(s.file, from, setup.Pace)
		if err != nil {
			return nil, err
		}
		*last = *fresh
	}
	kept := *last // the cache may go on to another page while this one is on show
	s.sheet = &kept
	if s.shown > 0 {
		s.follow(s.notice.Number(setup.Link.Get(rowKey), 1, s.shown, s.example+1, "row") - 1)
	}
	return s, nil
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(s.bits), Noun: "Bit", Beat: time.Second / 2, Hurries: true, Still: s.bits == ""}
}

// Act picks a row. web/static/js/spot.js sends two numbers, across and down: a place in millionths, or a move.
func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	_, second, _ := strings.Cut(a.Arg, " ")
	down, y := action.Number(second), s.y
	switch a.Name {
	case action.OfStage + "spot":
		y = int(float64(down) / 1e6 * float64(s.shown))
	case action.OfStage + "nudge":
		y += down
	}
	y = max(min(y, s.shown-1), 0)
	if y == s.y {
		return lesson.Reaction{}
	}
	return lesson.Reaction{Set: link.Of(rowKey, strconv.Itoa(y+1), key.Step, "")}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Tools: s.tools(), Notice: string(s.notice), Side: parts.Empty()}
	switch {
	case s.bits != "":
		s.showRow(&frame, at.Step, screen)
	case s.Unread != "":
		frame.Picture = view.Invitation("This page is stored with "+s.Unread+".", "That is not read here.")
		frame.Say = view.Say("Only TIFF pages with fax codes are read: Group 3, Group 4 and modified Huffman.")
	default:
		frame.Picture = view.Invitation("No row could be read", "")
		frame.Say = view.Say("Reading stopped before the first code.")
	}
	fault := s.Fault
	if fault == nil && s.file != nil {
		fault = s.file.Fault
	}
	if fault != nil {
		frame.Problem = parts.Stopped(fault.Offset, fault.Cause)
	}
	frame.Picture = g.Group{s.summary(), frame.Picture}
	return frame
}

func (s *scene) summary() g.Node {
	format, kind := "tiff", "Group 3 fax"
	if s.file == nil {
		format = "fax"
	}
	switch {
	case s.shown == 0:
		kind = strings.ToUpper(format)
	case s.K < 0:
		kind = "Group 4 fax"
	case s.K > 0:
		kind += ", two-dimensional"
	}
	size := view.Say(" · {} × {} pixels in {} · its codes are fixed, so no table is stored",
		s.Width, s.Rows, words.Count(s.Bits, "bit"))
	return h.P(h.Class("remark"), view.Hook("inspection"), h.Data("format", format), h.Data("tables", "0"),
		g.If(s.Unread == "", h.Data("black", strconv.Itoa(s.BlackPixels))), view.Strong(kind), g.If(s.Rows > 0, size))
}

func (s *scene) tools() g.Node {
	if s.file == nil || len(s.file.Directories) < 2 {
		return nil
	}
	options := make([]view.Option, len(s.file.Directories))
	for i := range options {
		options[i] = view.Option{Value: strconv.Itoa(i + 1), Text: strconv.Itoa(i + 1)}
	}
	return view.Setting("Page", pageKey, strconv.Itoa(s.number), options)
}

// fileMap draws the file to scale, with a mark at a bit.
func (s *scene) fileMap(place int, screen *view.Screen) g.Node {
	return s.chart.For(screen.Width(), s.newMap).Draw(place)
}

func (s *scene) newMap(width float64) *parts.Map {
	rest := "Headers"
	if s.file == nil || len(s.file.Directories) > 1 {
		rest = "The rest"
	}
	chart := parts.NewMap(len(s.data), width)
	chart.Uses[parts.Codes] = "coded rows"
	chart.Uses[parts.Headers] = strings.ToLower(rest)
	chart.Part(rest, parts.Headers, 8*s.Start, nil)
	chart.Part("The rows of this page", parts.Codes, 8*s.coded, nil)
	chart.Part(rest, parts.Headers, 8*len(s.data), nil)
	return chart
}
