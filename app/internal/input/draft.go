package input

import (
	"strconv"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/table"
)

func (in *Input) keepDrafts() {
	for _, name := range append(typedKeys(), key.Message) {
		value := in.source.Get(name)
		if value != "" {
			in.drafts = in.drafts.With(name, value)
		}
	}
}

// noteEmptied makes a draft empty if a change of link keys empties its field.
func (in *Input) noteEmptied(changes link.Link) {
	name := key.Message
	if Replaces(changes) {
		name = in.source.Kind().Key
	}
	if changes.Has(name) && changes.Get(name) == "" && in.source.Get(name) != "" {
		in.drafts = in.drafts.With(name, "")
	}
}

// switchTo changes to the kind of input that has a link key. A kind without a draft starts from what is on show.
func (in *Input) switchTo(kind string, shown Shown) Change {
	if kind == in.source.Kind().Key && !in.source.IsFile() {
		return Change{}
	}
	in.keepDrafts()
	typed, notice := in.drafts.Get(kind), ""
	if !in.drafts.Has(kind) {
		typed, notice = shown.firstDraft(kind)
	}
	change := in.change(link.Of(kind, typed, key.Message, in.drafts.Get(key.Message)))
	if notice != "" {
		change.Notices = []string{notice}
	}
	return change
}

// firstDraft writes what is on show as a kind of input, unless its symbols are too many to edit by hand.
func (s Shown) firstDraft(kind string) (typed, notice string) {
	const mostRows = 300
	in := s.Input
	if in == nil || len(in.Symbols) > mostRows {
		return "", ""
	}
	switch {
	case kind == key.Table && in.Given != nil:
		return in.EvenTable(), "A code has no weights, so each starts at 1. Type your own."
	case kind == key.Table:
		return s.weights(), ""
	case kind == key.Lengths && in.Given != nil:
		return s.list(func(symbol int) string { return strconv.Itoa(in.Given.Lengths[symbol]) }), ""
	case kind == key.Codes && s.Tree != nil:
		return s.list(func(symbol int) string { return s.Tree.Code(symbol).String() }), ""
	}
	return "", ""
}

// weights leaves out the end symbol of a text, for the option adds it again and must be able to take it away.
func (s Shown) weights() string {
	in := s.Input
	rows := s.rows(func(symbol int) string { return in.Plain(in.Weights[symbol]) })
	if in.HasEnd() && in.Table == nil {
		rows = rows[:in.EndSymbol()]
	}
	return table.Write(rows)
}

// list writes each symbol on show with a value.
func (s Shown) list(value func(symbol int) string) string { return table.Write(s.rows(value)) }

func (s Shown) rows(value func(symbol int) string) []table.Row {
	rows := make([]table.Row, len(s.Input.Symbols))
	for i, symbol := range s.Input.Symbols {
		rows[i] = table.Row{Symbol: table.Spelling(symbol), Weight: value(i)}
	}
	return rows
}
