package predict

import (
	"slices"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/codec"
)

// mostTrees is how many trees can be compared at a glance. With more symbols, the page makes the early merges.
const mostTrees = 12

// A forest is the learner's trees. Nodes below first are those of the given tree: its leaves and early merges.
type forest struct {
	given        *codec.Tree
	early, first int
	// row holds the roots, each in a slot of its own.
	// A new tree takes the slot of its second part, and the other becomes None.
	row   []int
	joins []join
}

// A join is one of the learner's merges.
type join struct {
	pair   [2]int
	weight codec.Weight
	leaves int
	// skipped was left waiting though it is lighter than taken. It is None if the pair was right.
	skipped, taken int
}

func newForest(given *codec.Tree) *forest {
	early := max(given.Symbols()-mostTrees, 0)
	f := &forest{given: given, early: early, first: given.Symbols() + early}
	for id := range f.first {
		if given.Parent(id) >= f.first {
			f.row = append(f.row, id)
		}
	}
	// A table is often typed lightest first, which would give the answer away.
	if len(f.row) > 2 && slices.Equal(f.row, f.lightestFirst(codec.None)) {
		for i := 2; i < len(f.row); i += 2 {
			f.row[i/2], f.row[i] = f.row[i], f.row[i/2]
		}
	}
	return f
}

func (f *forest) Child(id, bit int) int {
	if id < f.first {
		return f.given.Child(id, bit)
	}
	return f.joins[id-f.first].pair[bit]
}

func (f *forest) Parent(id int) int {
	if id < f.first && f.given.Parent(id) < f.first {
		return f.given.Parent(id)
	}
	for i, j := range f.joins {
		if j.pair[0] == id || j.pair[1] == id {
			return f.first + i
		}
	}
	return codec.None
}

func (f *forest) IsLeaf(id int) bool { return id >= 0 && id < f.given.Symbols() }

func (f *forest) Leaves(id int) int {
	if id < f.first {
		return f.given.Leaves(id)
	}
	return f.joins[id-f.first].leaves
}

func (f *forest) weight(id int) codec.Weight {
	if id < f.first {
		return f.given.Weight(id)
	}
	return f.joins[id-f.first].weight
}

// leaf returns leaf number k under the node id, counting from the left.
func (f *forest) leaf(id, k int) int {
	if id < f.first {
		return coding.Leaf(f.given, id, k)
	}
	if left := f.Leaves(f.Child(id, 0)); k >= left {
		return f.leaf(f.Child(id, 1), k-left)
	}
	return f.leaf(f.Child(id, 0), k)
}

func (f *forest) roots() []int {
	return slices.DeleteFunc(slices.Clone(f.row), func(id int) bool { return id == codec.None })
}

// lightestFirst sorts the roots by weight. The favourite goes before its equals.
func (f *forest) lightestFirst(favourite int) []int {
	var sorted []int
	for _, id := range f.roots() {
		at := 0
		for ; at < len(sorted); at++ {
			if order := f.weight(id).Cmp(f.weight(sorted[at])); order < 0 || order == 0 && id == favourite {
				break
			}
		}
		sorted = slices.Insert(sorted, at, id)
	}
	return sorted
}

// merge joins two roots. They are right unless a tree left waiting is lighter than one of them.
func (f *forest) merge(a, b int) {
	j := join{pair: [2]int{a, b}, weight: f.weight(a).Add(f.weight(b)),
		leaves: f.Leaves(a) + f.Leaves(b), skipped: codec.None, taken: b}
	if f.weight(a).Cmp(f.weight(b)) > 0 {
		j.taken = a
	}
	for _, id := range f.lightestFirst(codec.None) {
		if id != a && id != b && f.weight(id).Cmp(f.weight(j.taken)) < 0 {
			j.skipped = id
			break
		}
	}
	f.row[slices.Index(f.row, a)] = codec.None
	f.row[slices.Index(f.row, b)] = f.first + len(f.joins)
	f.joins = append(f.joins, j)
}

func (j join) right() bool { return j.skipped == codec.None }

// cost is the total so far. Each merge adds a bit to every code under it, and so costs its own weight.
func (f *forest) cost() (bits codec.Weight) {
	for id := f.given.Symbols(); id < f.first+len(f.joins); id++ {
		bits = bits.Add(f.weight(id))
	}
	return bits
}

// spell writes into codes the code of each leaf under the node id, which path leads to.
func (f *forest) spell(id int, path codec.Bits, codes []codec.Bits) {
	if f.IsLeaf(id) {
		codes[id] = path
		return
	}
	for bit := range 2 {
		longer := path.Slice(0, path.Len())
		longer.Append(bit)
		f.spell(f.Child(id, bit), longer, codes)
	}
}
