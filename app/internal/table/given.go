package table

import (
	"strconv"
	"strings"
	"unicode"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// A code can be given with no weights: by its codewords, by its tree or by its lengths.

// LongestLength is the longest code length that can be given.
const LongestLength = 1000

// A Length says how many bits a symbol's code has. 0 means that it has no code.
type Length struct {
	Symbol     string
	Bits, Line int
}

var (
	givenCodeValues = valueKind{
		noun: "code", example: "010", headings: codeHeadings, fits: isBits, unnamed: true, listed: true, trees: true,
	}
	lengthValues = valueKind{noun: "length", example: "3", headings: lengthHeadings + "bits ", unnamed: true,
		listed: true}
)

// ReadGivenCodes reads symbols with their codes, codewords alone, or a tree in nested brackets.
// The codes need not be prefix-free, or even different. Blank text gives none.
func ReadGivenCodes(text string, pace pace.Pace) (codes []Code, notices []string, err error) {
	return readCodes(text, givenCodeValues, pace)
}

// ReadLengths reads code lengths, with or without their symbols. Blank text gives none.
func ReadLengths(text string, pace pace.Pace) (lengths []Length, notices []string, err error) {
	r := &reader{valueKind: lengthValues, pace: pace}
	if err := r.read(text); err != nil {
		return nil, nil, err
	}
	r.dropTotalRow()
	for _, e := range r.entries {
		if !allDigits(e.value) {
			return nil, nil, e.fail(": " + shown(e.value) + " is not a length. Use a whole number of bits, like 3.")
		}
		bits, err := strconv.Atoi(e.value)
		if err != nil || bits > LongestLength {
			return nil, nil, e.fail(": the length " + shown(e.value) + " is too long. A code can have at most " +
				words.Count(LongestLength, "bit") + ".")
		}
		lengths = append(lengths, Length{e.symbol, bits, e.line})
	}
	if err := r.checkSymbols(); err != nil {
		return nil, nil, err
	}
	return lengths, r.allNotices(), nil
}

// dropTotalRow removes a last row called "total" from a table whose other symbols are not words.
func (r *reader) dropTotalRow() {
	last := len(r.entries) - 1
	if last > 0 && r.entries[last].total && short(r.entries[0].symbol) {
		e := r.entries[last]
		r.skip(e.line, e.symbol+" "+e.value)
		r.entries = r.entries[:last]
	}
}

// listedLayout reads codewords or lengths that stand alone. Unlike in a weight, a comma in them always separates.
func (r *reader) listedLayout(s *sheet) fit {
	if !r.listed {
		return unfit
	}
	values := r.listedValues(s.text)
	if len(values) == 0 {
		return unfit
	}
	r.addUnnamed(values)
	inPairs := len(values) > 2 && groupedInPairs(s.text) || inTwos(values)
	inLists := strings.Count(s.text, "(")+strings.Count(s.text, "[") > 1
	if inPairs || inLists || startsCounting(values) {
		return possible
	}
	return certain
}

// listedValues returns the runs of digits of a text that has nothing else but brackets, quotes and separators.
func (r *reader) listedValues(text string) (values []cell) {
	separates := func(c rune) bool { return unicode.IsSpace(c) || strings.ContainsRune(`,;/()[]{}"'`, c) }
	number := 0
	for line := range strings.Lines(withoutBullets(text)) {
		number++
		if strings.Contains(line, "/") && r.fits == nil {
			return nil // a fraction, which is no length
		}
		for field := range strings.FieldsFuncSeq(strings.TrimSuffix(trim(line), "."), separates) {
			if !allDigits(field) || len(values) > 2*MostSymbols || !r.working() {
				return nil
			}
			values = append(values, cell{text: field, line: number})
		}
	}
	return values
}

// inTwos reports whether there are several lines, each with two values.
func inTwos(values []cell) bool {
	for i := 1; i < len(values); i++ {
		sameLine := values[i].line == values[i-1].line
		if sameLine != (i%2 == 1) {
			return false
		}
	}
	return len(values) > 2 && len(values)%2 == 0
}

// startsCounting reports whether the first of two equal lines counts up from 0 or 1, as a row of symbols does.
func startsCounting(values []cell) bool {
	half := len(values) / 2
	if half < 3 || values[0].line != values[half-1].line || values[half-1].line == values[half].line {
		return false
	}
	first, _ := strconv.Atoi(values[0].text)
	for i, c := range values[:half] {
		if c.text != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}
