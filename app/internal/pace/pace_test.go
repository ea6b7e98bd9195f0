package pace

import (
	"errors"
	"slices"
	"testing"
)

// cancelling returns a Pace that notes how far the work had come at each call, and cancels it.
func cancelling(heard *[]int) Pace {
	return func(_ string, done, _ int) error {
		*heard = append(*heard, done)
		return ErrCancelled
	}
}

func TestEveryReportsMultiplesOfTheStride(t *testing.T) {
	var heard, cancelled []int
	for done := range 10 {
		if errors.Is(cancelling(&heard).Every(4, "Counting", done, 10), ErrCancelled) {
			cancelled = append(cancelled, done)
		}
	}
	if want := []int{0, 4, 8}; !slices.Equal(heard, want) || !slices.Equal(cancelled, want) {
		t.Errorf("heard %v and cancelled at %v, want %v", heard, cancelled, want)
	}
}

func TestThinnedCountsCallsAndNotProgress(t *testing.T) {
	var heard, cancelled []int
	thinned := cancelling(&heard).Thinned(3)
	for _, done := range []int{5, 6, 6, 7, 3, 9, 1} {
		if errors.Is(thinned("Searching", done, 10), ErrCancelled) {
			cancelled = append(cancelled, done)
		}
	}
	if want := []int{5, 7, 1}; !slices.Equal(heard, want) || !slices.Equal(cancelled, want) {
		t.Errorf("heard %v and cancelled at %v, want %v", heard, cancelled, want)
	}
}
