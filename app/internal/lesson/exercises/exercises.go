// Package exercises is the stage that sets generated problems, marks the replies and keeps score.
package exercises

import (
	"cmp"
	"strconv"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/problem"
)

// The link keys of the stage.
const (
	seedKey     = "seed" // the name of the set
	levelKey    = "level"
	topicKey    = "topic"
	problemKey  = "problem" // its number in the set
	replyKey    = "reply"
	checkedKey  = "checked"  // the reply as it was last checked
	solutionKey = "solution" // "1" shows the answer
	draftsKey   = "drafts"   // what was typed for other problems
)

// The actions of the stage.
const (
	checkReply      = action.OfStage + "check-reply" // the Enter key
	giveReply       = action.OfStage + "give-reply"  // Arg: the reply
	showAnswer      = action.OfStage + "show-answer"
	nextProblem     = action.OfStage + "next-problem"
	previousProblem = action.OfStage + "previous-problem"
	pickLevel       = action.OfStage + "pick-level" // Arg: the level
	changeSet       = action.OfStage + "change-set" // Arg: a link key; Value: its value
	newSet          = action.OfStage + "new-set"
)

const stageName = "exercises"

// Stage is the Exercises tab.
var Stage = &lesson.Stage{
	Name: stageName, Title: "Exercises", Standalone: true, Store: "progress", Open: open,
	Keys: []string{seedKey, levelKey, topicKey, problemKey, replyKey, checkedKey, solutionKey, draftsKey},
}

const defaultSeed, lastProblem = "huffman", 1_000_000_000

type scene struct {
	*problem.Problem
	link          link.Link
	topic, reply  string
	level, number int
	// mark has no grade until the reply, as it stands, is checked.
	mark     problem.Mark
	revealed bool
	progress progress
	notice   string
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	return newScene(setup.Link, setup.Stored), nil
}

func newScene(l link.Link, stored string) *scene {
	s := &scene{link: l, reply: l.Get(replyKey), revealed: l.Get(solutionKey) == "1", progress: readProgress(stored)}
	s.level, s.number = s.whole(levelKey, len(problem.Levels)), s.whole(problemKey, lastProblem)
	kinds, known := problem.ReadKinds(l.Get(topicKey))
	if !known {
		s.refuse(topicKey, "mixed topics")
	}
	s.topic = problem.ListKinds(kinds)
	s.Problem = problem.InTurn(cmp.Or(l.Get(seedKey), defaultSeed), s.level, kinds, s.number)
	if l.Get(checkedKey) == cmp.Or(s.reply, blank) {
		s.mark = s.Mark(s.reply)
	}
	return s
}

// blank stands in checkedKey for an empty reply, because an empty value would remove the key.
const blank = " "

// whole reads a key that holds a number from 1 to most.
func (s *scene) whole(key string, most int) int {
	n, err := strconv.Atoi(cmp.Or(s.link.Get(key), "1"))
	if err != nil || n < 1 || n > most {
		s.refuse(key, key+" 1")
		return 1
	}
	return n
}

func (s *scene) refuse(key, instead string) {
	s.notice += lesson.Unknown(key, s.link.Get(key), instead) + " "
}

func (s *scene) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

// done reports whether the solution is on show.
func (s *scene) done() bool { return s.revealed || s.mark.Grade == problem.Right }

func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	switch a.Name {
	case checkReply:
		if s.mark.Grade == problem.Right || s.revealed && s.reply == "" {
			return s.move(1) // so Enter checks, and Enter again goes on
		}
		return s.check(s.reply)
	case giveReply:
		return s.check(a.Arg)
	case showAnswer:
		return lesson.Reaction{Set: link.Of(solutionKey, "1"), Store: s.progress.with(s.Problem, shown)}
	case nextProblem:
		return s.move(1)
	case previousProblem:
		return s.move(-1)
	case pickLevel:
		return s.change(levelKey, a.Arg)
	case changeSet:
		return s.change(a.Arg, a.Value)
	case newSet:
		const fiveCharacters = 36 * 36 * 36 * 36 * 36
		return s.change(seedKey, strconv.FormatInt(time.Now().UnixMilli()%fiveCharacters, 36))
	}
	return lesson.Reaction{}
}

// change goes to another problem, and brings back what was typed for it.
func (s *scene) change(key, value string) lesson.Reaction {
	changes := link.Of(problemKey, "", replyKey, "", checkedKey, "", solutionKey, "").With(key, value)
	next := newScene(s.link.Changed(changes), "").ID()
	drafts := s.drafts()
	return lesson.Reaction{Set: changes.With(replyKey, drafts.Get(next)).With(draftsKey, drafts.Without(next).String())}
}

// mostDrafts keeps the link short.
const mostDrafts = 20

// drafts returns the latest typed replies that are not marked right, this problem's included, by problem ID.
func (s *scene) drafts() link.Link {
	drafts := link.Parse(s.link.Get(draftsKey)).Without(s.ID())
	if s.reply != "" && s.Choices == nil && s.mark.Grade != problem.Right {
		drafts = drafts.With(s.ID(), s.reply)
	}
	ids := drafts.Keys()
	return drafts.Only(ids[max(len(ids)-mostDrafts, 0):]...)
}

func (s *scene) move(by int) lesson.Reaction {
	if s.number+by < 1 || s.number+by > lastProblem {
		return lesson.Reaction{}
	}
	return s.change(problemKey, strconv.Itoa(s.number+by))
}

func (s *scene) check(reply string) lesson.Reaction {
	reaction := lesson.Reaction{Set: link.Of(replyKey, reply, checkedKey, cmp.Or(reply, blank))}
	switch grade := s.Mark(reply).Grade; {
	case grade == problem.Unread:
	case s.revealed:
		reaction.Store = s.progress.with(s.Problem, shown)
	case grade == problem.Right:
		reaction.Store = s.progress.with(s.Problem, first)
	default:
		reaction.Store = s.progress.with(s.Problem, missed)
	}
	return reaction
}
