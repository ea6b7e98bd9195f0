package why

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

func (f frame) picture() g.Node {
	if !f.hasTree() {
		return h.Div(h.Class("puzzle"), h.Div(h.Class("upper"), f.sizes()), f.cards())
	}
	// Where the side is out of sight, as on a phone, the stylesheet shows these fields in its place.
	var fields g.Node
	if f.at == puzzle {
		fields = h.Div(h.Class("near"), f.rows("near-code-"), f.restart())
	}
	return h.Div(view.Class("puzzle", "with-tree", view.When(f.at == puzzle, "own")),
		h.Div(h.Class("upper"), f.sizes(), f.screen.Tree(f.tree())),
		fields, f.readings())
}

const storedTitle = "As stored"

// sizes draws a bar for each way of writing the symbols that the steps have met so far.
func (f frame) sizes() g.Node {
	if f.at == stored {
		return h.Div(h.Class("tally"), bar(storedTitle, 1, "", f.sizeOf(f.wholeSize, f.wholeWeight())))
	}
	sized := func(title string, size codec.Weight, class, remark string) g.Node {
		return bar(title, size.Over(f.storedSize), class, f.size(size)+remark)
	}
	bars := g.Group{sized(storedTitle, f.storedSize, "", "")}
	if f.at >= fixed {
		bars = append(bars, sized(words.Count(len(f.fixed.codes[0]), "bit")+" each", f.fixed.cost, "", ""))
	}
	switch f.at {
	case short:
		bars = append(bars, sized("Short codes", f.short.cost, "", ""))
	case misread:
		bars = append(bars, sized("Short codes", f.short.cost, "bad", ", but unreadable"))
	case cured:
		bars = append(bars, sized("Short codes", f.short.cost, "bad", ", but unreadable"),
			sized("On leaves", f.cured.cost, "soft", ""))
	case puzzle:
		bars = append(bars, f.ownBar(), sized("The best", f.bestSize, "goal", ""))
	}
	return h.Div(h.Class("tally"), bars, f.leftOut(), f.ruling())
}

func (f frame) ownBar() g.Node {
	const title = "Your codes"
	share, size := f.book.cost.Over(f.storedSize), f.size(f.book.cost)
	switch f.book.outcome {
	case unfinished:
		return bar(title, 0, "goal", "–")
	case ambiguous:
		return bar(title, share, "bad", size+", but unreadable")
	case best:
		return bar(title, share, "strong", size)
	}
	return bar(title, share, "soft", size)
}

// bar is as long as share of the longest, with its figure at its end.
func bar(title string, share float64, class, figure string) g.Node {
	length := h.Span(view.Class("length", class), view.Style("--share:"+words.Fixed(share, 3)))
	return g.Group{h.Span(g.Text(title)), h.Span(h.Class("measured"), length, view.Strong(figure))}
}

func (f frame) leftOut() g.Node {
	if !f.narrowed() {
		return nil
	}
	return h.P(h.Class("remark"), view.Say("Only the {} commonest of your {} symbols.", len(f.kept), len(f.Symbols)))
}

var rulings = map[outcome]string{
	unfinished: "Every symbol needs a code",
	ambiguous:  "Ringed in red: stop, or go on?",
	lookAhead:  "Ringed in red: stop, or go on?",
	readable:   "Every symbol is on a leaf",
	best:       "✓ Solved: as small as it gets",
}

// ruling says in a few words what the tree shows.
func (f frame) ruling() g.Node {
	if !f.hasTree() {
		return nil
	}
	text := rulings[f.book.outcome]
	if f.book.outcome == ambiguous {
		shorter, longer := f.clash()
		if f.book.codes[shorter] == f.book.codes[longer] {
			text = "Two symbols share a code"
		}
	}
	return h.P(h.Class("outcome"), h.Data("outcome", string(f.book.outcome)), g.Text(text))
}

// tree draws the codes, and marks in red each symbol that is in the way of another.
func (f frame) tree() view.Tree {
	book := f.book
	tree := lesson.TrieTree(f.Run, book.trie, func(code int) int { return f.kept[book.ranks[code]] })
	tree.Title = "The codes as a tree"
	if book.verdict.Tree != nil {
		tree.Weight = nil // no symbol stands above a leaf, so the forks can be small
	}
	for code, rank := range book.ranks {
		end := book.trie.End(code)
		switch {
		case book.startsAnother(rank):
			tree.Classes[end] += " bad"
		case book.outcome == best:
			tree.Classes[end] = "good"
		}
	}
	switch {
	case book.verdict.Clash != nil:
		shorter, longer := f.clash()
		tree.Paths = []int{book.trie.End(longer)}
		tree.Now = []int{book.trie.End(shorter)}
	case f.at == cured:
		tree.Paths = []int{book.trie.End(f.message.sent[0])}
		tree.Now = tree.Paths
	}
	tree.Focus = tree.Paths
	return tree
}
