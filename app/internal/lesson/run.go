package lesson

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/radix"
)

// BareTree describes a whole tree over an alphabet, without weights.
func BareTree(alphabet view.Alphabet, tree *codec.Tree) view.Tree {
	return view.Tree{
		Forest: tree, Roots: view.Row(tree.Root()), Alphabet: alphabet,
		Title: "Code tree of " + words.Count(tree.Symbols(), "symbol"),
	}
}

// RadixTree is BareTree for a code of any number of digits. The leaves after the symbols are its dummies.
func RadixTree(alphabet view.Alphabet, tree *radix.Tree, symbols int) view.Tree {
	classes := map[int]string{}
	for id := symbols; tree.IsLeaf(id); id++ {
		classes[id] = "ghost"
	}
	return view.Tree{
		Forest: tree, Roots: view.Row(tree.Root()), Focus: []int{tree.Root()}, Alphabet: alphabet, Classes: classes,
		Title: view.Sentence("Code tree of {} with {} digits", words.Count(symbols, "symbol"), tree.Digits()),
		Symbol: func(id int) int {
			if id >= symbols {
				return codec.None
			}
			return id
		},
	}
}

// WeightedTree describes a whole tree over the symbols of a run, with its weights.
func WeightedTree(run *coding.Run, tree *codec.Tree) view.Tree {
	t := BareTree(run, tree)
	t.Weight = func(id int) string { return run.Brief(tree.Weight(id)) }
	return t
}

// NameTree names a subtree by its symbols: A, or C+D, or "e+t+… (14 symbols)".
func NameTree(screen *view.Screen, alphabet view.Alphabet, tree *codec.Tree, id int) g.Node {
	shown := tree.Leaves(id)
	if shown > 4 {
		shown = 2
	}
	var name g.Group
	for i, leaf := range coding.Leaves(tree, id, shown) {
		name = append(name, g.If(i > 0, g.Text("+")), screen.Chip(alphabet, leaf))
	}
	return append(name, g.If(shown < tree.Leaves(id), view.Say("+{} more", tree.Leaves(id)-shown)))
}

// Bits writes a cost, which is a sum of weight × code length, with the unit that the weights give it.
// Counts give a total, "23 bits", and shares of a whole an average, "2.25 bits a symbol".
// Other weights give a bare number, so the average follows it: "1.9 (≈1.58 bits a symbol)".
func Bits(run *coding.Run, cost codec.Weight) string {
	switch {
	case run.Counted():
		return words.Bits(run.Cost(cost))
	case run.Shares():
		return PerSymbol(run, cost)
	}
	return run.Cost(cost) + " (" + PerSymbol(run, cost) + ")"
}

// PerSymbol writes a cost as an average: "2.25 bits a symbol".
func PerSymbol(run *coding.Run, cost codec.Weight) string {
	average := run.Cost(cost)
	if !run.Shares() {
		average = words.Brief(cost.Over(run.TotalWeight()))
	}
	return words.Bits(average) + " a symbol"
}

// TextStrip describes the text of a run, with its first done symbols done.
func TextStrip(run *coding.Run, done int, width float64) view.Strip {
	return view.Strip{
		Alphabet: run, Length: run.Text.Len(), At: max(done-1, 0), Width: width, Class: view.Cursor(done),
		Read: func(from, to int) []int { return run.Text.Read(nil, from, to) },
	}
}

// SymbolsOf returns the symbols of words.
func SymbolsOf(found []coding.Word) []int {
	symbols := make([]int, len(found))
	for i, word := range found {
		symbols[i] = word.Symbol
	}
	return symbols
}

// Offer is a link that makes a text the input, for a lesson whose point the learner's own does not show.
func Offer(title, text string) g.Node {
	return view.Link(title, view.Set(key.Text, text, key.Unit, ""))
}
