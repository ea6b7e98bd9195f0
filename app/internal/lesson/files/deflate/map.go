package deflate

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/container"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/deflate"
)

var useOf = []int{
	container.Header: parts.Headers, container.Compressed: parts.Other, container.Checksum: parts.Checksums,
	container.Other: parts.Other, container.Unread: parts.Other,
}

// A crowd is the blocks that share a cell of the map. The first lies in the stream member.
type crowd struct {
	cell          *parts.Cell
	count, member int
	first         deflate.Block
	mixed         bool
}

// fileBit returns where a bit of a stream lies in the file.
func fileBit(stream *container.Stream, bit int) int {
	if bit == 0 {
		return 8 * stream.FileOffset(0)
	}
	return 8*stream.FileOffset((bit-1)/8) + (bit-1)%8 + 1
}

// fileMap draws the file to scale, with a mark at the given bit of it, or none.
func (s *scene) fileMap(place int, width float64) g.Node {
	chart := s.chart.For(width, s.newMap)
	return chart.Draw(place, s.checks())
}

func (s *scene) newMap(width float64) *parts.Map {
	chart := parts.NewMap(s.size, width)
	chart.Uses[parts.Codes] = "literals"
	var crowds []crowd
	for _, part := range s.Parts {
		if part.Role != container.Compressed || part.Stream >= len(s.Streams) {
			chart.Part(part.Name, useOf[part.Role], 8*part.End, nil)
			continue
		}
		stream := s.Streams[part.Stream]
		for _, run := range stream.Runs {
			crowds = join(crowds, chart.Open(), run, part.Stream)
			fillRun(chart, run, min(fileBit(stream, run.End), 8*part.End))
		}
		chart.Fill(parts.Headers, 8*part.End-chart.At) // padding
	}
	for _, cell := range chart.Cells {
		entry := slices.IndexFunc(s.Entries, func(e container.Entry) bool { return e.Name == cell.Title })
		if entry >= 0 {
			cell.Click = view.Set(entryKey, strconv.Itoa(entry+1), key.Step, "end")
		}
	}
	for _, c := range crowds {
		s.describe(c)
	}
	return chart
}

// join counts a run of blocks into the crowd of its cell.
func join(crowds []crowd, cell *parts.Cell, run deflate.Block, member int) []crowd {
	if len(crowds) == 0 || crowds[len(crowds)-1].cell != cell {
		crowds = append(crowds, crowd{cell: cell, first: run, member: member})
	}
	c := &crowds[len(crowds)-1]
	c.count += run.Count
	c.mixed = c.mixed || run.Count > 1 || run.Kind != c.first.Kind
	return crowds
}

// fillRun places blocks that end at a bit of the file.
func fillRun(chart *parts.Map, run deflate.Block, end int) {
	between := max(end-chart.At-(run.End-run.Start), 0) // PNG puts 4 bytes of checksum and 8 of header between chunks
	chart.Fill(parts.Headers, run.HeaderBits+between*2/3)
	chart.Fill(parts.Tables, run.TableBits)
	if run.Kind == deflate.Stored && run.Count == 1 {
		chart.Fill(parts.Stored, run.LiteralBits)
	} else {
		chart.Fill(parts.Codes, run.LiteralBits)
	}
	chart.Fill(parts.Matches, run.MatchBits)
	chart.Fill(parts.Checksums, between/3)
}

// describe names a cell after its blocks, and makes a click go to the first.
func (s *scene) describe(c crowd) {
	kind, step := view.When(!c.mixed, kindNames[c.first.Kind]), strconv.Itoa(c.first.Start+1)
	c.cell.Short = kind
	c.cell.Title = view.When(len(s.Streams) > 1, view.Sentence("{} {}, ", strings.ToLower(s.memberNoun()), c.member+1)) +
		view.Sentence("block {}", c.first.Number+1) +
		view.When(c.count > 1, view.Sentence(" and {} more", c.count-1)) + view.When(kind != "", ": "+kind)
	c.cell.Click = view.Set(key.Step, step)
	if c.member != s.member {
		c.cell.Click = view.Set(entryKey, strconv.Itoa(c.member+1), key.Step, step)
	}
}

// checks says whether the numbers that the file stores about its data hold.
func (s *scene) checks() g.Node {
	switch {
	case s.Checked == 0:
		return h.Span(g.Text("No checksum was read"))
	case s.Checked <= 2:
		return g.Map(s.Checks, func(c container.Check) g.Node { return parts.Verdict(c.OK(), c.Name) })
	case s.Failed > 0:
		return parts.Verdict(false, view.Sentence("{} of {} checks", s.Failed, s.Checked))
	}
	return parts.Verdict(true, words.Count(s.Checked, "check"))
}
