package marks

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/view"
)

// CSV writes a row for each student, with 1, 0 or nothing for each problem. A row without a score follows for
// each stray. The byte-order mark tells Excel that the file is in UTF-8.
func (c *Class) CSV() string {
	var file strings.Builder
	file.WriteString("\ufeffname,score,out of,")
	for number := 1; number <= c.Count; number++ {
		file.WriteString("problem " + strconv.Itoa(number) + ",")
	}
	file.WriteString("notes\r\n")
	for _, student := range c.Students {
		file.WriteString(student.csvRow())
	}
	for _, stray := range c.Strays {
		note := view.Sentence("Line {}. {}", stray.Line, stray.Why)
		file.WriteString(classwork.Cell(stray.Name) + strings.Repeat(",", c.Count+3) + classwork.Cell(note) + "\r\n")
	}
	return file.String()
}

func (s *Student) csvRow() string {
	cells := []string{classwork.Cell(s.Name), strconv.Itoa(s.Score), strconv.Itoa(len(s.Answers))}
	var notes []string
	for _, answer := range s.Answers {
		switch {
		case answer.Right:
			cells = append(cells, "1")
		case answer.Reply == "":
			cells = append(cells, "")
			notes = append(notes, view.Sentence("Problem {}: No answer.", answer.Number))
		default:
			cells = append(cells, "0")
			notes = append(notes, view.Sentence("Problem {}: {}", answer.Number, answer.Note))
		}
	}
	return strings.Join(append(cells, classwork.Cell(strings.Join(notes, " "))), ",") + "\r\n"
}

// unguarded undoes the two ways to keep a cell as text in a spreadsheet: '0110 and ="0110".
// An apostrophe that guards nothing is part of the cell.
func unguarded(cell string) string {
	rest, guarded := strings.CutPrefix(cell, "'")
	if guarded && strings.HasPrefix(strings.TrimPrefix(classwork.Cell(rest), `"`), "'") {
		return rest
	}
	rest, guarded = strings.CutPrefix(cell, `="`)
	if guarded {
		return strings.TrimSuffix(rest, `"`)
	}
	return cell
}
