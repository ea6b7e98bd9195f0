package mp3

// A cursor reads bits, top bit first. Past the end of its data it reads zeros.
type cursor struct {
	data []byte
	at   int
}

func (c *cursor) bit() int {
	at := c.at
	c.at++
	if at>>3 >= len(c.data) {
		return 0
	}
	return int(c.data[at>>3] >> (7 - at&7) & 1)
}

func (c *cursor) read(bits int) int {
	n := 0
	for range bits {
		n = n<<1 | c.bit()
	}
	return n
}

// readSide reads a frame's side information. It returns how many bytes before the frame's own main data
// its granules start, and those granules, not yet decoded.
func (h Header) readSide(frame string) (borrowed int, granules []Granule) {
	in := &cursor{data: []byte(frame[h.side:h.main])}
	var reused [2]int // for each channel, the groups of scale factors that granule 1 takes from granule 0
	if h.Version == "1" {
		borrowed = in.read(9)
		in.read(7 - 2*h.Channels) // private bits
		for channel := range h.Channels {
			reused[channel] = in.read(4)
		}
	} else {
		borrowed = in.read(8)
		in.read(h.Channels) // private bits
	}
	granules = make([]Granule, h.Granules()*h.Channels)
	for i := range granules {
		channel := i % h.Channels
		granules[i] = h.readGranule(in, channel, reused[channel]*(i/h.Channels))
	}
	return borrowed, granules
}

// The kinds of block, which differ in their scale factors.
const (
	long = iota
	short
	mixed
)

func (h Header) readGranule(in *cursor, channel, reused int) Granule {
	g := Granule{Length: in.read(12)}
	paired := 2 * in.read(9)
	in.read(8) // the gain
	var sizes int
	if h.Version == "1" {
		sizes = in.read(4)
	} else {
		sizes = in.read(9)
	}
	kind := h.readRegions(in, &g, paired)
	g.Short = kind != long
	if h.Version == "1" {
		in.bit() // whether high bands are stressed
		g.ScaleBits = scaleBits1(sizes, kind, reused)
	} else {
		g.ScaleBits = scaleBits2(sizes, kind, h.intensity && channel == 1)
	}
	in.bit() // the step of the scale factors
	g.Regions[3] = Region{Table: TableA + Table(in.bit()), From: paired, To: paired}
	return g
}

// readRegions shares out the first values, those coded in pairs, among three regions. It returns the kind of block.
func (h Header) readRegions(in *cursor, g *Granule, paired int) int {
	kind, ends := long, [3]int{Values, Values, paired}
	if in.bit() == 0 {
		for i := range 3 {
			g.Regions[i].Table = Table(in.read(5))
		}
		bands := in.read(4) + 1
		ends[0], ends[1] = h.bandStart(bands), h.bandStart(bands+in.read(3)+1)
	} else { // around a sudden sound there are two regions, and a fixed border
		window, mixes := in.read(2), in.bit()
		g.Regions[0].Table = Table(in.read(5))
		g.Regions[1].Table = Table(in.read(5))
		in.read(9) // the gains of three short windows
		ends[0] = h.bandStart(8)
		if window == 2 {
			kind, ends[0] = short+mixes, max(36, h.bandStart(6))
		}
	}
	from := 0
	for i, end := range ends {
		g.Regions[i].From, g.Regions[i].To = from, min(end, paired)
		from = g.Regions[i].To
	}
	return kind
}

// bandStart returns the first value of a scale factor band. Regions end where bands do.
func (h Header) bandStart(band int) int {
	widths := [...]byte{6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 38, 46, 52, 60, 68, 58, 54}
	switch h.Rate {
	case 48000:
		widths = [...]byte{4, 4, 4, 4, 4, 4, 6, 6, 6, 8, 10, 12, 16, 18, 22, 28, 34, 40, 46, 54, 54, 192}
	case 44100:
		widths = [...]byte{4, 4, 4, 4, 4, 4, 6, 6, 8, 8, 10, 12, 16, 20, 24, 28, 34, 42, 50, 54, 76, 158}
	case 32000:
		widths = [...]byte{4, 4, 4, 4, 4, 4, 6, 6, 8, 10, 12, 16, 20, 24, 30, 38, 46, 56, 68, 84, 102, 26}
	case 24000:
		widths = [...]byte{6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 18, 22, 26, 32, 38, 46, 54, 62, 70, 76, 36}
	case 8000:
		widths = [...]byte{12, 12, 12, 12, 12, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64, 76, 90, 2, 2, 2, 2, 2}
	}
	start := 0
	for _, width := range widths[:min(band, len(widths))] {
		start += int(width)
	}
	return start
}

// scaleBits1 returns the bits that a granule's scale factors take in MPEG-1. Low and high bands each have a size.
func scaleBits1(sizes, kind, reused int) int {
	low, high := int("0000311122233344"[sizes]-'0'), int("0123012312312323"[sizes]-'0')
	switch kind {
	case short:
		return 18*low + 18*high
	case mixed:
		return 17*low + 18*high
	}
	bits := 0
	for group, size := range [...]int{6 * low, 5 * low, 5 * high, 5 * high} {
		if reused&(8>>group) == 0 {
			bits += size
		}
	}
	return bits
}

// A partition of MPEG-2 splits the scale factors into four groups. One number holds the groups' sizes,
// as digits in these bases. counts says how many factors each group has, for each kind of block.
type partition struct {
	bases  [4]byte
	counts [3][4]byte
}

// partitions holds three for usual channels, then three for the second channel of intensity stereo.
var partitions = [...]partition{
	{[4]byte{5, 5, 4, 4}, [3][4]byte{{6, 5, 5, 5}, {9, 9, 9, 9}, {6, 9, 9, 9}}},
	{[4]byte{5, 5, 4, 1}, [3][4]byte{{6, 5, 7, 3}, {9, 9, 12, 6}, {6, 9, 12, 6}}},
	{[4]byte{4, 3, 1, 1}, [3][4]byte{{11, 10}, {18, 18}, {15, 18}}},
	{[4]byte{5, 6, 6, 1}, [3][4]byte{{7, 7, 7}, {12, 12, 12}, {6, 15, 12}}},
	{[4]byte{4, 4, 4, 1}, [3][4]byte{{6, 6, 6, 3}, {12, 9, 9, 6}, {6, 12, 9, 6}}},
	{[4]byte{4, 3, 1, 1}, [3][4]byte{{8, 8, 5}, {15, 12, 9}, {6, 18, 9}}},
}

// scaleBits2 is scaleBits1 for MPEG-2 and 2.5. What is too large for one partition's digits passes to the next.
func scaleBits2(sizes, kind int, intensity bool) int {
	first := 0
	if intensity {
		first, sizes = 3, sizes>>1
	}
	for i := first; ; i++ {
		bits, rest, room := 0, sizes, 1
		for group := 3; group >= 0; group-- {
			base := int(partitions[i].bases[group])
			bits += rest % base * int(partitions[i].counts[kind][group])
			rest, room = rest/base, room*base
		}
		if sizes < room {
			return bits
		}
		sizes -= room
	}
}
