package app

import (
	"time"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pipeline"
	"huffman-tutor/app/internal/player"
)

// Work computes for about as long as slice.
func (m *Model) Work(slice time.Duration) { m.pipeline.Work(slice) }

// Working reports whether Work has more to do.
func (m *Model) Working() bool { return m.pipeline.Working() }

// Busy reports whether the page is yet to show the result of its input.
func (m *Model) Busy() bool {
	_, reading := m.input.Awaited()
	return m.Working() || reading || m.shelf.Waiting() || m.address.Busy() || m.screen.FirstRows
}

// stage returns the stage that is wanted.
func (m *Model) stage() *lesson.Stage {
	stage, _ := m.address.Stage()
	return stage
}

// refresh asks for the result of the input and the keys as they are now.
func (m *Model) refresh() {
	m.input.Suggest(m.address.Opening())
	m.shelf.StopWaiting()
	if m.stage().Inspects && !m.shelf.Provide(m.wish()) {
		m.pipeline.Stop()
		return
	}
	m.pipeline.Want(pipeline.Recipe{
		Source:   m.input.Source(),
		Keys:     m.address.Keys(),
		Stage:    m.stage(),
		Specimen: m.shelf.Current(),
	})
}

// show suits the screen, the player and the address to a new result.
func (m *Model) show(last, next pipeline.Result) {
	if !next.SameSubject(last) {
		m.screen.Reset()
	} else if !next.SameStageKeys(last) {
		m.screen.Refold()
	}
	newInput, fromLink := next.Input != last.Input, m.player.FromLink()
	switch {
	case newInput || next.Specimen != last.Specimen || fromLink:
		m.player.Glide = player.NoGlide // these are other nodes, so there is no motion to explain
	case next.Run != last.Run:
		m.player.Glide = player.RuleGlide
	}
	if newInput {
		m.screen.Still = !fromLink
	}
	m.showPhoto(last, next)
	m.page.Notify(m.player.Show(next.Scene))
	m.address.Stow(m.state())
	if newInput && m.screen.Expect(next.Run) {
		m.effects.Ask(effect.Paint)
	}
}

// showPhoto hands the browser the JPEG that a scene has taken out of its file, unless the browser has it.
func (m *Model) showPhoto(last, next pipeline.Result) {
	photo := photoOf(next.Scene)
	if photo != "" && photo != photoOf(last.Scene) {
		m.effects.Add(effect.Effect{Name: effect.Specimen, Args: []string{"image/jpeg"}, Data: []string{photo}})
	}
}

func photoOf(scene lesson.Scene) string {
	photographer, ok := scene.(lesson.Photographer)
	if !ok {
		return ""
	}
	return photographer.Photo()
}

// stopWaiting gives up whatever the browser is reading or making, and a file that is being unpacked.
func (m *Model) stopWaiting() {
	m.pipeline.Release()
	m.input.StopWaiting()
	m.shelf.StopWaiting()
	m.address.StopWaiting()
}

// cancel gives up the work under way, and goes back to what is on show.
func (m *Model) cancel() {
	shown := m.pipeline.Shown()
	m.stopWaiting()
	m.shelf.Restore(shown.Specimen)
	if shown.Stage == nil {
		m.open(link.Link{})
		return
	}
	m.input.Withdraw(shown.Source)
	m.address.Open(shown.Keys)
	m.refresh()
}
