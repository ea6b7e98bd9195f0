// Package bzip2 shows the Huffman codes inside a bzip2 file: several tables, of which one is
// chosen for every 50 symbols. A step is one bit of a block's codes, and the last also restores its text.
package bzip2

import (
	_ "embed" // for the samples
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/bzip2"
)

// The link keys of the scene.
const (
	blockKey = "bz-block" // a block, counted from 1
	viewKey  = "bz-view"  // sortingView, or empty for the block's codes
)

const sortingView = "sorting"

//go:embed sample.txt.bz2
var sample string

// Format is bzip2.
var Format = lesson.Format{
	Recognises: bzip2.Detect,
	Keys:       []string{blockKey, viewKey},
	Open:       open,
	Samples:    []lesson.Sample{{Value: "bzip2", Title: "bzip2", File: "lighthouse.txt.bz2", Data: sample}},
}

type scene struct {
	*bzip2.File
	data string
	// block is nil if the file has none. Its number counts from 1, and typed is what the link gave for that.
	block   *block
	number  int
	typed   string
	sorting bool
	notice  parts.Notice
	chart   parts.KeptMap
}

func read(data string, progress func(done int) error) (*bzip2.File, error) {
	return bzip2.Read(data, container.Limit, progress)
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	file, err := parts.Read(setup, "Reading the blocks", read)
	if err != nil {
		return nil, err
	}
	chosen := setup.Link.Get(viewKey)
	s := &scene{File: file, data: setup.File.Data, typed: setup.Link.Get(blockKey), sorting: chosen == sortingView}
	if chosen != "" && !s.sorting {
		s.notice = parts.Notice(lesson.Unknown(viewKey, chosen, "the codes"))
	}
	s.number = s.notice.Number(s.typed, 1, s.Blocks, 1, "block")
	if !s.sorting {
		s.block = newBlock(s.Block(s.number - 1))
	}
	return s, nil
}

func (s *scene) Timeline() lesson.Timeline {
	switch {
	case s.sorting:
		return lesson.Timeline{Steps: spelt, Noun: "Step", Beat: 4 * time.Second}
	case s.block == nil:
		return lesson.Timeline{Still: true}
	}
	return lesson.Timeline{Steps: s.block.End - s.block.Body, Noun: "Bit", Beat: 450 * time.Millisecond}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	var frame lesson.Frame
	switch {
	case s.sorting:
		frame = showSorting(min(at.Step, spelt), screen)
	case s.block == nil:
		frame = s.showNoBlock(screen)
	default:
		frame = s.readTo(at.Step, screen).frame()
	}
	frame.Tools, frame.Notice = s.tools(), string(s.notice)
	frame.Picture = h.Div(h.Class("deflate bzip2"), view.Hook("inspection"), h.Data("format", "bzip2"),
		h.Data("tables", strconv.Itoa(s.Tables)), h.Data("inflated", strconv.Itoa(s.Inflated)), frame.Picture)
	if s.Fault != nil {
		frame.Problem = parts.Stopped(s.Fault.Offset/8,
			s.Fault.Cause.Error()+view.When(s.Inflated == container.Limit, " of 256 MiB"))
	}
	return frame
}

func (s *scene) showNoBlock(screen *view.Screen) lesson.Frame {
	why := "This is bzip2 of an empty file, so it has no block."
	if s.Fault != nil {
		why = "Reading stopped before the first code."
	}
	return lesson.Frame{
		Picture: g.Group{s.fileMap(-1, screen), view.Invitation("No Huffman codes to show", why)},
		Say:     g.Text(why),
		Side:    parts.Empty(),
	}
}

func (s *scene) tools() g.Node {
	views := []view.Option{{Text: "Codes"}, {Value: sortingView, Text: "Sorting first"}}
	choose := func(value string) g.Node { return view.Set(viewKey, value, key.Step, "0") }
	return h.Div(h.Class("deflate-tools"),
		view.Segments("View", view.When(s.sorting, sortingView), views, choose),
		g.If(s.Blocks > 1 && !s.sorting, h.Div(g.Text("Block"),
			h.Input(h.ID("block-number"), h.Type("number"), h.Min("1"), h.Max(strconv.Itoa(s.Blocks)), h.Placeholder("1"),
				h.Aria("label", "Block number"), view.OnInput(action.Type, blockKey), view.Holds(s.typed)),
			view.Say("of {}", s.Blocks))))
}

// fileMap draws the file to scale, with a mark at a bit of it unless that is negative.
func (s *scene) fileMap(place int, screen *view.Screen) g.Node {
	chart := s.chart.For(screen.Width(), s.newMap)
	checked := g.If(s.Fault == nil, parts.Verdict(true, words.Count(s.Blocks+s.Streams, "CRC")))
	return chart.Draw(place, h.Span(g.Text(words.Count(s.Inflated, "byte")+" restored")), checked)
}

func (s *scene) newMap(width float64) *parts.Map {
	m := parts.NewMap(len(s.data), width)
	m.Uses[parts.Tables], m.Uses[parts.Codes], m.Uses[parts.Other] = "tables", "codes", "not read"
	for _, span := range s.Spans {
		title := view.Sentence("block {}", span.First+1)
		click := view.Set(blockKey, strconv.Itoa(span.First+1), key.Step, "0")
		m.Part(title, parts.Headers, span.End-span.SymbolBits-span.TableBits, click)
		m.Fill(parts.Tables, span.TableBits)
		m.Fill(parts.Codes, span.SymbolBits)
	}
	if s.Fault == nil {
		m.Part("end of the stream", parts.Headers, s.End, nil)
	}
	if m.At < 8*len(s.data) {
		m.Part("not read", parts.Other, 8*len(s.data), nil)
	}
	return m
}
