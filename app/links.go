package app

import (
	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/address"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/player"
)

// Fragment returns the link to what is on show, without its "#".
func (m *Model) Fragment() string { return m.address.Fragment(m.state()) }

// Linked reports whether Fragment leads to what is on show.
func (m *Model) Linked() bool { return !m.Busy() && !m.address.Packing() }

// Latest returns a fragment for the state as it is, even while the result or the packing of a long value is
// yet to come. It is "" if there is none.
func (m *Model) Latest() string { return m.address.Latest(m.state()) }

// Place names the place on show. A move to another adds an entry to the browser's history.
func (m *Model) Place() string {
	_, place := m.address.Stage()
	return place.Title
}

// coded returns the link keys that say what is coded, and how.
func (m *Model) coded() link.Link { return m.input.Source().Link().Merged(m.address.Rule()) }

// state returns the link keys of what is on show, with every value in full.
func (m *Model) state() link.Link { return m.stateOf(m.coded()) }

func (m *Model) stateOf(subject link.Link) link.Link {
	if m.stage().Inspects {
		subject = m.shelf.Link(m.wish(), subject)
	}
	return m.address.State(subject, m.player.StepKey())
}

func (m *Model) actOnAddress(a Action) {
	switch a.Name {
	case action.Open:
		m.follow(link.Parse(a.Value))
	case action.CopyLink:
		m.share(address.AsLink)
	case action.CopyEmbed:
		m.share(address.AsEmbed)
	case action.Stowed:
		if m.address.Stowed(action.Number(a.Arg), a.Value) {
			m.share(m.address.LastForm())
		}
	case action.Unstowed:
		if m.address.Fetching() {
			m.deliver(m.address.Fetched(a.Arg, a.Value))
		}
	}
}

// share copies what is on show. An input that the stage does not show is left out: it is not the class's business.
func (m *Model) share(form address.Form) {
	subject := m.coded()
	showsInput := !m.stage().Standalone || m.stage().Inspects && m.wish().ShowsInput()
	if !showsInput {
		subject = link.Link{}
	}
	m.page.Notify(m.address.Copy(m.stateOf(subject), form))
	if m.stage().Caution != nil {
		m.page.Notify(m.stage().Caution(m.address.Keys()))
	}
}

// follow opens a link, after fetching its long values if it has any.
func (m *Model) follow(l link.Link) {
	whole, atHand := m.address.Resolve(l)
	if atHand {
		m.open(whole)
		return
	}
	if m.pipeline.Shown().Stage == nil {
		m.open(l.Only(key.Embed).With(key.Text, "")) // an empty page to wait on
	}
	m.stopWaiting()
	m.address.Fetch(l)
}

func (m *Model) deliver(d address.Delivery) {
	if d.Refusal != "" {
		m.input.Refuse(d.Refusal)
		return
	}
	m.open(d.Link)
	m.page.Notify(d.Notice)
}

// open goes to what a link describes, paused.
func (m *Model) open(l link.Link) {
	m.stopWaiting()
	m.page.Arrive(l.Empty())
	l, notices := m.address.Check(m.takeSpecimen(l))
	m.page.Notify(notices...)

	m.address.Open(l)
	m.input.Open(l, m.address.Opening())
	step, _ := player.ReadStep(l.Get(key.Step))
	m.player.FollowLink(step)
	m.refresh()
}
