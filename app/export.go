package app

import (
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/learn"
	"huffman-tutor/app/internal/output"
	"huffman-tutor/app/internal/pace"
)

// export makes an entry of the Export menu.
func (m *Model) export(name string) {
	if m.Working() {
		m.page.Say("The page is still working. Export when it has finished.")
		return
	}
	subject := m.onShow()
	m.pipeline.Start(func(paced pace.Pace) func() {
		made := output.Make(name, subject, paced)
		return func() {
			if made.Effect != nil {
				m.effects.Add(*made.Effect)
			}
			m.page.Say(made.Remark)
		}
	})
}

// beforePrint serves the browser's own Print. A stage that brings its own input, but no pages, prints as it stands.
func (m *Model) beforePrint() {
	printer, prints := m.pipeline.Shown().Scene.(lesson.Printer)
	if prints {
		m.effects.Ask(effect.Sheet, printer.Sheet())
		return
	}
	if !m.pipeline.Shown().Standalone() {
		m.effects.Ask(effect.Sheet, m.onShow().Sheet())
	}
}

func (m *Model) onShow() output.Subject {
	build, _ := places.Find(learn.BuildName)
	return output.Subject{Result: m.pipeline.Shown(), At: m.player.Moment(), Screen: m.screen, Build: build}
}
