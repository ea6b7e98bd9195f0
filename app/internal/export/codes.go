package export

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// CSV writes the code table for a spreadsheet. Rows are in the input's order, on which ties depend.
func CSV(in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error) {
	// Without a byte-order mark Excel does not take the file for UTF-8.
	mark := view.When(slices.ContainsFunc(in.Symbols, hasWideCharacter), "\ufeff")
	if in.Given != nil {
		return givenCSV(mark, in, tree, pace)
	}
	return join(mark+table.CSVHeader+"\r\n", len(in.Symbols), func(i int) string {
		weight, code := exact(in, in.Weights[i]), tree.Code(i).String()
		return csvCell(in.Symbols[i]) + "," + weight + "," + code + "," + strconv.Itoa(len(code)) + "\r\n"
	}, "", pace)
}

func hasWideCharacter(symbol string) bool { return utf8.RuneCountInString(symbol) < len(symbol) }

// csvCell spells a symbol, in quotes of its own where a spreadsheet would see a formula, a number or a date.
func csvCell(symbol string) string {
	cell := table.Spelling(symbol)
	likeFormula := strings.ContainsAny(cell[:1], `=+-@'"`) && cell == symbol
	likeNumber := len(cell) > 1 && strings.ContainsAny(cell[:1], ".0123456789")
	if likeFormula || likeNumber {
		cell = strconv.Quote(symbol)
	}
	if strings.ContainsAny(cell, `",;`) {
		return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}

// JSON writes the code table for a program. Weights are strings, for a JSON number cannot hold 1/3.
func JSON(in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error) {
	if in.Given != nil {
		return givenJSON(in, tree, pace)
	}
	head := "{\n  \"format\": \"" + table.JSONFormat +
		"\",\n  \"version\": " + table.JSONVersion +
		",\n  \"symbols\": ["
	return join(head, len(in.Symbols), func(i int) string {
		weight, code := exact(in, in.Weights[i]), tree.Code(i).String()
		fields := jsonSymbol(in.Symbols[i]) + `, "weight": "` + weight + `", "code": "` + code + `"`
		return view.When(i > 0, ",") + "\n    {" + fields + "}"
	}, "\n  ]\n}\n", pace)
}

// jsonSymbol writes a symbol as a string or, since a JSON string holds only characters, as bytes.
func jsonSymbol(symbol string) string {
	if symbol == source.End {
		return `"end": true`
	}
	var out []byte
	if !utf8.ValidString(symbol) {
		for _, b := range []byte(symbol) {
			out = append(out, words.Hex(int(b), 2)...)
		}
		return `"bytes": "` + string(out) + `"`
	}
	for _, r := range symbol {
		switch {
		case r == '"' || r == '\\':
			out = append(out, '\\', byte(r))
		case r <= 0xffff && !strconv.IsPrint(r):
			out = append(out, `\u`+words.Hex(int(r), 4)...)
		default:
			out = append(out, string(r)...)
		}
	}
	return `"symbol": "` + string(out) + `"`
}
