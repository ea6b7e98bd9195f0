// Package player walks along a stage's timeline: it owns the step, the beat, the speed and whether it is playing.
package player

import (
	"math"
	"strconv"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// End stands for the last step, however many there are.
const End = math.MaxInt32

// How long nodes take to reach their places.
const (
	NoGlide   time.Duration = 0
	JumpGlide               = 220 * time.Millisecond
	// RuleGlide is longer, for the learner to see what a change of rule moves.
	RuleGlide = 900 * time.Millisecond
)

// Surroundings are what a player needs of the rest of the page.
type Surroundings struct {
	Effects *effect.Queue
	// Busy reports whether a new timeline is on its way.
	Busy func() bool
	// Moved is called at each move to a step.
	Moved func()
}

// A Player stands at a step. While the motion that arrives there is under way, it counts that motion's beats.
type Player struct {
	// Glide is how long the motion of the latest change should take.
	Glide time.Duration

	around     Surroundings
	timeline   lesson.Timeline
	step, beat int
	playing    bool
	speed      int // in Speeds
	// speedChosen is true once the learner has set the speed.
	speedChosen bool
	hurry       hurry
	// owed is the part of a step that fast play has yet to take.
	owed float64
	// fromLink is true until a step read from a link has been checked against its timeline.
	fromLink bool
}

// New returns a player with nothing to play.
func New(around Surroundings) *Player {
	return &Player{around: around, timeline: noTimeline, beat: lesson.Rest, speed: normalSpeed}
}

var noTimeline = lesson.Timeline{Noun: "Step"}

// Timeline returns that of the scene on show.
func (p *Player) Timeline() lesson.Timeline { return p.timeline }

// Moment returns where on its timeline the player stands.
func (p *Player) Moment() lesson.Moment {
	return lesson.Moment{Step: min(p.step, p.timeline.Steps), Beat: p.beat}
}

// Playing reports whether the player goes on by itself.
func (p *Player) Playing() bool { return p.playing }

// Speed returns the player's place in Speeds.
func (p *Player) Speed() int {
	if p.playing {
		return p.speed + p.hurry.gears
	}
	return p.speed
}

// FromLink reports whether the player waits for the scene of a link that was opened.
func (p *Player) FromLink() bool { return p.fromLink }

// StepKey returns the step as a link writes it.
func (p *Player) StepKey() string {
	if p.step == End {
		return "end"
	}
	return strconv.Itoa(p.step)
}

// ReadStep reads what StepKey writes. Anything else gives End, and is not ok.
func ReadStep(value string) (step int, ok bool) {
	step, err := strconv.Atoi(value)
	if err != nil || step < 0 {
		return End, value == "end"
	}
	return min(step, End-1), true
}

// GoTo pauses at a step of a scene that is yet to be shown.
func (p *Player) GoTo(step int) {
	p.playing = false
	p.jump(step)
}

// FollowLink is GoTo for the step of a link, which Show then checks.
func (p *Player) FollowLink(step int) {
	p.GoTo(step)
	p.fromLink = true
}

// LeaveLink says that the learner has changed something since the link was opened.
func (p *Player) LeaveLink() { p.fromLink = false }

// Show suits the player to a new scene, which may be nil. The notice says if a link's step lies past its end.
func (p *Player) Show(scene lesson.Scene) (notice string) {
	p.timeline = noTimeline
	if scene != nil {
		p.timeline = scene.Timeline()
	}
	if p.fromLink && scene != nil && p.step != End && p.step > p.timeline.Steps {
		notice = view.Sentence("The link asks for step {}, but this stage ends at step {}.", p.step, p.timeline.Steps)
	}
	p.beat = lesson.Rest
	p.fromLink = false
	p.noteEnd()
	return notice
}

// Act carries out one of the player's actions.
func (p *Player) Act(a action.Action) {
	switch a.Name {
	case action.Play:
		p.togglePlay()
	case action.Next:
		p.playing = false
		p.advance()
	case action.Back:
		p.seek(p.Moment().Step - 1)
	case action.Start:
		p.seek(0)
	case action.End:
		p.seek(End)
	case action.Scrub:
		p.seek(action.Number(a.Value))
	case action.Speed:
		p.speed = min(max(action.Number(a.Value), 0), len(Speeds)-1)
		p.speedChosen, p.hurry = true, hurry{}
		p.wake(p.beatLength())
	case action.Tick:
		p.tick(time.Duration(action.Number(a.Arg)) * time.Millisecond)
	}
}

// jump comes to rest at a step.
func (p *Player) jump(step int) {
	p.step = max(step, 0)
	p.beat = lesson.Rest
	p.Glide = JumpGlide
	p.around.Moved()
}

// seek pauses at a step of the scene on show.
func (p *Player) seek(step int) {
	p.GoTo(step)
	p.noteEnd()
}

// noteEnd calls the last step End, so that the player stays at the end if the timeline grows.
func (p *Player) noteEnd() {
	if p.step >= p.timeline.Steps && p.step > 0 && !p.around.Busy() {
		p.step = End
	}
}
