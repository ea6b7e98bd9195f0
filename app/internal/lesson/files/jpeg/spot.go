package jpeg

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

func pixel(x, y int) string { return strconv.Itoa(x) + "," + strconv.Itoa(y) }

// middle returns the pixel in the middle of a block, or the nearest one in the picture.
func middle(block int, size float64, pixels int) int {
	return min(max(int((float64(block)+0.5)*size), 0), pixels-1)
}

// The actions of the scene, which web/static/js/spot.js sends. Arg: two numbers, across and down.
const (
	pickSpot = action.OfStage + "spot"  // in millionths of the picture's width and height
	nudge    = action.OfStage + "nudge" // in blocks from the chosen one
)

// Act picks a block.
func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	if s.component == nil {
		return lesson.Reaction{}
	}
	first, second, _ := strings.Cut(a.Arg, " ")
	across, down := action.Number(first), action.Number(second)
	var x, y int
	switch a.Name {
	case pickSpot:
		x = min(max(across*s.Width/1e6, 0), s.Width-1)
		y = min(max(down*s.Height/1e6, 0), s.Height-1)
	case nudge:
		x = middle(s.column+across, s.component.BlockWidth, s.Width)
		y = middle(s.row+down, s.component.BlockHeight, s.Height)
	default:
		return lesson.Reaction{}
	}
	return lesson.Reaction{Set: link.Of(spotKey, pixel(x, y), key.Step, "")}
}

// specimen is the picture with the chosen block marked, and that block enlarged. The browser draws the pixels.
func (s *scene) specimen() g.Node {
	c := s.component
	place := view.Sentence("column {}, row {}", s.column+1, s.row+1)
	width, height := float64(s.Width), float64(s.Height)
	style := "--across:" + view.Decimal(width/c.BlockWidth) + ";--down:" + view.Decimal(height/c.BlockHeight) +
		";--shape:" + view.Decimal(width/height) + ";--column:" + strconv.Itoa(s.column) + ";--row:" + strconv.Itoa(s.row)
	return h.Div(h.Class("specimen"), view.Style(style),
		h.Div(h.Class("mount"), h.Div(h.ID("spot"), h.Data("spot", ""), h.TabIndex("0"), h.Role("application"),
			h.Aria("label", "The picture. Arrow keys choose a block: now "+place), h.Span())),
		h.Div(h.Class("loupe")),
		h.P(h.Class("remark"), view.Strong(c.Name+" block"), h.Br(), g.Text(place)),
		h.P(h.Class("remark hint"), g.Text("Pick any block, or move with the arrow keys.")))
}
