// Package pipeline turns the input and the link keys into a scene: it reads, runs the codec and opens
// the stage. It works in slices, gives way to newer input, and reuses whatever has not changed.
package pipeline

import (
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

// A Pipeline owns the result on show and the one task that may be under way.
type Pipeline struct {
	legacy source.Legacy
	// onShow is called when a new result takes the place of the last.
	onShow func(last, next Result)
	// stored holds the browser's storage, by entry. Writes go here too, so blocked storage only forgets on reload.
	stored map[string]string

	shown Result
	job   *job
}

// New returns a pipeline with nothing on show. legacy decodes files that are not in Unicode.
func New(legacy source.Legacy, onShow func(last, next Result)) *Pipeline {
	return &Pipeline{legacy: legacy, onShow: onShow, stored: map[string]string{}}
}

// Shown returns the last result. Before the first, its Stage is nil.
func (p *Pipeline) Shown() Result { return p.shown }

// Store notes the content of an entry of the browser's storage, for the stage that reads it.
func (p *Pipeline) Store(entry, content string) { p.stored[entry] = content }

// Want asks for the result of a recipe, in place of any task under way that is not held.
func (p *Pipeline) Want(recipe Recipe) {
	last := p.shown
	next := last
	next.Recipe = recipe
	next.stored = p.stored[recipe.Stage.Store]
	p.Start(func(paced pace.Pace) func() {
		err := next.update(last, p.legacy, paced)
		if err != nil {
			next.Scene = nil
			next.Problem = err.Error()
		}
		return func() {
			p.shown = next
			p.onShow(last, next)
		}
	})
}
