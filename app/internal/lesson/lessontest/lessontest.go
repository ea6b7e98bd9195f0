// Package lessontest opens stages without a browser, for their tests.
package lessontest

import (
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

// A Page is a stage opened on a run, on a laptop's screen.
type Page struct {
	Run    *coding.Run
	Link   link.Link
	Scene  lesson.Scene
	Screen *view.Screen

	t     testing.TB
	stage *lesson.Stage
}

// Open opens a stage on a text under the default rule. Link keys are given with their values in turn.
func Open(t testing.TB, stage *lesson.Stage, text string, keysAndValues ...string) *Page {
	t.Helper()
	return OpenRun(t, stage, TextRun(text), keysAndValues...)
}

// OpenRun is Open for any run.
func OpenRun(t testing.TB, stage *lesson.Stage, run *coding.Run, keysAndValues ...string) *Page {
	t.Helper()
	p := &Page{Run: run, Link: link.Of(keysAndValues...), Screen: view.NewScreen(), t: t, stage: stage}
	p.open()
	return p
}

func (p *Page) open() {
	p.t.Helper()
	var err error
	setup := lesson.Setup{Run: p.Run, Link: p.Link.Only(p.stage.Keys...), Pace: pace.Unhurried}
	p.Scene, err = p.stage.Open(setup)
	if err != nil {
		p.t.Fatalf("opening %s: %v", p.stage.Name, err)
	}
}

// Phone shrinks the picture, the main tree and any other measured elements named to a phone's size.
func (p *Page) Phone(measured ...string) *Page {
	for _, name := range append([]string{"picture", view.MainTree}, measured...) {
		p.Screen.Sizes[name] = view.Size{Width: 350, Height: 330}
	}
	return p
}

// At returns the frame of a step at rest.
func (p *Page) At(step int) lesson.Frame {
	return p.Scene.Frame(lesson.Moment{Step: step, Beat: lesson.Rest}, p.Screen)
}

// End returns the last frame.
func (p *Page) End() lesson.Frame { return p.At(p.Scene.Timeline().Steps) }

// Act sends the scene an action at a step, sets the link keys it asks for and opens the stage again.
func (p *Page) Act(step int, a action.Action) lesson.Reaction {
	p.t.Helper()
	actor, ok := p.Scene.(lesson.Actor)
	if !ok {
		p.t.Fatalf("%s has no actions", p.stage.Name)
	}
	reaction := actor.Act(a, lesson.Moment{Step: step, Beat: lesson.Rest})
	for _, key := range reaction.Set.Keys() {
		p.Link = p.Link.With(key, reaction.Set.Get(key))
		if p.Link.Get(key) == "" {
			p.Link = p.Link.Without(key)
		}
	}
	p.open()
	return reaction
}
