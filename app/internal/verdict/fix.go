package verdict

import (
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// A Fix is one change that makes a tree cheaper: the subtree Up moves up into the place of Down.
type Fix struct {
	// Up and Down are nodes of the learner's tree. In a swap, Down takes the place of Up.
	// Otherwise Down is the parent of Up, has an unused branch, and goes.
	Up, Down int
	Swap     bool
	// After is the changed tree.
	After *codec.Tree
}

// improve returns the fix that is easiest to see, or nil if no single one helps.
func improve(tree *codec.Tree, weights []codec.Weight, pace pace.Pace) (*Fix, error) {
	fix := unusedBranch(tree)
	for _, nodes := range [2]int{tree.Symbols(), tree.Nodes()} { // two symbols before two subtrees
		if fix == nil {
			fix = swap(tree, nodes)
		}
	}
	if fix == nil {
		return nil, nil
	}
	codes := make([]codec.Bits, len(weights))
	for symbol := range codes {
		codes[symbol] = fix.code(tree, symbol)
		if err := tick(pace, symbol, len(codes)); err != nil {
			return nil, err
		}
	}
	var err error
	fix.After, err = codec.FromCodes(codes, weights)
	return fix, err
}

// unusedBranch finds the heaviest node that has no sibling.
func unusedBranch(tree *codec.Tree) (fix *Fix) {
	for id := range tree.Root() {
		parent := tree.Parent(id)
		if tree.Leaves(parent) == tree.Leaves(id) && (fix == nil || tree.Weight(id).Cmp(tree.Weight(fix.Up)) > 0) {
			fix = &Fix{Up: id, Down: parent}
		}
	}
	return fix
}

// swap looks among the first nodes of a tree for one that is deeper than a lighter one.
func swap(tree *codec.Tree, nodes int) (fix *Fix) {
	levels := make([][]int, tree.Longest()+1)
	for id := range nodes {
		levels[tree.Depth(id)] = append(levels[tree.Depth(id)], id)
	}
	var most codec.Weight
	lightest := tree.Root() // of the levels above
	for depth, level := range levels {
		above := lightest
		for _, id := range level {
			if tree.Weight(id).Cmp(tree.Weight(lightest)) < 0 {
				lightest = id
			}
			if tree.Weight(id).Cmp(tree.Weight(above)) <= 0 {
				continue
			}
			if saved := tree.Weight(id).Sub(tree.Weight(above)).Times(depth - tree.Depth(above)); saved.Cmp(most) > 0 {
				fix, most = &Fix{Up: id, Down: above, Swap: true}, saved
			}
		}
	}
	return fix
}

// code returns the code of a symbol after the fix.
func (f *Fix) code(tree *codec.Tree, symbol int) codec.Bits {
	old, from, to := tree.Code(symbol), f.Up, f.Down
	if !coding.Below(tree, symbol, from) {
		from, to = to, from
		if !coding.Below(tree, symbol, from) {
			return old
		}
	}
	code := tree.Code(to)
	for i := tree.Depth(from); i < old.Len(); i++ {
		code.Append(old.At(i))
	}
	return code
}
