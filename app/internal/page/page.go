// Package page draws everything around a stage's picture, and the pre-rendered document. It reads the
// other owners' state and changes none of it. Its own is what it has to tell, and how the learner came.
package page

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
)

// A Page holds the state of the frame around the lesson.
type Page struct {
	effects    *effect.Queue
	presenting bool
	// panels says which panels stand beside the picture while presenting.
	panels map[string]bool
	// welcoming is true on the bare address, until the learner does something.
	welcoming bool
	// onPath is true while the learner goes from stage to stage by the leading button.
	onPath bool
	// notices stand until the next change: they say what was assumed about a link or a file.
	notices []string
	toast   toast
}

// The panels that a presenter can show.
const (
	codesPanel   = "codes"
	programPanel = "program"
)

// A toast is a passing remark. Its number tells a repeat from the one before.
type toast struct {
	text   string
	number int
}

// New returns a page with nothing to tell.
func New(effects *effect.Queue) *Page { return &Page{effects: effects, panels: map[string]bool{}} }

// Act carries out one of the page's actions.
func (p *Page) Act(a action.Action) {
	switch a.Name {
	case action.Present:
		p.presenting = a.Arg != "off"
		p.effects.Ask(effect.Fullscreen, a.Arg)
	case action.Panel:
		p.panels[a.Arg] = !p.panels[a.Arg]
	case action.Dialog:
		p.effects.Ask(effect.Dialog, a.Arg)
	case action.Reveal:
		p.effects.Ask(effect.Reveal, a.Arg)
	case action.Say:
		p.Say(a.Arg)
	}
}

// Say makes a passing remark, unless it is empty.
func (p *Page) Say(text string) {
	if text != "" {
		p.toast = toast{text, p.toast.number + 1}
	}
}

// Notify adds those of the notices that are not empty or there already.
func (p *Page) Notify(notices ...string) {
	for _, notice := range notices {
		if notice != "" && !slices.Contains(p.notices, notice) {
			p.notices = append(p.notices, notice)
		}
	}
}

// Arrive starts afresh, for a link has been opened. The bare address gets a welcome.
func (p *Page) Arrive(bare bool) {
	p.notices = nil
	p.welcoming = bare
	p.onPath = false
}

// KeysChanged takes down what spoke of the state before. Choosing a stage leaves the path.
func (p *Page) KeysChanged(changes link.Link) {
	p.notices = nil
	p.welcoming = false
	if changes.Has(key.Stage) {
		p.onPath = false
	}
}

// EndWelcome lets the stage speak.
func (p *Page) EndWelcome() { p.welcoming = false }

// FollowPath notes that the learner came to this stage by the leading button. The player is what they need next.
func (p *Page) FollowPath() {
	p.onPath = true
	p.effects.Ask(effect.Focus, "play")
}
