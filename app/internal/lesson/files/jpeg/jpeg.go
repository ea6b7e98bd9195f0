// Package jpeg shows the Huffman codes inside a JPEG file: each table as a
// tree and, in a sequential file, the bits of one block becoming coefficients.
package jpeg

import (
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/jpeg"
)

// The link keys of the scene.
const (
	tableKey   = "dht"     // a table, counted from 1
	channelKey = "channel" // a component, counted from 1
	spotKey    = "spot"    // a pixel, as "x,y"
)

// Format is JPEG.
var Format = lesson.Format{
	Recognises: func(data string) bool { return strings.HasPrefix(data, "\xff\xd8\xff") },
	Keys:       []string{tableKey, channelKey, spotKey},
	Open:       open,
	Samples:    []lesson.Sample{{Value: "jpeg", Title: "JPEG", File: "tree.jpg"}},
	MediaType:  "image/jpeg",
}

type scene struct {
	*jpeg.File
	// table is the one on show, counted from 1, or 0 while a block is.
	table int
	codes map[*jpeg.Table]*code
	// The chosen block is at column and row of a component, which is number channel. It holds the pixel x, y.
	component                  *jpeg.Component
	channel, column, row, x, y int
	walk
	notice string
}

// lastRead is what the cache holds.
type lastRead struct{ file *jpeg.File }

// read reads the file, unless it is cached.
func read(setup lesson.Setup) (*jpeg.File, error) {
	last := lesson.Cached[lastRead](setup.Cache)
	if last.file != nil {
		return last.file, nil
	}
	data := setup.File.Data
	file, err := jpeg.Read(data, func(done int) error { return setup.Pace("Reading the picture", done, len(data)) })
	if err != nil {
		return nil, err
	}
	last.file = file
	return file, nil
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	file, err := read(setup)
	if err != nil {
		return nil, err
	}
	s := &scene{File: file, codes: map[*jpeg.Table]*code{}}
	s.table = s.number(setup.Link.Get(tableKey), 1, len(s.Tables), 0, "table")
	if !s.decodes() {
		s.table = min(max(s.table, 1), len(s.Tables))
	} else if s.table == 0 {
		s.channel = s.number(setup.Link.Get(channelKey), 1, len(s.Components), 1, "component")
		s.choose(setup.Link.Get(spotKey))
	}
	return s, nil
}

// decodes reports whether there are blocks to show: a fault may come before the first.
func (s *scene) decodes() bool {
	for _, c := range s.Components {
		if c.Block(0, 0) != nil {
			return true
		}
	}
	return false
}

// number reads the value of a link key, and gives notice of one that is out of range.
func (s *scene) number(text string, least, most, usual int, what string) int {
	if n, err := strconv.Atoi(text); err == nil && least <= n && n <= most {
		return n
	}
	if text != "" {
		s.notice = "The link names a " + what + " that this file does not have, so another is shown."
	}
	return usual
}

func (s *scene) choose(spot string) {
	c := s.Components[s.channel-1]
	x, y, _ := strings.Cut(spot, ",")
	s.x = s.number(x, 0, s.Width-1, middle(c.Example[0], c.BlockWidth, s.Width), "pixel")
	s.y = s.number(y, 0, s.Height-1, middle(c.Example[1], c.BlockHeight, s.Height), "pixel")
	s.component, s.column, s.row = c, int(float64(s.x)/c.BlockWidth), int(float64(s.y)/c.BlockHeight)
	s.follow(c.Block(s.column, s.row))
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(s.bits), Noun: "Bit", Beat: 600 * time.Millisecond, Still: s.component == nil}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Tools: s.tools(), Notice: s.notice,
		Side: g.Group{h.H2(g.Text("Codes")), h.P(h.Class("remark"), g.Text("There are none to show."))}}
	switch {
	case s.component != nil:
		s.showBlock(&frame, at.Step, screen)
	case s.table > 0:
		c := s.code(s.Tables[s.table-1])
		frame.Picture, frame.Side = screen.Tree(c.picture()), c.list(screen, -1)
		frame.Say, frame.Why = c.introduce(), c.explain()
	case s.Arithmetic:
		frame.Picture = view.Invitation("No Huffman codes here", "This JPEG is arithmetic-coded.")
		frame.Say = view.Say("This file uses {} in place of Huffman codes, so it needs no tables.", view.Term("arithmetic coding", "arithmetic"))
	default:
		frame.Picture, frame.Say = view.Invitation("No Huffman tables", "None was found in this JPEG."), view.Say("There is no table to draw.")
	}
	if s.Fault != nil {
		frame.Problem = view.Sentence("Reading stopped at byte {}: {}. All that came before is shown.", s.Fault.Offset, s.Fault.Cause)
	}
	frame.Picture = g.Group{s.summary(), frame.Picture}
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
	return h.P(h.Class("remark"), view.Hook("inspection"), h.Data("format", "jpeg"), h.Data("tables", strconv.Itoa(stored)),
		view.Strong(kind), g.If(s.Width > 0, view.Say(" · {} × {} pixels", s.Width, s.Height)),
		g.If(s.Width > 0 && s.Precision != 8, view.Say(" · {}-bit", s.Precision)), g.If(s.Arithmetic, g.Text(" · arithmetic-coded")),
		view.Say(" · {} stored", words.Count(stored, "Huffman table")),
		g.If(stored < len(s.Tables), g.Text(" · relies on the standard’s default tables")),
		g.If(s.table > 0 && s.Width > 0 && !s.HasBlocks(), g.Text(" · blocks are decoded only in 8-bit sequential (baseline) files")))
}

func (s *scene) tools() g.Node {
	var tables, channels []view.Option
	if s.component != nil || s.decodes() {
		tables = append(tables, view.Option{Text: "Decode a block"})
	}
	for i, t := range s.Tables {
		tables = append(tables, view.Option{Value: strconv.Itoa(i + 1), Text: title(t) + view.When(t.Scan > 1, ", scan "+strconv.Itoa(t.Scan))})
	}
	if len(tables) == 0 {
		return nil
	}
	for i, c := range s.Components {
		channels = append(channels, view.Option{Value: strconv.Itoa(i + 1), Text: c.Name})
	}
	return g.Group{
		g.If(s.component != nil && len(channels) > 1, view.Segments("Component", strconv.Itoa(s.channel), channels, func(value string) g.Node {
			return view.Set(channelKey, value, spotKey, pixel(s.x, s.y), key.Step, "")
		})),
		view.Setting("Show", tableKey, view.When(s.table > 0, strconv.Itoa(s.table)), tables),
	}
}
