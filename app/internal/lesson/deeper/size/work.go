package size

import (
	"container/heap"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/pace"
)

// work is what a binary heap does to build a tree.
type work struct {
	pops, pushes     int
	filling, merging int // comparisons, before the first merge and from then on
}

func (w work) operations() int  { return w.pops + w.pushes }
func (w work) comparisons() int { return w.filling + w.merging }

// countWork replays the merges of a run on a heap that counts its comparisons.
func countWork(run *coding.Run, pace pace.Pace) (work, error) {
	queue, merges := queueOf(run), run.Tree.Merges()
	heap.Init(queue)
	w := work{pops: 2 * len(merges), pushes: len(merges), filling: queue.comparisons}
	for i, merge := range merges {
		heap.Pop(queue)
		heap.Pop(queue)
		heap.Push(queue, merge.Parent)
		if err := pace.Every(256, "Counting comparisons", i, len(merges)); err != nil {
			return w, err
		}
	}
	w.merging = queue.comparisons - w.filling
	return w, nil
}

// A countingQueue holds node ids. It orders them by when the run took them, which is by weight, with the run's ties.
type countingQueue struct {
	ids, turn   []int
	comparisons int
}

// queueOf lines up the leaves of a run.
func queueOf(run *coding.Run) *countingQueue {
	q := &countingQueue{ids: make([]int, len(run.Symbols)), turn: make([]int, run.Tree.Nodes())}
	for symbol := range q.ids {
		q.ids[symbol] = symbol
	}
	copy(q.ids, run.Rule.Line)
	for i, merge := range run.Tree.Merges() {
		q.turn[merge.First], q.turn[merge.Second] = 2*i, 2*i+1
	}
	return q
}

func (q *countingQueue) Less(i, j int) bool {
	q.comparisons++
	return q.turn[q.ids[i]] < q.turn[q.ids[j]]
}

func (q *countingQueue) Len() int      { return len(q.ids) }
func (q *countingQueue) Swap(i, j int) { q.ids[i], q.ids[j] = q.ids[j], q.ids[i] }
func (q *countingQueue) Push(id any)   { q.ids = append(q.ids, id.(int)) }

func (q *countingQueue) Pop() any {
	last := q.ids[len(q.ids)-1]
	q.ids = q.ids[:len(q.ids)-1]
	return last
}
