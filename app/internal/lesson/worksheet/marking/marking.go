// Package marking is the part of the worksheet stage that marks a class's answers.
package marking

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/classwork/marks"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

const (
	// RepliesKey holds the class's answers, as a table.
	RepliesKey = "replies"
	// studentKey holds the place, from 1, of the student whose mistakes are unfolded.
	studentKey = "unfold"
	// amendKey is set while a long table stands in its field.
	amendKey = "amend"

	typeReplies   = action.OfStage + "type-replies" // Value: the table
	clearReplies  = action.OfStage + "clear-replies"
	downloadMarks = action.OfStage + "download-marks"
)

// Keys are the link keys that hold the state of the marking.
var Keys = []string{RepliesKey, studentKey, amendKey}

// A pile is a table of replies to a set, with what came of marking it.
type pile struct {
	set     classwork.Set
	replies string
	lines   int
	// class is nil if there are no replies, or if they were refused.
	class   *marks.Class
	refusal string
	// The totals are those of the whole class.
	right, wrong, missing, absent int
	// rows holds the markup of each student while another is chosen. It never changes.
	rows []string
}

type scene struct {
	*pile
	chosen   int
	amending bool
}

// Open marks the replies in the setup's link against a set. A set without names takes every name found.
func Open(set classwork.Set, setup lesson.Setup) (lesson.Scene, error) {
	kept, replies := lesson.Cached[*pile](setup.Cache), setup.Link.Get(RepliesKey)
	if *kept == nil || !(*kept).isOf(set, replies) {
		marked, err := markPile(set, replies, setup.Pace)
		if err != nil {
			return nil, err
		}
		*kept = marked
	}
	chosen, _ := strconv.Atoi(setup.Link.Get(studentKey)) // anything else chooses nobody
	return &scene{pile: *kept, chosen: chosen, amending: setup.Link.Get(amendKey) != ""}, nil
}

func (p *pile) isOf(set classwork.Set, replies string) bool {
	return p.replies == replies && p.set.Seed == set.Seed && p.set.Level == set.Level && p.set.Count == set.Count &&
		slices.Equal(p.set.Topics, set.Topics) && slices.Equal(p.set.Names, set.Names)
}

func markPile(set classwork.Set, replies string, paced pace.Pace) (*pile, error) {
	p := &pile{set: set, replies: replies, lines: strings.Count(strings.TrimRight(replies, "\r\n"), "\n") + 1}
	if strings.TrimSpace(replies) == "" {
		return p, nil
	}
	class, err := marks.Mark(set, replies, paced)
	if errors.Is(err, pace.ErrCancelled) {
		return nil, err
	}
	if err != nil {
		p.refusal = err.Error()
		return p, nil
	}
	p.class = class
	for _, student := range class.Students {
		p.add(student)
	}
	for i := range class.Students {
		err = paced.Every(16, "Listing the marks", i, len(class.Students))
		if err != nil {
			return nil, err
		}
		p.rows = append(p.rows, view.Markup(p.row(i+1, false)))
	}
	return p, nil
}

func (p *pile) add(student *marks.Student) {
	missing := len(student.Missing())
	p.right += student.Score
	p.wrong += len(student.Wrong())
	p.missing += missing
	if missing == p.set.Count {
		p.absent++
	}
}

func (*scene) Timeline() lesson.Timeline { return lesson.Timeline{Still: true} }

// Replace returns the link keys that put a new table in the place of the last.
func Replace(replies string) link.Link {
	return link.Of(RepliesKey, replies, studentKey, "", amendKey, "")
}

func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	switch {
	case a.Name == typeReplies:
		// A table that is typed past the length keeps its field. One that is pasted folds away.
		typed := len(a.Value) > longestShown && len(a.Value) < len(s.replies)+mostTyped
		return lesson.Reaction{Set: Replace(a.Value).With(amendKey, view.When(typed, "1"))}
	case a.Name == clearReplies:
		return lesson.Reaction{Set: Replace("")}
	case a.Name == downloadMarks && s.class != nil:
		return lesson.Reaction{Download: &lesson.File{Name: "huffman-marks.csv", Data: s.class.CSV()}}
	}
	return lesson.Reaction{}
}
