package app

import (
	"strconv"
	"strings"
	"time"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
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
)

// A stow holds the long values of what is on show.
type stow struct {
	long       link.Link
	size       int
	name       string
	packed     string
	serial     int // tells the browser's answer about this bundle from those about earlier ones
	pending    bool
	typed      bool // it differs from the last by a key or so, and the browser waits for a pause before it packs it
	copyWanted bool
}

func longValues(state link.Link) (long link.Link, size int) {
	for _, key := range state.Keys() {
		if value := state.Get(key); len(value) > longestPlain || key == "file" {
			long, size = long.With(key, value), size+len(value)
		}
	}
	return long, size
}

// stowLong hands the long values to the browser, if they have changed.
func (m *Model) stowLong() {
	long, size := longValues(m.state())
	last := m.stow
	if long.Equal(last.long) {
		return
	}
	m.stow = stow{long: long, size: size, name: last.name, serial: last.serial + 1}
	const typing = 100 // bytes: a change this small replaces what is kept, instead of adding to it
	if m.stow.typed = last.size > 0 && max(size-last.size, last.size-size) <= typing; !m.stow.typed {
		m.stow.name = strconv.FormatInt(time.Now().UnixNano(), 36)
	}
	isFile := long.Has("file") // a file is still on its disk, so no copy is kept
	if size == 0 || isFile && size > mostPacked {
		return
	}
	m.stow.pending = true
	name := m.stow.name
	if isFile {
		name = ""
	}
	m.effects = append(m.effects, Effect{Name: "stow", Args: []string{strconv.Itoa(m.stow.serial), name, view.When(m.stow.typed, "typed")}, Data: bundle(long)})
}

// packing reports whether the link is about to come. Until then the address stays as it is.
func (s stow) packing() bool { return s.pending && s.size <= mostAwaited }

// Linked reports whether Fragment leads to what is on show.
func (m *Model) Linked() bool { return !m.Busy() && !m.stow.packing() }

// bundle lists the keys with the lengths of their values on one line, and then the values.
func bundle(long link.Link) []string {
	var lengths link.Link
	parts := []string{""}
	for _, key := range long.Keys() {
		lengths, parts = lengths.With(key, strconv.Itoa(len(long.Get(key)))), append(parts, long.Get(key))
	}
	parts[0] = lengths.String() + "\n"
	return parts
}

func unbundle(data string) (long link.Link, ok bool) {
	header, rest, ok := strings.Cut(data, "\n")
	if !ok || len(header) > longestPlain {
		return long, false
	}
	lengths := link.Parse(header)
	for _, key := range lengths.Keys() {
		length, err := strconv.Atoi(lengths.Get(key))
		if err != nil || length < 0 || length > len(rest) {
			return long, false
		}
		long, rest = long.With(key, rest[:length]), rest[length:]
	}
	return long, rest == ""
}

// stowed takes the compressed bundle, which is "" if it is too long for a link.
func (m *Model) stowed(serial int, packed string) {
	if serial != m.stow.serial {
		return
	}
	m.stow.packed, m.stow.pending = packed, false
	if m.stow.copyWanted {
		m.copyLink()
	}
}

// follow opens a link, after fetching its bundle if it has one.
func (m *Model) follow(l link.Link) {
	packed, name := l.Get("z1"), l.Get("kept")
	switch {
	case packed == "" && name == "":
		m.open(l)
	case packed != "" && packed == m.stow.packed, packed == "" && name == m.stow.name && m.stow.size > 0:
		m.open(merged(l, m.stow.long))
	default:
		if m.shown.stage == nil {
			m.open(l.Only("embed").With("text", ""))
		}
		m.arriving, m.awaited = linkArrival, l
		m.ask("unstow", packed, name, strconv.Itoa(source.MostBytes))
	}
}

// unstowed takes the bundle of the link awaited, or else the reason why there is none.
func (m *Model) unstowed(fault, data string) {
	if m.arriving != linkArrival {
		return
	}
	l := m.awaited
	if long, ok := unbundle(data); ok {
		m.open(merged(l, long))
		m.stow.serial++
		m.stow.long, m.stow.size = longValues(m.state())
		m.stow.packed, m.stow.name, m.stow.pending = l.Get("z1"), l.Get("kept"), false
		if !m.stow.long.Equal(long) {
			m.stow.long = link.Link{} // it was bundled another way, so bundle it afresh
		}
		return
	}
	if fault == "large" {
		m.arriving, m.refusal = noArrival, sentence("The link unpacks to more than the limit of 32 MiB, so it was not opened.")
		return
	}
	m.open(l.Only("stage", "embed"))
	switch {
	case l.Get("z1") != "":
		m.notices = append(m.notices, "The link is damaged: its input cannot be read, perhaps because the link was cut short. The page shows an example instead.")
	case l.Has("name"):
		m.notices = append(m.notices, "The file “"+l.Get("name")+"” is too large for a link. Open it again; until then the page shows an example.")
	default:
		m.notices = append(m.notices, "This link's input was too long for a link, and it is not kept in this browser. The page shows an example instead.")
	}
}

func merged(l, long link.Link) link.Link {
	for _, key := range long.Keys() {
		l = l.With(key, long.Get(key))
	}
	return l.Without("z1", "kept")
}
