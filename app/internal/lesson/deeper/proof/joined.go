package proof

import (
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// joined is the top of Huffman's tree as an alphabet: each of its leaves is one symbol, however many it joins.
type joined struct {
	lesson.Top
	run *coding.Run
}

// joinedBefore counts as one symbol each node that was made before the given one.
func joinedBefore(run *coding.Run, node int) joined {
	closed := func(id int) bool { return id < node }
	return joined{lesson.Top{Tree: run.Tree, Closed: closed}, run}
}

func (t joined) Label(id int) string {
	label := t.run.Label(coding.Leaf(t.Tree, id, 0))
	if t.Leaves(id) == 2 {
		return label + "+" + t.run.Label(coding.Leaf(t.Tree, id, 1))
	}
	return label + view.When(t.Leaves(id) > 2, "+…")
}

func (t joined) Name(id int) string {
	if t.Tree.IsLeaf(id) {
		return t.run.Name(id)
	}
	return words.Count(t.Leaves(id), "symbol") + " as one"
}

// Colour keeps each symbol's colour, and gives a joined leaf that of its first symbol.
func (t joined) Colour(id int) int { return t.run.Colour(coding.Leaf(t.Tree, id, 0)) }

// drawJoined describes the top of Huffman's tree, with some nodes lit.
func (s *scene) drawJoined(top joined, lit ...int) view.Tree {
	drawn := s.draw(top, s.Tree.Weight, lit...)
	drawn.Alphabet = top
	drawn.Symbol = func(id int) int { return id }
	return drawn
}

// A joinedShape is a shape in which pair, the parent of two leaves, counts as one leaf.
type joinedShape struct {
	*shape
	pair int
}

func (t joinedShape) IsLeaf(id int) bool { return id == t.pair || t.shape.IsLeaf(id) }

func (t joinedShape) Child(id, bit int) int {
	if id == t.pair {
		return codec.None
	}
	return t.shape.Child(id, bit)
}

func (t joinedShape) Parent(id int) int {
	parent := t.shape.Parent(id)
	if parent == t.pair {
		return codec.None
	}
	return parent
}

// drawJoinedRival describes a tree in which the two lightest are siblings, with those two as one leaf.
func (s *scene) drawJoinedRival(rival *shape) view.Tree {
	pair := rival.Parent(s.lightest[0])
	drawn := s.draw(joinedShape{rival, pair}, rival.weight, pair)
	drawn.Alphabet = s.smaller()
	drawn.Symbol = func(id int) int {
		if id == pair {
			return s.firstMerge() // so that it looks as it does in Huffman's tree
		}
		return id
	}
	return drawn
}

func (s *scene) firstMerge() int { return s.Tree.Merges()[0].Parent }

// smaller is Huffman's tree with the two lightest as one leaf.
func (s *scene) smaller() joined { return joinedBefore(s.Run, s.firstMerge()+1) }
