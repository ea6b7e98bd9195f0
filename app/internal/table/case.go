package table

import (
	"strings"
	"unicode/utf8"
)

// A Caseless finds a symbol whatever its case, where that leaves no doubt.
type Caseless map[string]int

// ambiguous stands for symbols that differ only in case.
const ambiguous = -1

// Add records a symbol with its number.
func (c Caseless) Add(symbol string, number int) {
	key := folded(symbol)
	if _, taken := c[key]; taken {
		number = ambiguous
	}
	c[key] = number
}

// Find returns the number of the one symbol that differs from text at most in case.
func (c Caseless) Find(text string) (number int, found bool) {
	number, found = c[folded(text)]
	return number, found && number != ambiguous
}

// folded goes through upper case so that σ and ς meet. It keeps raw bytes, which would all become U+FFFD.
func folded(text string) string {
	if !utf8.ValidString(text) {
		return text
	}
	return strings.ToLower(strings.ToUpper(text))
}
