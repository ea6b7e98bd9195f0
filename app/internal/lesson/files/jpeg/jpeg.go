// Package jpeg shows the Huffman codes inside a JPEG file: each table as a
// tree and, in a sequential or progressive file, the bits of one block becoming coefficients.
package jpeg

import (
	_ "embed" // for the sample
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/jpeg"
)

// The link keys of the scene.
const (
	tableKey   = "dht"       // a table, counted from 1
	channelKey = "channel"   // a component, counted from 1
	spotKey    = "spot"      // a pixel, as "x,y"
	scanKey    = "jpeg-scan" // a scan of a progressive file, counted from 1
)

// house is a small progressive file. docs/formats/progressive.md says how it was made.
//
//go:embed house.jpg
var house string

// Format is JPEG.
var Format = lesson.Format{
	Recognises: func(data string) bool { return strings.HasPrefix(data, "\xff\xd8\xff") },
	Keys:       []string{tableKey, channelKey, spotKey, scanKey},
	Open:       open,
	Samples: []lesson.Sample{
		{Value: "jpeg", Title: "JPEG", File: "tree.jpg"},
		{Value: "progressive", Title: "Progressive", File: "house.jpg", Data: house},
	},
	MediaType: "image/jpeg",
}

type scene struct {
	*jpeg.File
	// table is the one on show, counted from 1, or 0 while a block is.
	table int
	codes map[*jpeg.Table]*code
	// The chosen block is at column and row of a component. It holds the pixel x, y.
	component         *jpeg.Component
	column, row, x, y int
	// scan holds the block's bits. Its number, from 1, is 0 unless the file is progressive.
	scan       *jpeg.Scan
	scanNumber int
	size       int // of the file
	chart      parts.KeptMap
	walk
	notice parts.Notice
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	file, err := parts.Read(setup, "Reading the picture", jpeg.Read)
	if err != nil {
		return nil, err
	}
	s := &scene{File: file, size: len(setup.File.Data), codes: map[*jpeg.Table]*code{}}
	s.table = s.notice.Number(setup.Link.Get(tableKey), 1, len(s.Tables), 0, "table")
	if !s.decodes() {
		s.table = min(max(s.table, 1), len(s.Tables))
	} else if s.table == 0 {
		channel := s.notice.Number(setup.Link.Get(channelKey), 1, len(s.Components), 1, "component")
		s.component = s.Components[channel-1]
		s.chooseScan(setup.Link.Get(scanKey))
		s.choose(setup.Link.Get(spotKey))
	}
	return s, nil
}

// decodes reports whether there are blocks to show: a fault may come before the first.
func (s *scene) decodes() bool {
	return len(s.Scans) > 0 && s.Scans[0].Block(s.Scans[0].Components[0], 0, 0) != nil
}

func (s *scene) choose(spot string) {
	c, guide := s.component, s.component
	if s.progressive() { // every scan then opens on the same pixel
		guide = s.Scans[0].Components[0]
	}
	x, y, _ := strings.Cut(spot, ",")
	s.x = s.notice.Number(x, 0, s.Width-1, middle(guide.Example[0], guide.BlockWidth, s.Width), "pixel")
	s.y = s.notice.Number(y, 0, s.Height-1, middle(guide.Example[1], guide.BlockHeight, s.Height), "pixel")
	s.column, s.row = int(float64(s.x)/c.BlockWidth), int(float64(s.y)/c.BlockHeight)
	if s.scan != nil {
		s.follow(s.scan.Block(c, s.column, s.row))
	}
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(s.bits), Noun: "Bit", Beat: 600 * time.Millisecond, Still: s.component == nil}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Tools: s.tools(), Notice: string(s.notice), Side: parts.Empty()}
	switch {
	case s.component != nil:
		s.showBlock(&frame, at.Step, screen)
	case s.table > 0:
		c := s.code(s.Tables[s.table-1])
		frame.Picture, frame.Side = c.show(codec.None, screen)
		frame.Say, frame.Why = c.introduce(), c.explain()
	case s.Arithmetic:
		frame.Picture = view.Invitation("No Huffman codes here", "This JPEG is arithmetic-coded.")
		frame.Say = view.Say("This file uses {} in place of Huffman codes, so it needs no tables.",
			view.Term("arithmetic coding", "arithmetic"))
	default:
		frame.Picture = view.Invitation("No Huffman tables", "None was found in this JPEG.")
		frame.Say = view.Say("There is no table to draw.")
	}
	if s.Fault != nil {
		frame.Problem = parts.Stopped(s.Fault.Offset, s.Fault.Cause)
	}
	frame.Picture = g.Group{s.summary(), s.fileMap(screen.Width()), frame.Picture}
	return frame
}

// summary says what kind of JPEG this is, and what that leaves to show.
func (s *scene) summary() g.Node {
	stored := 0
	for _, t := range s.Tables {
		if !t.Default {
			stored++
		}
	}
	kind := [...]string{"JPEG", "Sequential JPEG", "Progressive JPEG", "Lossless JPEG", "Hierarchical JPEG"}[s.Process]
	return h.P(h.Class("remark"), view.Hook("inspection"),
		h.Data("format", "jpeg"), h.Data("tables", strconv.Itoa(stored)),
		g.If(s.Decodable(), h.Data("magnitudes", strconv.FormatInt(s.Magnitudes, 10))),
		view.Strong(kind), g.If(s.Width > 0, view.Say(" · {} × {} pixels", s.Width, s.Height)),
		g.If(s.Width > 0 && s.Precision != 8, view.Say(" · {}-bit", s.Precision)),
		g.If(s.Arithmetic, g.Text(" · arithmetic-coded")),
		g.If(s.progressive(), g.Text(" · "+words.Count(len(s.Scans), "scan"))),
		view.Say(" · {} stored", words.Count(stored, "Huffman table")),
		g.If(stored < len(s.Tables), g.Text(" · relies on the standard’s default tables")),
		g.If(s.table > 0 && s.Width > 0 && !s.Decodable(), g.Text(undecoded)))
}

const undecoded = " · blocks are decoded only in 8-bit files: sequential, " +
	"or progressive with up to 4 components and 8 million blocks"

func (s *scene) tools() g.Node {
	var tables, channels []view.Option
	if s.component != nil || s.decodes() {
		tables = append(tables, view.Option{Text: "Decode a block"})
	}
	for i, t := range s.Tables {
		name := title(t) + view.When(t.Scan > 1, ", scan "+strconv.Itoa(t.Scan))
		tables = append(tables, view.Option{Value: strconv.Itoa(i + 1), Text: name})
	}
	if len(tables) == 0 {
		return nil
	}
	for i, c := range s.Components {
		if s.scanNumber == 0 || slices.Contains(s.scan.Components, c) {
			channels = append(channels, view.Option{Value: strconv.Itoa(i + 1), Text: c.Name})
		}
	}
	channel := strconv.Itoa(slices.Index(s.Components, s.component) + 1)
	return g.Group{
		s.scanSetting(),
		g.If(s.component != nil && len(channels) > 1,
			view.Segments("Component", channel, channels, func(value string) g.Node {
				return view.Set(channelKey, value, spotKey, pixel(s.x, s.y), key.Step, "")
			})),
		view.Setting("Show", tableKey, view.When(s.table > 0, strconv.Itoa(s.table)), tables),
	}
}
