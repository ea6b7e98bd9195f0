package layout

// Size holds the measures of nodes at one scale, in pixels.
type Size struct {
	Leaf, Radius    float64 // a leaf's height; an inner node's radius
	Font, SmallFont float64
	Gap             float64 // between neighbours
	Spread          float64 // the least from a parent across to its child
	MinLevel        float64 // from a parent down to its children
	MaxLevel        float64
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

func sizeAt(scale float64, weighted bool) Size {
	size := Size{
		Leaf:      40 * scale,
		Radius:    12 * scale,
		Font:      20 * scale,
		SmallFont: max(13*scale, SmallestFont),
		Gap:       22*scale - 11,
	}
	if weighted {
		size.Leaf, size.Radius = 48*scale, 19*scale
	}
	size.MinLevel = size.Leaf/2 + size.Radius + 38*scale - 11
	size.MaxLevel, size.Spread = 100*scale, size.Leaf*0.6
	return size
}

// squat brings the levels as close as leaves allow. The edges slant more, to keep room for their bits.
func (size Size) squat() Size {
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
