package app

import (
	"maps"
	"strings"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/example"
)

// Rehearse draws a long paste on a page of its own, which changes nothing. A browser compiles code and looks up
// fonts on first use, so a rehearsal while it is idle spares the learner's first paste that wait.
func (m *Model) Rehearse() []Region {
	const rarer = "\n\tBCDEFGHJKLMNOPQRSUVWXYZ jqxz 0123456789 ;:!?()[]'\"-_é"
	text := strings.Repeat(example.Paragraph, 100) + rarer

	understudy := New("", nil)
	maps.Copy(understudy.screen.Sizes, m.screen.Sizes)
	understudy.Update(Action{Name: action.Paste, Arg: "all", Value: text})
	understudy.finish()
	return understudy.View()
}

// finish does all the work at once.
func (m *Model) finish() {
	for m.Working() {
		m.Work(time.Second)
	}
}
