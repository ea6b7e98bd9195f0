package app

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

const defaultText = "ABRACADABRA"

// inputKeys are the link keys that say what is to be coded.
var inputKeys = []string{"text", "table", "message", "unit", "encoding", "lf"}

// open goes to what a link describes, paused.
func (m *Model) open(l link.Link) {
	m.keepDrafts()
	m.notices, m.refusal, m.arriving, m.player.playing = nil, nil, noArrival, false
	l = m.takeFile(m.takeSpecimen(l))
	if l.Get("embed") == "0" {
		l = l.Without("embed")
	} else if l.Has("embed") {
		l = l.With("embed", "1")
	}
	if !utf8.ValidString(l.Get("text")) || !utf8.ValidString(l.Get("table")) {
		m.notices = append(m.notices, "The link seems damaged: some of its text is not UTF-8. Each such byte shows as a symbol of its own.")
	}
	switch {
	case l.Has("table"):
		l = l.Without("text")
	case !l.Has("text"):
		l = l.With("text", defaultText)
	}
	for _, choice := range choices {
		value := l.Get(choice.key)
		if !slices.ContainsFunc(choice.values, func(o view.Option) bool { return o.Value == value }) {
			m.refuse(l, choice.key, "the default")
			l = l.Without(choice.key)
		}
	}
	if stage, _ := findStage(l.Get("stage")); stage == nil {
		m.refuse(l, "stage", "Build")
		l = l.With("stage", defaultStage)
	}
	step, ok := readStep(l.Get("step"))
	if !ok {
		m.refuse(l, "step", "the last step")
	}
	m.jump(step)
	m.player.fromLink = true
	m.want(l.Without("step"))
	m.foldField()
}

// refuse notes that the value of a key, if it has one, gave way to a default.
func (m *Model) refuse(l link.Link, key, instead string) {
	if value := l.Get(key); value != "" {
		m.notices = append(m.notices, lesson.Unknown(key, value, instead))
	}
}

func readStep(value string) (step int, ok bool) {
	if step, err := strconv.Atoi(value); err == nil && step >= 0 {
		return min(step, end-1), true
	}
	return end, value == "end"
}

// inputState returns the link keys that say what is coded, and how.
func (m *Model) inputState() link.Link {
	l := m.wanted
	input := []string{m.fieldKey(), view.When(l.Has("table"), "message")}
	if m.file != nil {
		l, input = l.With("name", m.file.Name).With("file", m.file.Data), []string{"name", "file", "encoding", "lf"}
	}
	return l.Only(slices.Concat(input, []string{"unit"}, ruleKeys)...)
}

// state returns the link keys of what is on show, with every value in full.
func (m *Model) state() link.Link {
	stage, _ := m.stage()
	input, step := m.inputState(), "end"
	if m.player.step != end {
		step = strconv.Itoa(m.player.step)
	}
	if m.inspectsOwnFile() {
		input = link.Of("name", m.specimen.Name, "file", m.specimen.Data)
	} else if s, _ := m.wantedSample(); stage.Inspects {
		input = input.With("sample", s.value)
	}
	return merged(input, m.wanted.With("step", step).Only(slices.Concat([]string{"stage", "step"}, stage.Keys, []string{"embed"})...))
}

// address writes a state as a fragment, in which a stow stands for the long values.
func (m *Model) address(state link.Link) string {
	long, size := longValues(state)
	switch state = state.Without(long.Keys()...); {
	case size == 0:
	case m.stow.packed != "":
		state = state.With("z1", m.stow.packed)
	default:
		state = state.With("kept", m.stow.name)
	}
	return state.String()
}

// Fragment returns the link to what is on show, without its "#".
func (m *Model) Fragment() string { return m.address(m.state()) }

// Place names the place on show. A move to another adds an entry to the browser's history.
func (m *Model) Place() string {
	_, place := m.stage()
	return place.title
}

func (m *Model) copyLink() {
	state := m.state()
	stage, _ := m.stage()
	if s, _ := m.wantedSample(); stage.Standalone && (!stage.Inspects || !s.twin && !m.inspectsOwnFile()) {
		state = state.Without(m.inputState().Keys()...) // the hidden input is not the class's business
	}
	_, size := longValues(state)
	switch m.stow.copyWanted = m.stow.pending; {
	case m.stow.pending:
	case size > 0 && m.stow.packed == "":
		m.notices = []string{"This input is too long for a link, even compressed. Share it as a file, or use a shorter part of it."}
	default:
		m.ask("copyLink", m.address(state))
	}
}
