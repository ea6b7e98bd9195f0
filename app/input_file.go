package app

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

// A file is one that the learner opened. It stays in the browser.
type file = lesson.File

// takeFile makes the file that a link carries the input, and returns the rest of the link.
func (m *Model) takeFile(l link.Link) link.Link {
	if !l.Has("file") {
		m.file = nil
		return l.Without("encoding", "lf")
	}
	if f := (file{Name: l.Get("name"), Data: l.Get("file")}); m.file == nil || *m.file != f {
		m.file = &f
	}
	if !slices.ContainsFunc(source.Encodings, func(e source.Encoding) bool { return e.Label == l.Get("encoding") }) {
		m.refuse(l, "encoding", "the one it detects")
		l = l.Without("encoding")
	}
	return l.Without("name", "file", "table").With("text", "")
}

func (m *Model) openFile(f *file) {
	if stage, _ := m.stage(); stage.Inspects {
		m.inspect(f, "")
		return
	}
	if m.openSaved(f) {
		return
	}
	if !m.wanted.Has("table") {
		m.keepDrafts()
		m.set(link.Of("text", ""))
		m.file = f
		m.want(m.wanted)
		return
	}
	legacy := m.Legacy
	m.start(func(paced pace.Pace) func() {
		decoded, err := source.Decode(f.Data, "", legacy, paced)
		if decoded.Binary {
			err = sentence("“" + f.Name + "” is not a text file. Save the table as CSV, or copy its cells and paste them here.")
		}
		return func() { m.takeTable(decoded, err) }
	})
}

// takeTable puts the text of a file into the table's field.
func (m *Model) takeTable(decoded source.Decoded, err error) {
	if m.refusal = err; err != nil {
		return
	}
	m.set(link.Of("table", strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(decoded.Text)))
	if decoded.Guessed {
		m.notices = []string{"The file is not UTF-8, so it was read as Windows-1252. If a symbol looks wrong, save it as UTF-8."}
	}
}
