package parts

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// A Code is a tree that a file uses, with what its leaves stand for.
type Code struct {
	*codec.Tree
	Alphabet view.Alphabet
	// Symbols holds the symbol of each leaf. If it is nil, a leaf's number is its symbol.
	Symbols []int
	// Text returns a symbol as it is to be copied. If it is nil, the label serves.
	Text func(symbol int) string
	// ByLeaf has Table list the leaves in the order of their numbers.
	ByLeaf bool
}

// Canonical returns the code in which symbol first+i has lengths[i] bits, or no code if that is 0.
// It returns nil if the lengths give no code.
func Canonical(alphabet view.Alphabet, first int, lengths []int) *Code {
	var symbols, used []int
	for i, length := range lengths {
		if length > 0 {
			symbols, used = append(symbols, first+i), append(used, length)
		}
	}
	tree, err := codec.Canonical(used, nil)
	if err != nil {
		return nil
	}
	return &Code{Tree: tree, Alphabet: alphabet, Symbols: symbols}
}

// Symbol returns what a leaf stands for.
func (c *Code) Symbol(leaf int) int {
	if c.Symbols == nil {
		return leaf
	}
	return c.Symbols[leaf]
}

// Leaf returns the leaf of a symbol, or codec.None.
func (c *Code) Leaf(symbol int) int {
	if c.Symbols == nil {
		return symbol
	}
	return slices.Index(c.Symbols, symbol)
}

// Walk returns the node to which the bits start, …, end-1 lead from the root, or codec.None.
func (c *Code) Walk(bit func(i int) int, start, end int) int {
	node := c.Root()
	for i := start; i < end && node != codec.None; i++ {
		node = c.Child(node, bit(i))
	}
	return node
}

// Picture describes the tree for Screen.Tree, with the decoder at a node, or at codec.None.
func (c *Code) Picture(title string, node int) view.Tree {
	t := lesson.BareTree(c.Alphabet, c.Tree)
	t.Title = title + ": " + words.Count(c.Tree.Symbols(), "symbol")
	t.Symbol = c.Symbol
	if node == codec.None {
		return t
	}
	t.Focus, t.Paths = []int{node}, []int{node}
	if c.IsLeaf(node) {
		t.Now = t.Focus // the marker would hide a long label
	} else {
		t.Marker = t.Focus
	}
	return t
}

// Table lists the codes between a title and a remark, in the tree's order from left to right.
// If node is a leaf, its row is lit.
func (c *Code) Table(screen *view.Screen, title string, node int, remark string) g.Node {
	leaves := coding.InCodeOrder(c.Tree)
	if c.ByLeaf {
		slices.Sort(leaves)
	}
	table := view.Scroller{
		Titles: view.Titles("Symbol", "Code", "Bits"),
		Rows:   len(leaves),
		Row:    func(i int) view.CodeRow { return c.row(screen, leaves[i], node) },
		Class:  "deflate-codes",
	}
	if c.IsLeaf(node) {
		table.Follow = []int{node}
	}
	return g.Group{h.H2(g.Text(title)), screen.Scroller(table), h.P(h.Class("remark"), g.Text(remark))}
}

// row describes a symbol with its code. Its weight is empty, for a file does not store one.
func (c *Code) row(screen *view.Screen, leaf, lit int) view.CodeRow {
	symbol, bits := c.Symbol(leaf), c.Code(leaf).String()
	text := c.Alphabet.Label(symbol)
	if c.Text != nil {
		text = c.Text(symbol)
	}
	return view.CodeRow{
		ID: leaf, Symbol: symbol, Now: leaf == lit, Text: text, Code: bits,
		Cells: []view.Cell{
			{Content: screen.Chip(c.Alphabet, symbol)},
			{Content: view.Code(bits)},
			{Text: strconv.Itoa(len(bits))},
		},
	}
}

// Empty stands in for the table where a file has no code.
func Empty() g.Node { return NoCodes("There are none to show.") }

// NoCodes stands in for the table, and says why there is none.
func NoCodes(why string) g.Node {
	return g.Group{h.H2(g.Text("Codes")), h.P(h.Class("remark"), g.Text(why))}
}
