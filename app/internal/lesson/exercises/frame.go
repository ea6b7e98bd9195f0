package exercises

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/problem"
	"huffman-tutor/app/internal/view"
)

func (s *scene) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Notice: strings.TrimSpace(s.notice), Side: s.score(), Listing: s.set()}
	frame.Say, frame.Why = s.feedback()
	frame.Tools = g.Group{
		view.Segments("Level", strconv.Itoa(s.level), problem.Levels, func(level string) g.Node {
			return view.Do(pickLevel, level)
		}),
		view.Select(s.topic, s.topics(), h.ID("topic"), h.Aria("label", "Topic"), view.OnInput(changeSet, topicKey)),
	}
	outcome := s.progress.outcome(s.ID())
	solved := outcome == first || outcome == later
	frame.Picture = h.Div(h.Class("exercise"), view.Hook("exercise"),
		h.Data("kind", string(s.Kind)), h.Data("grade", string(s.mark.Grade)),
		h.Div(h.Class("task"),
			h.Div(h.Aria("live", "polite"),
				h.H2(view.Say("Problem {} · {}", s.number, s.Kind.Title()),
					g.If(solved, h.Span(h.Class("solved"), g.Text(" · solved")))),
				h.P(h.ID("question"), g.Text(s.Question))),
			s.givens(screen), s.replies(), s.feedbackBox(),
			h.Div(h.ID("exercise-moves"),
				view.Button("Previous", h.ID("previous-problem"), view.Do(previousProblem, ""),
					g.If(s.number == 1, h.Aria("disabled", "true"))),
				view.Button("Next", h.ID("next-problem"), view.Class(view.When(s.done(), "primary")), view.Do(nextProblem, "")),
				view.Button("Show the answer", h.ID("show-answer"), h.Class("link"), view.Do(showAnswer, "")))),
		s.solution(screen))
	return frame
}

// topics lists the topics to choose from, with an entry for the link's own if it names several.
func (s *scene) topics() []view.Option {
	several := strings.Count(s.topic, ",") + 1
	if several == 1 {
		return problem.Topics
	}
	return append(slices.Clone(problem.Topics), view.Option{Value: s.topic, Text: view.Sentence("{} topics", several)})
}

func (s *scene) givens(screen *view.Screen) g.Node {
	return g.Group{givenTable(s.Problem, screen, h.ID("givens")), givenMessage(s.Problem, screen, h.ID("given-message"))}
}

func (s *scene) replies() g.Node {
	if s.Choices == nil {
		return h.Div(h.ID("reply-row"),
			h.Textarea(h.ID("reply"), h.Rows("1"), h.Aria("label", "Your answer"), h.Aria("describedby", "question feedback"),
				h.Placeholder(cmp.Or(view.When(s.Kind == problem.Build || s.Kind == problem.Canonical, "A=…, B=…"),
					"Your answer")), view.Bind(replyKey, s.reply), view.OnEnter(checkReply)),
			view.Button("Check", h.ID("check-reply"), view.Class(view.When(!s.done(), "primary")), view.Do(giveReply, s.reply)))
	}
	var buttons g.Group
	for i, choice := range s.Choices {
		value, letter := choice.Text, g.Node(nil)
		if s.Kind == problem.Concept {
			value, letter = problem.Letter(i), view.Strong(problem.Letter(i)+" ")
		}
		picked := s.mark.Grade != "" && s.reply == value
		buttons = append(buttons, view.Button(choice.Text, letter, view.Pressed(picked), view.Do(giveReply, value),
			view.Class(view.When(choice.Fault == "" && s.done(), "right"), view.When(choice.Fault != "" && picked, "wrong"))))
	}
	return h.Div(h.ID("choices"), h.Role("group"), h.Aria("labelledby", "question"), buttons)
}

// solution draws the tree once the problem is answered: the learner's own, if they built one.
func (s *scene) solution(screen *view.Screen) g.Node {
	tree, height := Solution(s.Problem)
	if !s.done() || height == 0 {
		return nil
	}
	if s.mark.Tree != nil {
		tree = treeOf(s.Problem, s.mark.Tree)
	}
	return screen.Tree(tree)
}

func (s *scene) score() g.Node {
	var rows g.Group
	for _, topic := range problem.Topics[1:] {
		tried, solved, _ := s.progress.tally(topic.Value)
		rows = append(rows, view.SizeRow(topic.Text, float64(solved)/float64(max(tried, 1)),
			cmp.Or(view.When(solved == 0, "empty"), "strong"),
			cmp.Or(view.When(tried == 0, "–"), view.Sentence("{} of {}", solved, tried))))
	}
	remark := "Kept in this browser only. Each problem counts once."
	if s.progress.newer {
		remark = "A newer version of this page saved your progress. " +
			"It is left as it is, and answers given here are not added."
	} else if s.progress.damaged {
		remark = "Some saved progress could not be read, and is left out."
	}
	tried, solved, atOnce := s.progress.tally("")
	return h.Div(h.Class("score"), h.TabIndex("0"), h.Role("group"),
		h.Aria("label", "Your progress"), h.H2(g.Text("Your progress")),
		h.P(view.Hook("score"), view.Say("{} solved of {} tried, {} at the first try", view.Strong(solved), tried, atOnce)),
		h.Div(h.Class("sizes"), rows), h.P(h.Class("remark"), g.Text(remark)))
}

func (s *scene) set() g.Node {
	return g.Group{h.H2(g.Text("Problem set")), h.Div(h.Class("problem-set"),
		h.Input(h.Type("text"), h.ID("seed"), h.Aria("label", "Name of the set"), h.Placeholder(defaultSeed),
			view.OnInput(changeSet, seedKey), view.Holds(s.link.Get(seedKey)), view.Verbatim()),
		view.Button("New set", h.ID("new-set"), view.Do(newSet, "")),
		h.P(h.Class("remark"), g.Text("Any name makes a set. Everyone who opens this page's link gets the same problems.")))}
}
