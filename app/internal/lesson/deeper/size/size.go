// Package size is the lesson on what a Huffman code really costs: its bits, its table, its padding and its time.
package size

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/figures"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

const partKey = "cost"

// Stage is the lesson.
var Stage = &lesson.Stage{Name: "size", Title: "Size", Keys: []string{partKey}, Open: open}

var parts = []view.Option{{Value: "", Text: "Bits"}, {Value: "table", Text: "Table"},
	{Value: "padding", Text: "Padding"}, {Value: "time", Text: "Time"}}

// A scene is one part of the lesson, under the buttons that choose it.
type scene struct {
	part, notice string
	question     string // that this part answers
	steps        int
	frame        func(step int, screen *view.Screen) lesson.Frame
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s := &scene{part: setup.Link.Get(partKey), question: "How small does it really get?"}
	openPart := openBits
	switch s.part {
	case "":
	case "table":
		openPart = openTable
	case "padding":
		openPart = openPadding
	case "time":
		openPart = openTime
	default:
		s.part, s.notice = "", lesson.Unknown("cost", s.part, "Bits")
	}
	return s, openPart(s, setup.Run, setup.Pace)
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: s.steps, Noun: "Step", Beat: 4 * time.Second, Still: s.steps == 0}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := s.frame(at.Step, screen)
	frame.Notice = s.notice
	frame.Picture = g.Group{
		h.H2(h.Class("question"), g.Text(s.question)),
		h.Div(h.ID("cost-"+s.part), h.Class("cost"), frame.Picture),
	}
	frame.Tools = view.Segments("Part of the lesson", s.part, parts, func(part string) g.Node {
		return view.Set(partKey, part, key.Step, "end")
	})
	return frame
}

// row is one line of a picture that fills a line a step. Those still to come keep their room.
func row(line, step int, class string, content ...g.Node) g.Node {
	return h.Div(view.Class(class, view.When(line == step, "now"), view.When(line > step, "later")), g.Group(content))
}

// bar is a row with a bar.
func bar(line, step int, title string, share float64, class, figure string) g.Node {
	return row(line, step, "measure", view.SizeRow(title, share, class, figure))
}

// breakEven is the least length at which a text with the run's mix of symbols
// saves more than a table of the given size costs, or 0 if it saves nothing.
func breakEven(run *coding.Run, table int) int {
	plain, coded := figures.PlainBits(run), run.Tree.TotalBits()
	if plain.Cmp(coded) <= 0 {
		return 0
	}
	return int(min(run.TotalWeight().Times(table).Over(plain.Sub(coded)), 1e15)) + 1
}
