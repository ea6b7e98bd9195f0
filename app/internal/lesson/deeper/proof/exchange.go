package proof

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

var exchangeProgram = []string{
	"take any tree",
	"find two deepest siblings",
	"swap the lightest symbol in",
	"swap the next lightest in",
	"the cost has not risen",
}

// The steps of Exchange, one for each line of its program.
const (
	takeTree = iota
	findSiblings
	moveFirst
	moveSecond
	compareCosts
)

// findBottom finds two deepest siblings, so ordered that a lightest symbol already among them stays put.
func (s *scene) findBottom() {
	tree, _ := swapped(s.Tree, s.picks)
	a, _ := tree.deepest(s.Tree.Root())
	b := tree.Child(tree.Parent(a), 1)
	if a == s.lightest[1] || b == s.lightest[0] {
		a, b = b, a
	}
	s.bottom = [2]int{a, b}
}

// exchanged returns the swapped tree after none, one or both of the lightest symbols have moved to its bottom.
func (s *scene) exchanged(moved int) (tree *shape, made []swap) {
	tree, _ = swapped(s.Tree, s.picks)
	for i := range moved {
		made = append(made, tree.swap(s.lightest[i], s.bottom[i]))
	}
	return tree, made
}

// exchange moves the two lightest symbols to the bottom of a tree, which never raises its cost.
func (s *scene) exchange(step int, screen *view.Screen) lesson.Frame {
	start, _ := s.exchanged(0)
	tree, made := s.exchanged(min(max(step-findSiblings, 0), 2))
	x, y := s.lightestChips(screen)
	lit := s.lightest[:]
	frame := lesson.Frame{Program: exchangeProgram, Lines: []int{step}}
	switch step {
	case takeTree:
		frame.Say = view.Say("Take any tree, such as {}, which costs {}. No other symbol is lighter than {} or {}.",
			s.whichTree(), s.strongBits(start.cost), x, y)
		frame.Why = view.Say("Huffman makes those two siblings without looking ahead. Could that ever be a mistake?")
	case findSiblings:
		lit = s.bottom[:]
		frame.Say = view.Say("No leaves lie deeper than the siblings {} and {}, at depth {}.",
			screen.Chip(s.Run, lit[0]), screen.Chip(s.Run, lit[1]), tree.depth(lit[0]))
		frame.Why = view.Say("In a best tree a deepest leaf has a sibling: if it had none, its code could lose a bit.")
	case moveFirst, moveSecond:
		i := step - moveFirst
		lit = []int{s.bottom[i], s.lightest[i]}
		frame.Say = s.tell(made[i], screen)
		frame.Why = view.Say("What goes to the bottom is no heavier than what leaves it, so the cost cannot rise.")
	case compareCosts:
		frame.Say = view.Say("Now {} and {} are siblings at the bottom, and the cost {}.", x, y, s.outcome(start, tree))
		frame.Why = view.Say("It can never rise, even in a best tree, "+
			"so some best tree makes Huffman's first merge. {}",
			s.afterExchange(start, tree))
	}
	frame.Picture = screen.Tree(s.draw(tree, tree.weight, lit...))
	frame.Side = s.history(g.Text("The tree at the start"), start.cost, made, screen)
	return frame
}

func (s *scene) lightestChips(screen *view.Screen) (x, y g.Node) {
	return screen.Chip(s.Run, s.lightest[0]), screen.Chip(s.Run, s.lightest[1])
}

func (s *scene) whichTree() string {
	if s.ownSwaps {
		return "the one left in Swap"
	}
	return "this one"
}

// outcome says what the exchange did to the cost.
func (s *scene) outcome(before, after *shape) g.Node {
	switch {
	case after.cost.Cmp(before.cost) < 0:
		return view.Say("has fallen: it was {} and is {}", s.Cost(before.cost), s.strongBits(after.cost))
	case s.allEqual():
		return view.Say("is still {}: with equal weights, swapping symbols changes no tree's cost",
			s.strongBits(after.cost))
	}
	return view.Say("of this tree is still {}", s.strongBits(after.cost))
}

// afterExchange points to Induction, or first leads to a tree whose cost does fall.
func (s *scene) afterExchange(before, after *shape) g.Node {
	switch {
	case after.cost.Cmp(before.cost) < 0:
		return g.Text("Induction does the rest.")
	case s.allEqual():
		return lesson.Offer("Try unequal weights", unevenText)
	}
	return view.Link("Try a tree where it falls", view.Set(swapsKey, "", key.Step, "0"))
}
