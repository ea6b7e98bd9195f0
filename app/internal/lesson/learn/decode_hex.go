package learn

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

const (
	hexDigits = "0123456789abcdef"
	hexAdvice = " After 0x, use only 0 to 9, A to F and spaces; decoding stops before it."
)

// isHex reports whether typed bits are in hexadecimal, as 0x78 is.
func isHex(typed string) bool { return startsHexGroup(strings.TrimSpace(typed)) }

func startsHexGroup(text string) bool {
	return strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X")
}

// eachHexDigit visits the place and the value of each digit. It returns the place of the first mistake, or -1.
func eachHexDigit(typed string, visit func(at, value int)) (mistake int) {
	prefixEnd := 0
	for at, c := range typed {
		value := strings.IndexRune(hexDigits, unicode.ToLower(c))
		switch {
		case at < prefixEnd, c == ',', unicode.IsSpace(c):
		case startsHexGroup(typed[at:]):
			prefixEnd = at + len("0x")
		case value < 0:
			return at
		default:
			visit(at, value)
		}
	}
	return -1
}

// readHex is readBits for hexadecimal. Each digit gives four bits, the highest first.
func readHex(typed string) (bits codec.Bits, problem string) {
	mistake := eachHexDigit(typed, func(_, value int) {
		for shift := 3; shift >= 0; shift-- {
			bits.Append(value >> shift & 1)
		}
	})
	if mistake < 0 {
		return bits, ""
	}
	stray, _ := utf8.DecodeRuneInString(typed[mistake:])
	return bits, view.Sentence("Character {} of your bits, “{}”, is not a hexadecimal digit."+hexAdvice,
		utf8.RuneCountInString(typed[:mistake])+1, source.Label(string(stray)))
}

// flipHex is flipTyped for hexadecimal. A new letter is a capital unless others are small.
func flipHex(typed string, bit int) string {
	digits := hexDigits
	if !strings.ContainsAny(typed, "abcdef") {
		digits = strings.ToUpper(digits)
	}
	text, seen := []byte(typed), 0
	eachHexDigit(typed, func(at, value int) {
		if seen == bit/4 {
			text[at] = digits[value^(8>>(bit%4))]
		}
		seen++
	})
	return string(text)
}
