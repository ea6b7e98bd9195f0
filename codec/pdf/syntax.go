package pdf

import (
	"strconv"
	"strings"
)

// A value is the text of a PDF object: a number, /Name, (string), [array], <<dictionary>> or
// reference, such as "7 0 R". It is taken apart only when a part is wanted (ISO 32000-1, 7.3).
type value string

const (
	spaces     = "\x00\t\n\f\r "
	delimiters = "()<>[]{}/%"
	digits     = "0123456789"
)

// A lexer cuts text into tokens.
type lexer struct {
	text string
	at   int
}

func (l *lexer) skipTo(stops string) {
	for l.at < len(l.text) && strings.IndexByte(stops, l.text[l.at]) < 0 {
		l.at++
	}
}

// skipSpace passes white space and comments.
func (l *lexer) skipSpace() {
	for l.at < len(l.text) {
		switch {
		case l.text[l.at] == '%':
			l.skipTo("\r\n")
		case strings.IndexByte(spaces, l.text[l.at]) >= 0:
			l.at++
		default:
			return
		}
	}
}

// skipString passes a string whose bracket has been read. Brackets nest, unless a backslash comes first.
func (l *lexer) skipString() {
	for depth := 1; depth > 0 && l.at < len(l.text); l.at++ {
		switch l.text[l.at] {
		case '\\':
			l.at++
		case '(':
			depth++
		case ')':
			depth--
		}
	}
}

// token returns the next token, or "" at the end.
func (l *lexer) token() string {
	l.skipSpace()
	start, rest := l.at, l.text[l.at:]
	l.at++
	switch {
	case rest == "":
	case strings.HasPrefix(rest, "<<"), strings.HasPrefix(rest, ">>"):
		l.at++
	case rest[0] == '(':
		l.skipString()
	case rest[0] == '<':
		l.skipTo(">")
		l.at++
	case rest[0] == '/', strings.IndexByte(delimiters, rest[0]) < 0:
		l.skipTo(spaces + delimiters)
	}
	l.at = min(l.at, len(l.text))
	return l.text[start:l.at]
}

// value returns the next whole value. One that is left open ends where its object does.
func (l *lexer) value() value {
	l.skipSpace()
	start, depth := l.at, 0
	for {
		before := l.at
		switch l.token() {
		case "<<", "[":
			depth++
		case ">>", "]":
			depth--
		case "", "stream", "endobj":
			l.at = before
			return value(l.text[start:l.at])
		}
		if depth <= 0 {
			break
		}
	}
	ahead := *l
	if value(l.text[start:l.at]).isNumber() && value(ahead.token()).isNumber() && ahead.token() == "R" {
		*l = ahead
	}
	return value(l.text[start:l.at])
}

func (v value) isNumber() bool { return v != "" && strings.TrimLeft(string(v), digits) == "" }

// number returns v as a whole number, or else usual.
func (v value) number(usual int) int {
	n, err := strconv.ParseInt(string(v), 10, 32)
	if err != nil {
		return usual
	}
	return int(n)
}

// target returns the number of the object that v refers to, or 0 if v is no reference.
func (v value) target() int {
	if !strings.HasSuffix(string(v), "R") {
		return 0
	}
	l := lexer{text: string(v)}
	return value(l.token()).number(0)
}

// list returns the first items of an array. Any other value counts as an array of one.
func (v value) list() []value {
	const longest = 16 // filters in a chain
	l := lexer{text: string(v)}
	if strings.HasPrefix(l.text, "[") {
		l.at++
	}
	var items []value
	for item := l.value(); item != "" && item != "]" && len(items) < longest; item = l.value() {
		items = append(items, item)
	}
	return items
}

// get returns what a dictionary holds for a key, or "".
func (v value) get(key value) value {
	l := lexer{text: string(v)}
	if l.token() != "<<" {
		return ""
	}
	for name := l.value(); name != ""; name = l.value() {
		item := l.value()
		if name == key {
			return item
		}
	}
	return ""
}
