// Package input owns what the learner has brought: a text, a table, a code or a file, the drafts
// of the kinds that are not in use, and the state of the field that edits them.
package input

import (
	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// An Input is the learner's side of the page.
type Input struct {
	effects *effect.Queue
	legacy  source.Legacy

	source Source
	// brought is false while the source is one of the page's own examples, and nobody asked for that one.
	brought bool
	// drafts hold the kinds of input that are not in use, so that switching loses nothing.
	drafts  link.Link
	history history
	// hidden counts the bytes at the end of a long text that the field leaves out.
	hidden int
	grid   grid
	// awaited is the name of the file that the browser is reading, or nil.
	awaited *string
	// refusal says why the last thing brought was turned away unread.
	refusal string
}

// A Change tells the rest of the page what an action did to the input.
type Change struct {
	// Keys are the link keys that were set. Any that are not the input's own are for the address to take.
	Keys    link.Link
	Notices []string
	// Later, if not nil, is long work that must follow. It leaves the input alone, and finish then changes it.
	Later func(pace.Pace) (finish func() Change)
}

// Shown is what the page shows at the time of an action.
type Shown struct {
	// Input is the last one that could be read, or nil.
	Input *source.Input
	// Tree holds its codes, or is nil.
	Tree *codec.Tree
	// Rule holds the link keys that choose the tree.
	Rule link.Link
}

// New returns an empty input. legacy decodes files that are not in Unicode.
func New(effects *effect.Queue, legacy source.Legacy) *Input {
	return &Input{effects: effects, legacy: legacy}
}

// Source returns the input as it is now.
func (in *Input) Source() Source { return in.source }

// Refusal says why the last thing brought was turned away unread, or is "".
func (in *Input) Refusal() string { return in.refusal }

// Refuse turns something away for a reason, which stands until the input changes. "" takes a refusal back.
func (in *Input) Refuse(reason string) { in.refusal = reason }

// Open makes the input of a link the input. opening is as for Suggest, for the link's stage.
func (in *Input) Open(l, opening link.Link) {
	named := SourceOf(l)
	// Back leads to addresses that the page wrote itself, and those name its examples too.
	ourOwn := !in.brought && !in.source.keys.Empty() && named.Equal(SourceOf(opening))
	in.Replace(named)
	in.brought = Touches(l) && !ourOwn
	in.refusal = ""
}

// Suggest makes the keys of a stage's opening the input, unless the learner has brought one.
func (in *Input) Suggest(opening link.Link) {
	if !in.brought {
		in.Replace(SourceOf(opening))
	}
}

// Replace makes a source the input. What was typed stays as a draft.
func (in *Input) Replace(s Source) {
	if in.brought {
		in.keepDrafts()
	}
	in.source = s
	in.foldField()
}

// Set takes those of the link keys that are the input's.
func (in *Input) Set(changes link.Link) {
	if !Touches(changes) {
		return
	}
	leavesCode := in.source.Kind().IsCode() && Replaces(changes) && !changes.Has(in.source.Kind().Key)
	if changes.Has(key.File) || leavesCode {
		in.keepDrafts()
	}
	in.noteEmptied(changes)
	in.source = in.source.with(changes)
	in.brought = true
	in.refusal = ""
	if Replaces(changes) {
		in.foldField()
	}
}

// change is Set for the input's own actions.
func (in *Input) change(keys link.Link) Change {
	in.Set(keys)
	return Change{Keys: keys}
}

// Act carries out one of the input's actions.
func (in *Input) Act(a action.Action, shown Shown) Change {
	switch a.Name {
	case action.Edit, action.Paste:
		return in.edit(a, shown)
	case action.PastedCR:
		return in.pastedCR()
	case action.Kind:
		return in.switchTo(a.Arg, shown)
	case action.GridSymbol, action.GridWeight:
		return in.editGrid(a, shown)
	case action.Recode:
		return in.recode(a.Value, shown)
	case action.GridStart:
		in.grid.start = action.Number(a.Arg)
	case action.Unfold:
		in.hidden = 0
		in.effects.Ask(effect.Fill, in.source.Typed())
	case action.Oversize:
		in.admit(action.Number(a.Arg))
	}
	return Change{}
}

// admit reports whether so many bytes are within the limit, and refuses them if not.
func (in *Input) admit(bytes int) bool {
	in.refusal = ""
	err := source.CheckSize(bytes)
	if err != nil {
		in.refusal = err.Error()
	}
	return err == nil
}
