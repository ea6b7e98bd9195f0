package table

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-tutor/app/internal/words"
)

// End is the end symbol. No text is ever cut into it, for a byte that is not UTF-8 is a symbol by itself.
// It sorts after every character and byte, as the number 256 does. A table spells it as endSpelling.
const (
	End         = "\xff\xff"
	endSpelling = `\EOF`
)

// named returns the symbol that unquoted text stands for: space, \n, U+200D or itself.
func named(text string) string {
	name := strings.ToLower(text)
	if len(name) > 3 && strings.ContainsAny(name[:1], "<([") {
		name = strings.Trim(name, "<>()[]")
	}
	switch {
	case name == "space", text == "SP", text == "SPC", name == "␣", name == "␠", name == "⎵":
		return " "
	case name == "tab", name == `\t`, name == "⇥":
		return "\t"
	case name == "newline", text == "LF", name == `\n`, name == "↵":
		return "\n"
	case text == "CR", name == `\r`:
		return "\r"
	case text == endSpelling:
		return End
	}
	if digits, found := strings.CutPrefix(name, "u+"); found && len(digits) >= 4 {
		if n, err := strconv.ParseUint(digits, 16, 21); err == nil && utf8.ValidRune(rune(n)) {
			return string(rune(n))
		}
	}
	return text
}

// Spelling returns a symbol as it is typed in a cell of the grid.
func Spelling(symbol string) string {
	switch symbol {
	case " ":
		return "space"
	case "\t":
		return "tab"
	case "\n":
		return "newline"
	case End:
		return endSpelling
	}
	if r := firstRune(symbol); symbol == string(r) && (hidden(r) || unicode.IsMark(r) || named(symbol) != symbol) {
		return "U+" + words.Hex(int(r), 4)
	}
	if symbol != trim(symbol) || wholeCell(symbol).symbol() != symbol || strings.ContainsFunc(symbol, hidden) ||
		!utf8.ValidString(symbol) {
		return quote(symbol)
	}
	return symbol
}

func hidden(r rune) bool { return !strconv.IsPrint(r) }

func quote(text string) string { return strconv.Quote(text) }

// written returns a symbol in a form that no layout can take for anything else.
func written(symbol string) string {
	spelt := Spelling(symbol)
	if spelt != symbol && spelt[0] != '"' {
		return spelt
	}
	odd := strings.ContainsFunc(symbol, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if odd || symbol == "" || numeric(symbol) || spelt != symbol || !short(symbol) && reserved(symbol) ||
		among(totalWords, symbol) {
		return quote(symbol)
	}
	return symbol
}

// closers are the quotes that can end what an opening quote began.
func closers(open rune) string {
	switch open {
	case '"', '\'', '`':
		return string(open)
	case '“', '”', '„':
		return "”“"
	case '‘', '’':
		return "’‘"
	case '«':
		return "»"
	}
	return ""
}

// unquote reads the quoted cell that text starts with; size is 0 if there is none.
func unquote(text string) (inside string, size int) {
	open, start := utf8.DecodeRuneInString(text)
	ends := closers(open)
	if ends == "" {
		return "", 0
	}
	var out []byte
	text = text[:min(len(text), 5*maxSymbolBytes)] // a lone quote must not cost a search of the whole line
	for rest := text[start:]; rest != ""; {
		r, n := utf8.DecodeRuneInString(rest)
		after := rest[n:]
		switch {
		case r == '\\' && len(after) > 0:
			var escaped string
			escaped, rest = unescape(rest, open == '"')
			out = append(out, escaped...)
			continue
		case r == '"' && open == '"' && strings.HasPrefix(after, `"`) &&
			(len(out) > 0 || !atBoundary(after[1:]) || strings.Contains(after[1:min(len(after), 8)], `"`)):
			after = after[1:] // CSV doubles a quote
		case strings.ContainsRune(ends, r) && atBoundary(after):
			return string(out), len(text) - len(after)
		case r == open && len(out) > 0 && out[len(out)-1] == ' ':
			return "", 0 // another quotation begins, so this was a lone quote
		}
		out, rest = append(out, rest[:n]...), after
	}
	if strings.HasPrefix(text[start:], `\`+string(open)) { // '\' is a backslash
		return `\`, 2*start + 1
	}
	return "", 0
}

// unescape reads the escape that text starts with, as Python, JSON and Go write them.
// With bytes, \xff is a byte, as in Go, and not the character that Python means.
func unescape(text string, bytes bool) (value, rest string) {
	if strings.ContainsAny(text[1:2], `'"/`) {
		return text[1:2], text[2:]
	}
	if len(text) >= 12 && text[1] == 'u' && text[6:8] == `\u` { // JSON writes an emoji as two halves
		high, _ := strconv.ParseUint(text[2:6], 16, 16)
		low, _ := strconv.ParseUint(text[8:12], 16, 16)
		if high>>10 == 0x36 && low>>10 == 0x37 {
			return string(rune(0x10000 + high&0x3ff<<10 + low&0x3ff)), text[12:]
		}
	}
	r, _, rest, err := strconv.UnquoteChar(text, 0)
	if err != nil {
		return `\`, text[1:]
	}
	if bytes && text[1] == 'x' {
		return string([]byte{byte(r)}), rest
	}
	return string(r), rest
}

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

// short reports whether a symbol is a character or a name like a1, not a word.
func short(symbol string) bool {
	return utf8.RuneCountInString(strings.TrimRight(symbol, "0123456789_")) <= 1
}

func trim(text string) string { return strings.TrimSpace(text) }

// shown quotes the learner's text in a sentence.
func shown(text string) string { return "“" + words.Shorten(trim(text), 30) + "”" }

// some lists the first few items.
func some(items []string) string {
	last := len(items) - 1
	switch {
	case last > 3:
		return strings.Join(items[:3], ", ") + " and " + words.Number(last-2) + " more"
	case last > 0:
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return items[0]
}
