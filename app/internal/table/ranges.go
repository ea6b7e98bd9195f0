package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Short ways to write a list of symbols. Each function returns the symbols and how many tokens stand for them.

// shorthand reads whichever of them the tokens start with.
func (r *reader) shorthand(t tokenRun) (symbols []cell, used int) {
	first := t.at(0)
	switch {
	case !first.isItem():
		return nil, 0
	case t.at(1).sign == '(' && strings.HasSuffix(first.text, "range"):
		return r.pythonRange(t)
	case t.at(1).sign == '(' && strings.EqualFold(first.text, "letters"):
		return lettersOfR(t)
	case t.at(1).sign == ':' && strings.ContainsAny(first.text, "-–"): // the colon leads to the values
		return r.dashed(first.cell), 1
	case t.at(1).sign == ':' || t.at(1).sign == '…' || among(" to through ", t.at(1).text):
		return r.span(first.cell, t.at(2).cell), 3
	}
	return r.dashed(first.cell), 1
}

// dashed reads a range that is one word, such as A-E. It is nil for any other.
func (r *reader) dashed(c cell) []cell {
	from, to, found := strings.Cut(strings.ReplaceAll(c.text, "–", "-"), "-")
	if !found || c.quoted {
		return nil
	}
	return r.span(cell{text: from, line: c.line}, cell{text: to})
}

// pythonRange reads range(4) and range(1, 5).
func (r *reader) pythonRange(t tokenRun) (symbols []cell, used int) {
	bounds, used := bracketed(t[1:])
	if len(bounds) == 1 {
		bounds = []cell{{text: "0", line: bounds[0].line}, bounds[0]}
	}
	if len(bounds) != 2 {
		return nil, 0
	}
	symbols = r.span(bounds[0], bounds[1])
	return symbols[:max(len(symbols)-1, 0)], used + 1
}

const alphabet = "abcdefghijklmnopqrstuvwxyz"

// lettersOfR reads letters[1:4] and LETTERS[1:4].
func lettersOfR(t tokenRun) (symbols []cell, used int) {
	from, _ := strconv.Atoi(t.at(2).text)
	to, _ := strconv.Atoi(t.at(4).text)
	if t.at(3).sign != ':' || from < 1 || to < from || to > 26 {
		return nil, 0
	}
	letters := alphabet[from-1 : to]
	if t.at(0).text == "LETTERS" {
		letters = strings.ToUpper(letters)
	}
	return spelt(cell{text: letters, line: t.at(0).line}, false), 6
}

// spelt cuts a string into its characters or, for a string that a program splits, into its words.
func spelt(c cell, split bool) (symbols []cell) {
	parts := strings.Split(c.text, "")
	if split && strings.ContainsAny(c.text, " ,") {
		parts = strings.Fields(strings.ReplaceAll(c.text, ",", " "))
	}
	for _, part := range parts {
		symbols = append(symbols, cell{text: part, line: c.line, quoted: true})
	}
	return symbols
}

// span lists the symbols from one to another, as in 1 to 4, a to e or x1 to x5. It is nil if they make no range.
func (r *reader) span(from, to cell) (symbols []cell) {
	add := func(text string) { symbols = append(symbols, cell{text: text, line: from.line, quoted: true}) }
	stem := strings.TrimRight(from.text, "0123456789")
	low, lowErr := strconv.Atoi(from.text[len(stem):])
	high, highErr := strconv.Atoi(strings.TrimPrefix(to.text, stem))
	numbered := lowErr == nil && highErr == nil && strings.HasPrefix(to.text, stem)
	if numbered && low < high && high-low <= r.longestRange() {
		for i := range high - low + 1 {
			add(stem + strconv.Itoa(low+i))
		}
	}
	first, last := firstRune(from.text), firstRune(to.text)
	if isLetter(from.text) && isLetter(to.text) && first < last && last-first < 32 {
		for letter := first; letter <= last; letter++ {
			add(string(letter))
		}
	}
	return symbols
}

// longestRange keeps a glance from listing every number of 40000-90000.
func (r *reader) longestRange() int {
	if r.glancing {
		return 256
	}
	return MostSymbols
}

func isLetter(text string) bool {
	return utf8.RuneCountInString(text) == 1 && unicode.IsLetter(firstRune(text))
}

// withoutDots fills in the first dots of a list, as in a, b, …, e. Dots that cannot be filled in stay.
func (r *reader) withoutDots(items []cell) []cell {
	at := slices.IndexFunc(items, isDots)
	if at < 1 || at == len(items)-1 {
		return items
	}
	between := r.span(items[at-1], items[at+1])
	if between == nil || at > 1 && len(r.span(items[at-2], items[at-1])) != 2 {
		return items
	}
	return slices.Concat(items[:at-1], between, items[at+2:])
}

func isDots(c cell) bool { return c.text == "…" && !c.quoted }
