package proof

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

var inductionProgram = []string{
	"claim: Huffman's tree is best",
	"join its two lightest leaves",
	"suppose that tree is best",
	"take any rival tree",
	"  make the two siblings in it",
	"  join them: it is no cheaper",
	"split both: still no cheaper",
	"two leaves: 1 bit each is best",
	"so 3 are best, then 4, …",
}

// The steps of Induction, one for each line of its program. The last repeats until every merge is undone.
const (
	claim = iota
	joinHuffman
	suppose
	takeRival
	exchangeRival
	joinRival
	splitBoth
	twoLeaves
	climb
)

// sumSplits notes the cost after each split, which adds the weight of the node that it splits.
func (s *scene) sumSplits() {
	var cost codec.Weight
	for id := s.Tree.Root(); id >= len(s.Symbols); id-- {
		cost = cost.Add(s.Tree.Weight(id))
		s.costs = append(s.costs, cost)
	}
}

// induction shows that Huffman's tree is best if the tree one leaf smaller is, and then climbs from two leaves.
func (s *scene) induction(step int, screen *view.Screen) lesson.Frame {
	var frame lesson.Frame
	switch {
	case step < takeRival:
		frame = s.shrinkHuffman(step, screen)
	case step < twoLeaves:
		frame = s.beatRival(step, screen)
	default:
		frame = s.grow(step-twoLeaves, screen)
	}
	frame.Program = inductionProgram
	frame.Lines = []int{min(step, climb)}
	return frame
}

// pairWeight is what the two lightest weigh together. Joining them saves that much in any tree.
func (s *scene) pairWeight() codec.Weight { return s.Tree.Weight(s.firstMerge()) }

// smallerCost is the cost of Huffman's tree with the two lightest joined.
func (s *scene) smallerCost() codec.Weight { return s.Tree.TotalBits().Sub(s.pairWeight()) }

// sum writes the weights of a node's two children as a sum.
func (s *scene) sum(id int) string {
	return s.Exact(s.Tree.Weight(s.Tree.Child(id, 0))) + " + " + s.Exact(s.Tree.Weight(s.Tree.Child(id, 1)))
}

// shrinkHuffman states the claim, and the smaller claim that it rests on.
func (s *scene) shrinkHuffman(step int, screen *view.Screen) lesson.Frame {
	x, y := s.lightestChips(screen)
	drawn := s.drawJoined(s.smaller(), s.firstMerge())
	var frame lesson.Frame
	switch step {
	case claim:
		drawn = s.draw(s.Tree, s.Tree.Weight, s.lightest[:]...)
		frame.Say = view.Say("Huffman's tree for your {} symbols costs {}. The claim is that no tree costs less.",
			len(s.Symbols), s.strongBits(s.Tree.TotalBits()))
		frame.Why = view.Say("The plan is to rest this claim on the same claim for one leaf fewer (induction).")
	case joinHuffman:
		frame.Say = view.Say("Join the two lightest, {} and {}, into one leaf. The cost falls by {}, to {}.",
			x, y, s.sum(s.firstMerge()), s.strongBits(s.smallerCost()))
		frame.Why = view.Say("The new leaf weighs as much as both and lies one level higher, so each saves one bit.")
	case suppose:
		drawn = s.drawJoined(s.smaller())
		drawn.Classes = s.markLeaves()
		frame.Say = view.Say("Suppose for now that this smaller tree is best: "+
			"no tree for its {} leaves costs under {}.", len(s.Symbols)-1, s.strongBits(s.smallerCost()))
		frame.Why = view.Say("It is a Huffman tree too: the merges after the first one build it.")
	}
	frame.Picture = g.Group{screen.Tree(drawn), s.costBars(step)}
	frame.Side = s.argumentLedger(step)
	return frame
}

// markLeaves marks the leaves of the smaller tree as settled.
func (s *scene) markLeaves() map[int]string {
	const mostMarked = 500
	classes := map[int]string{s.firstMerge(): "good"}
	for _, symbol := range s.Heaviest[:min(len(s.Heaviest), mostMarked)] {
		classes[symbol] = "good"
	}
	return classes
}

// beatRival shrinks another tree in the same way, and finds that it cannot be cheaper.
func (s *scene) beatRival(step int, screen *view.Screen) lesson.Frame {
	x, y := s.lightestChips(screen)
	rival, _ := s.exchanged(0)
	better, _ := s.exchanged(2)
	drawn := s.draw(better, better.weight, s.lightest[:]...)
	var frame lesson.Frame
	switch step {
	case takeRival:
		drawn = s.draw(rival, rival.weight, s.lightest[:]...)
		frame.Say = view.Say("Now take any rival tree for all {} symbols. This one costs {}.",
			len(s.Symbols), s.strongBits(rival.cost))
		frame.Why = view.Say("The next three steps work on every rival, so they rule out all of them at once.")
	case exchangeRival:
		frame.Say = view.Say("Swap {} and {} to the bottom of the rival, as siblings. It then costs {}.",
			x, y, s.strongBits(better.cost))
		frame.Why = view.Say("Exchange showed that this never raises the cost.")
	case joinRival:
		drawn = s.drawJoinedRival(better)
		frame.Say = view.Say("Join {} and {} here too. The cost falls by the same {}, to {}.",
			x, y, s.sum(s.firstMerge()), s.strongBits(better.cost.Sub(s.pairWeight())))
		frame.Why = view.Say("This is a tree for the same {} leaves, and we supposed that none costs under {}.",
			len(s.Symbols)-1, lesson.Bits(s.Run, s.smallerCost()))
	case splitBoth:
		frame.Say = view.Say("Splitting the leaf again adds {} to both trees, so no rival costs under Huffman's {}.",
			s.sum(s.firstMerge()), s.strongBits(s.Tree.TotalBits()))
		frame.Why = view.Say("So Huffman's tree is best for {} leaves if it is best for {}. "+
			"The same holds at every size.", len(s.Symbols), len(s.Symbols)-1)
	}
	frame.Picture = g.Group{screen.Tree(drawn), s.costBars(step)}
	frame.Side = s.argumentLedger(step)
	return frame
}

// grow undoes some of Huffman's merges, last first. The tree is best at every size.
func (s *scene) grow(splits int, screen *view.Screen) lesson.Frame {
	id := s.Tree.Root() - splits
	top := joinedBefore(s.Run, id)
	a, b := s.Tree.Child(id, 0), s.Tree.Child(id, 1)
	x, y := screen.Chip(top, a), screen.Chip(top, b)
	cost := s.strongBits(s.costs[splits])
	frame := lesson.Frame{Picture: screen.Tree(s.drawJoined(top, a, b)), Side: s.sizesLedger(splits)}
	if splits == 0 {
		frame.Say = view.Say("Keep joining the two lightest until only {} and {} are left. "+
			"For those two, nothing beats {}.", x, y, cost)
		frame.Why = view.Say("Here nothing need be supposed: each has a code of 1 bit, and no code is shorter.")
		return frame
	}
	leaves := words.Number(splits+2) + " leaves"
	frame.Why = view.Say("The tree was best for {} leaves, so by the same argument it is best for {}.",
		splits+1, splits+2)
	if id == s.firstMerge() {
		leaves = "all your " + words.Count(len(s.Symbols), "symbol")
		frame.Why = view.Say("The tree was best for {} leaves, just as we supposed, so the claim is proved.", splits+1)
	}
	frame.Say = view.Say("Splitting a leaf into the lightest two, {} and {}, adds {}: {} is the least for {}.",
		x, y, s.sum(id), cost, leaves)
	return frame
}
