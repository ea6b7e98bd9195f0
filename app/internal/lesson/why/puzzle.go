package why

import (
	"slices"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/view"
)

// sayPuzzle judges the learner's codes, and says what to try next.
func (f frame) sayPuzzle() (say, why g.Node) {
	switch f.book.outcome {
	case unfinished:
		return f.fault(), g.Text("The size is worked out once every symbol has a code.")
	case ambiguous:
		return f.doubt(), view.Say("{} Give every symbol a leaf of its own.", f.inTheWay())
	case lookAhead:
		say = view.Say("{} So the reader must look ahead.", f.inTheWay())
		return say, g.Text("Every message still has only one reading, " +
			"but such codes never beat the best with every symbol on a leaf.")
	case best:
		return f.saySolved()
	}
	goal := view.Strong(f.size(f.bestSize))
	switch {
	case f.size(f.book.cost) == f.size(f.bestSize):
		say = view.Say("These codes take {}. The best are smaller, by too little to show here.", f.cost())
	case f.tried:
		say = view.Say("Your codes can be read, and take {}. Can you get down to {}?", f.cost(), goal)
	default:
		say = view.Say("Your turn. These codes take {}. Can you change them to reach {}?", f.cost(), goal)
	}
	return say, f.hint()
}

// fault says what is wrong with the first field that holds no code.
func (f frame) fault() g.Node {
	rank := slices.Index(f.book.codes, "")
	if rank < 0 {
		return nil
	}
	return view.Say("The code of {} {}", f.chip(rank), f.book.faults[rank])
}

func (f frame) saySolved() (say, why g.Node) {
	say = view.Say("You found it: {}. No readable codes for these symbols do better.", f.cost())
	if !f.tried {
		say = view.Say("These codes take {}. No readable codes for these symbols do better.", f.cost())
	}
	if f.fixed.outcome == best {
		return say, g.Text("Here nothing beats codes of one length: the symbols are too close to equally common. " +
			"Huffman's method finds the best for any text.")
	}
	return say, g.Text("Huffman's method finds such codes for any text, without guessing. The next stages show how.")
}

// hint names one way to make readable codes smaller.
func (f frame) hint() g.Node {
	tree, fix := f.book.verdict.Tree, f.book.verdict.Fix
	switch {
	case fix != nil && !fix.Swap:
		unused := tree.Code(fix.Up).Flip(tree.Depth(fix.Down))
		return view.Say("Hint: no code starts with {}, so whatever starts with {} can lose a bit.",
			view.Code(unused.String()), view.Code(tree.Code(fix.Up).String()))
	case fix != nil && tree.IsLeaf(fix.Up) && tree.IsLeaf(fix.Down):
		return view.Say("Hint: {} is more common than {}, yet its code is longer.", f.chip(fix.Up), f.chip(fix.Down))
	}
	return g.Text("Hint: the tree needs another shape. Moving one symbol up can pay for moving others down.")
}
