package layout

// Size holds the measures of nodes at one scale, in pixels.
type Size struct {
	Leaf, Radius    float64 // a leaf's height; an inner node's radius
	Font, SmallFont float64
	Gap             float64 // between neighbours
	Spread          float64 // the least from a parent across to its child
	MinLevel        float64 // from a parent down to its children
	MaxLevel        float64
	// Knee is how far above a child its edge turns straight down. In a binary tree edges are straight, and it is 0.
	Knee float64
	// shadow is how many levels under a leaf or wedge stay clear, lest what stands there seem to hang from it.
	shadow int
}

// SmallestFont is the size below which no label is drawn.
const SmallestFont = 10

var scales = []float64{1.7, 1.45, 1.2, 1, 0.88, 0.76, 0.64}

// scalesFor lists the scales to try. A small room leaves out the largest, so
// that nodes do not shrink at every step while a tree grows.
func scalesFor(width, height float64) []float64 {
	switch {
	case width < 500:
		return scales[3:]
	case height < 520:
		return scales[2:]
	}
	return scales
}

func (r Request) sizeAt(scale float64) Size {
	size := Size{
		Leaf:      40 * scale,
		Radius:    12 * scale,
		Font:      20 * scale,
		SmallFont: max(13*scale, SmallestFont),
		Gap:       22*scale - 11,
	}
	if r.Weighted {
		size.Leaf, size.Radius = 48*scale, 19*scale
	}
	size.MinLevel = size.Leaf/2 + size.Radius + 38*scale - 11
	size.MaxLevel, size.Spread = 100*scale, size.Leaf*0.6
	if Digits(r.Forest) > 2 {
		return size.fanned()
	}
	return size
}

// beside is the share of an edge's width that is kept clear on its parent's level.
const beside = 0.6

// BitFont is the size of the bit on an edge.
func (size Size) BitFont() float64 { return max(size.Font*0.7, 11) }

// BitRadius is that of the disc behind the bit.
func (size Size) BitRadius() float64 { return size.BitFont() * 0.68 }

// fanned makes room for more than two children. Straight edges to the outer ones would run through the others,
// so the edges fan out above them all, and each drops to its child through its digit.
func (size Size) fanned() Size {
	const stub = 4
	size.Knee = size.Leaf/2 + 2*size.BitRadius() + stub
	size.MinLevel = size.Knee + size.Leaf/2/beside
	size.MaxLevel = size.MinLevel * 1.25
	return size
}

// squat brings the levels as close as leaves allow. The edges slant more, to keep room for their bits.
func (size Size) squat() Size {
	if size.Knee > 0 {
		return size // a fan has no height to spare
	}
	size.MinLevel, size.Spread, size.shadow = size.Leaf+1.5, size.Leaf*1.25, 1
	return size
}

// foldedScale is the scale of a folded tree: the smallest, except on a screen meant to be read from afar.
func foldedScale(width, height float64) float64 {
	if width > 1300 && height > 560 {
		return 0.76
	}
	return scales[len(scales)-1]
}
