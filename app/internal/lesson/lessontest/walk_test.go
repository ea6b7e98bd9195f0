package lessontest

import (
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// A drawn scene has one frame, whose picture the function gives.
type drawn func(*view.Screen) g.Node

func (drawn) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (draw drawn) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame {
	return lesson.Frame{Say: g.Text("Look."), Picture: draw(screen)}
}

func faultOf(scene drawn) string {
	p := Page{Run: TextRun("ab"), Scene: scene, Screen: view.NewScreen()}
	return p.fault(lesson.Moment{})
}

func TestWalkFindsActionsWithoutAnOwner(t *testing.T) {
	for name, owned := range map[action.Name]bool{"flip": false, action.OfStage + "flip": true, action.Play: true} {
		for _, sends := range []g.Node{view.Do(name, ""), view.OnInput(name, ""), view.OnEnter(name)} {
			fault := faultOf(func(*view.Screen) g.Node { return view.Button("Go", sends) })
			if owned && fault != "" || !owned && !strings.Contains(fault, "nobody owns") {
				t.Errorf("%s: the fault is %q", HTML(sends), fault)
			}
		}
	}
}

func TestWalkFindsAChangeToTheScreen(t *testing.T) {
	fault := faultOf(func(screen *view.Screen) g.Node {
		screen.Cameras[view.MainTree] = view.Camera{Held: true}
		return nil
	})
	if !strings.Contains(fault, "changes the screen") {
		t.Errorf("the fault is %q", fault)
	}
}
