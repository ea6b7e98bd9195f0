package worksheet

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/lesson/exercises"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// mostPrinted is how many problems are printed at once. A browser stands still while it lays out pages.
const mostPrinted = 400

// batchSize is the number of names that are printed at once.
func (s *scene) batchSize() int { return mostPrinted / s.set.Count }

// batch returns the range of names that is printed together with a name.
func (s *scene) batch(name int) (from, to int) {
	from = name - name%s.batchSize()
	return from, min(from+s.batchSize(), len(s.set.Names))
}

// pages returns the markup of a part, for the batch of the name on show.
func (s *scene) pages(part string, paced pace.Pace) string {
	var markup strings.Builder
	from, to := s.batch(s.shown)
	for i := from; i < to; i++ {
		if paced("Laying out the pages", i-from, to-from) != nil {
			return ""
		}
		markup.WriteString(view.Markup(s.paper(part, i)))
	}
	return markup.String()
}

// paper is one name's sheet or key.
func (s *scene) paper(part string, index int) g.Node {
	name := s.set.Names[index]
	title, body := "Huffman coding", question
	if part == keyPart {
		title, body = "Answer key", solution
	}
	problems := make(g.Group, s.set.Count)
	for i := range problems {
		p := s.set.Problem(name, i+1)
		problems[i] = h.Section(problemHeading(p, i+1, name), body(p))
	}
	return h.Div(view.Class("paper", "level-"+strconv.Itoa(s.set.Level)),
		h.Header(
			h.H2(g.Text(title+" · "), g.El("bdi", g.Text(name))),
			h.P(h.Class("remark"), s.origin(index)),
			g.If(!s.named && part != keyPart, h.P(h.Class("blank"), g.Text("Name")))),
		problems)
}

// origin holds what it takes to make the set again.
func (s *scene) origin(index int) g.Node {
	topics := []string{}
	for _, topic := range s.set.Topics {
		topics = append(topics, topic.Title())
	}
	if len(topics) == 0 {
		topics = append(topics, problem.Mixed.Title())
	}
	return view.Say("Set “{}” · {} · {} · {} · sheet {} of {}", s.set.Seed, problem.Levels[s.set.Level-1].Text,
		strings.Join(topics, ", "), words.Count(s.set.Count, "problem"), index+1, len(s.set.Names))
}

// problemHeading repeats the name, so that a loose page finds its owner.
func problemHeading(p *problem.Problem, number int, name string) g.Node {
	return h.H3(view.Say("Problem {} · {}", number, p.Kind.Title()), g.Text(" "),
		h.Small(g.Text(words.Shorten(name, 40))))
}

func statement(p *problem.Problem) g.Node {
	return g.Group{h.P(g.Text(p.Question)), exercises.Givens(p, view.NewScreen()), choices(p)}
}

func choices(p *problem.Problem) g.Node {
	if p.Kind != problem.Concept {
		return nil
	}
	return h.Ol(h.Type("A"), g.Map(p.Choices, func(c problem.Choice) g.Node { return h.Li(g.Text(c.Text)) }))
}

func question(p *problem.Problem) g.Node {
	return g.Group{
		statement(p),
		h.P(view.Class("remark", "workspace", view.When(needsTree(p), "for-tree")), g.Text(hint(p))),
		h.P(h.Class("blank"), g.Text("Answer")),
	}
}

// needsTree reports whether solving a problem takes drawing a tree.
func needsTree(p *problem.Problem) bool {
	return p.Counts != nil || p.Kind == problem.Huffman || p.Kind == problem.Canonical
}

// hint says how to answer on paper.
func hint(p *problem.Problem) string {
	switch {
	case p.Kind == problem.Concept:
		return "Write the letter of your choice."
	case p.Choices != nil:
		return "Write yes or no."
	}
	return strings.Replace(p.Hint, "Type", "Write", 1)
}

func solution(p *problem.Problem) g.Node {
	return h.Div(h.Class("solution"),
		h.Div(statement(p),
			h.P(view.Say("Answer: {}", view.Strong(classwork.Answer(p)))),
			h.P(g.Text(p.Reason)),
			h.P(h.Class("remark"), g.Text(classwork.AlsoRight(p)))),
		workedTree(p))
}

func workedTree(p *problem.Problem) g.Node {
	tree, height := exercises.Solution(p)
	if height == 0 {
		return nil
	}
	level := 48.0
	if p.Ternary != nil {
		level = 72 // its digits stand between the levels
	}
	return view.PlainTree(tree, view.Size{Width: 420, Height: 70 + level*float64(height)})
}
