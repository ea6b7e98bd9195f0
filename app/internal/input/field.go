package input

import (
	"unicode/utf8"

	"huffman-tutor/app/internal/action"
)

const (
	// LongestShown is the most bytes that the field shows unasked, for a browser takes a second to lay out a megabyte.
	LongestShown = 5000
	// previewLength is how much of a longer text it shows.
	previewLength = 200
)

// Folded reports whether the field shows only the start of its text.
func (in *Input) Folded() bool { return in.hidden > 0 }

// InField returns as much of the typed text as the field shows.
func (in *Input) InField() string {
	typed := in.source.Typed()
	return typed[:len(typed)-in.hidden]
}

// foldField suits the field to new input: of a long text it shows only the start.
func (in *Input) foldField() {
	in.hidden = 0
	in.grid.edited = nil
	typed := in.source.Typed()
	if len(typed) <= LongestShown {
		return
	}
	cut := previewLength
	for cut > 0 && !utf8.RuneStart(typed[cut]) {
		cut--
	}
	in.hidden = len(typed) - cut
}

// edit takes the field's new value. Unless all was replaced, what the field left out still follows it.
func (in *Input) edit(a action.Action, shown Shown) Change {
	replacedAll := a.Arg == "all"
	tail := in.source.Typed()[len(in.InField()):]
	if replacedAll {
		tail = ""
	}
	if !in.admit(len(a.Value) + len(tail)) {
		return Change{}
	}
	change := in.change(in.source.edited(a.Value+tail, replacedAll))
	if a.Name == action.Edit {
		in.hidden = len(tail) // the field holds what was typed, however long, and must not change under the caret
	}
	if replacedAll {
		change.Later = in.source.restoreCodes(shown.Rule, "")
	}
	return change
}
