package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A token is a piece of a program, a formula or a sentence: an item that a list could hold, or a sign.
type token struct {
	cell
	// sign is 0 for an item. All brackets are ( and ), an assignment is =, and dots are ….
	sign rune
}

func (t token) isItem() bool   { return t.sign == 0 }
func (t token) isNumber() bool { return t.isItem() && numeric(t.text) }
func (t token) isAnd() bool    { return t.isItem() && !t.quoted && among(conjunctions, t.text) }

const conjunctions = " and or und et & "

// tokens cuts a text up, leaving out comments and LaTeX's commands. It returns nil if there are too many.
func (r *reader) tokens(text string) (tokens []token) {
	number := 0
	for line := range strings.Lines(withoutBlockComments(text)) {
		number++
		for line = trim(line); line != "" && !startsComment(line); {
			if len(tokens) > 6*MostSymbols || !r.working() {
				return nil
			}
			t, size := nextToken(line)
			t.line = number
			if t.sign != ' ' {
				tokens = append(tokens, t)
			}
			line = strings.TrimLeftFunc(line[size:], unicode.IsSpace)
		}
		tokens = append(tokens, token{cell{line: number}, '\n'})
	}
	return tokens
}

// withoutBlockComments leaves only the line ends of what stands between /* and */.
func withoutBlockComments(text string) string {
	var out strings.Builder
	for {
		before, rest, _ := strings.Cut(text, "/*")
		comment, after, closed := strings.Cut(rest, "*/")
		if !closed {
			return out.String() + text
		}
		out.WriteString(before + " " + strings.Repeat("\n", strings.Count(comment, "\n")))
		text = after
	}
}

// startsComment tells a comment from the symbol in {a, #, b}.
func startsComment(text string) bool {
	marked := text[0] == '#' || text[0] == '%' || strings.HasPrefix(text, "//")
	return marked && !strings.ContainsRune(",)]}", firstRune(text[1:]))
}

// nextToken reads the token that text starts with. One that means nothing has the sign ' '.
func nextToken(text string) (t token, size int) {
	first, size := utf8.DecodeRuneInString(text)
	inside, quoted := quotation(text)
	switch {
	case quoted > 0:
		return token{cell: cell{text: inside, quoted: true}}, quoted
	case first == '\\':
		return command(text)
	case strings.HasPrefix(text, ".."):
		return token{sign: '…'}, len(text) - len(strings.TrimLeft(text, "."))
	case strings.HasPrefix(text, "<-"), strings.HasPrefix(text, ":="):
		return token{sign: '='}, 2
	case strings.ContainsRune("([{", first):
		return token{cell{text: text[:1]}, '('}, size
	case strings.ContainsRune(")]}", first):
		return token{sign: ')'}, size
	case strings.ContainsRune(",;:=…", first), first == '.' && (len(text) == 1 || !isDigit(text[1])):
		return token{sign: first}, size
	case first == '$' && !strings.HasPrefix(text, "$, "):
		return token{sign: ' '}, size
	case numeric(text):
		return numberToken(text)
	}
	return wordToken(text)
}

// quotation is unquote for a program, where a point may follow: "abc".split() or 'a'..'e'.
func quotation(text string) (inside string, size int) {
	if text[0] != '"' && text[0] != '\'' {
		return unquote(text)
	}
	inside, after, _ := strings.Cut(text[1:min(len(text), maxSymbolBytes)], text[:1])
	if inside != "" && strings.HasPrefix(after, ".") && !strings.Contains(inside, `\`) {
		return inside, len(inside) + 2
	}
	return unquote(text)
}

// itemSize measures a word or a number, without a full stop after it.
func itemSize(text string) int {
	size := len(text)
	for i, r := range text {
		ends := separatesNumbers(r) || strings.ContainsRune(`,:=()[]{}$\…`, r)
		if i > 0 && (ends || strings.HasPrefix(text[i:], "..") || strings.HasPrefix(text[i:], "<-")) {
			size = i
			break
		}
	}
	return max(len(strings.TrimSuffix(text[:size], ".")), 1)
}

func wordToken(text string) (t token, size int) {
	size = itemSize(text)
	t.text = text[:size]
	if strings.HasSuffix(t.text, "_") { // x_{12}
		index, length := braced(text[size:])
		t.text, size = t.text+index, size+length
	}
	return t, size
}

// numberToken reads a number with any commas that have digits on both sides. splitCommas judges those.
func numberToken(text string) (t token, size int) {
	size = itemSize(text)
	for {
		rest := text[size:]
		switch {
		case strings.HasPrefix(rest, ",") && numeric(rest[1:min(len(rest), 5)]):
			size += 1 + itemSize(rest[1:])
		case strings.HasPrefix(rest, " / ") && numeric(rest[3:]):
			size += 3 + itemSize(rest[3:])
		case startsPercent(rest):
			size += 2
		default:
			t.text = strings.ReplaceAll(text[:size], `\`, "")
			return t, size
		}
	}
}

// startsPercent tells a percent sign that is set apart from MATLAB's comment.
func startsPercent(text string) bool {
	rest, spaced := strings.CutPrefix(text, " %")
	rest = strings.TrimLeft(rest, " ")
	return strings.HasPrefix(text, `\%`) ||
		spaced && (!unicode.IsLetter(firstRune(rest)) || strings.HasPrefix(rest, "and "))
}

// command reads one of LaTeX's commands. Only brackets, dots, fractions and Greek letters matter.
func command(text string) (t token, size int) {
	size = len(text) - len(strings.TrimLeftFunc(text[1:], unicode.IsLetter))
	name := text[1:size]
	switch {
	case name == "" && strings.ContainsRune(",;()[]", firstRune(text[1:])): // a space, or the edge of a formula
		size++
	case strings.HasSuffix(name, "dots"):
		return token{sign: '…'}, size
	case among(" alpha beta gamma delta epsilon sigma omega ", name):
		t, size = wordToken(text[1:])
		return t, size + 1
	case strings.HasSuffix(name, "frac"):
		top, topSize := argument(text[size:])
		bottom, bottomSize := argument(text[size+topSize:])
		return token{cell: cell{text: top + "/" + bottom}}, size + topSize + bottomSize
	}
	return token{sign: ' '}, size
}

// argument reads what a command applies to: a digit, or something in braces.
func argument(text string) (inside string, size int) {
	if text != "" && isDigit(text[0]) {
		return text[:1], 1
	}
	return braced(text)
}

func braced(text string) (inside string, size int) {
	end := strings.Index(text[:min(len(text), 40)], "}")
	if end < 0 || text[0] != '{' {
		return "", 0
	}
	return text[1:end], end + 1
}
