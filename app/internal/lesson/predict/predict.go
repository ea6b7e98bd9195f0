// Package predict is the stage in which the learner takes the steps: building the tree, or steering the decoder.
package predict

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// The link keys that hold an attempt.
const (
	taskKey  = "task"  // "decode" to steer the decoder
	picksKey = "picks" // the nodes picked, two for each merge, as in "3.4.1"
	readKey  = "read"  // how many bits the decoder has been steered through
	cueKey   = "cue"   // hint or slip, until the next move
)

const (
	hint = "hint"
	slip = "slip" // a wrong turn
)

// Stage lets the learner predict each merge, or each turn of the decoder.
var Stage = &lesson.Stage{
	Name: "predict", Title: "Predict", Open: open,
	Keys: []string{taskKey, picksKey, readKey, cueKey}, Stale: []string{picksKey, readKey, cueKey},
}

var tasks = []view.Option{{Value: "", Text: "Build the tree"}, {Value: "decode", Text: "Steer the decoder"}}

// A sitting is what both tasks have in common.
type sitting struct{ task, cue, notice string }

func open(setup lesson.Setup) (lesson.Scene, error) {
	var s sitting
	s.task = s.choice(setup, taskKey, "decode")
	s.cue = s.choice(setup, cueKey, hint, slip)
	if s.task == "" {
		return openMerging(s, setup)
	}
	return openSteering(s, setup)
}

// choice returns the value of a key if it is a known one, and otherwise "".
func (s *sitting) choice(setup lesson.Setup, key string, known ...string) string {
	value := setup.Link.Get(key)
	if value != "" && !slices.Contains(known, value) {
		s.refuse(key, value)
		return ""
	}
	return value
}

func (s *sitting) refuse(key, value string) {
	s.notice += view.Sentence("The link's {} “{}” cannot be followed here, so it is left out. ",
		key, words.Shorten(value, 40))
}

func (sitting) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

// frame starts a frame. Our codes stay hidden while there is something left to predict.
func (s sitting) frame(done bool) lesson.Frame {
	return lesson.Frame{Notice: s.notice, Codes: view.Codes{Hidden: !done},
		Tools: view.Segments("What to predict", s.task, tasks,
			func(task string) g.Node { return view.Set(taskKey, task, cueKey, "") })}
}

// move is the action that gives the key of an attempt a new value.
func move(key, value string) g.Node { return view.Set(key, value, cueKey, "") }

// controls puts Undo, Hint and Start again after the choices of a task. undone is the value of key one move back.
func controls(choices g.Node, key, undone string, begun, done bool) g.Node {
	return h.Div(h.ID("moves"),
		h.Div(h.Class("choices"), h.Role("group"), h.Aria("label", "Your move"), h.Data("roving", ""), choices),
		h.Div(h.Class("helps"),
			button("undo", "Undo", begun, move(key, undone)),
			button("hint", "Hint", !done, view.Set(cueKey, hint)),
			button("again", "Start again", begun, move(key, ""))))
}

// button is never disabled outright, for that would drop the keyboard focus.
func button(id, text string, works bool, action g.Node) g.Node {
	if !works {
		action = h.Aria("disabled", "true")
	}
	return view.Button(text, h.ID("predict-"+id), action)
}

// record lists the moves so far, in place of the code table.
func record(title, empty string, rows g.Group, total g.Node) g.Node {
	return g.Group{h.H2(g.Text(title)), g.If(len(rows) == 0, h.P(h.Class("remark"), g.Text(empty))),
		h.Div(h.Class("scroller"), g.If(len(rows) > 0, h.TabIndex("0")),
			h.Role("group"), h.Aria("label", title), h.Ol(h.Class("record"), rows)),
		h.P(h.Class("total"), total)}
}

func verdict(right bool, text string) g.Node {
	return h.B(view.Class("judged", view.When(!right, "amiss")), g.Text(text))
}
