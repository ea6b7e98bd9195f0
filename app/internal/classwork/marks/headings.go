package marks

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"huffman-tutor/app/internal/pace"
)

//nolint:staticcheck // a sentence for the teacher
var errNoHeadings = errors.New("The first row must name the columns: “name, problem, answer”, " +
	"or “name” and a heading for each problem, such as 1, Q1 or Problem 1.")

// The headings of each kind of column, the likeliest first.
var (
	problemHeadings = []string{"problem", "problem number", "problem no", "question number", "number", "no", "question",
		"exercise", "task", "q"}
	answerHeadings  = []string{"answer", "your answer", "student answer", "answers", "reply", "response"}
	nameHeadings    = []string{"name", "student name", "full name", "your name", "student", "pupil", "learner"}
	otherHeadings   = []string{"student id", "id", "email", "e mail", "email address", "e mail address", "version"}
	givenHeadings   = []string{"first name", "given name", "firstname", "forename"}
	familyHeadings  = []string{"last name", "family name", "lastname", "surname"}
	beforeTheNumber = []string{"problem", "question", "answer", "response", "exercise", "task", "to", "no", "q", "p"}
)

// A shape says where a table keeps what.
type shape struct {
	delimiter byte
	// body is the index of the first row of answers, and width the number of columns.
	body, width int
	// names lists the ways to read a name, each as the columns to join, the likeliest first.
	names [][]int
	// numbers gives each column's problem, or 0, if a row is a student. If it is nil, a row is an answer.
	numbers         []int
	problem, answer int
	// version is the column that says which version of the sheet a student had, or -1.
	version int
}

// findShape looks for headings in the first rows, for a title may stand above them.
func findShape(text string, paced pace.Pace) (shape, error) {
	const mostAbove = 10
	var bare shape
	for _, delimiter := range []byte("\t;,") {
		rows, err := readRows(text, delimiter, mostAbove, paced)
		if err != nil {
			return shape{}, err
		}
		for i, r := range rows {
			s, ok := shapeOf(r.cells)
			if ok {
				s.delimiter, s.body = delimiter, i+1
				return s, nil
			}
		}
		if bare.names == nil && isBare(rows) {
			bare = shape{delimiter: delimiter, width: 3, names: [][]int{{0}}, problem: 1, answer: 2, version: -1}
		}
	}
	if bare.names == nil {
		return shape{}, errNoHeadings
	}
	return bare, nil
}

// isBare reports whether rows without headings can only be a name, a problem and an answer.
func isBare(rows []row) bool {
	misfit := func(r row) bool { return len(r.cells) < 3 || problemNumber(r.cell(1)) == 0 }
	return len(rows) > 0 && problemNumber(rows[0].cell(1)) == 1 && !slices.ContainsFunc(rows, misfit)
}

func shapeOf(cells []string) (s shape, ok bool) {
	headings := make([]string, len(cells))
	for i, cell := range cells {
		headings[i] = strings.Join(strings.FieldsFunc(strings.ToLower(cell), isPunctuation), " ")
	}
	s = shape{width: len(cells), names: nameColumns(headings), version: slices.Index(headings, "version")}
	s.problem, s.answer = find(headings, problemHeadings), find(headings, answerHeadings)
	if s.problem >= 0 && s.answer >= 0 {
		return s, s.names != nil
	}
	s.numbers = make([]int, len(cells))
	for i, heading := range headings {
		// A quiz's export follows each answer with these.
		if !strings.HasSuffix(heading, " score") && !strings.HasSuffix(heading, " feedback") {
			s.numbers[i] = problemNumber(heading)
		}
	}
	s.names = slices.DeleteFunc(s.names, func(columns []int) bool { return s.numbers[columns[0]] > 0 })
	return s, len(s.names) > 0 && slices.Max(s.numbers) > 0
}

func isPunctuation(char rune) bool { return !unicode.IsLetter(char) && !unicode.IsDigit(char) }

// find returns the column with the first of the wanted headings that is there, or -1.
func find(headings, wanted []string) int {
	for _, heading := range wanted {
		if slices.Contains(headings, heading) {
			return slices.Index(headings, heading)
		}
	}
	return -1
}

func nameColumns(headings []string) (ways [][]int) {
	add := func(fits func(heading string) bool) {
		for i, heading := range headings {
			if fits(heading) {
				ways = append(ways, []int{i})
			}
		}
	}
	add(func(heading string) bool { return slices.Contains(nameHeadings, heading) })
	given, family := find(headings, givenHeadings), find(headings, familyHeadings)
	if given >= 0 && family >= 0 {
		ways = append(ways, []int{given, family}, []int{family, given})
	}
	add(func(heading string) bool { return strings.Contains(heading, "name") })
	add(func(heading string) bool { return slices.Contains(otherHeadings, heading) })
	return ways
}

// problemNumber reads "3", "Q3" or "Problem 3: Decode". It returns 0 for anything else.
func problemNumber(text string) int {
	start := strings.IndexAny(text, "0123456789")
	if start < 0 || strings.HasPrefix(text, "-") {
		return 0
	}
	for _, word := range strings.FieldsFunc(strings.ToLower(text[:start]), isPunctuation) {
		if !slices.Contains(beforeTheNumber, word) {
			return 0
		}
	}
	number, _ := strconv.Atoi(strings.FieldsFunc(text[start:], isPunctuation)[0])
	return number
}
