package marks

import (
	"strings"

	"huffman-tutor/app/internal/pace"
)

// A row is the cells of one record, and the line that it starts on.
type row struct {
	line  int
	cells []string
}

// cell returns the text in a column, which a short row may lack.
func (r row) cell(column int) string {
	if column >= len(r.cells) {
		return ""
	}
	return strings.TrimSpace(r.cells[column])
}

// blankFrom reports whether no cell from a column on holds anything.
func (r row) blankFrom(column int) bool {
	for ; column < len(r.cells); column++ {
		if r.cell(column) != "" {
			return false
		}
	}
	return true
}

// readRows cuts text into its first most rows that are not blank.
func readRows(text string, delimiter byte, most int, paced pace.Pace) ([]row, error) {
	var rows []row
	current, line := row{line: 1}, 1
	for at, cells := 0, 0; at <= len(text) && len(rows) < most; cells++ {
		err := paced.Every(1024, "Reading the answers", cells, len(text))
		if err != nil {
			return nil, err
		}
		cell, size := nextCell(text[at:], delimiter)
		current.cells = append(current.cells, cell)
		line += strings.Count(cell, "\n")
		at += size + 1
		if at <= len(text) && text[at-1] == delimiter {
			continue
		}
		if !current.blankFrom(0) {
			rows = append(rows, current)
		}
		line++
		current = row{line: line}
	}
	return rows, nil
}

// nextCell reads the cell that text starts with. Its size leaves out the delimiter or line break that ends it.
func nextCell(text string, delimiter byte) (cell string, size int) {
	cell, size = quotedCell(text)
	if size > 0 && (size == len(text) || text[size] == delimiter || text[size] == '\n') {
		return cell, size
	}
	// Quotes that do not enclose a whole cell are part of it, as in cells copied from a spreadsheet.
	size = 0
	for size < len(text) && text[size] != delimiter && text[size] != '\n' {
		size++
	}
	return text[:size], size
}

// quotedCell reads text in quotes, with any spaces around it. If there is none, size is 0.
func quotedCell(text string) (cell string, size int) {
	inside, quoted := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	for end := 0; quoted && end < len(inside); end++ {
		switch {
		case inside[end] != '"':
		case strings.HasPrefix(inside[end:], `""`):
			end++
		default:
			rest := strings.TrimLeft(inside[end+1:], " ")
			return strings.ReplaceAll(inside[:end], `""`, `"`), len(text) - len(rest)
		}
	}
	return "", 0
}
