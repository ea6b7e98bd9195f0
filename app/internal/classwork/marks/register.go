package marks

import (
	"strings"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// mostQuoted is how much of a cell a sentence repeats.
const mostQuoted = 60

// A Stray is a part of the table that counts towards no score. Why is a sentence that says so.
type Stray struct {
	Line      int
	Name, Why string
}

// A register files each reply under its student and problem.
type register struct {
	*Class
	shape
	// open is true if there is no list of names, so that any name is a student's.
	open    bool
	byName  map[string]*Student
	unknown map[string]bool
}

func newRegister(set classwork.Set, found shape) *register {
	r := &register{
		Class: &Class{Count: set.Count, Headless: found.body == 0},
		shape: found, open: len(set.Names) == 0,
		byName: map[string]*Student{}, unknown: map[string]bool{},
	}
	for _, name := range set.Names {
		r.enrol(name)
	}
	return r
}

func (r *register) enrol(name string) {
	folded := classwork.Fold(name)
	if r.byName[folded] != nil {
		return
	}
	student := &Student{Name: name, sheet: name, Answers: make([]Answer, r.Count)}
	for i := range student.Answers {
		student.Answers[i].Number = i + 1
	}
	r.byName[folded] = student
	r.Students = append(r.Students, student)
}

func (r *register) enterAll(rows []row, paced pace.Pace) error {
	columns := r.bestNames(rows)
	for i := 0; i < len(rows) && len(r.Students) <= classwork.MostNames; i++ {
		err := paced.Every(64, "Reading the answers", i, len(rows))
		if err != nil {
			return err
		}
		r.enter(nameIn(rows[i], columns), rows[i])
	}
	return nil
}

func nameIn(record row, columns []int) string {
	var parts []string
	for _, column := range columns {
		parts = append(parts, strings.Fields(unguarded(record.cell(column)))...)
	}
	return strings.Join(parts, " ")
}

// bestNames picks the columns that name most students, for a form may have several that could.
func (r *register) bestNames(rows []row) []int {
	const sampled = 200
	best, most := r.names[0], 0
	for _, columns := range r.names {
		named := 0
		for _, record := range rows[:min(len(rows), sampled)] {
			name := nameIn(record, columns)
			if r.open && name != "" || r.byName[classwork.Fold(name)] != nil {
				named++
			}
		}
		// Without a list, a fuller column is no better: a few students may have left out their names.
		if named > most && (most == 0 || !r.open) {
			best, most = columns, named
		}
	}
	return best
}

func (r *register) enter(name string, record row) {
	if r.open && name != "" {
		r.enrol(name)
		r.noteVersion(r.byName[classwork.Fold(name)], record)
	}
	folded := classwork.Fold(name)
	student := r.byName[folded]
	switch {
	case name == "":
		r.stray(record.line, "", "This row has no name, so it is not marked.")
	case student == nil && r.unknown[folded]:
	case student == nil:
		r.unknown[folded] = true
		r.stray(record.line, name, "This name is not in the class list, so none of its answers is marked.")
	case r.numbers == nil && r.answer == r.width-1 && !record.blankFrom(r.width):
		// The answer comes last, so the cells after it are its own commas, typed without quotes.
		r.enterAnswer(student, record, strings.Join(record.cells[r.answer:], string(r.delimiter)))
	case !record.blankFrom(r.width):
		r.stray(record.line, name, "This row has more cells than there are headings, so it is not marked. "+
			"Put an answer that holds commas in quotes.")
	case r.numbers == nil:
		r.enterAnswer(student, record, record.cell(r.answer))
	default:
		for column, number := range r.numbers {
			if number > 0 {
				r.file(student, number, record.line, record.cell(column))
			}
		}
	}
}

// noteVersion gives a student the sheet that a row names, as "2" or "Version 2".
func (r *register) noteVersion(student *Student, record row) {
	if r.version < 0 {
		return
	}
	number := problemNumber(strings.TrimPrefix(classwork.Fold(record.cell(r.version)), "version"))
	if number > 0 {
		student.sheet = classwork.Version(number)
	}
}

// enterAnswer takes a row that holds one answer.
func (r *register) enterAnswer(student *Student, record row, reply string) {
	cell := unguarded(record.cell(r.problem))
	number := problemNumber(cell)
	if number == 0 {
		r.stray(record.line, student.Name, "“{}” is not the number of a problem, so “{}” is not marked.",
			words.Shorten(cell, mostQuoted), words.Shorten(reply, mostQuoted))
		return
	}
	r.file(student, number, record.line, reply)
}

// file keeps a reply. Of two to one problem the later counts, as when a form is sent again.
func (r *register) file(student *Student, number, line int, reply string) {
	reply = strings.TrimSpace(unguarded(strings.TrimSpace(reply)))
	if reply == "" {
		return
	}
	if number > r.Count {
		r.stray(line, student.Name, "A sheet has {}, so “{}” for problem {} is not marked.",
			words.Count(r.Count, "problem"), words.Shorten(reply, mostQuoted), number)
		return
	}
	answer := &student.Answers[number-1]
	if answer.Reply != "" {
		r.stray(answer.Line, student.Name, "Problem {} is repeated on line {}. That answer counts, in place of “{}”.",
			number, line, words.Shorten(answer.Reply, mostQuoted))
	}
	answer.Reply, answer.Line = reply, line
}

func (r *register) stray(line int, name, pattern string, parts ...any) {
	r.Strays = append(r.Strays, &Stray{Line: line, Name: name, Why: view.Sentence(pattern, parts...)})
}
