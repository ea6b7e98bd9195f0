package table

import (
	"strings"
	"unicode"

	"huffman-tutor/app/internal/pace"
)

const mostOtherText = 200 // bytes, as room for a title and a header

// Resembles reports whether a text is more likely a frequency table with named symbols than something to be coded.
// It reads only the start.
func Resembles(text string) bool {
	text = opening(text)
	if hasFewNumbers(text) {
		return false
	}
	r := &reader{valueKind: weightValues, pace: pace.Unhurried, glancing: true}
	if r.read(text) != nil || r.invented || r.vague || len(r.skipped) >= len(r.entries) {
		return false
	}
	names, wordy, used := map[string]bool{}, 0, 0
	for _, e := range r.entries {
		_, problem := readNumber(e.value, ",")
		if problem != "" || names[e.symbol] {
			return false
		}
		if !numeric(e.symbol) {
			names[e.symbol] = true
		}
		if !short(e.symbol) {
			wordy++
		}
		used += len(e.symbol) + len(e.value)
	}
	// "Room 101 floor 3" is a phrase. Words on one line are a table only with signs between them.
	phrase := wordy > 0 && !strings.ContainsAny(trim(text), "\n\t:=({[")
	return len(names) >= 2 && !phrase && len(text) < mostOtherText+20*used
}

// hasFewNumbers tells most prose from a table without reading it.
func hasFewNumbers(text string) bool {
	const mostBytesPerNumber = 150
	numbers, inNumber := 0, false
	for _, r := range text {
		digit := unicode.IsNumber(r)
		if digit && !inNumber {
			numbers++
		}
		inNumber = digit
	}
	return numbers < 2 || len(text) > mostOtherText+mostBytesPerNumber*numbers
}

// opening returns the start of a text, cut between two entries if it is a table.
func opening(text string) string {
	const most = 4096
	if len(text) <= most {
		return text
	}
	text = text[:most]
	end := strings.LastIndex(text, "\n")
	if end < most/2 {
		end = strings.LastIndexAny(text, ",;")
	}
	return text[:max(end, 0)]
}
