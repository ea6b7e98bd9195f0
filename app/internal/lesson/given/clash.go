package given

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// overlap names two codes that keep the code from being prefix-free.
func (c *Code) overlap(screen *view.Screen) g.Node { return view.Say("{}.", c.clash.Overlap(screen)) }

// consequence says what the overlap means for a decoder. Kraft's sum may settle what the search left open.
func (c *Code) consequence(screen *view.Screen) g.Node {
	if c.clash.Readings[0] == nil && c.ambiguous() {
		return g.Text("Kraft’s sum is above 1, so some bits have two readings, though a limited search found none.")
	}
	return c.clash.Consequence(screen)
}

// Verdict is the stage Codes for a code that is not prefix-free.
func (c *Code) Verdict() lesson.Scene {
	return c.scene(func(frame *lesson.Frame, screen *view.Screen) {
		frame.Picture = g.Group{frame.Picture, c.Figures(screen)}
		frame.Say, frame.Why = c.overlap(screen), c.consequence(screen)
	})
}
