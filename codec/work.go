package codec

// Work counts what a [Builder] asks of its heap.
type Work struct {
	Pops, Pushes int
	// Comparisons is how often those pops and pushes compared two trees.
	Comparisons int
}

// Count makes every later merge add its heap operations to work. Filling the
// heap, which [NewBuilder] has already done, is not counted. It panics if work
// is nil.
func (b *Builder) Count(work *Work) {
	if work == nil {
		panic("codec: Count needs a Work to add to")
	}
	if heap, ok := b.queue.(interface{ countComparisons(n *int) }); ok {
		heap.countComparisons(&work.Comparisons)
	}
	b.queue = countedQueue{b.queue, work}
}

func (h *minHeap) countComparisons(n *int) {
	less := h.less
	h.less = func(a, b int) bool {
		*n++
		return less(a, b)
	}
}

// A countedQueue stands in for a queue, so that a Builder that is not counted pays nothing.
type countedQueue struct {
	inner queue
	work  *Work
}

func (q countedQueue) array() []int { return q.inner.array() }

func (q countedQueue) countComparisons(n *int) {
	q.inner.(interface{ countComparisons(n *int) }).countComparisons(n)
}

func (q countedQueue) push(id int) {
	q.work.Pushes++
	q.inner.push(id)
}

func (q countedQueue) pop() int {
	q.work.Pops++
	return q.inner.pop()
}
