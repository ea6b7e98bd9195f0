package player

import (
	"strconv"
	"testing"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
)

// bits is a scene that hurries, with steps of one beat.
type bits struct{ merges }

func (b bits) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: int(b.merges), Beat: 450 * time.Millisecond, Hurries: true}
}

func playing(scene lesson.Scene) *Player {
	p := at(0, 0, new(false))
	p.Show(scene)
	press(p, action.Play)
	return p
}

// watch sends the ticks of a stretch of time.
func watch(p *Player, length time.Duration) {
	for length > 0 && p.Playing() {
		wait := max(p.beatLength(), shortestBeat)
		p.Act(action.Action{Name: action.Tick, Arg: strconv.Itoa(int(wait.Milliseconds()))})
		length -= wait
	}
}

func TestALongTextStartsSlowlyAndEndsWithinAMinute(t *testing.T) {
	for _, steps := range []merges{101, 2200, 700_000, 200_000_000} {
		p := playing(bits{steps})
		watch(p, 10*time.Second)
		if p.Speed() != normalSpeed {
			t.Errorf("%d steps: at %s from the start", steps, Speeds[p.Speed()].Title)
		}
		watch(p, 3*time.Second)
		if p.Speed() <= normalSpeed {
			t.Errorf("%d steps: play has not sped up", steps)
		}
		watch(p, 40*time.Second)
		if p.StepKey() != "end" || p.Speed() != normalSpeed {
			t.Errorf("%d steps: at step %s and %s", steps, p.StepKey(), Speeds[p.Speed()].Title)
		}
	}
}

func TestWhatDoesNotHurry(t *testing.T) {
	chosen, resumed := playing(bits{5000}), playing(bits{5000})
	watch(chosen, 15*time.Second)
	chosen.Act(action.Action{Name: action.Speed, Value: strconv.Itoa(normalSpeed)})
	watch(chosen, time.Minute)
	watch(resumed, 15*time.Second)
	press(resumed, action.Play)
	press(resumed, action.Play)
	other := playing(merges(5000))
	watch(other, time.Minute)
	for name, p := range map[string]*Player{"a chosen speed": chosen, "after a pause": resumed, "another stage": other} {
		if !p.Playing() || p.Speed() != normalSpeed {
			t.Errorf("%s: playing %v at %s", name, p.Playing(), Speeds[p.Speed()].Title)
		}
	}
}
