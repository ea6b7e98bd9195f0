package coding

import (
	"sort"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// Heaps remembers the start of the codec's heap array after each merge.
// Entries are stored only when they change, for most of them stay put.
type Heaps struct {
	slots [][]tenancy
}

// A tenancy says that a slot of the heap holds the node id from some merge on.
type tenancy struct{ from, id int32 }

// NewHeaps builds the tree of a run again and records the first slots of its heap.
func NewHeaps(run *Run, slots int, pace pace.Pace) (*Heaps, error) {
	builder, err := codec.NewBuilder(run.Weights, run.Rule)
	if err != nil {
		return nil, err
	}
	heaps := &Heaps{make([][]tenancy, min(slots, len(run.Weights)))}
	for merged := 0; ; merged++ {
		for slot := range min(slots, builder.Waiting()) {
			id, past := int32(builder.HeapAt(slot)), heaps.slots[slot]
			if len(past) == 0 || past[len(past)-1].id != id {
				heaps.slots[slot] = append(past, tenancy{int32(merged), id})
			}
		}
		if !builder.Merge() {
			return heaps, nil
		}
		if err := pace.Every(256, "Replaying the heap", merged, len(run.Weights)); err != nil {
			return nil, err
		}
	}
}

// After returns the start of the heap array after some merges, when size trees are left.
func (h *Heaps) After(merged, size int) []int {
	heap := make([]int, min(size, len(h.slots)))
	for slot := range heap {
		past := h.slots[slot]
		heap[slot] = int(past[sort.Search(len(past), func(i int) bool { return int(past[i].from) > merged })-1].id)
	}
	return heap
}
