package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// plain rewrites what keyboards and spreadsheets vary in. Every line keeps its number.
func plain(text string) string {
	text = strings.TrimPrefix(strings.ToValidUTF8(text, "\ufffd"), "\ufeff")
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	text = withoutBrokenCells(text)
	for line := range strings.Lines(text) {
		if isFullWidth(line) {
			return narrowed(text)
		}
	}
	return text
}

// The digits and signs of Chinese and Japanese keyboards.
const (
	wideDigits = "０１２３４５６７８９"
	wideSigns  = "：，；＝、．％／（）［］｛｝"
)

// isFullWidth reports whether a line writes its values in full width. A mere symbol such as ， or １ does not count.
func isFullWidth(line string) bool {
	if !strings.ContainsAny(line, wideDigits+wideSigns) || strings.ContainsAny(line, `"'`) {
		return false
	}
	if !strings.ContainsAny(line, "0123456789") {
		return strings.ContainsAny(line, wideDigits)
	}
	previous := ' '
	for i, r := range line {
		if strings.ContainsRune(wideSigns, r) {
			next := strings.TrimLeft(line[i+utf8.RuneLen(r):], " ")
			if unicode.IsDigit(previous) || unicode.IsLetter(previous) && unicode.IsDigit(firstRune(next)) {
				return true
			}
		}
		previous = r
	}
	return false
}

// narrowed writes full-width digits and signs in ASCII, but for a sign that stands where a symbol does.
func narrowed(text string) string {
	var out strings.Builder
	previous := '\n'
	for i, r := range text {
		next := firstRune(text[i+utf8.RuneLen(r):])
		isSymbol := previous == '\n' && !strings.ContainsRune("（［｛", r) || previous == '"' || previous == '\''
		switch {
		case strings.ContainsRune(wideDigits, r), strings.ContainsRune(wideSigns, r) && r != '、' && !isSymbol:
			out.WriteRune(r - '０' + '0')
		case r == '、' && !isSymbol:
			out.WriteByte(',')
		case r == '。' && unicode.IsDigit(previous) && !unicode.IsDigit(next):
			out.WriteByte('.')
		default:
			out.WriteRune(r)
		}
		previous = r
	}
	return out.String()
}

// withoutBrokenCells joins the lines of a quoted cell with \n, and puts blank lines after its row to make up for them.
func withoutBrokenCells(text string) string {
	if !strings.Contains(text, `"`) {
		return text
	}
	lines := strings.Split(text, "\n")
	for i := range lines {
		for next := i + 1; next < i+20 && opensCell(lines[i]); {
			size := restOfCell(lines[next:])
			if size == 0 {
				break
			}
			lines[i] += `\n` + strings.Join(lines[next:next+size], `\n`)
			clear(lines[next : next+size])
			next += size
		}
	}
	return strings.Join(lines, "\n")
}

const cellEdges = ",;\t"

// opensCell reports whether a line ends inside a quoted cell. In `",4` the quote is a symbol.
func opensCell(line string) bool {
	if strings.Count(line, `"`)%2 == 0 {
		return false
	}
	at := strings.LastIndex(line, `"`)
	inside := line[at+1:]
	startsCell := at == 0 || strings.ContainsAny(line[at-1:at], cellEdges)
	endsInValue := numeric(inside[strings.LastIndexAny(inside, cellEdges)+1:])
	return startsCell && !endsInValue && !strings.ContainsRune(cellEdges+" :", firstRune(inside))
}

// restOfCell returns how many lines it takes to close a quoted cell, or 0 if the next few do not.
func restOfCell(lines []string) int {
	for i, line := range lines[:min(len(lines), 5)] {
		_, after, found := strings.Cut(line, `"`)
		if !found {
			continue
		}
		if after == "" || strings.ContainsAny(after[:1], cellEdges) && !strings.HasPrefix(after[1:], `",`) {
			return i + 1
		}
		break
	}
	return 0
}

const footnoteMarks = "*†‡§"

// withoutFootnote cuts the mark off 30%*, 12[1] or 0.5². The raised digit of 10² is a power, and stays.
func withoutFootnote(value string) string {
	bare := strings.TrimRight(value, footnoteMarks)
	at := strings.LastIndex(bare, "[")
	if at > 0 && noteSize(bare[at:]) == len(bare)-at {
		bare = bare[:at]
	}
	if strings.ContainsAny(bare, "%.") {
		bare = strings.TrimRight(bare, "¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜ")
	}
	if !numeric(bare) {
		return value
	}
	return trim(bare)
}

// noteSize measures the reference, such as [1] or [note 2], that text starts with.
func noteSize(text string) int {
	if !strings.HasPrefix(text, "[") {
		return 0
	}
	end := strings.Index(text[:min(len(text), 10)], "]")
	if end > 3 && !strings.HasPrefix(text, "[note") {
		return 0
	}
	return end + 1
}

// isFootnote reports whether a line is a mark and then words, such as "* estimated".
func isFootnote(line string) bool {
	rest := strings.TrimLeft(line[noteSize(line):], footnoteMarks+"¹²³")
	fields := strings.Fields(rest)
	if len(rest) == len(line) || len(fields) == 0 || !unicode.IsLetter(firstRune(fields[0])) {
		return false
	}
	return len(fields) > 2 || !short(fields[0]) && !numeric(fields[len(fields)-1])
}
