package marking

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/classwork/marks"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const (
	// longestShown is the most bytes that the field holds unasked, for it is written into every frame.
	longestShown = 8000
	// mostTyped is the largest growth of the table that is taken for typing.
	mostTyped    = 1000
	mostMistakes = 5
	mostStrays   = 100
	longestName  = 60
)

func (s *scene) Frame(lesson.Moment, *view.Screen) lesson.Frame {
	frame := lesson.Frame{FieldProblem: s.refusal}
	frame.Say, frame.Why = s.summary()
	frame.Picture = h.Div(h.Class("marking"),
		h.Div(h.Class("pile"), s.field(), s.buttons(), g.Iff(s.class != nil, s.strays), g.Iff(s.class != nil, s.mistakes)),
		g.Iff(s.class != nil, s.scores))
	return frame
}

func (s *scene) summary() (say, why g.Node) {
	if s.class == nil {
		return g.Text("Paste the class’s answers, or open the file that a form or a spreadsheet exports."),
			g.Text("Give a row to each answer or to each student. Nothing leaves this browser.")
	}
	students := len(s.class.Students)
	say = view.Say("{}: {} right, {} wrong and {} missing.",
		words.Count(students, "student"), view.Strong(words.Count(s.right, "answer")), s.wrong, s.missing)
	switch {
	case s.wrong > s.right:
		why = g.Text("Most answers are wrong. Check that the set, level and topics are those of the sheets.")
	case s.absent > 0:
		why = view.Say("There are no answers from {}.", words.Count(s.absent, "student"))
	default:
		why = g.Text("Any valid answer is right, whatever its ties.")
	}
	return say, why
}

func (s *scene) field() g.Node {
	if len(s.replies) > longestShown && !s.amending {
		return g.Group{h.H2(g.Text("The class’s answers")),
			h.P(view.Say("{} · {}", words.Count(s.lines, "line"), view.Link("Edit", view.Set(amendKey, "1")))), s.remark()}
	}
	return g.Group{
		h.H2(h.Label(h.For("replies"), g.Text("The class’s answers"))),
		h.Textarea(h.ID("replies"), h.Rows("6"), g.Attr("wrap", "off"),
			view.OnInput(typeReplies, ""), view.Holds(s.replies), view.Verbatim(),
			h.Placeholder("name, problem, answer\nAda, 1, 0110100\n\nname, Q1, Q2\nAda, 0110100, CAB")),
		s.remark(),
	}
}

// remark says why the table was refused, or what was assumed about it.
func (s *scene) remark() g.Node {
	switch {
	case s.refusal != "":
		return h.P(h.Class("unsolved"), g.Text(s.refusal))
	case s.class != nil && s.class.Headless:
		return h.P(h.Class("remark"), g.Text("There are no headings, so the columns are read as name, problem and answer."))
	}
	return nil
}

func (s *scene) buttons() g.Node {
	return h.Div(h.Class("pile-buttons"),
		view.Button("Open a file", h.ID("open-replies"), h.Data("picks", "")),
		g.If(s.class != nil, view.Button("Download marks", h.ID("download-marks"), view.Do(downloadMarks, ""))),
		g.If(s.replies != "", view.Link("Clear", view.Do(clearReplies, ""))))
}

func (s *scene) strays() g.Node {
	all := s.class.Strays
	if len(all) == 0 {
		return nil
	}
	return h.Section(h.ID("strays"), h.H2(view.Say("Not counted · {}", len(all))),
		h.Ul(h.TabIndex("0"), h.Aria("label", "Not counted"), g.Map(all[:min(len(all), mostStrays)], stray)),
		g.If(len(all) > mostStrays, h.P(h.Class("remark"),
			view.Say("The downloaded marks list these and {} more.", len(all)-mostStrays))))
}

func stray(s *marks.Stray) g.Node {
	return h.Li(h.B(view.Say("Line {}{}{}.", s.Line, view.When(s.Name != "", ", "), name(s.Name))), g.Text(" "+s.Why))
}

func (s *scene) mistakes() g.Node {
	all := s.class.Mistakes
	if len(all) == 0 {
		return nil
	}
	return h.Section(h.ID("mistakes"), h.H2(g.Text("Commonest mistakes")),
		h.Ul(g.Map(all[:min(len(all), mostMistakes)], mistake)))
}

func mistake(m *marks.Mistake) g.Node {
	return h.Li(h.B(view.Say("{} · {}", m.Example.Kind.Title(), words.Count(m.Count, "answer"))),
		h.P(view.Say("{}{}: {} {}", view.When(m.Count > 1, "For example, "), name(m.Name), m.Example.Note,
			worked(m.Example))))
}

// name isolates a name, so that right-to-left text cannot reorder what is around it.
func name(text string) g.Node { return g.El("bdi", g.Text(words.Shorten(text, longestName))) }

// worked opens a tab of its own, so that the marks stay as they are.
func worked(answer *marks.Answer) g.Node {
	return h.A(h.Href("#"+answer.Worked.String()), h.Target("_blank"), g.Text("See it worked out"))
}
