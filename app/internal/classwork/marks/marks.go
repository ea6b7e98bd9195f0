// Package marks reads a class's answers from a table, and marks them against each student's own problems.
package marks

import (
	"errors"
	"math"
	"strings"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
)

var errTooMany = errors.New(view.Sentence("The answers hold more names than the limit of {}.", classwork.MostNames))

// An Answer is a student's reply to one problem. Its Reply is "" if there was none.
type Answer struct {
	Number, Line int
	Reply        string
	Right        bool
	// The rest is set for a wrong answer. Note says what is amiss, and Expected is a right reply.
	Kind           problem.Kind
	Note, Expected string
	Worked         link.Link
	gist           string
}

// A Student has one Answer for each problem of the sheet.
type Student struct {
	Name    string
	Score   int
	Answers []Answer
	// sheet is the name that the problems were made for: the student's own, or a version's.
	sheet string
}

// Wrong lists the answers that were given and are not right.
func (s *Student) Wrong() (wrong []*Answer) {
	for i, answer := range s.Answers {
		if answer.Reply != "" && !answer.Right {
			wrong = append(wrong, &s.Answers[i])
		}
	}
	return wrong
}

// Missing lists the problems that have no answer.
func (s *Student) Missing() (numbers []int) {
	for _, answer := range s.Answers {
		if answer.Reply == "" {
			numbers = append(numbers, answer.Number)
		}
	}
	return numbers
}

// A Class is all that came of marking a table.
type Class struct {
	// Count is the number of problems on a sheet.
	Count    int
	Students []*Student
	Mistakes []*Mistake
	// Strays are the parts of the table that count towards no score.
	Strays []*Stray
	// Headless is true if the table had no headings, and was taken as name, problem and answer.
	Headless bool
}

// Mark marks a table of replies. If the set has no names, it marks every name in the table.
func Mark(set classwork.Set, replies string, paced pace.Pace) (*Class, error) {
	replies = strings.TrimPrefix(replies, "\ufeff")
	replies = strings.ReplaceAll(strings.ReplaceAll(replies, "\r\n", "\n"), "\r", "\n")
	found, err := findShape(replies, paced)
	if err != nil {
		return nil, err
	}
	rows, err := readRows(replies, found.delimiter, math.MaxInt, paced)
	if err != nil {
		return nil, err
	}
	r := newRegister(set, found)
	err = r.enterAll(rows[found.body:], paced)
	if err != nil {
		return nil, err
	}
	if len(r.Students) > classwork.MostNames {
		return nil, errTooMany
	}
	for i, student := range r.Students {
		err = paced("Marking", i, len(r.Students))
		if err != nil {
			return nil, err
		}
		student.mark(set)
	}
	r.Mistakes = commonest(r.Students)
	return r.Class, nil
}

func (s *Student) mark(set classwork.Set) {
	for i := range s.Answers {
		answer := &s.Answers[i]
		if answer.Reply == "" {
			continue
		}
		p := set.Problem(s.sheet, answer.Number)
		answer.Right, answer.Note = diagnose(p, answer.Reply)
		if answer.Right {
			s.Score++
			continue
		}
		answer.Kind, answer.Expected, answer.Worked = p.Kind, classwork.Answer(p), p.Worked
		answer.gist = gist(p.Kind, answer.Note)
	}
}
