package input

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/document"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

// OpenInto puts the text of a file into a stage's link keys, and leaves the input as it is.
func (in *Input) OpenInto(file lesson.File, keys func(text string) link.Link) Change {
	return Change{Later: func(paced pace.Pace) func() Change {
		found, err := contentsOf(file, "", in.legacy, paced)
		decoded := found.ForField()
		if found.doc.Form == document.Sheet {
			decoded.Text = requoted(decoded.Text)
		}
		return func() Change {
			switch {
			case err != nil:
				in.refusal = err.Error()
			case found.doc.Form == document.Closed:
				in.refusal = found.whyClosed()
			case found.Binary, found.doc.Form == document.Prose:
				in.refusal = found.whyNoTable()
			case strings.TrimSpace(decoded.Text) == "":
				in.refusal = found.is("empty") + "."
			default:
				return Change{Keys: keys(decoded.Text), Notices: decoded.Notices}
			}
			return Change{}
		}
	}}
}

// requoted writes a workbook's sheet as a spreadsheet copies it. A cell with a line break comes escaped, and leaves
// with the break itself, in quotes.
func requoted(sheet string) string {
	rows := strings.Split(sheet, "\n")
	for i, row := range rows {
		cells := strings.Split(row, "\t")
		for j, cell := range cells {
			if !strings.HasPrefix(cell, `"`) {
				continue
			}
			plain, err := strconv.Unquote(cell)
			if err == nil && (strings.ContainsAny(plain, "\t\r\n") || strings.TrimSpace(plain) == "") {
				cell = plain
			}
			cells[j] = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		rows[i] = strings.Join(cells, "\t")
	}
	return strings.Join(rows, "\n")
}
