package proof

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

var (
	exchangeProgram  = []string{"take any tree", "find two deepest siblings", "swap the lightest symbol in", "swap the next lightest in", "the cost has not risen"}
	inductionProgram = []string{"two leaves: 1 bit each is best", "undo the merges, last first:", "  split a leaf into its pair", "  the tree is still the best"}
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

// exchange moves the two lightest symbols to the bottom of the learner's tree, at no cost.
func (s *scene) exchange(step int, screen *view.Screen) lesson.Frame {
	tree, _ := swapped(s.Tree, s.picks)
	start, now := tree.cost, s.lightest[:]
	var made []swap
	for i := range min(step-1, 2) {
		made = append(made, tree.swap(s.lightest[i], s.bottom[i]))
	}
	x, y := screen.Chip(s.Run, s.lightest[0]), screen.Chip(s.Run, s.lightest[1])
	frame := lesson.Frame{Program: exchangeProgram, Lines: []int{step}, Side: s.history(g.Text("The tree from Swap"), start, made, screen)}
	switch step {
	case 0:
		frame.Say = view.Say("Take any tree, such as the one left in Swap, which costs {}. No symbols are lighter than {} and {}.", view.Strong(lesson.Bits(s.Run, start)), x, y)
		frame.Why = view.Say("Huffman makes those two siblings without looking ahead. Could that ever be a mistake?")
	case 1:
		now = s.bottom[:]
		frame.Say = view.Say("No leaves lie deeper than the siblings {} and {}, at depth {}.", screen.Chip(s.Run, now[0]), screen.Chip(s.Run, now[1]), tree.depth(now[0]))
		frame.Why = view.Say("In a best tree a deepest leaf has a sibling: if it had none, its code could lose a bit.")
	case 2, 3:
		now = []int{s.bottom[step-2], s.lightest[step-2]}
		frame.Say = s.tell(made[step-2], screen)
		frame.Why = view.Say("What goes down is no heavier than what comes up, so the cost cannot rise.")
	default:
		frame.Say = view.Say("Now {} and {} are siblings at the bottom, and the cost has not risen: it was {} and is {}.", x, y, s.Cost(start), view.Strong(lesson.Bits(s.Run, tree.cost)))
		frame.Why = view.Say("This works on a best tree too, so some best tree makes Huffman's first merge. Induction does the rest.")
	}
	frame.Picture = screen.Tree(s.draw(tree, tree.weight, now...))
	return frame
}

// joined is the top of Huffman's tree as an alphabet: each of its leaves is one symbol, however many it joins.
type joined struct {
	lesson.Top
	run *coding.Run
}

// joinedBefore counts as one symbol each node that was made before the given one.
func joinedBefore(run *coding.Run, node int) joined {
	return joined{lesson.Top{Tree: run.Tree, Closed: func(id int) bool { return id < node }}, run}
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

// sumSplits notes the cost after each split, which adds the weight of the node that it splits.
func (s *scene) sumSplits() {
	var cost codec.Weight
	for id := s.Tree.Root(); id >= len(s.Symbols); id-- {
		cost = cost.Add(s.Tree.Weight(id))
		s.costs = append(s.costs, cost)
	}
}

// induction grows the tree from its last merge back to its first, a best tree at every size.
func (s *scene) induction(step int, screen *view.Screen) lesson.Frame {
	id := s.Tree.Root() - step
	top, a, b := joinedBefore(s.Run, id), s.Tree.Child(id, 0), s.Tree.Child(id, 1)
	var rows g.Group
	for k := max(step-ledgerRows, 0); k <= step; k++ {
		rows = append(rows, s.entry(view.Say("Best for {} leaves{}", k+2, view.When(k > 0, ": "+s.signed("+", s.Tree.Weight(s.Tree.Root()-k)))), s.costs[k]))
	}
	drawn := s.draw(top, s.Tree.Weight, a, b)
	drawn.Alphabet, drawn.Symbol = top, func(id int) int { return id }
	frame := lesson.Frame{Picture: screen.Tree(drawn), Program: inductionProgram, Lines: []int{2, 3}, Side: ledger(rows)}
	x, y, cost := screen.Chip(top, a), screen.Chip(top, b), view.Strong(lesson.Bits(s.Run, s.costs[step]))
	if step == 0 {
		frame.Say, frame.Lines = view.Say("Treat the two trees of the last merge, {} and {}, as single symbols: for just those two, nothing beats {}.", x, y, cost), []int{0}
		frame.Why = view.Say("Each has a code of 1 bit, and no code is shorter.")
		return frame
	}
	leaves := words.Number(step+2) + " leaves"
	if id == len(s.Symbols) {
		leaves = "all your " + words.Count(len(s.Symbols), "symbol")
	}
	frame.Say = view.Say("Splitting a leaf into the lightest two, {} and {}, adds {} + {}: {} is the least for {}.", x, y, s.Exact(s.Tree.Weight(a)), s.Exact(s.Tree.Weight(b)), cost, leaves)
	frame.Why = view.Say("In any cheaper tree they could be made siblings (Exchange). Joining them would then beat {}, the least for {} leaves.", s.Cost(s.costs[step-1]), step+1)
	return frame
}
