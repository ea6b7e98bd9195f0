package coding

import (
	"math/bits"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// Differences lists where two bit strings of one length differ. It gives up, returning false, past limit places.
func Differences(a, b codec.Bits, limit int) ([]int, bool) {
	if a.Len() != b.Len() {
		return nil, false
	}
	var places []int
	other := b.Bytes()
	for i, octet := range a.Bytes() {
		for differ := octet ^ other[i]; differ != 0; {
			bit := bits.LeadingZeros8(differ)
			places = append(places, 8*i+bit)
			if len(places) > limit {
				return nil, false
			}
			differ &^= 0x80 >> bit
		}
	}
	return places, true
}

// Damage is a stretch of bits that decodes wrongly. It starts with the code
// that holds a flipped bit, and ends where both readings next end a code together.
type Damage struct {
	Flip       int
	Start, End int
	// Sent and Read are the number of the stretch's first word on each tape.
	Sent, Read int
	// Lost words were sent, and Wrong words are read in their place.
	Lost, Wrong int
	// Recovers is false if the two readings never fall back into step.
	Recovers bool
}

// Damages compares a tape with its original, from which it differs at flips.
func Damages(sent, read *Tape, flips []int, pace pace.Pace) ([]Damage, error) {
	var found []Damage
	for _, flip := range flips {
		if flip >= read.Readable() || len(found) > 0 && flip < found[len(found)-1].End {
			continue
		}
		damage, err := damageAt(sent, read, flip, pace)
		if err != nil {
			return nil, err
		}
		found = append(found, damage)
	}
	return found, nil
}

func damageAt(sent, read *Tape, flip int, pace pace.Pace) (Damage, error) {
	first := sent.WordAt(flip)
	d := Damage{Flip: flip, Start: first.Start, End: sent.Bits.Len(), Sent: first.Index}
	d.Read = read.WordAt(first.Start).Index
	right, wrong := codec.NewWalker(sent.Tree), codec.NewWalker(sent.Tree)
	for i := d.Start; i < read.Used; i++ {
		a, b := sent.Tree.IsLeaf(right.Step(sent.Bits.At(i))), sent.Tree.IsLeaf(wrong.Step(read.Bits.At(i)))
		if a && b {
			d.End, d.Recovers = i+1, true
			break
		}
		if err := pace.Every(1<<15, "Comparing", i, read.Used); err != nil {
			return d, err
		}
	}
	d.Lost, d.Wrong = sent.WordAt(d.End).Index-d.Sent, read.WordAt(d.End).Index-d.Read
	return d, nil
}
