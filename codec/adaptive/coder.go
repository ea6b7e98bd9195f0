// Package adaptive codes a message in one pass, by the adaptive Huffman
// algorithm of Faller, Gallager and Knuth (FGK).
//
// No table is sent. An [Encoder] and a [Decoder] start from the same empty tree
// and update it alike after every symbol. A symbol's first occurrence is sent
// as the code of the leaf [Unseen], then spelt out in a [Spelling] that both
// sides know beforehand.
package adaptive

import (
	"errors"
	"maps"

	"huffman-tutor/codec"
)

// ErrSpelling means that a symbol has no spelling, or that bits spell no new symbol.
var ErrSpelling = errors.New("not a new symbol in this spelling")

// model is what each side keeps for itself.
type model struct {
	spelling Spelling
	tree     *Tree
	leaves   map[string]int
}

func newModel(spelling Spelling) model {
	if spelling < Letters || spelling > Strings {
		panic("adaptive: unknown spelling")
	}
	return model{spelling, newTree(), map[string]int{}}
}

func (m model) clone() model { return model{m.spelling, m.tree.Clone(), maps.Clone(m.leaves)} }

func (m model) learn(symbol string) int {
	leaf := m.tree.sprout(symbol)
	m.leaves[symbol] = leaf
	return leaf
}

// Tree returns the tree in use, which changes with every symbol.
func (m model) Tree() *Tree { return m.tree }

// Leaf returns the leaf of a symbol, or [Unseen].
func (m model) Leaf(symbol string) int { return m.leaves[symbol] }

// An Encoder writes one symbol at a time.
type Encoder struct {
	model
	// Watch, if not nil, sees every swap.
	Watch Watcher
}

// NewEncoder returns an encoder that has seen nothing. It panics if the spelling is unknown.
func NewEncoder(spelling Spelling) *Encoder { return &Encoder{model: newModel(spelling)} }

// Clone returns an independent encoder in the same state, without a watcher.
func (e *Encoder) Clone() *Encoder { return &Encoder{model: e.clone()} }

// Append adds a symbol's code to bits and updates the tree, in O(depth × log σ).
// A symbol that cannot be spelt gives [ErrSpelling] and changes nothing.
func (e *Encoder) Append(bits *codec.Bits, symbol string) error {
	leaf := e.Leaf(symbol)
	if leaf == Unseen && !e.spelling.spells(symbol) {
		return ErrSpelling
	}
	e.tree.appendPath(bits, leaf)
	if leaf == Unseen {
		e.spelling.write(bits, symbol)
		leaf = e.learn(symbol)
	}
	e.tree.count(leaf, e.Watch)
	return nil
}

// A Decoder reads one symbol at a time, from the bits alone.
type Decoder struct {
	model
	// Watch, if not nil, sees every swap.
	Watch  Watcher
	offset int
}

// NewDecoder returns a decoder that has seen nothing. It panics if the spelling is unknown.
func NewDecoder(spelling Spelling) *Decoder { return &Decoder{model: newModel(spelling)} }

// Clone returns an independent decoder in the same state, without a watcher.
func (d *Decoder) Clone() *Decoder { return &Decoder{model: d.clone(), offset: d.offset} }

// Offset returns how many bits have been decoded.
func (d *Decoder) Offset() int { return d.offset }

// Next decodes the symbol at [Decoder.Offset] and updates the tree. Bad bits change nothing,
// and give a [*codec.DecodeError] whose cause is [codec.ErrTruncated] or [ErrSpelling].
func (d *Decoder) Next(bits codec.Bits) (string, error) {
	r, leaf := reader{bits, d.offset}, d.tree.Root()
	for !d.tree.IsLeaf(leaf) {
		leaf = d.tree.Child(leaf, r.number(1))
	}
	var symbol string
	if leaf == Unseen {
		symbol = d.spelling.read(&r)
	}
	switch {
	case r.at > bits.Len():
		return "", &codec.DecodeError{Offset: d.offset, Cause: codec.ErrTruncated}
	case leaf == Unseen && (!d.spelling.spells(symbol) || d.Leaf(symbol) != Unseen):
		return "", &codec.DecodeError{Offset: d.offset, Cause: ErrSpelling}
	case leaf == Unseen:
		leaf = d.learn(symbol)
	}
	d.offset = r.at
	d.tree.count(leaf, d.Watch)
	return d.tree.Symbol(leaf), nil
}
