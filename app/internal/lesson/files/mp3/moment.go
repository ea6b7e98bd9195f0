package mp3

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

// stopped is the action that web/static/js/sound.js sends when the learner stops the sound. Arg: milliseconds.
const stopped = action.OfStage + "stopped"

// Act picks the moment at which the sound was stopped.
func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	if a.Name != stopped {
		return lesson.Reaction{}
	}
	begun, heard := 1, float32(action.Number(a.Arg))/1000
	for begun < len(s.Frames) && s.Frames[begun].Seconds <= heard {
		begun++
	}
	return lesson.Reaction{Set: link.Of(frameKey, strconv.Itoa(begun), key.Step, "end")}
}

func (s *scene) start(index int) float64 { return float64(s.Frames[index].Seconds) }

func (s *scene) tools() g.Node {
	return g.Group{s.listen(), s.slider(), g.Iff(len(s.frame.Parts) > 1, s.granules)}
}

// listen is the button that has the browser play the file. The stylesheet shows one of its two texts.
func (s *scene) listen() g.Node {
	from := 0.0
	if s.picked {
		from = s.start(s.index)
	}
	return view.Button("", h.Data("listen", view.Decimal(from)),
		h.Title("Plays from "+seconds(from)+". Stopping picks the moment reached."),
		h.Span(g.Text("Listen")), h.Span(g.Text("Stop")))
}

func (s *scene) slider() g.Node {
	value, time := strconv.Itoa(s.index+1), seconds(s.start(s.index))
	return h.Label(h.Class("bit-slider"), g.Text("Moment"),
		h.Input(h.ID("slider-"+frameKey), h.Type("range"), h.Min("1"), h.Max(strconv.Itoa(len(s.Frames))),
			h.Value(value), view.Holds(value), h.Aria("valuetext", time), view.OnInput(action.Type, frameKey)),
		view.Strong(time))
}

// granules offers the granules of the frame: each channel of each half.
func (s *scene) granules() g.Node {
	var options []view.Option
	for i := range s.frame.Parts {
		text := view.Sentence("Granule {}", i/s.frame.Channels+1)
		if s.frame.Channels > 1 {
			text += view.Sentence(", channel {}", i%2+1)
		}
		options = append(options, view.Option{Value: strconv.Itoa(i + 1), Text: text})
	}
	return view.Setting("Show", granuleKey, strconv.Itoa(s.part+1), options)
}

func (s *scene) drawMap(screen *view.Screen) g.Node {
	chart := s.chart.For(screen.Width(), s.newMap)
	return chart.Draw(8*int(s.Frames[s.index].Offset)+1, s.summary())
}

// newMap makes the map of the file. A click picks the first frame of a cell.
func (s *scene) newMap(width float64) *parts.Map {
	chart := parts.NewMap(s.size, width)
	chart.Uses[parts.Codes], chart.Uses[parts.Other] = "main data", "tags and other"
	skipTo := func(offset int) {
		if 8*offset > chart.At {
			chart.Part("No sound", parts.Other, 8*offset, nil)
		}
	}
	for i, frame := range s.Frames {
		skipTo(int(frame.Offset))
		cell := chart.Open()
		if cell.Click == nil {
			cell.Title = "From " + seconds(s.start(i))
			cell.Click = view.Set(frameKey, strconv.Itoa(i+1), key.Step, "end")
		}
		chart.Fill(parts.Headers, 8*int(frame.Head))
		chart.Fill(parts.Codes, 8*int(frame.Size-frame.Head))
	}
	skipTo(s.size)
	return chart
}
