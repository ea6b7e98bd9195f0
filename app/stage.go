package app

import (
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
)

func (m *Model) actOnStage(a Action) {
	actor, ok := m.pipeline.Shown().Scene.(lesson.Actor)
	if ok {
		m.react(actor.Act(a, m.player.Moment()))
	}
}

// react does what the stage on show asks for.
func (m *Model) react(reaction lesson.Reaction) {
	if reaction.Store != "" {
		entry := m.pipeline.Shown().Stage.Store
		m.pipeline.Store(entry, reaction.Store)
		m.effects.Ask(effect.Store, entry, reaction.Store)
	}
	if !reaction.Set.Empty() || reaction.Store != "" {
		m.input.Refuse("") // a file that the stage could not take is past
		m.set(reaction.Set)
	}
	if reaction.Copy != "" {
		m.effects.Ask(effect.Copy, reaction.Copy)
	}
	if reaction.Print != "" {
		m.effects.Ask(effect.Print, reaction.Print)
	}
	if reaction.Download != nil {
		m.effects.Ask(effect.Download, reaction.Download.Name, reaction.Download.Data)
	}
	if reaction.DownloadLinks != nil {
		file := reaction.DownloadLinks
		m.effects.Ask(effect.DownloadLinks, file.Name, file.Data, lesson.PageAddress)
	}
	if reaction.Later != nil {
		m.reactLater(reaction.Later)
	}
}

func (m *Model) reactLater(work func(pace.Pace) lesson.Reaction) {
	if m.Working() {
		m.page.Say("The page is still working. Try again when it has finished.")
		return
	}
	m.pipeline.Start(func(paced pace.Pace) func() {
		reaction := work(paced)
		return func() { m.react(reaction) }
	})
}
