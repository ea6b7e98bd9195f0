package address

import (
	"strconv"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
)

// Resolve returns a link with its long values in full, if they are at hand. If not, Fetch must get them.
func (a *Address) Resolve(l link.Link) (whole link.Link, ok bool) {
	packed, name := l.Get(key.Packed), l.Get(key.Kept)
	switch {
	case packed == "" && name == "":
		return l, true
	case packed != "" && packed == a.long.packed, packed == "" && name == a.long.name && a.long.size > 0:
		return withValues(l, a.long.values), true
	}
	return link.Link{}, false
}

func withValues(l, values link.Link) link.Link { return l.Merged(values).Without(key.Packed, key.Kept) }

// Fetch asks the browser for the long values of a link. Fetched takes its answer.
func (a *Address) Fetch(l link.Link) {
	a.awaited = l
	a.effects.Ask(effect.Unstow, l.Get(key.Packed), l.Get(key.Kept), strconv.Itoa(source.MostBytes))
}

// Fetching reports whether the browser is fetching the long values of a link.
func (a *Address) Fetching() bool { return !a.awaited.Empty() }

// StopWaiting gives up the link that is being fetched.
func (a *Address) StopWaiting() { a.awaited = link.Link{} }

// A Delivery is what came of fetching a link.
type Delivery struct {
	// Link is to be opened, with Notice if its input was lost.
	Link   link.Link
	Notice string
	// Refusal, if not empty, says why nothing is to be opened.
	Refusal string
}

// Fetched takes the bundle of the link awaited, or else the fault that explains why there is none.
func (a *Address) Fetched(fault, data string) Delivery {
	l := a.awaited
	a.StopWaiting()
	if fault == "large" {
		return Delivery{Refusal: "The link unpacks to more than the limit of 32 MiB, so it was not opened."}
	}
	values, ok := unbundle(data)
	if !ok {
		return Delivery{Link: l.Only(key.Stage, key.Embed), Notice: whyLost(l)}
	}
	// If the state that the link opens is bundled the same way, Stow has nothing to do.
	_, size := longValues(values)
	a.long = longLink{values: values, size: size, packed: l.Get(key.Packed),
		name: l.Get(key.Kept), serial: a.long.serial + 1}
	return Delivery{Link: withValues(l, values)}
}

func whyLost(l link.Link) string {
	switch {
	case l.Get(key.Packed) != "":
		return "The link is damaged: its input cannot be read, perhaps because the link was cut short. " +
			"The page shows an example instead."
	case l.Has(key.Name):
		return "The file “" + l.Get(key.Name) + "” is too large for a link. Open it again; " +
			"until then the page shows an example."
	}
	return "This link's input was too long for a link, and it is not kept in this browser. " +
		"The page shows an example instead."
}
