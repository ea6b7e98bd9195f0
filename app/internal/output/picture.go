package output

import (
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

// picture hands markup to web/static/js/export.js, which finishes it as a file.
func picture(file string) func(Subject, pace.Pace) Made {
	return func(s Subject, _ pace.Pace) Made { return asking(effect.Picture, file, s.stillPicture()) }
}

// selfDrawn is a scene whose picture is no tree, and which draws it for export itself.
type selfDrawn interface{ Still(lesson.Moment) g.Node }

// stillPicture returns markup that holds the picture on show or, if there is none, the finished tree.
func (s Subject) stillPicture() string {
	scene, ok := s.Scene.(selfDrawn)
	if ok {
		return view.Markup(scene.Still(s.At))
	}
	if s.Scene != nil {
		markup := view.Markup(s.Scene.Frame(s.At, untouched(s.Screen)).Picture)
		if strings.Contains(markup, `data-camera="`) {
			return markup
		}
	}
	finished := lesson.WeightedTree(s.Run, s.tree())
	if s.Run.Given != nil {
		finished = lesson.GivenTree(s.Run, s.tree())
	}
	return view.Markup(view.PlainTree(finished, view.Size{Width: 1200, Height: 700}))
}

// untouched returns a copy of a screen with nothing lit and nothing zoomed, for a tree seen from afar has no labels.
func untouched(screen *view.Screen) *view.Screen {
	plain := *screen
	plain.Pointed = -1
	plain.Cameras = map[string]view.Camera{}
	for name, camera := range screen.Cameras {
		camera.Zoom = 0
		plain.Cameras[name] = camera
	}
	return &plain
}
