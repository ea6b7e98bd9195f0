package lesson

import (
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// TrieTree describes the tree of codes that need not be prefix-free. symbolOf says whose each of the codes is.
// A symbol without a leaf of its own is written where a weight would be.
func TrieTree(alphabet view.Alphabet, trie *verdict.Trie, symbolOf func(code int) int) view.Tree {
	symbolAt := func(id int) int {
		if trie.Symbol(id) == codec.None {
			return codec.None
		}
		return symbolOf(trie.Symbol(id))
	}
	labels, classes := map[int]string{}, map[int]string{}
	for code := range trie.Symbols() {
		end := trie.End(code)
		first := trie.Symbol(end) == code
		if first && trie.IsLeaf(end) {
			continue
		}
		labels[end] = words.Shorten(labels[end]+view.When(!first, "=")+alphabet.Label(symbolOf(code)), 10)
		classes[end] = "coded " + view.Hue(alphabet, symbolAt(end))
	}
	return view.Tree{
		Forest: trie, Roots: view.Row(0), Alphabet: alphabet, Symbol: symbolAt, Classes: classes,
		Weight: func(id int) string { return labels[id] }, WeightIs: "ends the code of",
	}
}
