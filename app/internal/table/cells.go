package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	thinSpaces = "\u00a0\u2009\u202f"
	separators = ",;:=|()[]{}→⇒│"
	bullets    = "-–—*•·◦▪●" // separators only when a space follows
)

// A cell is a symbol, a value or a label.
type cell struct {
	text   string
	line   int
	quoted bool
	key    bool // stands where a symbol does, as in "1: 5" or "(1, 5)"
	blank  bool // a sign with only a space before it, as in " : 5"

	outcome bool // the a of P(a)
	equated bool // follows an equals sign
}

func (c cell) isValue() bool { return !c.key && numeric(c.text) }

func (c cell) symbol() string {
	if c.quoted {
		return c.text
	}
	return named(c.text)
}

// wholeCell reads text that is known to be one cell.
func wholeCell(text string) cell {
	if inside, size := unquote(text); size == len(text) {
		return cell{text: inside, quoted: true}
	}
	return cell{text: text}
}

// split cuts a line at a delimiter, leaving out empty cells.
func (r *reader) split(line, delimiter string) (cells []cell) {
	for rest := line; rest != "" && r.working(); {
		start := len(rest) - len(strings.TrimLeft(rest, " "))
		_, size := unquote(rest[start:])
		if strings.HasPrefix(rest[start:], `\|`) && delimiter == "|" {
			rest, size = rest[start+1:], 1-start
		}
		end := start + size + strings.Index(rest[start+size:], delimiter)
		if end < start+size {
			end = len(rest)
		}
		text := trim(rest[:end])
		if len(text) > 4 && strings.HasPrefix(text, "**") {
			text = strings.Trim(text, "*")
		}
		if text != "" {
			cells = append(cells, wholeCell(text))
		} else if rest[:end] == " " && strings.ContainsAny(delimiter, ",;\t") &&
			(len(cells) == 0 || delimiter == "\t") {
			cells = append(cells, cell{text: " "})
		}
		rest = rest[min(end+len(delimiter), len(rest)):]
	}
	return cells
}

// scan cuts a line with no fixed delimiter into words, numbers and quotations.
// The punctuation between them is dropped, unless it stands where a symbol must.
func (r *reader) scan(line string) (cells []cell) {
	lastGap := ""
	for r.working() {
		gap := line[:gapSize(line)]
		line = line[len(gap):]
		if line == "" {
			if n := len(cells); n == 1 && cells[0].isValue() && len(gap) == 2 && gap[0] == ' ' {
				cells = append(cells, cell{text: gap[1:]}) // uniq -c counted a sign or a space
			}
			break
		}
		n := len(cells)
		c, size := nextCell(line, n > 0 && !cells[n-1].isValue(), gap)
		line, c.equated = line[size:], trim(gap) == "="
		afterPair := n > 1 && cells[n-1].isValue() && !cells[n-2].isValue() && gap != lastGap
		if c.isValue() && (n == 0 || afterPair) {
			sign := gapSymbol(gap, n == 0)
			bullet := n == 0 && strings.Contains(bullets, sign.text) && numeric(trim(line))
			if sign.text != "" && !bullet {
				cells, gap = append(cells, sign), ""
			}
		}
		cells, lastGap = append(cells, c), gap
	}
	return cells
}

// gapSize measures the spaces and separators that text starts with.
func gapSize(text string) int {
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		switch rest := text[i+size:]; {
		case (r == '-' || r == '=') && strings.HasPrefix(rest, ">"):
			size++
		case r == '-' && strings.HasPrefix(rest, "->"):
		case unicode.IsSpace(r), strings.ContainsRune(separators, r):
		case strings.ContainsRune(bullets, r) && unicode.IsSpace(firstRune(rest)):
		default:
			return i
		}
		i += size
	}
	return len(text)
}

func atBoundary(text string) bool { return text == "" || gapSize(text[:min(len(text), 6)]) > 0 }

// gapSymbol finds the punctuation mark that is a symbol in the gap before a value.
func gapSymbol(gap string, first bool) cell {
	if !first {
		gap = strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(gap, ")"), ","), ";")
	}
	gap = strings.TrimSuffix(strings.TrimSuffix(gap, "("), "[")
	sign := trim(gap)
	for _, link := range []string{"->", "=>", "→", ":", "=", " -", ","} {
		if before, found := strings.CutSuffix(sign, link); found && before != "" {
			sign = trim(before)
			if len(sign) > 1 && strings.ContainsAny(sign[:1], "{[(") {
				sign = trim(sign[1:])
			} else if first && (before == "{ " || before == "[ ") {
				sign = " " // as Java and Go print a map
			}
			return cell{text: sign, key: true}
		}
	}
	if bullet, rest, found := strings.Cut(sign, " "); found {
		sign = ""
		if first && strings.Contains(bullets, bullet) {
			sign = trim(rest)
		}
	}
	return cell{text: sign, blank: (sign == ":" || sign == "=") && gap[0] == ' '}
}

