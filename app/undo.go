package app

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
)

// tiedToInput lists the link keys that mean nothing, or something else, beside another input.
var tiedToInput = slices.Concat(key.Rule, places.StaleKeys())

// undoably carries out an action, and lets the input remember whatever that replaces.
func (m *Model) undoably(name action.Name, do func()) {
	before := m.input.Snapshot(m.address.Keys())
	do()
	m.input.Record(name, before, m.address.Keys(), tiedToInput)
}

// travel undoes or redoes a replacement of the input. The stage stays.
func (m *Model) travel(move func(now link.Link) (keys link.Link, ok bool)) {
	keys, ok := move(m.address.Keys())
	if !ok {
		return
	}
	stage := link.Of(key.Stage, m.stage().Name)
	m.stopWaiting()
	m.address.Open(keys)
	m.keysChanged(stage)
}
