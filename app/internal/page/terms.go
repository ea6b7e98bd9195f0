package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/view"
)

// A term is an entry of the glossary. view.Term links to it by its id.
type term struct{ id, title, text string }

var terms = []term{
	{
		"bit", "Bit",
		"A 0 or a 1. A computer stores everything as bits, so fewer bits mean a smaller file. Eight bits make a byte.",
	},
	{
		"code", "Code",
		"The bits that stand for one symbol, such as 10 for R. A symbol is one piece of the text: usually a letter, " +
			"a space or a mark. The codes of all the symbols together are called a code too.",
	},
	{
		"utf-8", "UTF-8",
		"The usual way to store text as bits. A letter from A to Z, a digit or a space takes 8 bits. " +
			"Letters with accents, other scripts and emoji take 16, 24 or 32 bits a character, or more if made of several.",
	},
	{
		"tree", "Tree",
		"A drawing of codes as paths. Start at the top, the root. Each branch to the left is a 0, and each to the " +
			"right a 1. The path to a symbol spells its code.",
	},
	{
		"leaf", "Leaf",
		"An end of the tree, from which no branch goes on. If every symbol is on a leaf, reaching a symbol " +
			"means that its code is over.",
	},
	{
		"weight", "Weight",
		"How common a symbol is: its count in the text, or its share of the whole. " +
			"A tree weighs as much as all its symbols together.",
	},
	{
		"prefix-free", "Prefix-free",
		"No code is the start of another. A decoder then knows that a code has ended as soon as it has read it, " +
			"with no separators.",
	},
	{
		"table", "Code table",
		"The list of symbols and their codes, which a decoder needs as well as the bits. “Huffman + table” counts it " +
			"as textbooks do: the bits of each symbol and of its code. A real file must also mark where each ends, and " +
			"can use a shorter form. Size, under Go deeper, works out both.",
	},
	{
		"greedy", "Greedy",
		"A method that makes the choice that looks best now, and never goes back on it. That often misses the " +
			"best result; for Huffman's merges it never does.",
	},
	{
		"heap", "Min-heap",
		"A way to keep things so that the lightest is always at hand, without sorting them all. It is a tree, kept " +
			"in an array, in which no parent is heavier than its children. Taking the lightest of σ items, or adding " +
			"one, costs about log₂ σ steps.",
	},
	{
		"entropy", "Entropy",
		"How hard the next symbol is to guess from the weights alone, in bits. It is a floor: no prefix-free code " +
			"for those weights averages fewer bits a symbol. With two symbols or more, Huffman's averages less than " +
			"one bit above it. A coder that looks at neighbouring symbols can go below it. As a formula, it is the " +
			"sum of −p × log₂ p over the symbols' shares p.",
	},
	{
		"kraft", "Kraft's inequality",
		"Code lengths can belong to a prefix-free code exactly when the sum of 2 to the power −length is at most " +
			"1. A sum of 1 means that no branch of the tree is unused.",
	},
	{
		"variance", "Variance",
		"How far the code lengths lie from their average. Huffman codes for the same weights share their average, " +
			"but not always their variance; a low one keeps the flow of bits steady.",
	},
	{
		"padding", "Padding",
		"The bits that fill the last byte. They look like any others, so a decoder needs the length of the text " +
			"or a symbol that marks its end.",
	},
	{
		"canonical", "Canonical code",
		"The code that one fixed rule makes from a list of lengths: shorter codes first, equal lengths in symbol " +
			"order, counting up. A file then needs to store only the lengths.",
	},
	{
		"shannon-fano", "Shannon–Fano coding",
		"Sort the symbols by weight, split them into two parts as even as can be, and split each part again. It " +
			"is sometimes as short as Huffman's code, and never shorter.",
	},
	{
		"arithmetic", "Arithmetic coding",
		"The whole text becomes one number, in an interval that each symbol narrows by its share. A symbol can so " +
			"cost a fraction of a bit, where a Huffman code spends at least one.",
	},
	{
		"adaptive", "Adaptive Huffman coding",
		"Encoder and decoder start from the same empty tree and change it alike after each symbol, so no table is " +
			"sent. FGK is the method of Faller, Gallager and Knuth.",
	},
	{
		"lz77", "LZ77",
		"Lempel and Ziv's method of 1977, which replaces a repeat by how far back it is and how long. DEFLATE, " +
			"inside gzip, ZIP and PNG, does that first and then Huffman-codes the result.",
	},
	{
		"history", "A term paper",
		"In 1951 Robert Fano let the students of his information theory class at MIT choose between a final exam " +
			"and a term paper: find the most efficient binary code. He and Claude Shannon had good methods, but none " +
			"that was always best. David Huffman found one, by building the tree from its leaves instead of from its " +
			"root. It was published in 1952 as “A Method for the Construction of Minimum-Redundancy Codes”.",
	},
}

// termsDialog is the page of history and terms. Only the document holds it, so it adds nothing to the WebAssembly.
func termsDialog() g.Node {
	entry := func(t term) g.Node {
		return h.Section(h.ID("term-"+t.id), h.TabIndex("-1"), h.H3(g.Text(t.title)), h.P(g.Text(t.text)))
	}
	heading := h.Div(h.Class("heading"),
		h.H2(h.ID("terms-title"), g.Text("History and terms")),
		view.Button("Close", view.Do(action.Dialog, "terms")))
	return h.Dialog(h.ID("terms"), h.Class("card"), h.Aria("labelledby", "terms-title"), heading, g.Map(terms, entry))
}
