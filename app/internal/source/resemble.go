package source

import (
	"math"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/pace"
)

// ResemblesNumbers reports whether the start of a text is a list or grid of numbers.
// If so, weights says whether they could well be weights: data repeats itself, and does not add up to 1.
func ResemblesNumbers(text string) (listed, weights bool) {
	const searched, fewest, numbersPerWord = 1024, 4, 4
	start := text[:min(len(text), searched)]
	if !strings.ContainsAny(start, decimalDigits) {
		return false, false
	}
	list, err := ReadNumbers(start, pace.Unhurried)
	if err != nil || list.Text.Len() < max(fewest, numbersPerWord*list.Words) {
		return false, false
	}
	return true, 2*len(list.Symbols) > list.Text.Len() || list.addsUpToOne()
}

func (l *NumberList) addsUpToOne() bool {
	const rounding = 0.02
	sum := 0.0
	for symbol, number := range l.Symbols {
		value, _ := strconv.ParseFloat(number, 64) // what it cannot read adds nothing
		if value < 0 || value >= 1 {
			return false
		}
		sum += value * float64(l.counts[symbol])
	}
	return math.Abs(sum-1) <= rounding
}
