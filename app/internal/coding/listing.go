package coding

import (
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// index does the slow part of sorting and searching the symbols, so that a click or a key never has to.
func (r *Run) index(pace pace.Pace) (err error) {
	r.keys = make([]string, len(r.Symbols))
	for symbol, text := range r.Symbols {
		key := text
		// Only these have a name or a label of their own.
		if len(text) <= utf8.UTFMax && (text < "!" || text >= "\x7f") {
			key += "\x00" + r.Label(symbol) + "\x00" + r.Name(symbol)
		}
		r.keys[symbol] = strings.ToLower(key)
		if err := pace.Every(1024, "Sorting symbols", symbol+1, len(r.Symbols)); err != nil {
			return err
		}
	}
	heavier := func(a, b int) int { return r.Weights[b].Cmp(r.Weights[a]) }
	if r.Given != nil {
		heavier = func(a, b int) int { return r.Tree.Depth(a) - r.Tree.Depth(b) }
	}
	r.Heaviest, err = Sorted(len(r.Symbols), heavier, pace)
	if err != nil {
		return err
	}
	r.palette = newPalette(r.Heaviest)
	r.Alphabetical, err = Sorted(len(r.Symbols), r.earlier, pace)
	return err
}

// earlier compares symbols by their bytes. A given code puts shorter symbols first, as given lengths are dealt out.
func (r *Run) earlier(a, b int) int {
	first, second := r.Symbols[a], r.Symbols[b]
	if r.Given != nil && len(first) != len(second) {
		return len(first) - len(second)
	}
	return strings.Compare(first, second)
}

// InCodeOrder returns the symbols of a tree from left to right.
func InCodeOrder(tree *codec.Tree) []int {
	order := make([]int, 0, tree.Symbols())
	eachLeaf(tree, tree.Root(), func(symbol int) { order = append(order, symbol) })
	return order
}

func eachLeaf(tree *codec.Tree, id int, visit func(symbol int)) {
	for ; id != codec.None; id = tree.Child(id, 1) {
		if tree.IsLeaf(id) {
			visit(id)
			return
		}
		eachLeaf(tree, tree.Child(id, 0), visit)
	}
}

// Search keeps the symbols of order that hold the query, in either case, or whose name holds it,
// or whose code in tree starts with it. A symbol that is the query itself comes first.
func (r *Run) Search(order []int, tree *codec.Tree, query string) []int {
	coded := make([]bool, tree.Symbols())
	eachLeaf(tree, reached(tree, query), func(symbol int) { coded[symbol] = true })
	found := make([]int, 0, len(order))
	lower := strings.ToLower(query)
	for _, symbol := range order {
		text, at := r.Symbols[symbol], strings.Index(r.keys[symbol], lower)
		switch {
		case text == query:
			found = slices.Insert(found, 0, symbol)
		case coded[symbol], at >= 0 && (len(query) > 1 || at < len(text)): // "e" should not find "space"
			found = append(found, symbol)
		}
	}
	return found
}

// reached returns the node that a string of bits leads to, or codec.None.
func reached(tree *codec.Tree, bits string) int {
	id := tree.Root()
	for _, bit := range bits {
		if id == codec.None || tree.IsLeaf(id) || bit != '0' && bit != '1' {
			return codec.None
		}
		id = tree.Child(id, int(bit-'0'))
	}
	return id
}
