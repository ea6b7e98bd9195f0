package marking

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/classwork/marks"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const (
	// mostUnfolded is the most wrong answers that are all shown at once. Past it, one student's are.
	mostUnfolded = 30
	longestReply = 200
)

func (s *scene) scores() g.Node {
	rows := make(g.Group, len(s.rows))
	for i, student := range s.class.Students {
		rows[i] = s.row(i+1, student)
	}
	return h.Section(h.Class("scores"), h.TabIndex("0"), h.Aria("label", "Marks"), h.H2(g.Text("Marks")),
		h.Ul(view.Hook("marks"), rows))
}

func (s *scene) row(place int, student *marks.Student) g.Node {
	folds := s.wrong > mostUnfolded
	wrong, open := student.Wrong(), !folds || place == s.chosen
	var button, diagnoses g.Node
	if folds && len(wrong) > 0 {
		button = view.Button(words.Count(len(wrong), "mistake"), h.Class("link"),
			h.Aria("expanded", strconv.FormatBool(open)), view.Set(studentKey, view.When(!open, strconv.Itoa(place))))
	}
	if open && len(wrong) > 0 {
		diagnoses = h.Ul(g.Map(wrong, diagnosis))
	}
	return h.Li(h.Data("name", student.Name), h.Data("score", strconv.Itoa(student.Score)),
		g.Raw(s.rows[place-1]), button, diagnoses)
}

// scoreCells are the part of a student's row that is always in sight.
func scoreCells(student *marks.Student) g.Node {
	count := len(student.Answers)
	return g.Group{
		h.Span(name(student.Name), g.Text(" "), h.Small(g.Text(missing(student)))), g.Text(" "),
		h.Meter(h.Max(strconv.Itoa(count)), h.Value(strconv.Itoa(student.Score)), h.Aria("hidden", "true")),
		h.Span(view.Say("{} of {} ", view.Strong(student.Score), count)),
	}
}

func missing(student *marks.Student) string {
	var numbers []string
	for _, number := range student.Missing() {
		numbers = append(numbers, strconv.Itoa(number))
	}
	switch len(numbers) {
	case 0:
		return ""
	case len(student.Answers):
		return "no answers"
	}
	return "missing " + strings.Join(numbers, ", ")
}

func diagnosis(answer *marks.Answer) g.Node {
	return h.Li(
		h.P(h.B(view.Say("Problem {} · {}", answer.Number, answer.Kind.Title())), g.Text(" "),
			h.Code(h.Class("unsolved"), g.Text(words.Shorten(answer.Reply, longestReply)))),
		h.P(g.Text(answer.Note)),
		h.P(view.Say("The key has {}. {}", h.Code(g.Text(answer.Expected)), worked(answer))))
}
