package player

import "time"

const (
	// watchingTime is how long play keeps its speed before it hurries: enough for the first few symbols.
	watchingTime = 12 * time.Second
	// gearTime is how long each faster speed is kept before the next.
	gearTime = 2 * time.Second
	// patience is the longest wait for the end that needs no faster speed.
	patience = 16 * time.Second
)

// A hurry is how far play has sped up by itself since Play was pressed.
type hurry struct {
	gears  int // places in Speeds
	played time.Duration
}

// speedUp moves to the next speed when it is due. A speed that the learner has chosen is left alone.
func (p *Player) speedUp(elapsed time.Duration) {
	if !p.playing || !p.timeline.Hurries || p.speedChosen {
		return
	}
	p.hurry.played += min(elapsed, time.Second)
	due := watchingTime + time.Duration(p.hurry.gears)*gearTime
	left := time.Duration(p.timeline.Steps-p.Moment().Step) * p.beatLength()
	if p.hurry.played >= due && left > patience && p.Speed() < len(Speeds)-1 {
		p.hurry.gears++
	}
}
