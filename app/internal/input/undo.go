package input

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/link"
)

// A Snapshot is the input at some moment, with the other link keys of that moment, for some of them speak of it.
type Snapshot struct {
	Source  Source
	Keys    link.Link
	brought bool
	drafts  link.Link
	// folded and inGrid say whether the field left out some of the text, and whether the grid was being edited.
	folded, inGrid bool
}

// A replacement is input that gave way to other input.
type replacement struct {
	before Snapshot
	after  Source
	// changed names the other link keys that go back with the input.
	changed []string
	// kind is the link key of the new input's kind, whose draft it took the place of.
	kind string
}

// history holds the replacements that can be undone, and those undone that can be made again. The newest are last.
type history struct{ done, undone []replacement }

// Snapshot returns the input as it is now, with the keys given.
func (in *Input) Snapshot(keys link.Link) Snapshot {
	return Snapshot{
		Source: in.source, Keys: keys, brought: in.brought, drafts: in.drafts,
		folded: in.Folded(), inGrid: in.grid.edited != nil,
	}
}

// Record notes what an action did to the input since a snapshot, if that is to be undone as a whole.
// keys are the other link keys as they are now, and tied names those that belong with an input.
func (in *Input) Record(name action.Name, before Snapshot, keys link.Link, tied []string) {
	changed := (in.brought || before.brought) && !in.source.Equal(before.Source)
	if changed {
		in.history.undone = nil
	}
	if name == action.Offer || changed && in.replacedBy(name, before) {
		same := func(name string) bool { return keys.Get(name) == before.Keys.Get(name) }
		names := append(slices.DeleteFunc(before.Keys.Merged(keys).Keys(), same), tied...)
		made := replacement{before: before, after: in.source, changed: names, kind: in.source.Kind().Key}
		in.history.done = pruned(append(in.history.done, made))
	}
}

func (in *Input) replacedBy(name action.Name, before Snapshot) bool {
	// A field has the browser's own undo, and a kind has its draft. A file has neither.
	lostFile := before.Source.IsFile() && !in.source.IsFile()
	switch name {
	case action.Edit: // the browser cannot bring back what the field left out
		return lostFile || before.folded && !in.Folded()
	case action.GridSymbol, action.GridWeight: // the first edit rewrites the table, without its other columns
		return !before.inGrid
	case action.Type, action.Pick, action.Kind:
		return lostFile
	case action.Open, action.Unstowed:
		return before.brought && before.Source.Bytes() != ""
	}
	return true
}

// pruned bounds the memory that undo holds on to. Of large inputs it keeps only the newest.
func pruned(done []replacement) []replacement {
	const most, large = 20, 1 << 20
	newest := done[len(done)-1]
	older := done[max(len(done)-most, 0) : len(done)-1]
	isLarge := func(r replacement) bool { return r.before.Source.size() > large }
	older = slices.DeleteFunc(slices.Clone(older), isLarge)
	for i := range older {
		if older[i].after.size() > large {
			older[i].after = Source{}
		}
	}
	return append(older, newest)
}

// CanUndo reports whether there is replaced input to bring back, and whether nothing has been typed since.
func (in *Input) CanUndo() (can, untouched bool) {
	done := in.history.done
	if len(done) == 0 {
		return false, false
	}
	return true, done[len(done)-1].after.Equal(in.source)
}

// CanRedo reports whether there is an undo to take back, and whether that undo took away something typed.
func (in *Input) CanRedo() (can, typed bool) {
	undone := in.history.undone
	if len(undone) == 0 {
		return false, false
	}
	last := undone[len(undone)-1]
	return true, !last.before.Source.Equal(last.after)
}

// Undo brings back the input last replaced. Given the other link keys, it returns them as they should be now.
func (in *Input) Undo(keys link.Link) (link.Link, bool) {
	return in.move(&in.history.done, &in.history.undone, keys)
}

// Redo takes back the last Undo.
func (in *Input) Redo(keys link.Link) (link.Link, bool) {
	return in.move(&in.history.undone, &in.history.done, keys)
}

// move reverses the newest replacement of one list, and adds that reversal to the other.
func (in *Input) move(from, to *[]replacement, keys link.Link) (link.Link, bool) {
	if len(*from) == 0 {
		return keys, false
	}
	last := pop(from)
	reversal := last
	reversal.before = in.Snapshot(keys)
	*to = append(*to, reversal)
	in.Replace(last.before.Source)
	in.drafts = in.drafts.Merged(last.before.drafts.Only(last.kind))
	in.brought = last.before.brought
	in.refusal = ""
	return keys.Without(last.changed...).Merged(last.before.Keys.Only(last.changed...)), true
}

// Withdraw goes back to a source that is still on show, as if nothing had been brought since.
func (in *Input) Withdraw(shown Source) {
	done := in.history.done
	if !in.source.Equal(shown) && len(done) > 0 && done[len(done)-1].before.Source.Equal(shown) {
		pop(&in.history.done)
	}
	in.Replace(shown)
}

func pop(list *[]replacement) replacement {
	end := len(*list)
	last := (*list)[end-1]
	*list = slices.Delete(*list, end-1, end)
	return last
}
