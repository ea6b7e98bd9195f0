package exercises

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/check"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
)

// feedbackBox stands under the reply. The narration, which this stage keeps out of sight, reads the same words aloud.
func (s *scene) feedbackBox() g.Node {
	say, why := s.feedback()
	return h.Div(h.ID("feedback"), h.P(h.Class("say"), say), g.Text(" "),
		h.P(h.Class("why"), why, g.Text(" "), s.workedLink()))
}

func (s *scene) feedback() (say, why g.Node) {
	right := h.B(h.Class("solved"), g.Text("Right."))
	switch {
	case s.mark.Tree != nil:
		return view.Say("{} That is a Huffman code for these counts, and this is your tree.", right),
			view.Say("The text takes {} bits in it, as in every Huffman code for it.", s.mark.Tree.TotalBits().String())
	case s.mark.Grade == problem.Right:
		return view.Say("{} The answer is {}.", right, view.Strong(s.Answer)), g.Text(s.Reason)
	case s.revealed:
		subject := cmp.Or(view.When(s.Kind == problem.Build, "One answer"), "The answer")
		return view.Say("{} is {}.", subject, view.Strong(s.Answer)), g.Text(s.Reason)
	case s.mark.Grade == problem.Wrong:
		return view.Say("{} {}", h.B(h.Class("unsolved"), g.Text("Not quite.")), s.mark.Note), nil
	case s.mark.Grade == problem.Unread:
		return g.Text(s.mark.Note), g.Text("This does not count as a try.")
	case s.Choices != nil:
		return g.Text("Pick an answer."), nil
	}
	return g.Text(s.Hint), g.Text("Enter checks your answer and, once it is right, goes on to the next problem.")
}

// workedLink leads to the page that works the problem through, once it has been tried.
func (s *scene) workedLink() g.Node {
	tried := s.done() || s.mark.Grade == problem.Wrong
	if !tried || s.mark.Tree != nil { // the learner's own tree needs no other beside it
		return nil
	}
	text := "Watch it worked out"
	if s.Kind == problem.Concept {
		text = "Watch an example"
	} else if s.Worked.Has(check.AnswerKey) {
		text = "See this code checked"
	}
	// The stage's own keys bring the Exercises tab back to this problem, and key.Exercise the link back.
	target := s.Worked.Merged(s.link).With(key.Exercise, s.link.With(key.Stage, stageName).String())
	return h.A(h.ID("worked"), h.Href("#"+target.String()), g.Text(text))
}
