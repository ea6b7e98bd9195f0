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
func shorthand(t tokenRun) (symbols []cell, used int) {
	first := t.at(0)
	switch {
	case !first.isItem():
		return nil, 0
	case t.at(1).sign == '(' && strings.HasSuffix(first.text, "range"):
		return pythonRange(t)
	case t.at(1).sign == '(' && strings.EqualFold(first.text, "letters"):
		return lettersOfR(t)
	case t.at(1).sign == ':' || t.at(1).sign == '…' || among(" to through ", t.at(1).text):
		return span(first.cell, t.at(2).cell), 3
	case first.quoted:
		return nil, 0
	}
	from, to, _ := strings.Cut(strings.ReplaceAll(first.text, "–", "-"), "-")
	return span(cell{text: from, line: first.line}, cell{text: to}), 1
}

// pythonRange reads range(4) and range(1, 5).
func pythonRange(t tokenRun) (symbols []cell, used int) {
	bounds, used := bracketed(t[1:])
	if len(bounds) == 1 {
		bounds = []cell{{text: "0", line: bounds[0].line}, bounds[0]}
	}
	if len(bounds) != 2 {
		return nil, 0
	}
	symbols = span(bounds[0], bounds[1])
	return symbols[:max(len(symbols)-1, 0)], used + 1
}

// lettersOfR reads letters[1:4] and LETTERS[1:4].
func lettersOfR(t tokenRun) (symbols []cell, used int) {
	from, _ := strconv.Atoi(t.at(2).text)
	to, _ := strconv.Atoi(t.at(4).text)
	if t.at(3).sign != ':' || from < 1 || to < from || to > 26 {
		return nil, 0
	}
	alphabet := "abcdefghijklmnopqrstuvwxyz"
	if t.at(0).text == "LETTERS" {
		alphabet = strings.ToUpper(alphabet)
	}
	return spelt(cell{text: alphabet[from-1 : to], line: t.at(0).line}, false), 6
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
func span(from, to cell) (symbols []cell) {
	add := func(text string) { symbols = append(symbols, cell{text: text, line: from.line, quoted: true}) }
	stem := strings.TrimRight(from.text, "0123456789")
	low, lowErr := strconv.Atoi(from.text[len(stem):])
	high, highErr := strconv.Atoi(strings.TrimPrefix(to.text, stem))
	if lowErr == nil && highErr == nil && strings.HasPrefix(to.text, stem) && low < high && high-low <= MostSymbols {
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

func isLetter(text string) bool {
	return utf8.RuneCountInString(text) == 1 && unicode.IsLetter(firstRune(text))
}

// withoutDots fills in the first dots of a list, as in a, b, …, e. Dots that cannot be filled in stay.
func withoutDots(items []cell) []cell {
	at := slices.IndexFunc(items, isDots)
	if at < 1 || at == len(items)-1 {
		return items
	}
	between := span(items[at-1], items[at+1])
	if between == nil || at > 1 && len(span(items[at-2], items[at-1])) != 2 {
		return items
	}
	return slices.Concat(items[:at-1], between, items[at+2:])
}

func isDots(c cell) bool { return c.text == "…" && !c.quoted }
