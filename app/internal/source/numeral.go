package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// numberSeparators stand between numbers, as spaces do.
	numberSeparators = `,;:=|&\[](){}<>"'` + "，、；"
	// longestNumber is in bytes. Anything longer counts as a word.
	longestNumber = 400

	decimalDigits = "0123456789"
)

func separatesNumbers(r rune) bool {
	return !isDigit(r) && (unicode.IsSpace(r) || strings.ContainsRune(numberSeparators, r))
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

// nextField returns the separators that start text, and the number or word that follows them.
// Of a huge run of either it returns only the start, so that the caller can pause.
func nextField(text string) (gap, field string) {
	start := runLength(text, true)
	if start >= window {
		return text[:start], ""
	}
	return text[:start], text[start : start+runLength(text[start:], false)]
}

// runLength measures the run of separators, or of other characters, that starts text.
func runLength(text string, separators bool) int {
	for at, r := range text {
		if at >= window || separatesNumbers(r) != separators {
			return at
		}
	}
	return len(text)
}

// valueOf returns one spelling for all the ways to write a number, such as 12, +012 and 12.0.
// It returns "" for a field that is no number.
func valueOf(field string) string {
	if len(field) > longestNumber {
		return ""
	}
	sign, size := utf8.DecodeRuneInString(field)
	switch sign {
	case '+':
		return unsignedValue(field[size:])
	case '-', '−':
		value := unsignedValue(field[size:])
		if value == "" || value == "0" {
			return value
		}
		return "-" + value
	}
	return unsignedValue(field)
}

func unsignedValue(field string) string {
	if allDigits(field) {
		return withoutLeadingZeros(field)
	}
	field = strings.ToLower(field)
	hex, isHex := strings.CutPrefix(field, "0x")
	if isHex && hex != "" && strings.Trim(hex, decimalDigits+"abcdef") == "" {
		return "0x" + withoutLeadingZeros(hex)
	}
	decimal, power, hasPower := strings.Cut(field, "e")
	value := decimalValue(decimal)
	switch {
	case !hasPower:
		return value
	case value == "" || !allDigits(strings.TrimLeft(power, "+-")) || valueOf(power) == "":
		return ""
	}
	return value + "e" + valueOf(power)
}

func decimalValue(field string) string {
	whole, fraction, _ := strings.Cut(field, ".")
	if !allDigits(whole + fraction) {
		return ""
	}
	return strings.TrimSuffix(withoutLeadingZeros(whole)+"."+strings.TrimRight(fraction, "0"), ".")
}

func allDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !isDigit(r) })
}

func withoutLeadingZeros(digits string) string {
	digits = strings.TrimLeft(digits, "0")
	if digits == "" {
		return "0"
	}
	return digits
}