// bareCell reads the number or the word, not in quotes, that text starts with.
func bareCell(text string, afterSymbol bool, gap string) (c cell, size int) {
	size = wordSize(text)
	if !numeric(text[:size]) {
		return call(text, size)
	}
	inList := strings.HasSuffix(gap, ",") || !afterSymbol && strings.ContainsAny(gap, ",([{")
	size = numberSize(text, size, !inList)
	if !afterSymbol && gap == "" && size == len(text) && strings.Count(text, ",") == 1 {
		size = wordSize(text) // "1,5" alone is a pair
	}
	if afterSymbol {
		size += noteSize(text[size:])
	}
	return cell{text: strings.TrimSuffix(text[:size], ".")}, size
}

// nextCell reads the cell that text starts with, which follows the given gap.
func nextCell(text string, afterSymbol bool, gap string) (c cell, size int) {
	c.text, size = unquote(text)
	if size > 0 {
		c.quoted = true
	} else {
		c, size = bareCell(text, afterSymbol, gap)
	}
	after := strings.TrimLeftFunc(text[size:], unicode.IsSpace)
	opened := strings.HasSuffix(gap, "(") || strings.HasSuffix(gap, "[")
	c.key = c.outcome || opened && !afterSymbol && strings.HasPrefix(after, ",")
	// In "a:5 ::3" the second colon is a symbol, and 5 is no key.
	isValue := numeric(c.text) && (afterSymbol || strings.HasSuffix(gap, ":") || strings.HasSuffix(gap, "=") ||
		len(after) == 1 && text[size] == ' ')
	for _, link := range []string{":", "=", "->", "→"} {
		c.key = c.key || strings.HasPrefix(after, link) && !isValue
	}
	return c, size
}

func wordSize(text string) int {
	for i, r := range text {
		if i > 0 && (unicode.IsSpace(r) || strings.ContainsRune(separators, r) || strings.HasPrefix(text[i:], "->") ||
			strings.HasPrefix(text[i:], "-->")) {
			return i
		}
	}
	return len(text)
}

// numberSize extends a number over the commas and spaces inside it: 1,234 or 1 / 2 or 50 %.
func numberSize(text string, size int, commas bool) int {
	for size < len(text) {
		r, n := utf8.DecodeRuneInString(text[size:])
		if strings.HasPrefix(text[size:], " / ") {
			n = 3
		}
		rest := text[size+n:]
		next := rest[:wordSize(rest)]
		after := rest[len(next):]
		switch keyed := strings.HasPrefix(after, ":") || strings.HasPrefix(after, "="); {
		case keyed:
			return size
		case next == "%" && unicode.IsSpace(r) && !numeric(trim(after)):
		case next == "" || !isDigit(next[0]):
			return size
		case r == ',' && commas, r == ' ' && n == 3:
		case strings.ContainsRune(thinSpaces, r) && !strings.Contains(text[max(size-4, 0):size], ".") &&
			len(next) >= 3 && allDigits(next[:3]):
		default:
			return size
		}
		size += n + len(next)
	}
	return size
}

// call reads a word with its brackets. In "P(a) = 0.5" the symbol is a.
func call(text string, size int) (cell, int) {
	rest := text[size:min(len(text), size+40)]
	end := strings.IndexAny(rest, ")]")
	if end < 2 || rest[0] != '(' && rest[0] != '[' {
		return cell{text: text[:size]}, size
	}
	inside, after := rest[1:end], trim(text[size+end+1:])
	if strings.HasPrefix(after, "=") || strings.HasPrefix(after, ":") {
		if _, outcome, found := strings.Cut(inside, "="); found && len(inside) > 2 && !wholeCell(inside).quoted {
			inside = trim(outcome)
		}
		c := wholeCell(inside)
		c.outcome = true
		return c, size + end + 1
	}
	if !numeric(inside) {
		size += end + 1
	}
	return cell{text: text[:size]}, size
}
