package specimen

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
)

const (
	hexDigits = "0123456789abcdefABCDEF"
	// separators may stand between bytes. They include what surrounds a list or a string in a program.
	separators = " \t\r\u00a0,:;-[]{}\"'"
	// mostBytes is the limit on a file, which the "*" of a dump could pass.
	mostBytes = 32 << 20
)

// A hexReader gathers bytes line by line, until it meets a problem.
type hexReader struct {
	data    []byte
	problem string
	number  int // of the line, from 1
	line    string
	// In a dump: the offset of the first line, the bytes of the last, and whether a "*" has followed that.
	base    int
	last    []byte
	repeats bool
}

// readHex returns the bytes that a text spells in hexadecimal: bare, as a list of 0x1f or \x1f, or as a dump
// with offsets. After a mistake it returns the bytes before it, and says where it is.
func readHex(text string) (data, problem string) {
	dump := isDump(strings.TrimSpace(text))
	var r hexReader
	for _, line := range strings.Split(text, "\n") {
		r.number, r.line = r.number+1, line
		switch {
		case dump:
			r.dumpLine()
		case !strings.HasPrefix(line, "unsigned "): // the declarations of xxd -i
			r.bytes(0, len(line))
		}
		if r.problem != "" {
			break
		}
	}
	return string(r.data), r.problem
}

// leadingDigits parts a text after the hexadecimal digits that start it, and drops a 0x or \x before them.
func leadingDigits(text string) (digits, rest string, prefixed bool) {
	prefixed = len(text) > 1 && (text[0] == '0' || text[0] == '\\') && (text[1] == 'x' || text[1] == 'X')
	if prefixed {
		text = text[2:]
	}
	rest = strings.TrimLeft(text, hexDigits)
	return text[:len(text)-len(rest)], rest, prefixed
}

// isDump reports whether a text starts with an offset. Without a colon, that is longer than the bytes after it.
func isDump(text string) bool {
	offset, rest, _ := leadingDigits(text)
	if len(offset) < 4 || strings.HasPrefix(rest, ": ") {
		return len(offset) >= 4
	}
	next, _, _ := leadingDigits(strings.TrimLeft(rest, " "))
	standsApart := strings.HasPrefix(rest, "  ") || len(offset) >= 6 && strings.Trim(offset, "0") == ""
	return standsApart && len(next) == 2
}

func (r *hexReader) fail(at int, cause string) {
	r.problem = view.Sentence("Line {}, character {} of the hexadecimal: {}. Reading stops there.",
		r.number, utf8.RuneCountInString(r.line[:at])+1, cause)
}

// bytes reads the part of the line from at to end.
func (r *hexReader) bytes(at, end int) {
	for r.problem == "" {
		text := strings.TrimLeft(r.line[at:end], separators)
		if text == "" {
			return
		}
		digits, rest, prefixed := leadingDigits(text)
		at = end - len(rest)
		if prefixed && len(digits) == 1 {
			digits = "0" + digits
		}
		for ; len(digits) > 1; digits = digits[2:] {
			value, _ := strconv.ParseUint(digits[:2], 16, 8)
			r.data = append(r.data, byte(value))
		}
		next, size := utf8.DecodeRuneInString(rest)
		switch {
		case size > 0 && next != '\\' && !strings.ContainsRune(separators, next), rest == text:
			r.fail(at, "“"+source.Label(rest[:size])+"” is not one of the digits 0 to 9 and A to F")
		case digits != "":
			r.fail(at-1, "this digit is left over, for a byte takes two")
		}
	}
}

// dumpLine reads an offset and the bytes after it, and leaves out their copy as text.
func (r *hexReader) dumpLine() {
	text := strings.TrimLeft(r.line, " \t\r")
	if text == "" || text[0] == '*' {
		r.repeats = r.repeats || text != ""
		return
	}
	digits, rest, _ := leadingDigits(text)
	r.reach(digits)
	body := strings.TrimLeft(rest, ": ")
	at, gap := len(r.line)-len(body), "   "
	if strings.HasPrefix(rest, ":") {
		gap = "  "
	}
	for _, edge := range []string{gap, "|", ">"} {
		body, _, _ = strings.Cut(body, edge)
	}
	start := len(r.data)
	r.bytes(at, at+len(body))
	r.last = r.data[start:]
}

// reach checks the offset of a line. After a "*", it first repeats the line before as often as that takes.
func (r *hexReader) reach(digits string) {
	offset, err := strconv.ParseInt(digits, 16, 64)
	if len(r.data) == 0 {
		r.base = int(offset)
	}
	size := int(offset) - r.base
	if size > mostBytes {
		r.fail(0, "this offset passes the limit of 32 MiB")
		return
	}
	for r.repeats && len(r.last) > 0 && len(r.data) < size {
		r.data = append(r.data, r.last...)
	}
	r.repeats = false
	if err != nil || len(r.data) != size {
		r.fail(0, "the line should start with the offset "+strconv.FormatInt(int64(r.base+len(r.data)), 16))
	}
}
