package player

import (
	"math"
	"strconv"
	"time"

	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
)

// A Speed is a multiple of the lesson's own. The flat-out speed finishes any stage in flatOutTime.
type Speed struct {
	factor float64
	Title  string
}

// Speeds lists the speeds on offer, slowest first.
var Speeds = []Speed{
	{0.25, "¼×"}, {0.5, "½×"}, {1, "1×"}, {2, "2×"}, {4, "4×"},
	{16, "16×"}, {64, "64×"}, {512, "512×"}, {math.Inf(1), "Max"},
}

const (
	normalSpeed = 2 // in Speeds
	flatOutTime = 5 * time.Second
	// shortestBeat is the least that the eye can follow. Faster play leaves out the beats and strides over steps.
	shortestBeat = 50 * time.Millisecond
)

func (p *Player) togglePlay() {
	p.hurry = hurry{}
	switch {
	case p.playing || p.timeline.Steps == 0:
		p.playing = false
	case p.beat != lesson.Rest:
		p.playing = true
	case p.step == End:
		p.jump(0)
		p.playing = true
		p.wake(p.beatLength())
	default:
		p.advance()
		p.playing = !p.finished()
	}
}

// finished reports whether the motion to the last step is over.
func (p *Player) finished() bool { return p.step == End && p.beat == lesson.Rest }

// advance starts the motion to the next step, if there is one.
func (p *Player) advance() {
	step := p.Moment().Step + 1
	if step > p.timeline.Steps {
		p.seek(End)
		return
	}
	p.jump(step)
	p.noteEnd()
	p.startBeat(0)
}

func (p *Player) startBeat(beat int) {
	length := p.beatLength()
	p.beat = beat
	p.Glide = min(length*85/100, time.Second)
	if beat >= p.beats(p.Moment().Step)-1 || length < shortestBeat {
		p.beat = lesson.Rest
	}
	p.wake(length)
}

// beats returns how many beats a step has.
func (p *Player) beats(step int) int {
	if p.timeline.Beats == nil || step == 0 {
		return 1
	}
	return p.timeline.Beats(step)
}

// usualBeats takes the first step as a guide to the rest.
func (p *Player) usualBeats() int { return p.beats(min(1, p.timeline.Steps)) }

func (p *Player) beatLength() time.Duration {
	factor := Speeds[p.Speed()].factor
	if math.IsInf(factor, 1) {
		beats := max(p.timeline.Steps*p.usualBeats(), 1)
		return min(flatOutTime/time.Duration(beats), p.timeline.Beat/64)
	}
	return time.Duration(float64(p.timeline.Beat) / factor)
}

// wake asks for a tick, in place of any asked for before.
func (p *Player) wake(after time.Duration) {
	milliseconds := max(after, shortestBeat).Milliseconds()
	p.around.Effects.Ask(effect.Wake, strconv.FormatInt(milliseconds, 10))
}

// tick carries on the motion, some time after the last wake.
func (p *Player) tick(elapsed time.Duration) {
	p.speedUp(elapsed)
	switch {
	case p.beat != lesson.Rest:
		p.startBeat(p.beat + 1)
	case !p.playing:
	case p.around.Busy():
		p.wake(shortestBeat)
	case p.beatLength() >= shortestBeat:
		p.advance()
	default:
		p.stride(min(elapsed, time.Second))
	}
	if p.finished() {
		p.playing = false
	}
}

// stride takes all the steps that fit the time elapsed.
func (p *Player) stride(elapsed time.Duration) {
	p.owed += float64(elapsed) / float64(max(p.beatLength(), 1)) / float64(p.usualBeats())
	steps := math.Floor(p.owed)
	p.owed -= steps
	p.jump(min(p.Moment().Step+int(steps), p.timeline.Steps))
	p.noteEnd()
	p.Glide = NoGlide
	p.wake(shortestBeat)
}
