package source

import (
	"math"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/pace"
)

// ResemblesNumbers reports whether the start of a text is a list or grid of numbers, and whether the text is
// more likely a short list of weights: data repeats itself, and does not add up to 1.
func ResemblesNumbers(text string) (listed, weights bool) {
	const searched, fewest, numbersPerWord = 1024, 4, 4
	start := text[:min(len(text), searched)]
	if !strings.ContainsAny(start, decimalDigits) {
		return false, false
	}
	list, err := ReadNumbers(start, pace.Unhurried)
	if err != nil {
		return false, false
	}
	count := list.Text.Len()
	listed = count >= max(fewest, numbersPerWord*list.Words)
	allDiffer := listed && len(list.Symbols) == count
	probabilities := count > 2*list.Words && list.addsUpToOne()
	return listed, start == text && (allDiffer || probabilities)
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
