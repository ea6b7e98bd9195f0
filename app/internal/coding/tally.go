package coding

import (
	"slices"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

// A Tally knows how often each symbol has occurred up to any place in a text.
type Tally struct {
	text     *source.Sequence
	interval int       // symbols between checkpoints; it grows with the alphabet, to keep them small
	counts   [][]int32 // counts[i] covers the first i×interval symbols

	last []int32 // the last answer, which covers the first at symbols
	at   int
}

// NewTally counts the text of in once more, keeping checkpoints.
func NewTally(in *source.Input, pace pace.Pace) (*Tally, error) {
	t := &Tally{
		text:     &in.Text,
		interval: max(1024, 8*len(in.Symbols)),
		counts:   [][]int32{make([]int32, len(in.Symbols))},
	}
	for end := t.interval; end <= in.Text.Len(); end += t.interval {
		t.counts = append(t.counts, t.from(len(t.counts)-1, end))
		if err := pace("Counting symbols", end, in.Text.Len()); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// Upto returns each symbol's count among the first n symbols. The next call changes the
// answer in place, so that a step costs the same whatever the size of the alphabet.
func (t *Tally) Upto(n int) []int32 {
	nearest := min((n+t.interval/2)/t.interval, len(t.counts)-1)
	if start := nearest * t.interval; t.last == nil || max(n-start, start-n)+markEvery < max(n-t.at, t.at-n) {
		t.last, t.at = append(t.last[:0], t.counts[nearest]...), start
	}
	for ; t.at < n; t.at++ {
		t.last[t.text.At(t.at)]++
	}
	for ; t.at > n; t.at-- {
		t.last[t.text.At(t.at-1)]--
	}
	return t.last
}

func (t *Tally) from(checkpoint, end int) []int32 {
	counts := slices.Clone(t.counts[checkpoint])
	for i := checkpoint * t.interval; i < end; i++ {
		counts[t.text.At(i)]++
	}
	return counts
}
