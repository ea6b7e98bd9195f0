package mp3

// Values is how many frequency values a granule has.
const Values = 576

// A Granule is one channel of a moment of sound. Its bits are scale factors, then the codes of its regions.
type Granule struct {
	// Length is its size in bits as the frame states it (part2_3_length), of which ScaleBits are scale factors.
	Length, ScaleBits int
	// Short is true if it holds three short spectra, interleaved band by band, in place of one.
	Short bool
	// Regions are three of pairs and one of quadruples. Any may be empty. The values after the last are zero.
	Regions [4]Region
	// Bits holds what follows the scale factors, as the digits 0 and 1. Any after the last code are stuffing.
	Bits  string
	Codes []Code
	// Fault, if not empty, says why the granule was not read to its end.
	Fault string
}

// A Region is the values From, …, To-1, which share a table.
type Region struct {
	Table    Table
	From, To int
}

// A Code is one symbol, read.
type Code struct {
	// Region counts from 0, and Leaf is in the tree of that region's table.
	Region, Leaf int
	// The code runs from Start to Split in the granule's Bits. Extra bits and signs run from there to End.
	Start, Split, End int
	// Values are the two or four from Place on.
	Place  int
	Values [4]int
}

// decode reads the granule's codes, which start at the cursor, and hands each to visit.
func (g *Granule) decode(in cursor, visit func(Code)) {
	origin, end := in.at, in.at+g.Length-g.ScaleBits
	quadruples := &g.Regions[3]
	switch {
	case g.Length == 0: // silence, whatever the other fields say
		g.Regions, g.ScaleBits = [4]Region{}, 0
		return
	case quadruples.From > Values:
		g.Regions, g.Fault = [4]Region{}, "a granule claims more than 576 values"
		return
	case end < origin:
		g.Fault = "a granule is shorter than its scale factors"
		return
	}
	for i, region := range g.Regions[:3] {
		if region.Table == 0 {
			continue
		}
		for place := region.From; place < region.To; place += 2 {
			if region.Table.Tree() == nil {
				g.Fault = "a granule chooses table " + region.Table.String() + ", which does not exist"
				return
			}
			c := g.readCode(&in, origin, i, place)
			if in.at > end {
				g.Fault = "a granule's pairs run past its stated length"
				return
			}
			visit(c)
		}
	}
	// Nothing counts the quadruples: they go on while there are bits.
	for ; quadruples.To+4 <= Values; quadruples.To += 4 {
		c := g.readCode(&in, origin, 3, quadruples.To)
		if in.at > end {
			return
		}
		visit(c)
	}
}

// readCode walks down a region's tree to a leaf, then reads each magnitude's extra bits and sign.
func (g *Granule) readCode(in *cursor, origin, region, place int) Code {
	table := g.Regions[region].Table
	tree := table.Tree()
	c := Code{Region: region, Leaf: tree.Root(), Start: in.at - origin, Place: place}
	for !tree.IsLeaf(c.Leaf) {
		c.Leaf = tree.Child(c.Leaf, in.bit())
	}
	c.Split = in.at - origin
	for i, value := range table.Magnitudes(c.Leaf) {
		if value == escape {
			value += in.read(table.ExtraBits())
		}
		if value != 0 && in.bit() == 1 {
			value = -value
		}
		c.Values[i] = value
	}
	c.End = in.at - origin
	return c
}

// A reservoir is the main data of the latest frames, joined. A frame may start its granules in what earlier ones
// left unused, so that a hard moment gets more bits than an easy one.
type reservoir []byte

// reach is how many bytes back a frame can start.
const reach = 511

// fill adds a frame's main data, and returns where that starts.
func (r *reservoir) fill(main string) int {
	kept := copy(*r, (*r)[max(len(*r)-reach, 0):])
	*r = append((*r)[:kept], main...)
	return kept
}

// locate adds a frame. It returns the frame's granules and where the codes of each start, unless it has a Fault.
func (r *reservoir) locate(h Header, frame string) (borrowed int, granules []Granule, starts [4]cursor) {
	borrowed, granules = h.readSide(frame)
	at := 8 * (r.fill(frame[h.main:]) - borrowed)
	for i := range granules {
		g := &granules[i]
		starts[i] = cursor{*r, at + g.ScaleBits}
		switch {
		case g.Length == 0:
		case at < 0:
			g.Fault = "a granule starts in an earlier frame that is missing"
		case at+g.Length > 8*len(*r):
			g.Fault = "a granule runs past the end of its frame"
		}
		at += g.Length
	}
	return borrowed, granules, starts
}
