// Package address owns the link keys that say how the input is coded and shown, and writes the page's
// whole state as a URL fragment. Input too long for a fragment is compressed into it, or kept in the browser.
package address

import (
	"slices"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
)

// An Address is the page's state but for the input and the step, which have owners of their own.
type Address struct {
	effects *effect.Queue
	places  lesson.Places

	keys link.Link
	long longLink
	form Form
	// awaited is a link whose long values the browser is fetching. It is empty if there is none.
	awaited link.Link
}

// New returns an address with no keys. Open must be called before it is used.
func New(effects *effect.Queue, places lesson.Places) *Address {
	return &Address{effects: effects, places: places}
}

// Keys returns the keys that the address owns.
func (a *Address) Keys() link.Link { return a.keys }

// Rule returns the keys that choose the tree.
func (a *Address) Rule() link.Link { return a.keys.Only(key.Rule...) }

// Stage returns the stage that is wanted, and its place.
func (a *Address) Stage() (*lesson.Stage, *lesson.Place) { return a.places.Find(a.keys.Get(key.Stage)) }

// Opening returns the keys of the input that the stage opens on while the learner has brought none.
func (a *Address) Opening() link.Link {
	stage, _ := a.Stage()
	if stage.Opening == nil {
		return link.Link{}
	}
	return stage.Opening(a.keys.Only(stage.Keys...))
}

// Embedded reports whether the link asks for the lesson alone, as in a frame on another site.
func (a *Address) Embedded() bool { return a.keys.Has(key.Embed) }

// Open takes the keys of a link that has been through Check.
func (a *Address) Open(l link.Link) { a.keys = ownKeys(l) }

// Change sets link keys. An empty value removes its key. Keys that speak of an earlier input or rule are dropped.
func (a *Address) Change(changes link.Link) {
	if input.Touches(changes) {
		a.Forget(a.places.StaleKeys()...)
		a.Forget(key.Exercise)
	}
	if !input.KeepsSymbols(changes) || changes.HasAny(key.Rule...) {
		a.Forget(key.Tree)
	}
	a.keys = a.keys.Changed(ownKeys(changes))
	if input.BringsCode(changes) && !changes.Has(key.Stage) {
		a.suitCode()
	}
}

// suitCode leaves a stage that needs weights for one that can show a code.
func (a *Address) suitCode() {
	stage, _ := a.Stage()
	if stage.OpenCode == nil && !stage.Standalone {
		a.keys = a.keys.With(key.Stage, a.places.CodeHome().Name)
	}
}

// Forget removes keys.
func (a *Address) Forget(keys ...string) { a.keys = a.keys.Without(keys...) }

func ownKeys(l link.Link) link.Link { return l.Without(input.Keys...).Without(key.Step) }

// State returns the link to a step of the present stage, with every value in full.
// subject holds the keys of what the stage is opened on.
func (a *Address) State(subject link.Link, step string) link.Link {
	stage, _ := a.Stage()
	shown := slices.Concat([]string{key.Stage, key.Step}, stage.Keys, []string{key.Embed})
	if !stage.Standalone {
		shown = append(shown, key.Exercise)
	}
	return subject.Merged(a.keys.With(key.Step, step).Only(shown...))
}

// Fragment writes a state as it stands in the address bar, without its "#".
func (a *Address) Fragment(state link.Link) string {
	values, size := longValues(state)
	state = state.Without(values.Keys()...)
	switch {
	case size == 0:
	case a.long.packed != "":
		state = state.With(key.Packed, a.long.packed)
	default:
		state = state.With(key.Kept, a.long.name)
	}
	return state.String()
}

// A Form is a way to share a state.
type Form int

// The forms are a plain link, and the HTML of a frame for a course page.
const (
	AsLink Form = iota
	AsEmbed
)

// Copy puts a state on the clipboard. If its long values are still
// being compressed, Stowed says when to try again. The notice says why there is no link.
func (a *Address) Copy(state link.Link, form Form) (notice string) {
	_, size := longValues(state)
	a.long.copyWanted = a.long.pending
	a.form = form
	switch {
	case a.long.pending:
	case size > 0 && a.long.packed == "":
		return "This input is too long for a link, even compressed. Share it as a file, or use a shorter part of it."
	case form == AsEmbed:
		stage, _ := a.Stage()
		a.effects.Ask(effect.CopyEmbed, a.Fragment(state.With(key.Embed, "1")), "Huffman Tutor: "+stage.Title)
	default:
		a.effects.Ask(effect.CopyLink, a.Fragment(state))
	}
	return ""
}

// LastForm returns the form that Copy was last asked for.
func (a *Address) LastForm() Form { return a.form }
