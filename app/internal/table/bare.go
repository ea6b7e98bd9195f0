package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"huffman-tutor/app/internal/words"
)

// The layouts of a text that holds nothing but numbers, and so does not say which of them are symbols.

// bareLayout takes every number as a value.
func (r *reader) bareLayout(s *sheet) fit {
	if s.numbers == nil {
		return unfit
	}
	r.addUnnamed(s.numbers)
	return likely
}

// countedLayout reads values that follow their count, as a program's input has them.
func (r *reader) countedLayout(s *sheet) fit {
	if len(s.numbers) < 3 || s.numbers[0].text != strconv.Itoa(len(s.numbers)-1) {
		return unfit
	}
	first := s.numbers[0]
	r.note("The first number, " + first.text + ", is read as the count of the " + r.noun + "s after it.")
	r.addUnnamed(s.numbers[1:])
	if first.line == s.numbers[1].line {
		return possible
	}
	return likely
}

// pairsLayout reads symbols and values in turn, as in "3 5, 7 2".
func (r *reader) pairsLayout(s *sheet) fit {
	if len(s.numbers) < 4 || len(s.numbers)%2 == 1 {
		return unfit
	}
	for pair := range slices.Chunk(s.numbers, 2) {
		r.add(pair[0], pair[1])
	}
	switch {
	case !r.sound() || !r.wholeSymbols():
		return unfit
	case groupedInPairs(s.text):
		return likely
	case r.symbolsRise():
		return possible
	}
	return unfit
}

// numberRowsFit judges rows whose symbols are numbers too.
func (r *reader) numberRowsFit(s *sheet) fit {
	first, last := s.numbers[0], s.numbers[len(s.numbers)-1]
	oneLine := first.line == last.line
	oneColumn := first.line != s.numbers[1].line
	switch {
	case !r.sound() && startsNumbered(s.numbers):
		return likely // a table with a mistake in it
	case !r.sound():
		return poor
	case !r.wholeSymbols() && !r.wholeValues():
		return possible
	case r.wholeSymbols() && !r.wholeValues() && r.choice.Layout == "":
		return certain
	case len(s.numbers) == 4 && len(r.entries) == 2 && (oneLine || oneColumn) && among(" 1 2 ", s.numbers[1].text):
		return possible // sorted weights, such as 1 1 2 4
	case len(s.numbers) >= 4*len(r.entries) && !r.symbolsRise():
		return possible
	}
	return likely
}

// numbersAreSymbols reports whether rows that start with whole numbers are a table, and not one list on several lines.
func (r *reader) numbersAreSymbols(s *sheet) bool {
	numbered := r.symbolsRise() && (r.entries[0].symbol == "0" || r.entries[0].symbol == "1")
	inRows := r.entries[0].line != r.entries[1].line || groupedInPairs(s.text)
	return r.headed || !r.wholeValues() || numbered && inRows
}

// startsNumbered reports whether the first line is a pair, and the first two lines start with 0 and 1 or 1 and 2.
func startsNumbered(numbers []cell) bool {
	if len(numbers) < 3 || numbers[0].line != numbers[1].line || numbers[1].line == numbers[2].line {
		return false
	}
	starts := numbers[0].text + " " + numbers[2].text
	return starts == "0 1" || starts == "1 2"
}

func (f *findings) wholeSymbols() bool {
	return !slices.ContainsFunc(f.entries, func(e entry) bool { return !allDigits(e.symbol) })
}

func (f *findings) wholeValues() bool {
	return !slices.ContainsFunc(f.entries, func(e entry) bool { return !allDigits(e.value) })
}

func (f *findings) symbolsRise() bool {
	return slices.IsSortedFunc(f.entries, func(a, b entry) int {
		first, _ := strconv.Atoi(a.symbol)
		second, _ := strconv.Atoi(b.symbol)
		return first - second
	})
}

// groupedInPairs reports whether commas, semicolons or line ends stand after every second number.
func groupedInPairs(text string) bool {
	for group := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' || r == '\n' }) {
		size := len(strings.Fields(group))
		if size != 0 && size != 2 {
			return false
		}
	}
	return true
}

// onlyNumbers returns the numbers of a text that has several and nothing else.
func (r *reader) onlyNumbers(text string) (numbers []cell) {
	number := 0
	for line := range strings.Lines(withoutBullets(text)) {
		number++
		line = strings.ReplaceAll(strings.ReplaceAll(line, " %", "%"), " / ", "/")
		for field := range strings.FieldsFuncSeq(line, separatesNumbers) {
			field = strings.TrimRight(field, ",.")
			if field == "" {
				continue
			}
			if !numeric(field) || strings.ContainsAny(field, ":=|&([>→\"") || field[0] == ',' ||
				len(numbers) > 4*MostSymbols || !r.working() {
				return nil
			}
			numbers = append(numbers, cell{text: field, line: number})
		}
	}
	numbers = splitCommas(numbers)
	if len(numbers) < 2 || slices.ContainsFunc(numbers, isName) {
		return nil
	}
	return numbers
}

// withoutBullets drops a bullet that starts every line.
func withoutBullets(text string) string {
	bullet := string(firstRune(text))
	bulleted := strings.Count("\n"+text, "\n"+bullet+" ")
	if !strings.Contains(bullets, bullet) || bulleted < 2 || bulleted != strings.Count(trim(text), "\n")+1 {
		return text
	}
	return strings.ReplaceAll("\n"+text, "\n"+bullet, "\n")[1:]
}

func separatesNumbers(r rune) bool {
	return r == ';' || unicode.IsSpace(r) && !strings.ContainsRune(thinSpaces, r)
}

// isName reports whether a cell has a letter that no number has, as 1st and 0x41 do.
func isName(c cell) bool {
	return !numeric(c.text) || strings.ContainsFunc(c.text, func(r rune) bool {
		return unicode.IsLetter(r) && r != 'e' && r != 'E'
	})
}

// splitCommas cuts 18,7,42 into three numbers. The commas of "0,4 0,6" and "1,204; 900" are parts of numbers.
func splitCommas(cells []cell) (split []cell) {
	separate := slices.ContainsFunc(cells, func(c cell) bool {
		commas := strings.Count(c.text, ",")
		inside := commas == 0 || grouped(c.text, ",") || commas == 1 && !strings.Contains(c.text, ".")
		return !c.quoted && !inside
	})
	if !separate && len(cells) > 1 {
		return cells
	}
	for _, c := range cells {
		if c.quoted {
			split = append(split, c)
			continue
		}
		for part := range strings.SplitSeq(c.text, ",") {
			split = append(split, cell{text: part, line: c.line})
		}
	}
	return split
}

// addUnnamed records values that came without symbols.
func (r *reader) addUnnamed(values []cell) {
	for i := 0; i < len(values) && r.working(); i++ {
		r.add(cell{text: letterName(i), quoted: true}, values[i])
	}
	names := "A to " + letterName(len(values)-1)
	if len(values) == 2 {
		names = "A and B"
	}
	if len(values) == 1 {
		r.note("The " + r.noun + " has no symbol, so it is named A.")
	} else {
		r.note("The " + words.Count(len(values), r.noun) + " have no symbols, so they are named " + names + ".")
	}
	r.invented = true
}

// letterName counts from 0 as a spreadsheet names its columns: A to Z, then AA, AB and so on.
func letterName(i int) string {
	last := string(rune('A' + i%26))
	if i < 26 {
		return last
	}
	return letterName(i/26-1) + last
}
