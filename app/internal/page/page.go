// Package page draws everything around a stage's picture, and the pre-rendered document. It reads the
// other owners' state and changes none of it. Its own is what it has to tell, and whether it is presenting.
package page

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
)

// A Page holds the state of the frame around the lesson.
type Page struct {
	effects    *effect.Queue
	presenting bool
	// notices stand until the next change: they say what was assumed about a link or a file.
	notices []string
	toast   toast
}

// A toast is a passing remark. Its number tells a repeat from the one before.
type toast struct {
	text   string
	number int
}

// New returns a page with nothing to tell.
func New(effects *effect.Queue) *Page { return &Page{effects: effects} }

// Act carries out one of the page's actions.
func (p *Page) Act(a action.Action) {
	switch a.Name {
	case action.Present:
		p.presenting = a.Arg != "off"
		p.effects.Ask(effect.Fullscreen, a.Arg)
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

// ClearNotices takes the notices down.
func (p *Page) ClearNotices() { p.notices = nil }
