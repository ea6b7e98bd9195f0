package table

import (
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/words"
)

// listsLayout reads a list of values, with or without a list of symbols, out of a program, a formula or a sentence.
func (r *reader) listsLayout(s *sheet) fit {
	if s.numbers != nil {
		return unfit
	}
	lists, strays := r.findLists(r.tokens(s.text))
	symbols, values := r.sortLists(lists)
	if len(values) == 0 {
		return unfit
	}
	size := strconv.Itoa(len(values[0].items))
	strays = slices.DeleteFunc(strays, func(n stray) bool { return n.text == size })
	paired := slices.ContainsFunc(strays, func(n stray) bool { return !n.inProse })
	if !values[0].enclosed && (paired || len(values) > 1) || symbols == nil && !r.standsAlone(values) {
		return unfit
	}
	for _, n := range strays {
		r.skip(n.line, n.text)
	}
	picked := r.pickList(values)
	if symbols == nil {
		symbols = picked.lettersInLabel()
	}
	r.addLists(symbols, picked)
	r.vague = picked.label != "" && !r.namesValues(picked.label)
	if values[0].enclosed && len(strays) == 0 {
		return certain
	}
	return possible
}

// sortLists tells the list of symbols, which may be nil, from the lists of values.
func (r *reader) sortLists(lists []list) (symbols *list, values []list) {
	var others []list
	for _, l := range lists {
		switch {
		case l.holdsValues():
			values = append(values, l)
		case l.isEntry():
			return nil, nil
		default:
			others = append(others, l)
		}
	}
	if len(values) == 0 {
		return nil, nil
	}
	symbols = bestSymbols(others, len(values[0].items))
	if symbols == nil && len(values) == 2 {
		for i := range values {
			if r.areSymbols(values[i], values[1-i]) {
				return &values[i], values[1-i : 2-i]
			}
		}
	}
	return symbols, values
}

func (l list) holdsValues() bool {
	alike := l.items[0].quoted == l.items[1].quoted
	return !l.short && alike && isNumber(l.items[0]) && 2*count(l.items, isNumber) > len(l.items)
}

// lettersInLabel returns the symbols of a label such as ACGT or wxyz, or nil. It must have a letter for each value.
func (l list) lettersInLabel() *list {
	letters := spelt(cell{text: l.label, line: l.items[0].line}, false)
	if len(letters) != len(l.items) || !isAlphabet(l.label) && (l.assigned || !isRisingCapitals(l.label)) {
		return nil
	}
	return &list{items: letters}
}

// isAlphabet reports whether a word is a stretch of the alphabet, or a well-known set of letters.
func isAlphabet(word string) bool {
	return len(word) >= 3 && (strings.Contains(alphabet, strings.ToLower(word)) || among(" acgt acgu aeiou ", word))
}

// isRisingCapitals reports whether a word is capitals in the order of the alphabet, as real words seldom are.
func isRisingCapitals(word string) bool {
	previous := 'A' - 1
	for _, letter := range word {
		if letter <= previous || letter > 'Z' {
			return false
		}
		previous = letter
	}
	return len(word) >= 3
}

// isEntry reports whether a list is a symbol and its value, such as (a, 5).
func (l list) isEntry() bool {
	return l.enclosed && len(l.items) == 2 && isNumber(l.items[1]) && !isNumber(l.items[0])
}

// bestSymbols prefers a list with as many items as there are values, and passes over such as zip(chars, freq).
func bestSymbols(lists []list, size int) (best *list) {
	bestScore := 0
	for i, l := range lists {
		score := 0
		if len(l.items) == size {
			score += 3
		}
		plain := count(l.items, func(c cell) bool { return c.quoted || !isWord(c) }) == len(l.items)
		if plain && !l.short || l.enclosed && len(l.items) > 2 || l.assigned || l.alone || namesSymbols(l.label) {
			score += 2
		}
		if score > bestScore && (score != 3 || count(l.items, isLongHeading) == 0) {
			best, bestScore = &lists[i], score
		}
	}
	return best
}

// areSymbols reports whether one list of numbers names the values in another.
func (r *reader) areSymbols(l, values list) bool {
	if len(l.items) == 2 && !l.assigned || r.namesValues(l.label) {
		return false
	}
	if !l.enclosed && !allDigits(l.items[0].text) {
		return false
	}
	unlabelled := l.label == "" && values.label == "" && l.enclosed
	return namesSymbols(l.label) || r.namesValues(values.label) || unlabelled
}

// standsAlone reports whether lists are values with no symbols, and not the rows of a table.
func (r *reader) standsAlone(values []list) bool {
	if !r.unnamed {
		return false
	}
	if len(values) > 1 {
		return !slices.ContainsFunc(values, func(l list) bool { return !l.assigned || !r.namesValues(l.label) })
	}
	l := values[0]
	return l.enclosed || l.assigned || r.namesValues(l.label) || !strings.Contains(l.label, " ") && len(l.label) != 1
}

func namesSymbols(label string) bool { return mentions(label, symbolHeadings+" alphabet level label ") }

func (r *reader) namesValues(label string) bool { return mentions(label, r.headings) }

// mentions is among for a program's names, such as char_freq and probs.
func mentions(label, headings string) bool {
	for word := range strings.FieldsSeq(strings.ReplaceAll(label, "_", " ")) {
		if among(headings, word) || among(headings, strings.TrimSuffix(word, "s")) {
			return true
		}
	}
	return false
}

// pickList returns the list of values to use, and names the rest as skipped.
func (r *reader) pickList(values []list) list {
	const first = 2 // the symbols count as column 1
	var columns []Column
	for i, l := range values {
		r.labels = append(r.labels, l.label)
		columns = append(columns, newColumn("List", first+i, l.label))
	}
	likeliest := max(slices.IndexFunc(values, func(l list) bool { return r.namesValues(l.label) }), 0)
	picked := r.pick(columns, first+likeliest) - first
	for i, l := range values {
		if i != picked {
			r.skip(l.items[0].line, l.label+" "+l.items[0].text+", "+l.items[1].text+"…")
		}
	}
	return values[picked]
}

func (r *reader) addLists(symbols *list, values list) {
	line := values.items[0].line
	for i, c := range values.items {
		values.items[i].text = withoutTypeSuffix(c.text)
	}
	switch {
	case slices.ContainsFunc(values.items, isDots):
		r.stop(failAt(line, " leaves out "+r.noun+"s with dots. Write all of them."))
	case symbols == nil:
		r.addUnnamed(values.items)
	case slices.ContainsFunc(symbols.items, isDots):
		r.stop(failAt(symbols.items[0].line, " leaves out symbols with dots. Write all of them."))
	case len(symbols.items) != len(values.items):
		r.stop(failAt(line, " has "+words.Count(len(values.items), r.noun)+", which does not match the "+
			words.Count(len(symbols.items), "symbol")+" on line "+words.Number(symbols.items[0].line)+
			". Give each symbol one "+r.noun+"."))
	default:
		for i := 0; i < len(values.items) && r.working(); i++ {
			r.add(symbols.items[i], values.items[i])
		}
	}
}

// withoutTypeSuffix drops the letter of 0.5f and 12L.
func withoutTypeSuffix(text string) string {
	if len(text) > 1 && isDigit(text[len(text)-2]) && strings.ContainsAny(text[len(text)-1:], "fFdLu") {
		return text[:len(text)-1]
	}
	return text
}
