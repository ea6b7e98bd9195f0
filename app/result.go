package app

import (
	"errors"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

// A recipe is all that a result depends on.
type recipe struct {
	link     link.Link
	file     *file
	stage    *lesson.Stage
	specimen *specimen
	stored   string
	legacy   Legacy
}

// A result is a recipe carried out.
type result struct {
	recipe
	reading
	// run and scene are nil while there is nothing to code.
	run   *coding.Run
	scene lesson.Scene
	// ruleNotice says why the tree is not the one asked for, and ruleChange what the last change of rule did.
	ruleNotice, ruleChange string
}

// want asks for the result of a link, in place of any that is being computed.
func (m *Model) want(l link.Link) {
	if m.wanted = l; m.awaitSample() {
		return
	}
	stage, _ := m.stage()
	r, last := recipe{link: l, file: m.file, specimen: m.specimen, stage: stage, stored: m.stored[stage.Store], legacy: m.Legacy}, m.shown
	m.start(func(paced pace.Pace) func() {
		next, err := r.follow(last, paced)
		if err != nil {
			next.scene, next.problem = nil, err.Error()
		}
		return func() { m.show(next) }
	})
}

func (m *Model) show(next result) {
	if next.run != m.shown.run || next.stage != m.shown.stage || next.specimen != m.shown.specimen {
		m.screen.Reset()
	} else if next.differs(m.shown.recipe, next.stage.Keys) {
		m.screen.Refold()
	}
	switch {
	case next.input != m.shown.input || next.specimen != m.shown.specimen || m.player.fromLink:
		m.player.glide = 0 // these are other nodes, so there is no motion to explain
	case next.run != m.shown.run:
		m.player.glide = ruleGlide
	}
	if next.input != m.shown.input {
		m.screen.Still = !m.player.fromLink
	}
	m.shown = next
	m.fitStep()
	m.stowLong()
}

// cancel gives up the work under way, and goes back to what is on show.
func (m *Model) cancel() {
	m.keepDrafts()
	m.file, m.specimen, m.arriving = m.shown.file, m.shown.specimen, noArrival
	if m.shown.stage == nil {
		m.open(link.Link{})
		return
	}
	m.want(m.shown.link)
	m.foldField()
}

func (r recipe) differs(last recipe, keys []string) bool {
	return !r.link.Only(keys...).Equal(last.link.Only(keys...))
}

// follow carries out a recipe, reusing what has not changed since the last result.
func (r recipe) follow(last result, paced pace.Pace) (next result, err error) {
	next = last
	next.recipe = r
	if r.file != last.file || r.differs(last.recipe, inputKeys) {
		switch next.reading, err = r.read(paced); {
		case errors.Is(err, pace.ErrCancelled):
			return next, err
		case err != nil:
			next.problem = err.Error()
		}
		if next.input == nil {
			next.input = last.input
		}
	}
	switch {
	case next.input == nil || len(next.input.Symbols) == 0:
		next.run, next.ruleNotice, next.ruleChange = nil, "", ""
	case next.input != last.input || r.differs(last.recipe, ruleKeys):
		if next.run, next.ruleNotice, err = r.code(next.input, paced); err != nil {
			return next, err
		}
		if next.ruleChange = ""; next.input == last.input && last.run != nil {
			next.ruleChange = compare(last.run, next.run)
		}
	}
	setup := lesson.Setup{Run: next.run, Link: r.link.Only(r.stage.Keys...), Stored: r.stored, Pace: paced}
	switch {
	case r.stage.Inspects:
		setup.Run, setup.File, setup.Cache = nil, &r.specimen.File, r.specimen.kept
	case r.stage.Standalone:
		setup.Run = nil
	case next.run == nil:
		next.scene = nil
		return next, nil
	}
	if next.scene == nil || next.run != last.run || r.stage != last.stage || r.stored != last.stored || r.specimen != last.specimen || r.differs(last.recipe, r.stage.Keys) {
		next.scene, err = r.stage.Open(setup)
	}
	return next, err
}
