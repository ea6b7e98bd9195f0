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
	for i, markup := range s.rows {
		rows[i] = g.Raw(markup)
	}
	if 0 < s.chosen && s.chosen <= len(rows) {
		rows[s.chosen-1] = s.row(s.chosen, true)
	}
	return h.Section(h.Class("scores"), h.TabIndex("0"), h.Aria("label", "Marks"), h.H2(g.Text("Marks")),
		h.Ul(view.Hook("marks"), rows))
}

// Sheet serves the browser's own Print with the scores, as they stand before any student is unfolded.
func (s *scene) Sheet() string {
	if s.class == nil {
		return ""
	}
	say, _ := s.summary()
	return view.Markup(h.Div(h.Class("scores"), h.H1(g.Text("Marks")), h.P(say), h.Ul(g.Map(s.rows, g.Raw))))
}

// row draws the student at a place from 1.
func (p *pile) row(place int, chosen bool) g.Node {
	student := p.class.Students[place-1]
	wrong, folds := student.Wrong(), p.wrong > mostUnfolded
	var button, diagnoses g.Node
	if len(wrong) > 0 && folds {
		button = view.Button(words.Count(len(wrong), "mistake"), h.Class("link"),
			h.Aria("expanded", strconv.FormatBool(chosen)), view.Set(studentKey, view.When(!chosen, strconv.Itoa(place))))
	}
	if len(wrong) > 0 && (chosen || !folds) {
		diagnoses = h.Ul(g.Map(wrong, diagnosis))
	}
	score := strconv.Itoa(student.Score)
	return h.Li(h.Data("name", student.Name), h.Data("score", score),
		h.Span(name(student.Name), g.Text(" "), h.Small(g.Text(missing(student)))), g.Text(" "),
		h.Span(view.Say("{} of {} ", view.Strong(score), p.set.Count)),
		button, diagnoses)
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
	return "no answer to " + strings.Join(numbers, ", ")
}

func diagnosis(answer *marks.Answer) g.Node {
	return h.Li(
		h.P(h.B(view.Say("Problem {} · {}", answer.Number, answer.Kind.Title())), g.Text(" "),
			h.Code(h.Class("unsolved"), g.Text(words.Shorten(answer.Reply, longestReply)))),
		h.P(g.Text(answer.Note)),
		h.P(view.Say("The key has {}. {}", h.Code(g.Text(answer.Expected)), worked(answer))))
}
