package parts

import (
	"math"
	"strconv"

	"huffman-tutor/app/internal/view"
)

// Choices returns options for count things, whose values count from 1; current and name's argument count from 0.
// Of thousands it lists those near the current one and a sample of the rest, so that any is two choices away.
func Choices(count, current int, name func(i int) string) []view.Option {
	var options []view.Option
	stride := int(math.Sqrt(float64(count)))
	for i := range count {
		if max(i-current, current-i) <= max(stride, 200) || i%stride == 0 || i == count-1 {
			options = append(options, view.Option{Value: strconv.Itoa(i + 1), Text: view.Sentence("{}. {}", i+1, name(i))})
		}
	}
	return options
}
