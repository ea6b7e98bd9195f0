package codec

import "slices"

// A Merge records one step of Huffman's algorithm, as node ids. First was taken
// from the queue before Second, whichever of them got the 0 branch.
type Merge struct {
	First, Second, Parent int
}

// Build returns the Huffman tree for weights, which are indexed by symbol, in
// O(σ log σ). It fails as [NewBuilder] does.
func Build(weights []Weight, rule Rule) (*Tree, error) {
	b, err := NewBuilder(weights, rule)
	if err != nil {
		return nil, err
	}
	return b.Tree(), nil
}

// A Builder runs Huffman's algorithm one merge at a time.
type Builder struct {
	tree       *Tree // a forest until finished
	queue      queue // the roots of that forest
	zeroSecond bool
	finished   bool
}

// NewBuilder queues one leaf for each weight, in O(σ), or O(σ log σ) under a
// rule that pushes them one by one. Bad input gives [ErrNoSymbols], a
// [*ZeroWeightError] or a [*LineError]. Unknown [Ties] are an error too.
func NewBuilder(weights []Weight, rule Rule) (*Builder, error) {
	if len(weights) == 0 {
		return nil, ErrNoSymbols
	}
	if symbol := slices.IndexFunc(weights, Weight.IsZero); symbol >= 0 {
		return nil, &ZeroWeightError{Symbol: symbol}
	}
	tree := newForest(weights)
	tree.merges = make([]Merge, 0, len(weights)-1)
	leaves, err := rule.newQueue(tree)
	if err != nil {
		return nil, err
	}
	return &Builder{tree: tree, queue: leaves, zeroSecond: rule.ZeroSecond}, nil
}

// Merge joins the two lightest trees under a new parent, in O(log σ). When only
// one tree is left it does nothing and returns false.
func (b *Builder) Merge() bool {
	if b.Waiting() == 1 {
		return false
	}
	first := b.queue.pop()
	second := b.queue.pop()
	parent := b.tree.join(b.branches(first, second))
	b.queue.push(parent)

	b.tree.merges = append(b.tree.merges, Merge{First: first, Second: second, Parent: parent})
	return true
}

// branches says which of two trees gets the 0 and which the 1.
func (b *Builder) branches(first, second int) (zero, one int) {
	if b.zeroSecond {
		return second, first
	}
	return first, second
}

// Heap returns a copy of the min-heap's array of node ids as it is now. Index 0
// is the next to leave, and the children of index i are at 2i+1 and 2i+2.
func (b *Builder) Heap() []int { return slices.Clone(b.queue.array()) }

// Waiting returns how many trees are in the queue.
func (b *Builder) Waiting() int { return len(b.queue.array()) }

// HeapAt returns Heap()[index] in O(1).
func (b *Builder) HeapAt(index int) int { return b.queue.array()[index] }

// Tree makes any remaining merges and returns the tree. Beyond those merges the
// first call costs O(σ), and later calls return the same tree.
func (b *Builder) Tree() *Tree {
	if b.finished {
		return b.tree
	}
	for more := true; more; {
		more = b.Merge()
	}
	if b.tree.symbols == 1 {
		// An empty code could not say how often the symbol occurs, so it gets 0.
		b.tree.join(0, None)
	}
	b.tree.finish()
	b.finished = true
	return b.tree
}
