package app

import (
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// A Region is an element of the page that is redrawn as a whole, if at all.
type Region struct{ ID, HTML string }

// regionIDs name the regions. The shell in document.go says where each stands.
var regionIDs = []string{"top", "source", "messages", "stages", "picture", "narration", "player", "summary", "codes", "program", "progress", "toast"}

// View draws every region of the page.
func (m *Model) View() []Region {
	nodes := m.regions()
	regions := make([]Region, len(regionIDs))
	for i, id := range regionIDs {
		regions[i] = Region{id, view.Markup(nodes[id])}
	}
	return regions
}

// Glide returns how long nodes should take to reach the places that View gives them.
func (m *Model) Glide() time.Duration { return m.player.glide }

func (m *Model) regions() map[string]g.Node {
	frame := m.frame()
	m.screen.List(m.shown.run, frame.Codes)
	regions := map[string]g.Node{}
	add := func(id, element string, content ...g.Node) { regions[id] = g.El(element, h.ID(id), g.Group(content)) }
	add("top", "header", m.top())
	add("source", "div", view.Class(view.When(m.wanted.Has("table"), "with-table")), m.sourceRow())
	add("messages", "div", m.messages(frame))
	add("stages", "div", m.tabs(), h.Div(h.Class("tools"), frame.Tools))
	add("picture", "div", view.Measured("picture"), m.stageClass(), m.question(), frame.Picture)
	add("narration", "div", m.narration(frame))
	add("player", "div", g.If(m.timeline().Still, g.Attr("hidden")), m.controls())
	add("summary", "section", h.Class("card"), h.Aria("label", "Sizes"), m.summary(frame))
	add("codes", "section", h.Class("card"), m.codes(frame))
	add("program", "section", h.Class("card"), program(frame))
	add("progress", "div", m.progress())
	add("toast", "div", h.Role("status"), m.toast.view())
	return regions
}

func (m *Model) frame() lesson.Frame {
	if m.shown.scene == nil {
		return invitation(m.wanted.Has("table"))
	}
	return m.shown.scene.Frame(m.moment(), m.screen)
}

func invitation(table bool) lesson.Frame {
	ask, promise, example := "Type or paste any text.", "Its codes and its tree appear as you type.", view.Button("Try "+defaultText, view.Set("text", defaultText))
	if table {
		ask, promise = "Type or paste a frequency table.", "Give each symbol a count, a probability or a percentage."
		example = view.Button("Try an example", view.Set("table", exampleTable))
	}
	return lesson.Frame{Picture: view.Invitation(ask, promise, example), Say: g.Text("There is nothing to code yet.")}
}
