// Package check is the stage that judges the learner's own code table.
package check

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// The link keys of the stage.
const (
	AnswerKey  = "answer"  // the learner's codes, as typed
	betterKey  = "better"  // "1" shows the improved tree in place of the learner's
	studentKey = "student" // which of several answers is diagnosed, counted from 1
)

// Stage is "Check my answer".
var Stage = &lesson.Stage{
	Name: "check", Title: "Check my answer", Open: open,
	Keys: []string{AnswerKey, betterKey, studentKey}, Stale: []string{betterKey}, Caution: caution,
}

// caution warns that a link would give away a pasted class.
func caution(keys link.Link) string {
	return view.When(keys.Get(AnswerKey) != "", "The link carries all that is under Your codes, with any names.")
}

// symbolsListed is the most symbols that the invitation lists.
const symbolsListed = 40

type check struct {
	*coding.Run
	answer
	verdict verdict.Verdict // has no Kind until the answer is complete
	better  bool
	name    string // set for one of a class

	trie      view.Tree // for a code that is not prefix-free
	rule, key string    // for a Huffman code: a rule that gives it, and its link key
	ours      bool      // whether it is the code of the run
}

func newCheck(setup lesson.Setup, a answer) *check {
	return &check{Run: setup.Run, answer: a, better: setup.Link.Get(betterKey) == "1"}
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	a, err := read(setup.Run.Input, setup.Link.Get(AnswerKey), setup.Pace)
	if err != nil {
		return nil, err
	}
	if !a.complete() || len(a.notices) > 0 { // as one table it leaves doubt, so it may be several
		several, err := openClass(setup, a.typed)
		if several != nil || err != nil {
			return several, err
		}
	}
	c := newCheck(setup, a)
	if err := c.judge(setup.Pace); err != nil {
		return nil, err
	}
	return c, c.explain(setup.Pace)
}

// judge gives a complete answer its verdict.
func (c *check) judge(paced pace.Pace) (err error) {
	if c.complete() {
		c.verdict, err = verdict.Judge(c.Weights, c.codes, paced)
	}
	if c.mayHaveLostZeros() {
		c.notices = append(c.notices, strippedZeros)
	}
	return err
}

// explain does the work that only the full diagnosis needs.
func (c *check) explain(paced pace.Pace) (err error) {
	switch c.verdict.Kind {
	case verdict.NotPrefixFree:
		c.trie = c.clashTree()
	case verdict.Huffman:
		tree := c.verdict.Tree
		c.key, c.ours = coding.TreeKey(tree), verdict.Same(tree, c.Tree)
		c.rule, err = verdict.RuleOf(c.Input, tree, paced)
	}
	return err
}

func (c *check) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

func (c *check) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame {
	if c.verdict.Kind == "" {
		wanted := words.Pick(len(c.Symbols), "the one symbol", "each of the "+words.Count(len(c.Symbols), "symbol"))
		return lesson.Frame{
			Picture:      beside(c.Run, c.answer, g.Group{c.whose(), c.fieldProblem(), c.invitation(screen)}),
			FieldProblem: c.problem, Notice: c.notice(), Offer: c.offer, Codes: view.Codes{Hidden: true},
			Say: view.Say("Work out a code for {}, then type or paste your table.", wanted),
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
		Picture: beside(c.Run, c.answer, g.Group{
			c.whose(),
			h.Div(h.Class("ruling"), c.ruling(), f.offer),
			screen.Tree(f.tree),
		}),
	}
}

// ruling is the verdict in a few words, in its colour.
func (c *check) ruling() g.Node {
	if c.verdict.Kind == "" {
		return h.P(h.Class("unjudged"), g.Text(c.title()))
	}
	return h.P(view.Hook("verdict"), h.Data("verdict", c.verdict.Kind), g.Text(c.title()))
}

// beside puts the field beside what is said about it.
func beside(run *coding.Run, a answer, evidence g.Node) g.Node {
	hint := "One symbol a line:\n" + words.Shorten(table.Spelling(run.Symbols[0]), 10) + " 010"
	return h.Div(h.Class("check"),
		h.Div(h.Class("answer"), h.Label(h.For("answer"), g.Text("Your codes")),
			h.Textarea(h.ID("answer"), view.Bind(AnswerKey, a.typed), h.Placeholder(hint), g.Attr("wrap", "off"),
				g.If(a.problem != "", g.Group{h.Aria("invalid", "true"), h.Aria("describedby", "answer-problem")}))),
		h.Div(h.Class("evidence"), evidence))
}

// fieldProblem stands next to the field. Its room is kept while it is empty, so that nothing moves
// as it comes and goes.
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
