package lessontest

import (
	"fmt"
	"maps"
	"reflect"
	"runtime/debug"
	"strings"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// Moments lists every beat of every step, as playing meets them.
func (p *Page) Moments() []lesson.Moment {
	timeline := p.Scene.Timeline()
	var moments []lesson.Moment
	for step := 0; step <= timeline.Steps; step++ {
		if step > 0 && timeline.Beats != nil {
			for beat := range timeline.Beats(step) - 1 {
				moments = append(moments, lesson.Moment{Step: step, Beat: beat})
			}
		}
		moments = append(moments, lesson.Moment{Step: step, Beat: lesson.Rest})
	}
	return moments
}

// Walk draws every moment with its code table, and fails the test at the first that is malformed.
// The text must not itself hold "{}" or "NaN".
func (p *Page) Walk() {
	p.t.Helper()
	for _, at := range p.Moments() {
		if fault := p.fault(at); fault != "" {
			p.t.Fatalf("%s (%.60s), step %d, beat %d: %s", p.stage.Name, p.Link, at.Step, at.Beat, fault)
		}
	}
}

// WalkWithWedges walks once for each node, as if the learner had opened it, in so little room that the tree folds.
func (p *Page) WalkWithWedges() {
	p.t.Helper()
	p.Screen.Sizes[view.MainTree] = view.Size{Width: 160, Height: 160}
	for id := range p.Run.Tree.Nodes() {
		p.Screen.Cameras[view.MainTree] = view.Camera{Opened: []int{id}}
		p.Walk()
	}
}

// fault says what is wrong with a frame, or returns "".
func (p *Page) fault(at lesson.Moment) (fault string) {
	defer func() {
		if cause := recover(); cause != nil {
			fault = fmt.Sprintf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	before := snapshot(p.Screen)
	frame := p.Scene.Frame(at, p.Screen)
	before.List(p.Run, frame.Codes)
	p.Screen.List(p.Run, frame.Codes)
	if strings.TrimSpace(Text(frame.Say)) == "" {
		return "nothing is said"
	}
	for _, line := range frame.Lines {
		if line < 0 || line >= len(frame.Program) {
			return fmt.Sprintf("the program has no line %d", line)
		}
	}
	markup := HTML(frame.Tools, frame.Picture, frame.Say, frame.Why, p.Screen.CodeTable(p.Run, frame.Codes))
	if !reflect.DeepEqual(before, p.Screen) {
		return "drawing changes the screen"
	}
	for _, leftover := range []string{"{}", "NaN", "+Inf", "-Inf", "%!"} {
		if i := strings.Index(markup, leftover); i >= 0 {
			return fmt.Sprintf("%q is left after %q", leftover, markup[max(i-80, 0):i])
		}
	}
	seen := map[string]bool{}
	for _, id := range Attributes(markup, "id") {
		if seen[id] {
			return fmt.Sprintf("two elements have the id %q", id)
		}
		seen[id] = true
	}
	return UnownedAction(markup + HTML(frame.Side, frame.Listing))
}

func snapshot(screen *view.Screen) *view.Screen {
	copied := *screen
	copied.Sizes, copied.Cameras = maps.Clone(screen.Sizes), maps.Clone(screen.Cameras)
	return &copied
}

// UnownedAction says which control in markup sends an action that nobody would carry out, or returns "".
func UnownedAction(markup string) string {
	for _, attribute := range []string{"data-do", "data-on", "data-enter"} {
		for _, name := range Attributes(markup, attribute) {
			if action.Name(name).Owner() == action.Nobody {
				return fmt.Sprintf("nobody owns the action in %s=%q", attribute, name)
			}
		}
	}
	return ""
}
