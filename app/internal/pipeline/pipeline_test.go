package pipeline

import (
	"errors"
	"slices"
	"testing"
	"time"

	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

type blank struct{}

func (blank) Timeline() lesson.Timeline                      { return lesson.Timeline{} }
func (blank) Frame(lesson.Moment, *view.Screen) lesson.Frame { return lesson.Frame{} }

// A bench is a pipeline with one stage, which counts how often it is opened.
type bench struct {
	*Pipeline
	stage  *lesson.Stage
	opened int
}

func newBench() *bench {
	b := &bench{Pipeline: New(nil, func(_, _ Result) {})}
	b.stage = &lesson.Stage{Keys: []string{"own"}, Store: "notes", Open: func(lesson.Setup) (lesson.Scene, error) {
		b.opened++
		return blank{}, nil
	}}
	return b
}

func (b *bench) result(fragment string) Result {
	l := link.Parse(fragment)
	b.Want(Recipe{Source: input.SourceOf(l), Keys: l, Stage: b.stage})
	b.Work(time.Minute)
	return b.Shown()
}

func TestOnlyWhatChangedIsDoneAgain(t *testing.T) {
	for fragment, want := range map[string][3]bool{
		"text=abc&other=1":   {false, false, false},
		"text=abc&own=1":     {false, false, true},
		"text=abc&ties=leaf": {false, true, true},
		"text=abd":           {true, true, true},
	} {
		b := newBench()
		first, second := b.result("text=abc"), b.result(fragment)
		got := [3]bool{second.Input != first.Input, second.Run != first.Run, b.opened > 1}
		if got != want {
			t.Errorf("%s: read, coded, opened = %v, want %v", fragment, got, want)
		}
	}
}

func TestAStageIsOpenedAgainWhenItsStoreChanges(t *testing.T) {
	b := newBench()
	b.result("")
	b.Store("notes", "new")
	b.result("")
	if b.opened != 2 {
		t.Errorf("opened %d times", b.opened)
	}
}

func TestRefusedInputLeavesTheLastOnShow(t *testing.T) {
	b := newBench()
	good, bad := b.result("table=a+1,b+2"), b.result("table=a+1,b+-2")
	if bad.Problem == "" || bad.Run != good.Run {
		t.Errorf("problem %q", bad.Problem)
	}
	if mended := b.result("table=a+1,b+3"); mended.Problem != "" {
		t.Errorf("still says %q", mended.Problem)
	}
}

func TestANewTaskCancelsTheOld(t *testing.T) {
	p := newBench()
	var ended error
	var finished []string
	p.Start(func(paced pace.Pace) func() {
		for ended == nil {
			ended = paced("Looping", 0, 1)
		}
		return func() { finished = append(finished, "old") }
	})
	p.Work(0)
	p.Start(func(pace.Pace) func() { return func() { finished = append(finished, "new") } })
	p.Work(time.Minute)
	if !errors.Is(ended, pace.ErrCancelled) || !slices.Equal(finished, []string{"new"}) || p.Working() {
		t.Errorf("the old task ended with %v, and %v finished", ended, finished)
	}
}
