package table

import (
	"math/big"
	"strconv"
	"strings"

	"huffman-tutor/codec"
)

const (
	maxDigits          = 400  // enough for the smallest number Python prints, 5e-324
	maxWholeBits       = 960  // sums of weights must still fit a float64
	maxDenominatorBits = 2000 // about 600 digits

	notANumber = "not a number: @. Write a weight like 5, 0.25, 1/4 or 25%."
	tooLong    = "too many digits in @. Round it, or scale all the weights."
)

// A number is the exact value top ÷ bottom, and how it was written.
type number struct {
	top, bottom       *big.Int
	percent, fraction bool
}

func (n number) float() float64 { return codec.BigWeight(n.top).Over(codec.BigWeight(n.bottom)) }

const vulgarSigns = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"

var vulgarValues = strings.Fields("1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10")

// numeric reports whether text starts like a number. It may still be malformed.
func numeric(text string) bool {
	text = strings.TrimLeft(text, "+-−–.,")
	return text != "" && (isDigit(text[0]) || strings.ContainsRune(vulgarSigns, firstRune(text)))
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

func allDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// grouped reports whether text is a whole number with mark between its thousands.
func grouped(text, mark string) bool {
	groups := strings.Split(text, mark)
	for i, group := range groups {
		if !allDigits(group) || len(group) > 3 || i > 0 && len(group) < 3 {
			return false
		}
	}
	return len(groups) > 1 && text[0] != '0'
}

// thousandsMark decides from all the weights whether 1,234 and 1.234 are whole numbers.
func (r *reader) thousandsMark() (string, error) {
	var doubt *entry
	commaIsPoint, commaGroups, hundreds := false, false, false
	for i, e := range r.entries {
		comma, point := strings.LastIndex(e.value, ","), strings.LastIndex(e.value, ".")
		switch {
		case point >= 0 && comma > point, strings.Count(e.value, ".") > 1:
			return ".", nil
		case point >= 0, strings.Count(e.value, ",") > 1:
			commaGroups = true
		case comma < 0 || strings.Contains(e.value, "/"):
			hundreds = hundreds || len(e.value) == 3 && allDigits(e.value)
		case !grouped(e.value, ","):
			commaIsPoint = true
		case doubt == nil:
			doubt = &r.entries[i]
		}
	}
	if doubt == nil || commaGroups && !commaIsPoint {
		return ",", nil
	}
	if commaIsPoint && !commaGroups {
		return "", nil
	}
	whole := strings.ReplaceAll(doubt.value, ",", "")
	if hundreds && !commaIsPoint {
		r.offerMarks(asDecimal, doubt.value)
		r.note("Commas are read as separating thousands: " + doubt.value + " is " + whole + ".")
		return ",", nil
	}
	r.offerMarks(asThousands, doubt.value)
	return "", doubt.fail(": " + doubt.value + " could mean " + whole + " or " +
		strings.ReplaceAll(doubt.value, ",", ".") + ". Write it one of those ways.")
}

// numbers reads the value of every entry as a weight.
func (r *reader) numbers() ([]number, error) {
	r.settleMarks()
	mark, err := r.thousandsMark()
	if err != nil {
		return nil, err
	}
	numbers := make([]number, len(r.entries))
	for i, e := range r.entries {
		if err := r.tick(i, len(numbers)); err != nil {
			return nil, err
		}
		var problem string
		numbers[i], problem = readNumber(e.value, mark)
		if problem != "" {
			return nil, e.fail(": " + strings.Replace(problem, "@", shown(e.value), 1))
		}
	}
	return numbers, nil
}

// readNumber reads one weight, or returns its problem with @ standing for the text.
func readNumber(text, mark string) (n number, problem string) {
	if numeric(text) && strings.ContainsRune("-−–", firstRune(text)) {
		return n, "a weight cannot be negative. Change @ to 0 or more."
	}
	text, n.percent = strings.CutSuffix(strings.TrimPrefix(text, "+"), "%")
	text, whole := strings.ReplaceAll(trim(text), "⁄", "/"), ""
	for i, sign := range []rune(vulgarSigns) {
		if before, found := strings.CutSuffix(text, string(sign)); found {
			text, whole = vulgarValues[i], trim(before)
		}
	}
	above, below, fraction := strings.Cut(text, "/")
	n.top, n.bottom, problem = readDecimal(trim(above), mark)
	if problem != "" {
		return n, problem
	}
	n.fraction = fraction
	if fraction {
		top, bottom, problem := readDecimal(trim(below), mark)
		if problem != "" {
			return n, problem
		}
		if top.Sign() == 0 {
			return n, "not a number: @ divides by 0. Change the number after the slash."
		}
		n.top.Mul(n.top, bottom)
		n.bottom.Mul(n.bottom, top)
	}
	if whole != "" { // as in 1½
		units, err := strconv.ParseUint(whole, 10, 32)
		if err != nil {
			return n, notANumber
		}
		n.top.Add(n.top, new(big.Int).Mul(big.NewInt(int64(units)), n.bottom))
	}
	if n.percent {
		n.bottom = shifted(n.bottom, 2)
	}
	if n.top.BitLen()-n.bottom.BitLen() > maxWholeBits {
		return n, tooLong
	}
	if n.bottom.BitLen() > 1 && new(big.Int).Rem(n.top, n.bottom).Sign() == 0 { // 5.0 is a count
		n.top, n.bottom = n.top.Quo(n.top, n.bottom), big.NewInt(1)
	}
	return n, ""
}

func readDecimal(text, mark string) (top, bottom *big.Int, problem string) {
	if len(text) > maxDigits {
		return nil, nil, tooLong
	}
	text, power, scientific := strings.Cut(strings.ReplaceAll(strings.ToLower(text), "−", "-"), "e")
	exponent, _ := strconv.Atoi(power) // the nearest int, if it is out of range
	if exponent > maxDigits || exponent < -maxDigits {
		return nil, nil, tooLong
	}
	if scientific && exponent == 0 &&
		(!allDigits(strings.TrimLeft(power, "+-")) || strings.Trim(power[1:], "0") != "") {
		return nil, nil, notANumber
	}
	whole, decimals := text, ""
	if point := strings.LastIndexAny(text, ".,"); point >= 0 && (mark == "" || !grouped(text, mark)) {
		whole, decimals = text[:point], text[point+1:]
	}
	if i := strings.IndexAny(whole, ",.'’_ "+thinSpaces); i >= 0 {
		separator := string(firstRune(whole[i:]))
		if grouped(whole, separator) && !strings.HasPrefix(text[len(whole):], separator) {
			whole = strings.ReplaceAll(whole, separator, "")
		}
	}
	if !allDigits(whole + decimals) {
		return nil, nil, notANumber
	}
	top, digit, ten := new(big.Int), new(big.Int), big.NewInt(10)
	for _, c := range whole + decimals { // SetString would bring fmt's scanner into the page
		top.Add(top.Mul(top, ten), digit.SetInt64(int64(c-'0')))
	}
	exponent -= len(decimals)
	return shifted(top, exponent), shifted(big.NewInt(1), -exponent), ""
}

func (r *reader) commonDenominator(numbers []number) (*big.Int, error) {
	common, rest := big.NewInt(1), new(big.Int)
	for i, n := range numbers {
		if err := r.tick(i, len(numbers)); err != nil {
			return nil, err
		}
		if rest.Rem(common, n.bottom).Sign() != 0 {
			_, missing := lowestTerms(common, n.bottom)
			common.Mul(common, missing)
		}
		if common.BitLen() > maxDenominatorBits {
			return nil, r.entries[i].fail(": too many digits are needed to hold " + shown(r.entries[i].value) +
				" exactly beside the other weights. Use rounded decimals.")
		}
	}
	return common, nil
}
