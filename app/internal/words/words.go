// Package words writes numbers and lists the way a sentence needs them.
package words

import (
	"strconv"
	"strings"
)

// Number writes n with thousands separators.
func Number(n int) string { return Grouped(strconv.Itoa(n)) }

// Grouped adds thousands separators to the whole part of a decimal number.
func Grouped(number string) string {
	end := strings.IndexFunc(number, func(r rune) bool { return r != '-' && (r < '0' || r > '9') })
	if end < 0 {
		end = len(number)
	}
	for i := end - 3; i > 0 && number[i-1] != '-'; i -= 3 {
		number = number[:i] + "," + number[i:]
	}
	return number
}

// Count writes "1 bit" or "23 bits".
func Count(n int, noun string) string { return Number(n) + " " + Pick(n, noun, noun+"s") }

// Bits is Count for a number of bits that is already written out.
func Bits(number string) string {
	if number == "1" {
		return "1 bit"
	}
	return number + " bits"
}

// Pick returns the form that agrees with n.
func Pick(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Fixed writes x with the given number of decimals.
func Fixed(x float64, decimals int) string {
	number := strconv.FormatFloat(x, 'f', decimals, 64)
	if strings.Trim(number, "-0.") == "" {
		number = strings.TrimPrefix(number, "-") // a rounding error must not show as -0.00
	}
	return Grouped(number)
}

// Shorten cuts text to at most limit characters, the last an ellipsis.
func Shorten(text string, limit int) string {
	count, cut := 0, 0
	for i := range text {
		count++
		if count == limit {
			cut = i
		} else if count > limit {
			return text[:cut] + "…"
		}
	}
	return text
}

// Hex writes n in hexadecimal capitals, with at least the given number of digits.
func Hex(n, digits int) string {
	return Padded(strings.ToUpper(strconv.FormatInt(int64(n), 16)), digits)
}

// Binary writes n in binary, with at least the given number of digits.
func Binary(n, digits int) string { return Padded(strconv.FormatInt(int64(n), 2), digits) }

// Padded puts zeros before a number until it has the given number of digits.
func Padded(number string, digits int) string {
	return strings.Repeat("0", max(digits-len(number), 0)) + number
}

// Halved writes 1 halved n times: "1/8", or "1/2¹²" where the number would be long.
func Halved(n int) string {
	const mostSpelt = 9
	if n <= mostSpelt {
		return "1/" + Number(1<<n)
	}
	raised, text := []rune("⁰¹²³⁴⁵⁶⁷⁸⁹"), "1/2"
	for _, digit := range strconv.Itoa(n) {
		text += string(raised[digit-'0'])
	}
	return text
}
