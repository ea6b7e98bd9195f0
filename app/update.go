package app

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
)

// Update changes the model after an action. Work may then have something to do.
func (m *Model) Update(a Action) {
	if a.Name == "measure" { // it amends the last drawing, whose motion goes on
		m.screen.Act(a)
		return
	}
	m.player.glide = jumpGlide
	switch a.Name {
	case "open":
		m.follow(link.Parse(a.Value))
	case "stowed":
		m.stowed(number(a.Arg), a.Value)
	case "unstowed":
		m.unstowed(a.Arg, a.Value)
	case "copy-link":
		m.copyLink()
	case "present":
		m.presenting = a.Arg != "off"
		m.ask("fullscreen", a.Arg)
	case "turn":
		m.turn(a.Arg == "on")
	case "dialog":
		m.ask("dialog", a.Arg)
	case "set":
		m.set(link.Parse(a.Arg))
	case "type":
		m.set(link.Of(a.Arg, a.Value, "step", "end"))
		m.player.glide = 0 // the picture keeps up with the keys
	case "pick":
		m.set(link.Of(a.Arg, a.Value))
	case "stored":
		m.stored[a.Arg] = a.Value
		m.want(m.wanted)
	case "reveal":
		m.ask("reveal", a.Arg)
	case "export":
		m.export(a.Arg)
	case "before-print":
		m.beforePrint()
	case "say":
		m.say(a.Arg)
	case "shoot":
		m.player.glide = 0
		m.screen.Act(a)
	default:
		if a.Name.Owner() == action.Screen {
			m.screen.Act(a)
		} else if !m.control(a) && !m.takeInput(a) {
			m.passToScene(a)
		}
	}
}

func (m *Model) passToScene(a Action) {
	actor, ok := m.shown.scene.(lesson.Actor)
	if !ok {
		return
	}
	reaction := actor.Act(a, m.moment())
	if entry := m.shown.stage.Store; reaction.Store != "" {
		m.stored[entry] = reaction.Store
		m.ask("store", entry, reaction.Store)
	}
	if len(reaction.Set.Keys()) > 0 || reaction.Store != "" {
		m.set(reaction.Set)
	}
	if reaction.Copy != "" {
		m.ask("copy", reaction.Copy)
	}
}

// set changes link keys. New input, or another stage, shows its last step.
func (m *Model) set(changes link.Link) {
	l := m.wanted
	newInput, replaced := slices.ContainsFunc(inputKeys, changes.Has), changes.Has("text") || changes.Has("table")
	if newInput {
		l, m.refusal = withoutStale(l), nil
	}
	if newInput && !changes.Has("message") || replaced || slices.ContainsFunc(ruleKeys, changes.Has) {
		l = l.Without("tree")
	}
	if replaced {
		l, m.file, m.arriving = l.Without("text", "table", "encoding", "lf"), nil, noArrival
	}
	for _, key := range changes.Without("step").Keys() {
		if l = l.With(key, changes.Get(key)); changes.Get(key) == "" && key != "text" && key != "table" {
			l = l.Without(key)
		}
	}
	if newInput || changes.Has("stage") || changes.Has("step") {
		step, _ := readStep(changes.Get("step"))
		m.player.playing = false
		m.jump(step)
	}
	m.notices, m.player.fromLink = nil, false
	m.want(l)
	if replaced {
		m.foldField()
	}
}

// withoutStale drops the keys that speak of the input as it was.
func withoutStale(l link.Link) link.Link {
	for _, p := range places {
		for _, stage := range p.stages {
			l = l.Without(stage.Stale...)
		}
	}
	return l
}
