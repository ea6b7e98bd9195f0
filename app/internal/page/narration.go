package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

// narration holds the step's sentences and, at the last step, the button that leads on.
func (v View) narration() g.Node {
	if v.Page.welcoming && v.Shown.Run != nil {
		return v.welcome()
	}
	return g.Group{v.sentences(v.Frame.Say, v.Frame.Why), v.onward()}
}

// sentences are read aloud at each step, but not during play, when a reader would never catch up.
func (v View) sentences(say, why g.Node) g.Node {
	live := "polite"
	if v.Player.Playing() {
		live = "off"
	}
	return h.Div(view.Hook("narration"), h.Aria("live", live), h.Aria("atomic", "true"),
		h.P(h.Class("say"), say), g.Text(" "), h.P(h.Class("why"), why))
}

// welcome says what the page is for, and leads to the start of the path.
func (v View) welcome() g.Node {
	run := v.Shown.Run
	sizes := view.Say("{} {} become {}", 8*run.Bytes, view.Term("bits", "bit"), run.Tape.Bits.Len())
	say := view.Say("Huffman coding makes text smaller: common letters get shorter {}. Here {}.",
		view.Term("codes", "code"), h.B(h.Class("whole"), sizes))
	why := view.Say("The {} above gives each letter its code. Paste your own text, or see how it works.",
		view.Term("tree", "tree"))
	return g.Group{v.sentences(say, why), onwardButton("Show me why", link.Of(key.Stage, v.Places[0].Stages[0].Name))}
}

// onward leads from a stage's last step to the first of the next. An embedded lesson stays where its author put it.
func (v View) onward() g.Node {
	timeline, at := v.Player.Timeline(), v.Player.Moment()
	finished := at == lesson.Moment{Step: timeline.Steps, Beat: lesson.Rest}
	if v.Shown.Scene == nil || timeline.Still || !finished || v.Address.Embedded() {
		return nil
	}
	_, here := v.Places.Find(v.Shown.Stage.Name)
	next, there := v.Places.After(v.Shown.Stage)
	switch {
	case v.Frame.Onward != nil:
		return onwardButton(v.Frame.Onward.Title, v.Frame.Onward.Keys)
	case next == nil:
		return nil
	case there != here:
		return onwardButton("On to "+there.Title, link.Of(key.Stage, next.Name))
	}
	return onwardButton("On to "+next.Title, link.Of(key.Stage, next.Name))
}

func onwardButton(title string, to link.Link) g.Node {
	return h.Button(h.Type("button"), h.ID("onward"), h.Class("primary"), view.Hook("onward"),
		view.Do(action.Onward, to.String()), g.Text(title), h.Span(h.Aria("hidden", "true"), g.Text("→")))
}
