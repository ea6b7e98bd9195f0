package mp3

// A Frame is one frame of sound, decoded.
type Frame struct {
	Header
	// Borrowed is how many bytes of earlier frames' main data its granules start with.
	Borrowed int
	// Parts holds each channel of the first granule, then each of the second, if there is one.
	Parts []Granule
}

// Frame decodes one of Frames again. That costs the same anywhere in the file.
func (f *File) Frame(index int) Frame {
	first := index
	for held := 0; first > 0 && held < reach; {
		first--
		held += int(f.Frames[first].Size - f.Frames[first].Head)
	}
	var pool reservoir
	for i := first; i < index; i++ {
		h, frame := f.stored(i)
		pool.fill(frame[h.main:])
	}
	h, frame := f.stored(index)
	borrowed, granules, starts := pool.locate(h, frame)
	for i := range granules {
		if granules[i].Fault == "" {
			granules[i].spell(starts[i])
		}
	}
	return Frame{Header: h, Borrowed: borrowed, Parts: granules}
}

func (f *File) stored(index int) (Header, string) {
	rest := f.data[f.Frames[index].Offset:]
	h := readHeader(rest)
	return h, rest[:h.size]
}

// spell decodes a granule and keeps its codes and bits.
func (g *Granule) spell(in cursor) {
	g.decode(in, func(c Code) { g.Codes = append(g.Codes, c) })
	digits := make([]byte, max(g.Length-g.ScaleBits, 0))
	for i := range digits {
		digits[i] = '0' + byte(in.bit())
	}
	g.Bits = string(digits)
}
