package export

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/columns"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// inColumns is a Build stage that shows its merges as columns.
type inColumns interface{ Columns() *columns.Table }

// merges shows the merges in the way that Build does, as far as paper allows.
func (s sheet) merges(build lesson.Scene) g.Node {
	columnar, wanted := build.(inColumns)
	if wanted && len(s.Symbols) <= columns.MostPrinted {
		return s.columns(build, columnar.Columns())
	}
	tooTall := g.If(wanted, h.P(view.Say("Columns of more than {} symbols do not fit the paper.", columns.MostPrinted)))
	if len(s.Symbols) <= mostTold {
		return g.Group{tooTall, s.steps(build)}
	}
	return g.Group{tooTall, s.mergeTable()}
}

// columns draws the finished table, and then tells its steps.
func (s sheet) columns(build lesson.Scene, table *columns.Table) g.Node {
	var parts g.Group
	for _, band := range table.Bands(paperWidth) {
		parts = append(parts, h.Section(band))
	}
	for step := range build.Timeline().Steps + 1 {
		frame := build.Frame(lesson.Moment{Step: step, Beat: lesson.Rest}, s.screen)
		// The steps that read back all give the same reason, so only the first and the last print theirs.
		explained := step <= len(s.Symbols) || step == build.Timeline().Steps
		parts = append(parts, h.Section(h.Class("step"), h.P(frame.Say),
			g.If(explained, h.P(h.Class("why"), frame.Why))))
	}
	return parts
}
