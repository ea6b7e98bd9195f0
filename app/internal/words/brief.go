package words

import (
	"math"
	"strconv"
	"strings"
)

// About stands before a number that is rounded.
const About = "≈"

// Rounded is Fixed, with "≈" if digits are lost: 2.25, but ≈2.09.
func Rounded(x float64, decimals int) string {
	const floatError = 1e-12
	kept, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', decimals, 64), 64)
	if math.Abs(x-kept) < floatError {
		return Fixed(x, decimals)
	}
	return About + Fixed(x, decimals)
}

// Trimmed is Rounded to three decimals, less the zeros that end an exact number: 1.8, but ≈1.800.
func Trimmed(x float64) string {
	number := Rounded(x, 3)
	if strings.HasPrefix(number, About) {
		return number
	}
	return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
}

// Brief writes x in about five characters, for a label with no room: 312, 15k, ≈15.2k, ≈1.9e14.
func Brief(x float64) string { return BriefDecimal(strconv.FormatFloat(x, 'f', -1, 64)) }

// BriefDecimal is Brief for a plain decimal number, which may have more digits than a float64 holds.
func BriefDecimal(number string) string {
	const alwaysFits = 4
	if len(number) <= alwaysFits {
		return number
	}
	x, _ := strconv.ParseFloat(number, 64)
	label := short(x)
	if significant(label) != significant(number) {
		return About + label
	}
	return label
}

// significant returns the digits of a number from the first to the last that is not 0.
func significant(number string) string {
	digits, _, _ := strings.Cut(number, "e")
	return strings.Trim(strings.Replace(digits, ".", "", 1), "0kM")
}

func short(x float64) string {
	switch {
	case x >= 1e4 && x < 999.5e3:
		return threeDigits(x/1e3) + "k"
	case x >= 999.5e3 && x < 999.5e6:
		return threeDigits(x/1e6) + "M"
	case x >= 100 && x < 1e4:
		return strconv.FormatFloat(x, 'f', 0, 64)
	case x >= 0.001 && x < 100 || x == 0:
		return threeDigits(x)
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e-").Replace(strconv.FormatFloat(x, 'e', 1, 64))
}

func threeDigits(x float64) string { return strconv.FormatFloat(x, 'g', 3, 64) }
