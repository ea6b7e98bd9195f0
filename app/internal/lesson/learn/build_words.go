package learn

import (
	"slices"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

func (b build) narrate(step int, screen *view.Screen) (say, why g.Node) {
	merges := b.Tree.Merges()
	switch {
	case len(merges) == 0:
		return view.Say("{} is the only symbol, so there is nothing to merge.", screen.Chip(b, 0)),
			view.Say("A code needs at least one bit, so a lone symbol gets {}.", view.Code(b.Tree.Code(0).String()))
	case step == 0:
		return b.opening()
	}
	merge := merges[step-1]
	weighed := func(id int) g.Node {
		return view.Say("{} ({})", lesson.NameTree(screen, b, b.Tree, id), b.Exact(b.Tree.Weight(id)))
	}
	sum := view.Strong(b.Exact(b.Tree.Weight(merge.Parent)))
	if step == len(merges) {
		return view.Say("Merge {}: the last two trees, {} and {}, join into the root, of weight {}.",
				step, weighed(merge.First), weighed(merge.Second), sum),
			view.Say("The tree is finished, at a cost of {}: no prefix-free code for these symbols costs less.", b.cost())
	}
	say = view.Say("Merge {}: the two lightest trees, {} and {}, join into one of weight {}.",
		step, weighed(merge.First), weighed(merge.Second), sum)
	if tie := b.tie(step, screen); tie != nil {
		return say, tie
	}
	return say, view.Say("The codes of the {} under it each gain a bit at the front.",
		words.Count(b.Tree.Leaves(merge.Parent), "symbol"))
}

func (b build) opening() (say, why g.Node) {
	say = view.Say("Each of the {} symbols starts as a {} of its own, and they queue up by {}, lightest first.",
		len(b.Symbols), view.Term("tree", "tree"), view.Term("weight", "weight"))
	why = view.Say("Every merge adds a bit to the codes under it, "+
		"so the lightest trees merge first and the heaviest last ({}).", view.Term("a greedy method", "greedy"))
	return say, why
}

// cost is that of the finished tree.
func (b build) cost() string { return lesson.Bits(b.Run, b.Tree.TotalBits()) }

// alsoWeigh follows the first of one, two or more rivals.
var alsoWeigh = [...]string{1: "also weighs", 2: "and one other also weigh", 3: "and others also weigh"}

// tie explains a merge in which another tree could have been taken, or two equal trees could have changed sides.
func (b build) tie(step int, screen *view.Screen) g.Node {
	merge := b.Tree.Merges()[step-1]
	weight := b.Tree.Weight(merge.Second)
	tied := slices.DeleteFunc(coding.Queue(b.Tree, step-1, 5), func(id int) bool {
		return b.Tree.Weight(id).Cmp(weight) != 0
	})
	if rivals := tied[slices.Index(tied, merge.Second)+1:]; len(rivals) > 0 {
		return view.Say("A tie: {} {} {}. Any choice gives the same {}; {}. {}",
			lesson.NameTree(screen, b, b.Tree, rivals[0]), alsoWeigh[len(rivals)],
			b.Exact(weight), b.cost(), b.tieRule(tied[0], merge.Second, rivals[0]),
			view.Link("Change the rule", view.Do(action.Reveal, "options")))
	}
	if len(tied) == 2 {
		return view.Say("A tie: both weigh {}, so either could take the {}. The cost is {} both ways.",
			b.Exact(weight), view.Code("0"), b.cost())
	}
	return nil
}

// tieRule says why taken went before its rival. Of the trees of their weight, first went first.
func (b build) tieRule(first, taken, rival int) string {
	leaf, mergedFirst := b.Tree.IsLeaf(taken), b.Rule.Ties == codec.MergedFirst
	takes := "this rule takes " + view.When(!b.Tree.IsLeaf(first), "merged trees, then ")
	switch {
	case b.Own:
		return "this is the choice that your tree makes"
	case !mergedFirst && b.Rule.Ties != codec.LeafFirst:
		return "here it depends on where they lie in the library's heap"
	case leaf && !b.Tree.IsLeaf(rival):
		return "this rule takes single symbols first"
	case leaf && b.Rule.Line != nil:
		return takes + "symbols in the order they were lined up"
	case leaf:
		return takes + "symbols in order of appearance"
	case b.Tree.IsLeaf(rival):
		return "this rule takes merged trees first"
	case mergedFirst:
		return "this rule takes the newest tree first"
	}
	return "this rule takes the oldest tree first"
}
