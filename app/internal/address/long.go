package address

import (
	"strconv"
	"time"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
)

// Long values do not stand in the address as they are. They are bundled, and
// the bundle is either compressed into the key "z1" or, if that would make too
// long a link, kept in the browser under the name in the key "kept".
const (
	longestPlain = 2000
	// mostPacked is the largest bundle worth trying to compress into a link.
	mostPacked = 1 << 20
	// mostAwaited is the largest whose link the page waits for before it calls itself ready.
	mostAwaited = 1 << 16
	// mostTyped is the largest change in size that is taken for typing.
	mostTyped = 100
)

// A longLink holds the long values of what is on show, and what stands for them in the address.
type longLink struct {
	values link.Link
	size   int
	// packed is the compressed bundle. If it is "", the browser keeps the bundle under name.
	packed, name string
	// serial tells the browser's answer about this bundle from those about earlier ones.
	serial int
	// pending is true until that answer comes, and copyWanted if Copy link was pressed meanwhile.
	pending, copyWanted bool
	// typed is true if it differs from the last by a key or so. The browser then waits for a pause before it packs it.
	typed bool
}

func longValues(state link.Link) (values link.Link, size int) {
	for _, name := range state.Keys() {
		value := state.Get(name)
		if len(value) > longestPlain || name == key.File {
			values = values.With(name, value)
			size += len(value)
		}
	}
	return values, size
}

// Stow hands the long values of a state to the browser, if they have changed.
func (a *Address) Stow(state link.Link) {
	values, size := longValues(state)
	if values.Equal(a.long.values) {
		return
	}
	a.long = a.long.next(values, size)
	name := a.long.name
	if values.Has(key.File) {
		name = "" // a file is still on its disk, so no copy is kept
	}
	if size == 0 || name == "" && size > mostPacked {
		return
	}
	typed := ""
	if a.long.typed {
		typed = "typed"
	}
	a.long.pending = true
	args := []string{strconv.Itoa(a.long.serial), name, typed}
	a.effects.Add(effect.Effect{Name: effect.Stow, Args: args, Data: bundle(values)})
}

// next returns the successor of l. Typing keeps the name, so that it replaces what is kept and does not add to it.
func (l longLink) next(values link.Link, size int) longLink {
	next := longLink{values: values, size: size, name: l.name, serial: l.serial + 1}
	next.typed = l.size > 0 && max(size-l.size, l.size-size) <= mostTyped
	if !next.typed || next.name == "" {
		next.name = strconv.FormatInt(time.Now().UnixNano(), 36)
	}
	return next
}

// Stowed takes the compressed bundle, which is "" if it is too long for a link.
// It reports whether Copy was waiting for it.
func (a *Address) Stowed(serial int, packed string) (copyNow bool) {
	if serial != a.long.serial {
		return false
	}
	a.long.packed = packed
	a.long.pending = false
	return a.long.copyWanted
}

// Latest writes a state for the browser to set aside at once. Long values that it has yet to stow stand in full.
func (a *Address) Latest(state link.Link) string {
	values, size := longValues(state)
	switch {
	case a.Fetching():
		return ""
	case values.Equal(a.long.values) && !a.long.pending:
		return a.Fragment(state)
	case size > mostPacked:
		return ""
	}
	return state.String()
}

// Packing reports whether the fragment is about to come. Until then the address bar stays as it is.
func (a *Address) Packing() bool { return a.long.pending && a.long.size <= mostAwaited }

// Busy reports whether the page must wait for the browser: to fetch a link, or to pack input that was not typed.
func (a *Address) Busy() bool { return a.Fetching() || a.Packing() && !a.long.typed }
