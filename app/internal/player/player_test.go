package player

import (
	"testing"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// merges is a scene whose steps have three beats each.
type merges int

func (n merges) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: int(n), Beat: 500 * time.Millisecond, Beats: func(int) int { return 3 }}
}

func (merges) Frame(lesson.Moment, *view.Screen) lesson.Frame { return lesson.Frame{} }

func at(step int, scene merges, busy *bool) *Player {
	p := New(Surroundings{Effects: new(effect.Queue), Busy: func() bool { return *busy }, Moved: func() {}})
	p.GoTo(step)
	p.Show(scene)
	return p
}

func press(p *Player, name action.Name) { p.Act(action.Action{Name: name, Arg: "500"}) }

func TestAMergeTakesThreeBeats(t *testing.T) {
	p := at(1, 4, new(false))
	press(p, action.Next)
	for _, beat := range []int{0, 1, lesson.Rest} {
		if got := p.Moment(); got != (lesson.Moment{Step: 2, Beat: beat}) {
			t.Fatalf("at %v, want beat %d of step 2", got, beat)
		}
		press(p, action.Tick)
	}
}

func TestButtonsStayOnTheTimeline(t *testing.T) {
	for _, c := range []struct {
		from   int
		button action.Name
		want   string
	}{
		{0, action.Back, "0"}, {End, action.Back, "3"}, {3, action.Next, "end"},
		{End, action.Next, "end"}, {2, action.Start, "0"}, {2, action.End, "end"},
	} {
		p := at(c.from, 4, new(false))
		press(p, c.button)
		if p.StepKey() != c.want {
			t.Errorf("%s from %d leads to %s, want %s", c.button, c.from, p.StepKey(), c.want)
		}
	}
}

func TestPlayWaitsWhileThePageIsBusy(t *testing.T) {
	busy := false
	p := at(End, 4, &busy)
	press(p, action.Play)
	busy = true
	press(p, action.Tick)
	if !p.Playing() || p.Moment().Step != 0 {
		t.Errorf("while busy: playing %v at %v", p.Playing(), p.Moment())
	}
	busy = false
	press(p, action.Tick)
	if p.Moment().Step != 1 {
		t.Errorf("afterwards at %v", p.Moment())
	}
}

func TestOnlyALinkIsToldThatItsStepIsTooLate(t *testing.T) {
	p := at(0, 4, new(false))
	p.FollowLink(9)
	if notice := p.Show(merges(4)); notice != "The link asks for step 9, but this stage ends at step 4." {
		t.Errorf("a link is told %q", notice)
	}
	p.GoTo(9)
	if notice := p.Show(merges(4)); notice != "" || p.StepKey() != "end" {
		t.Errorf("at %s with %q", p.StepKey(), notice)
	}
}
