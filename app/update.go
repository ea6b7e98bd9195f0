package app

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/player"
)

// Update hands an action to its owner. Work may then have something to do.
func (m *Model) Update(a Action) {
	switch a.Name {
	case action.Undo:
		m.travel(m.input.Undo)
	case action.Redo:
		m.travel(m.input.Redo)
	case action.Cancel:
		m.cancel()
	case action.Unreadable:
		m.cancel()
		m.input.Unreadable(a.Arg)
	default:
		m.undoably(a.Name, func() { m.route(a) })
	}
}

func (m *Model) route(a Action) {
	switch a.Name {
	case action.Measure, action.Painted: // they amend the last drawing, whose motion goes on
	case action.Shoot: // the picture keeps up with the hand
		m.player.Glide = player.NoGlide
	default:
		m.player.Glide = player.JumpGlide
	}
	switch a.Name.Owner() {
	case action.App:
		m.act(a)
	case action.Input:
		m.inputChanged(m.input.Act(a, m.shownInput()))
	case action.Inspector:
		m.actOnInspector(a)
	case action.Address:
		m.actOnAddress(a)
	case action.Player:
		m.page.EndWelcome()
		m.player.Act(a)
	case action.Screen:
		m.screen.Act(a)
	case action.Page:
		m.page.Act(a)
	case action.Stage:
		m.actOnStage(a)
	}
}

// act carries out an action that concerns several owners.
func (m *Model) act(a Action) {
	switch a.Name {
	case action.Set:
		m.set(link.Parse(a.Arg))
	case action.Pick:
		m.set(link.Of(a.Arg, a.Value))
	case action.Type:
		m.set(link.Of(a.Arg, a.Value, key.Step, "end"))
		m.player.Glide = player.NoGlide // the picture keeps up with the keys
	case action.Turn:
		m.turn(a.Arg == "on")
	case action.Onward:
		m.set(link.Parse(a.Arg).With(key.Step, "0"))
		m.page.FollowPath()
	case action.Offer:
		m.takeOffer()
	case action.Choose:
		m.pipeline.Stop()
		m.stopWaiting()
		m.input.Await(a.Arg)
	case action.File:
		m.openFile(lesson.File{Name: a.Arg, Data: a.Value})
	case action.Stored:
		m.pipeline.Store(a.Arg, a.Value)
		m.refresh()
	case action.Export:
		m.export(a.Arg)
	case action.BeforePrint:
		m.beforePrint()
	}
}

// set changes link keys, whoever owns them.
func (m *Model) set(changes link.Link) {
	m.input.Set(changes)
	m.keysChanged(changes)
}

// keysChanged brings the other owners in line with keys that the input has seen.
// New input, or another stage, shows its last step.
func (m *Model) keysChanged(changes link.Link) {
	if input.Replaces(changes) {
		m.stopWaiting()
	}
	if input.Touches(changes) || changes.HasAny(key.Stage, key.Step) {
		step, _ := player.ReadStep(changes.Get(key.Step))
		m.player.GoTo(step)
	}
	m.player.LeaveLink()
	m.page.KeysChanged(changes)
	m.address.Change(changes)
	m.refresh()
}

// inputChanged passes on what an action did to the input.
func (m *Model) inputChanged(change input.Change) {
	if !change.Keys.Empty() {
		m.keysChanged(change.Keys)
	}
	m.page.Notify(change.Notices...)
	if change.Later == nil {
		return
	}
	m.pipeline.Hold(func(paced pace.Pace) func() {
		finish := change.Later(paced)
		return func() {
			m.refresh() // this task took the place of the result that was wanted
			m.undoably(action.File, func() { m.inputChanged(finish()) })
		}
	})
}

// takeOffer finds the offer again, for its keys may hold more than belongs in markup.
func (m *Model) takeOffer() {
	shown := m.pipeline.Shown()
	offer := shown.OfferIn(m.frame(shown.Scene))
	if offer != nil && shown.Source.Equal(m.input.Source()) {
		m.set(offer.Keys)
	}
}

func (m *Model) shownInput() input.Shown {
	result := m.pipeline.Shown()
	shown := input.Shown{Input: result.Input, Rule: m.address.Rule()}
	if result.Run != nil {
		shown.Tree = result.Run.Tree
	}
	return shown
}

func (m *Model) openFile(file lesson.File) {
	if !m.input.Arrived(file.Name) {
		return
	}
	if m.stage().Inspects {
		m.shelf.Open(file)
		m.inspect("")
		return
	}
	if m.stage().FileKeys != nil {
		m.inputChanged(m.input.OpenInto(file, m.stage().FileKeys))
		return
	}
	m.inputChanged(m.input.OpenFile(file, m.shownInput()))
}

// turn takes a step as a clicker does: past either end of a stage, it goes on to the next.
func (m *Model) turn(forward bool) {
	m.page.EndWelcome()
	stage, place := m.address.Stage()
	at, step := slices.Index(place.Stages, stage), m.player.Moment().Step
	switch {
	case forward && step == m.player.Timeline().Steps && at+1 < len(place.Stages):
		m.act(Action{Name: action.Onward, Arg: link.Of(key.Stage, place.Stages[at+1].Name).String()})
	case forward:
		m.player.Act(Action{Name: action.Next})
	case step == 0 && at > 0:
		m.set(link.Of(key.Stage, place.Stages[at-1].Name))
	default:
		m.player.Act(Action{Name: action.Back})
	}
}
