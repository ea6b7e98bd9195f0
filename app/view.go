package app

import (
	"io"
	"time"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/page"
	"huffman-tutor/app/internal/pipeline"
	"huffman-tutor/app/internal/words"
)

// View draws every region of the page.
func (m *Model) View() []Region {
	shown := m.pipeline.Shown()
	frame := m.frame(shown.Scene)
	m.screen.List(shown.Run, frame.Codes)
	return m.view(frame).Regions()
}

// Field draws only the region that holds the input's field.
func (m *Model) Field() Region { return m.view(lesson.Frame{}).Field() }

func (m *Model) view(frame lesson.Frame) page.View {
	return page.View{
		Page:     m.page,
		Places:   places,
		Input:    m.input,
		Address:  m.address,
		Player:   m.player,
		Screen:   m.screen,
		Shown:    m.pipeline.Shown(),
		Frame:    frame,
		State:    m.state(),
		Progress: m.progress(),
	}
}

// Glide returns how long nodes should take to reach the places that View gives them.
func (m *Model) Glide() time.Duration { return m.player.Glide }

// Mode returns words for the stylesheet that say how the page is laid out.
func (m *Model) Mode() string { return m.page.Mode(m.pipeline.Shown(), m.address.Embedded()) }

// Document writes index.html. It holds the opening example, drawn by the same views that later take over.
func Document(w io.Writer, assets Assets) error {
	m := New("", nil)
	m.finish()
	return page.Document(w, assets, m.View())
}

func (m *Model) frame(scene lesson.Scene) lesson.Frame {
	if scene == nil {
		return page.Invitation(m.input.Source().Kind())
	}
	return scene.Frame(m.player.Moment(), m.screen)
}

// progress returns what the page is waiting for, or nil.
func (m *Model) progress() *pipeline.Progress {
	work, noticeable := m.pipeline.Progress()
	file, reading := m.input.Awaited()
	switch {
	case noticeable:
		return &work
	case reading:
		return &pipeline.Progress{Doing: "Reading " + words.Shorten(file, 24)}
	case m.address.Fetching():
		return &pipeline.Progress{Doing: "Reading the link"}
	case m.shelf.Waiting():
		return &pipeline.Progress{Doing: "Reading the sample"}
	}
	return nil
}
