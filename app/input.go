package app

import (
	"unicode/utf8"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

const (
	// longestShown is the most bytes that the field shows unasked, for a browser takes a second to lay out a megabyte.
	longestShown = 5000
	// previewLength is how much of a longer text it shows.
	previewLength = 200
)

// A field is the state of the input's controls.
type field struct {
	// hidden counts the bytes at the end of a long text that the field leaves out.
	hidden int
	// drafts hold the kinds of input that are not in use, so that switching loses nothing.
	drafts link.Link
	// grid holds the table's cells while the learner edits them, and gridStart is the first on show.
	grid      []table.Row
	gridStart int
}

// fieldKey returns the link key that the field edits.
func (m *Model) fieldKey() string {
	if m.wanted.Has("table") {
		return "table"
	}
	return "text"
}

func (m *Model) typed() string { return m.wanted.Get(m.fieldKey()) }

// foldField shows only the start of a long text.
func (m *Model) foldField() {
	text := m.typed()
	if m.field.hidden, m.field.grid = 0, nil; len(text) > longestShown {
		cut := previewLength
		for cut > 0 && !utf8.RuneStart(text[cut]) {
			cut--
		}
		m.field.hidden = len(text) - cut
	}
}

func (m *Model) keepDrafts() {
	for _, key := range []string{"text", "table", "message"} {
		if value := m.wanted.Get(key); value != "" {
			m.field.drafts = m.field.drafts.With(key, value)
		}
	}
}

// takeInput carries out an action on the input, and reports whether it was one.
func (m *Model) takeInput(a Action) bool {
	switch a.Name {
	case "edit", "paste":
		m.edit(a.Value, a.Arg == "all", a.Name == "paste")
	case "unfold":
		m.field.hidden = 0
		m.ask("fill", m.typed())
	case "kind":
		m.switchTo(a.Arg)
	case "oversize":
		m.refusal = source.CheckSize(number(a.Arg))
	case "choose":
		m.stopJob()
		m.arriving, m.refusal = arrival{a.Arg, true}, nil
	case "file":
		if m.arriving == (arrival{a.Arg, true}) {
			m.arriving = noArrival
			m.openFile(&file{Name: a.Arg, Data: a.Value})
		}
	case "sample":
		m.inspect(nil, a.Arg)
	case "sampled":
		m.takeSample(a.Arg, a.Value)
	case "as-bytes":
		m.learnFromSpecimen()
	case "unreadable":
		m.cancel()
		m.refusal = sentence("The browser could not read “" + a.Arg + "”. If it is a folder, open a file inside it.")
	case "cancel":
		m.cancel()
	default:
		return m.editGrid(a)
	}
	return true
}

// edit takes the field's new value. Unless all was replaced, what the field left out still follows it.
func (m *Model) edit(value string, all, pasted bool) {
	text, hidden := m.typed(), m.field.hidden
	if all {
		hidden = 0
	}
	if m.refusal = source.CheckSize(len(value) + hidden); m.refusal != nil {
		return
	}
	m.set(link.Of(m.fieldKey(), value+text[len(text)-hidden:]))
	if !pasted {
		m.field.hidden = hidden
	}
	if all {
		m.restoreCodes("")
	}
}

// switchTo changes between text and table. A first table holds the counts on show.
func (m *Model) switchTo(kind string) {
	if kind == m.fieldKey() && m.file == nil {
		return
	}
	m.keepDrafts()
	value := m.field.drafts.Get(kind)
	const mostRows = 300
	if run := m.shown.run; kind == "table" && value == "" && run != nil && len(run.Symbols) <= mostRows {
		rows := make([]table.Row, len(run.Symbols))
		for i, symbol := range run.Symbols {
			rows[i] = table.Row{Symbol: table.Spelling(symbol), Weight: run.Plain(run.Weights[i])}
		}
		value = table.Write(rows)
	}
	m.set(link.Of(kind, value, "message", m.field.drafts.Get("message")))
}

// A sentence is an error written for the learner.
type sentence string

func (s sentence) Error() string { return string(s) }
