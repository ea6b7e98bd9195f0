package classwork

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
)

// byteOrderMark tells Excel that a file is in UTF-8.
const byteOrderMark = "\ufeff"

// KeyCSV writes a row for each problem of each name. It fails only if it is cancelled.
func (s Set) KeyCSV(paced pace.Pace) (string, error) {
	rows := []string{"name,problem,answer,topic,question,given,note"}
	for i, name := range s.Names {
		if err := paced("Writing the key", i, len(s.Names)); err != nil {
			return "", err
		}
		for number := 1; number <= s.Count; number++ {
			rows = append(rows, keyRow(name, number, s.Problem(name, number)))
		}
	}
	return file(rows), nil
}

func keyRow(name string, number int, p *problem.Problem) string {
	cells := []string{
		Cell(name), strconv.Itoa(number), quoted(Answer(p)),
		quoted(p.Kind.Title()), quoted(p.Question), quoted(given(p)), quoted(AlsoRight(p)),
	}
	return strings.Join(cells, ",")
}

// given writes on one line what comes with a question.
func given(p *problem.Problem) string {
	var entries []string
	for i := range max(len(p.Counts), len(p.Lengths), len(p.Codes)) {
		entry := problem.Letter(i)
		if p.Counts != nil {
			entry += " " + strconv.Itoa(p.Counts[i])
		}
		if p.Lengths != nil {
			entry += " " + strconv.Itoa(p.Lengths[i])
		}
		if p.Codes != nil {
			entry += " " + p.Codes[i]
		}
		entries = append(entries, entry)
	}
	switch p.Kind {
	case problem.Encode:
		entries = append(entries, "message "+p.Message)
	case problem.Decode:
		entries = append(entries, "bits "+p.Bits)
	case problem.Concept:
		for i, choice := range p.Choices {
			entries = append(entries, problem.Letter(i)+": "+choice.Text)
		}
	}
	return strings.Join(entries, ", ")
}

// LinksCSV writes each name with the link to its first problem. page is the address of the page, without a fragment.
func (s Set) LinksCSV(page string) string {
	rows := []string{"name,link"}
	for _, name := range s.Names {
		// Always in quotes, for the address may hold a comma.
		rows = append(rows, Cell(name)+`,"`+page+"#"+s.Link(name, 1).String()+`"`)
	}
	return file(rows)
}

func file(rows []string) string {
	text := strings.Join(rows, "\r\n") + "\r\n"
	if strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		return byteOrderMark + text
	}
	return text
}

// Cell writes a user's text for a CSV file. An apostrophe goes before what a spreadsheet would take for a formula,
// a number or a date, and before another apostrophe, so that a reader can always take one off.
func Cell(text string) string {
	if strings.IndexAny(text, "=+-@'.0123456789\t\r") == 0 {
		text = "'" + text
	}
	return quoted(text)
}

func quoted(text string) string {
	if strings.ContainsAny(text, "\",;\t\r\n") {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}
