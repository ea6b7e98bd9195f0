package coding

import (
	"cmp"
	"slices"

	"huffman-tutor/app/internal/pace"
)

// Sorted returns the numbers 0, …, n-1 in the order of compare, equal ones in their own order.
func Sorted(n int, compare func(a, b int) int, pace pace.Pace) ([]int, error) {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	var err error
	comparisons := 0
	slices.SortFunc(order, func(a, b int) int {
		comparisons++
		if err == nil {
			err = pace.Every(4096, "Sorting symbols", comparisons, max(comparisons, 20*n))
		}
		if err != nil {
			return 0 // all equal: the sort ends at once
		}
		return cmp.Or(compare(a, b), a-b)
	})
	return order, err
}
