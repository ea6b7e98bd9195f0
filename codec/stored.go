package codec

import "math/bits"

// A Form is a way to store a code table, which a decoder needs before it can
// read a message. Each form spends 8 bits on every byte of every symbol.
type Form int

const (
	// Listed stores each symbol with its code.
	Listed Form = iota
	// PreOrder stores the tree from the root down, left before right: 0 for an
	// inner node, 1 and its symbol for a leaf.
	PreOrder
	// LengthsOnly stores each symbol with the length of its code, less 1, in as
	// few bits as the longest needs. It reads back as the [Canonical] code.
	LengthsOnly
)

func (f Form) known() bool { return Listed <= f && f <= LengthsOnly }

// A TableWriter stores a code table, one symbol at a time.
//
// Textbooks count only the symbols and their codes, shape or lengths. A reader
// must also be told where things end, so the writer adds framing: a header with
// the number of symbols and the widths of two fields, each symbol's size unless
// all have one byte, and in the Listed form each code's length.
type TableWriter struct {
	tree                   *Tree
	symbols                []string
	form                   Form
	sizeWidth, lengthWidth int
	done, leaf, framing    int
	out                    Bits
}

// NewTableWriter starts to store t, whose symbols have the given texts, in O(σ).
// It panics unless each symbol has a text that is not empty, if the form is
// unknown, or if it is PreOrder and a tree of two or more symbols has an unused
// branch.
func NewTableWriter(t *Tree, symbols []string, form Form) *TableWriter {
	if !form.known() {
		panic("codec: unknown form")
	}
	if len(symbols) != t.Symbols() || form == PreOrder && len(symbols) > 1 && t.Nodes() != 2*len(symbols)-1 {
		panic("codec: the tree does not fit the symbols or the form")
	}
	w := &TableWriter{tree: t, symbols: symbols, form: form, lengthWidth: bits.Len(uint(t.Longest() - 1))}
	for _, text := range symbols {
		if text == "" {
			panic("codec: a symbol has no text")
		}
		w.sizeWidth = max(w.sizeWidth, bits.Len(uint(len(text)-1)))
	}
	w.gamma(len(symbols))
	w.gamma(w.sizeWidth + 1)
	if form != PreOrder {
		w.gamma(w.lengthWidth + 1)
	}
	w.framing = w.out.Len()
	return w
}

// Next stores one more symbol and returns it, with the bits that place it in
// the tree: its code, the shape that leads to it, or its length. When all are
// stored it returns [None].
func (w *TableWriter) Next() (symbol int, place Bits) {
	if w.done == len(w.symbols) {
		return None, place
	}
	symbol = w.done
	switch w.form {
	case Listed:
		place = w.tree.Code(symbol)
		putNumber(&w.out, place.Len()-1, w.lengthWidth)
		w.framing += w.lengthWidth
	case PreOrder:
		symbol, place = w.nextLeaf()
	case LengthsOnly:
		putNumber(&place, w.tree.Depth(symbol)-1, w.lengthWidth)
	}
	for i := range place.Len() {
		w.out.Append(place.At(i))
	}
	putNumber(&w.out, len(w.symbols[symbol])-1, w.sizeWidth)
	w.framing += w.sizeWidth
	for _, b := range []byte(w.symbols[symbol]) {
		putNumber(&w.out, int(b), 8)
	}
	w.done++
	return symbol, place
}

// Bits returns all that has been stored, framing included.
func (w *TableWriter) Bits() Bits { return w.out }

// Framing returns how many of those bits only say where things end.
func (w *TableWriter) Framing() int { return w.framing }

// nextLeaf moves on to the next leaf from the left, noting each node that it enters.
func (w *TableWriter) nextLeaf() (leaf int, shape Bits) {
	t, id := w.tree, w.tree.Root()
	if t.Symbols() == 1 {
		id = 0 // a lone leaf is the whole shape
	} else if w.done > 0 {
		for id = w.leaf; t.Child(t.Parent(id), 1) == id; {
			id = t.Parent(id)
		}
		id = t.Child(t.Parent(id), 1)
	}
	for ; !t.IsLeaf(id); id = t.Child(id, 0) {
		shape.Append(0)
	}
	shape.Append(1)
	w.leaf = id
	return id, shape
}

// gamma writes n ≥ 1 in Elias's gamma code: a 0 for each binary digit after the first, then the digits.
func (w *TableWriter) gamma(n int) { putNumber(&w.out, n, 2*bits.Len(uint(n))-1) }

func putNumber(out *Bits, n, width int) {
	for i := width - 1; i >= 0; i-- {
		out.Append(n >> i & 1)
	}
}
