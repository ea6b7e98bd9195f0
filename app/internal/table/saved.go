package table

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// What marks a table as saved by this page: the first line of its CSV, and the "format" and "version" of its JSON.
const (
	CSVHeader   = "symbol,weight,code,length"
	JSONFormat  = "huffman-tutor-codes"
	JSONVersion = "1"
)

// A savedRow is an entry of a saved table, whose value is its weight, and its code.
type savedRow struct {
	entry
	code string
}

// IsSaved reports whether text claims to be a table that this page saved.
func IsSaved(text string) bool {
	text = trim(strings.TrimPrefix(text, "\ufeff"))
	header, _, _ := strings.Cut(text[:min(len(text), 40)], "\n")
	// A program that sorts the keys puts the format near the start too.
	return trim(header) == CSVHeader ||
		strings.HasPrefix(text, "{") && strings.Contains(text[:min(len(text), 200)], `"`+JSONFormat+`"`)
}

// SavedCodes returns the codes of a saved table in row order, or nil if text is not one.
func SavedCodes(text string, pace pace.Pace) (codes []string) {
	for _, row := range (&reader{pace: pace}).saved(text) {
		codes = append(codes, row.code)
	}
	return codes
}

// savedLayout takes the entries of a saved table, which need no guessing.
func (r *reader) savedLayout(s *sheet) fit {
	for _, row := range r.saved(s.typed) {
		if r.fits != nil {
			row.value = row.code
		}
		r.entries = append(r.entries, row.entry)
	}
	if r.entries == nil && r.err == nil {
		return unfit
	}
	return certain
}

func (r *reader) saved(text string) []savedRow {
	if !IsSaved(text) {
		return nil
	}
	r.total = len(text)
	text = strings.TrimPrefix(text, "\ufeff")
	if trim(text)[0] == '{' {
		return r.savedJSON(text)
	}
	return r.savedCSV(text)
}

// savedCSV gives up on a row that is not as we write them, for anyone's table may have our header.
func (r *reader) savedCSV(text string) (rows []savedRow) {
	number := 0
	for line := range strings.Lines(text) {
		number, r.done = number+1, r.done+len(line)
		if trim(line) == "" || trim(line) == CSVHeader {
			continue
		}
		cells := strings.Split(strings.TrimRight(line, "\r\n"), ",")
		at := len(cells) - 3 // only the symbol can hold a comma
		if at < 1 || !r.working() {
			return nil
		}
		symbol := strings.Join(cells[:at], ",")
		if len(symbol) > 2 && symbol[0] == '"' && symbol[len(symbol)-1] == '"' {
			symbol = strings.ReplaceAll(symbol[1:len(symbol)-1], `""`, `"`)
		} else if at > 1 {
			return nil
		}
		length, err := strconv.ParseUint(cells[at+2], 10, 12)
		if err != nil || symbol == "" || !numeric(cells[at]) || !isBits(cells[at+1]) {
			return nil
		}
		// A spreadsheet drops the zeros that a code starts with. Its length brings them back.
		rows = append(rows, savedRow{entry{symbol: unspelt(symbol), value: cells[at], line: number},
			words.Padded(cells[at+1], int(length))})
	}
	return rows
}

// unspelt undoes Spelling, for a symbol of any length.
func unspelt(text string) string {
	if symbol, err := strconv.Unquote(text); err == nil && text[0] == '"' && symbol != "" {
		return symbol
	}
	return wholeCell(text).symbol()
}

// savedJSON reads the objects in the list "symbols", however they are spaced and whatever other keys there are.
func (r *reader) savedJSON(text string) (rows []savedRow) {
	var key, value, section, version string
	fields, depth, line, incomplete := map[string]string{}, 0, 1, 0
	for text != "" && r.working() {
		sign := text[0]
		token, rest := jsonToken(text)
		text, r.done = rest, r.total-len(rest)
		switch sign {
		case '\n':
			line++
		case ' ', '\t', '\r', ',':
		case ':':
			key = value
			if depth == 1 {
				section = key
			}
		case '{', '[':
			depth++
		case '}', ']':
			depth--
			if depth == 2 && section == "symbols" {
				e := entry{symbol: fields["symbol"] + fromHex(fields["bytes"]), value: fields["weight"], line: line}
				row := savedRow{e, fields["code"]}
				if fields["end"] == "true" {
					row.symbol = End
				}
				rows = append(rows, row)
				if incomplete == 0 && (row.symbol == "" || row.value == "") {
					incomplete = line
				}
				clear(fields)
			}
		default:
			value = token
			if key != "" && depth == 3 && section == "symbols" {
				fields[key] = value
			} else if key == "version" && depth == 1 {
				version = value
			}
			key = ""
		}
	}
	switch {
	case version != JSONVersion && version != "":
		r.stop(failAt(1, ": this table is in version "+words.Shorten(version, 10)+
			" of the JSON format, and this page reads version "+JSONVersion+". Open it in a newer Huffman Tutor."))
	case depth != 0 || version == "" || rows == nil:
		r.stop(failAt(line, ": the JSON ends before its version and list of symbols are complete. "+
			"Paste or open the whole file."))
	case incomplete > 0:
		r.stop(failAt(incomplete, `: an entry needs a "weight", and a "symbol" or its "bytes" in hexadecimal.`))
	}
	return rows
}

// jsonToken cuts a string, a bare value or one sign off text.
func jsonToken(text string) (token, rest string) {
	if text[0] != '"' {
		size := max(strings.IndexAny(text, " \t\r\n,:{}[]\""), 1)
		return text[:size], text[size:]
	}
	var out []byte
	for rest = text[1:]; len(rest) > 1 && rest[0] != '"'; out = append(out, token...) {
		if rest[0] == '\\' {
			token, rest = unescape(rest, false)
		} else {
			token, rest = rest[:1], rest[1:]
		}
	}
	return string(out), rest[min(1, len(rest)):]
}

// fromHex returns "" unless digits are pairs of hexadecimal digits.
func fromHex(digits string) string {
	var out []byte
	for ; digits != ""; digits = digits[2:] {
		b, err := strconv.ParseUint(digits[:min(2, len(digits))], 16, 8)
		if err != nil || len(digits) < 2 {
			return ""
		}
		out = append(out, byte(b))
	}
	return string(out)
}
