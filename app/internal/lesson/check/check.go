// Package check is the stage that judges the learner's own code table.
package check

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// The link keys of the stage.
const (
	AnswerKey = "answer" // the learner's codes, as typed
	betterKey = "better" // "1" shows the improved tree in place of the learner's
)

// Stage is "Check my answer".
var Stage = &lesson.Stage{
	Name: "check", Title: "Check my answer", Open: open,
	Keys: []string{AnswerKey, betterKey}, Stale: []string{betterKey},
}

// symbolsListed is the most symbols that the invitation lists.
const symbolsListed = 40

type check struct {
	*coding.Run
	answer
	verdict verdict.Verdict // has no Kind until the answer is complete
	better  bool

	clash     view.Tree // for a code that is not prefix-free
	rule, key string    // for a Huffman code: a rule that gives it, and its link key
	ours      bool      // whether it is the code of the run
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	c := &check{Run: setup.Run, better: setup.Link.Get(betterKey) == "1"}
	var err error
	if c.answer, err = read(c.Input, setup.Link.Get(AnswerKey), setup.Pace); err != nil || !c.complete() {
		return c, err
	}
	if c.verdict, err = verdict.Judge(c.Weights, c.codes, setup.Pace); err != nil {
		return nil, err
	}
	switch tree := c.verdict.Tree; c.verdict.Kind {
	case verdict.NotPrefixFree:
		c.clash = c.clashTree()
	case verdict.Huffman:
		c.key, c.ours = coding.TreeKey(tree), verdict.Same(tree, c.Tree)
		c.rule, err = verdict.RuleOf(c.Input, tree, setup.Pace)
	}
	return c, err
}

func (c *check) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (c *check) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame {
	if c.verdict.Kind == "" {
		return lesson.Frame{
			Picture:      c.beside(g.Group{c.fieldProblem(), c.invitation(screen)}),
			FieldProblem: c.problem, Notice: c.notice(), Offer: c.offer, Codes: view.Codes{Hidden: true},
			Say: view.Say("Work out a code for {}, then type or paste your table.", words.Pick(len(c.Symbols), "the one symbol", "each of the "+words.Count(len(c.Symbols), "symbol"))),
			Why: g.Text("It need not match ours: ties and the choice of 0 and 1 allow several right answers."),
		}
	}
	f := c.find(screen)
	f.tree.Title = "Your code tree"
	if f.improved {
		f.tree.Title = "The improved code tree"
	}
	return lesson.Frame{
		Say: f.say, Why: f.why, Codes: f.codes, Notice: c.notice(),
		Picture: c.beside(g.Group{
			h.Div(h.Class("ruling"), h.P(view.Hook("verdict"), h.Data("verdict", c.verdict.Kind), g.Text(f.title)), f.offer),
			screen.Tree(f.tree),
		}),
	}
}

// beside puts the field beside what is said about it.
func (c *check) beside(evidence g.Node) g.Node {
	hint := "One symbol a line:\n" + words.Shorten(table.Spelling(c.Symbols[0]), 10) + " 010"
	return h.Div(h.Class("check"),
		h.Div(h.Class("answer"), h.Label(h.For("answer"), g.Text("Your codes")),
			h.Textarea(h.ID("answer"), view.Bind(AnswerKey, c.typed), h.Placeholder(hint), g.Attr("wrap", "off"),
				g.If(c.problem != "", g.Group{h.Aria("invalid", "true"), h.Aria("describedby", "answer-problem")}))),
		h.Div(h.Class("evidence"), evidence))
}

// fieldProblem stands next to the field. Its room is kept while it is empty, so that nothing moves as it comes and goes.
func (c *check) fieldProblem() g.Node {
	return h.Div(h.ID("answer-problem"), h.P(h.Class("error"), g.Text(c.problem)))
}

func (c *check) invitation(screen *view.Screen) g.Node {
	ask, wanted := "Give each symbol a code.", c.missing
	if len(wanted) < len(c.Symbols) {
		ask = words.Count(len(wanted), "symbol") + " to go."
	}
	if len(wanted) == 0 {
		return view.Invitation("Every symbol has a code.", "Fix what the message above names to get a verdict.")
	}
	listed := wanted[:min(len(wanted), symbolsListed)]
	return view.Invitation(ask, "The verdict appears once each has one.",
		h.Ul(h.Class("wanted"), g.Map(listed, func(symbol int) g.Node {
			return h.Li(screen.Chip(c, symbol), g.Text(" "+c.Brief(c.Weights[symbol])))
		}), g.If(len(listed) < len(wanted), h.Li(view.Say("and {} more", len(wanted)-len(listed))))))
}
