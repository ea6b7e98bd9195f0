// Package why is the stage that states the problem: short codes save bits, but they must stay readable.
// It ends with a puzzle, which the stages after it solve.
package why

import (
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

const (
	// tryKey holds the learner's codes as typed, the commonest symbol's first, with dots between them.
	tryKey = "try"
	// editCode is sent by a field. Arg: its symbol's rank.
	editCode = action.OfStage + "edit-code"
)

// Stage is "Why".
var Stage = &lesson.Stage{
	Name: "why", Title: "Why", Introduces: true, Open: open,
	Keys: []string{tryKey}, Stale: []string{tryKey},
}

// A step is one point of the argument.
type step int

const (
	stored   step = iota // text is bits
	narrowed             // a large alphabet is cut to its commonest symbols
	fixed                // codes of one length
	short                // the shortest codes there are
	misread              // their bits have two readings
	cured                // symbols only on leaves
	puzzle               // the learner's own codes
	settled              // one or two symbols leave nothing to solve
)

type scene struct {
	*subject
	steps []step

	fixed, short, cured, own *codebook
	// tried is true once the learner has changed a code.
	tried  bool
	notice string
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	subject, err := newSubject(setup.Run, setup.Pace)
	if err != nil {
		return nil, err
	}
	n := len(subject.kept)
	s := &scene{subject: subject, fixed: subject.codebook(fixedCodes(n))}
	if n <= 2 {
		s.steps = []step{stored, fixed, settled}
		return s, nil
	}
	s.steps = []step{stored, fixed, short, misread, cured, puzzle}
	if s.narrowed() {
		s.steps = []step{stored, narrowed, fixed, short, misread, cured, puzzle}
	}
	s.short = s.codebook(shortCodes(n))
	s.cured = s.codebook(mended(s.short.typed))
	if s.cured.outcome == best { // it would solve the puzzle for the learner
		s.cured = s.fixed
	}
	s.readAttempt(setup.Link.Get(tryKey))
	return s, nil
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(s.steps) - 1, Noun: "Step", Beat: 8 * time.Second}
}

// codesAt returns the codes that a step shows, or nil while the text is as it was stored.
func (s *scene) codesAt(at step) *codebook {
	switch at {
	case fixed, settled:
		return s.fixed
	case short, misread:
		return s.short
	case cured:
		return s.cured
	case puzzle:
		return s.own
	}
	return nil
}

func (s *scene) Frame(moment lesson.Moment, screen *view.Screen) lesson.Frame {
	f := frame{scene: s, screen: screen, at: s.steps[moment.Step]}
	f.book = s.codesAt(f.at)
	if f.hasTree() {
		f.message = f.compose()
	}
	say, why := f.narrate()
	return lesson.Frame{
		Picture: f.picture(), Say: say, Why: why, Side: f.side(),
		Codes: view.Codes{Hidden: true}, Notice: s.notice,
	}
}

// A frame is a step being drawn.
type frame struct {
	*scene
	screen  *view.Screen
	at      step
	book    *codebook
	message message
}

// hasTree reports whether the step draws its codes as a tree. The learner may then edit them.
func (f frame) hasTree() bool { return f.at == misread || f.at == cured || f.at == puzzle }
