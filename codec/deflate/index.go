package deflate

// Work is measured as bytes written plus half the bits read. Checkpoints and
// runs grow with the work done, so their number grows only with its logarithm.
const (
	stepWork   = 64 << 10
	leastGap   = 256 << 10 // between checkpoints
	gapShare   = 128       // a gap is at least this fraction of all work before it
	singleRuns = 2048      // so many blocks are always listed one by one
	runShare   = 256       // a run of several is at most this fraction of the work
)

// work returns the work from the start of the stream to the end of b.
func (b *Block) work() int { return b.OutEnd + b.End/2 }

// An Indexer inflates streams, one after another, in steps of about a
// millisecond. The zero value is ready for [Indexer.Start].
type Indexer struct {
	decoder decoder
	stream  *Stream
	output  func([]byte)
	earlier int // work on earlier streams
	saved   int // work on this one at its last checkpoint
}

// Start begins the stream at the start of data, which may go on after it. The
// Stream fills as [Indexer.Step] is called. At most limit bytes are inflated, and
// a negative limit counts as 0. If output is not nil, it gets them in pieces
// that it must not keep.
func (x *Indexer) Start(data string, limit int, output func([]byte)) *Stream {
	x.earlier += x.decoder.block.work()
	x.decoder.restart(data, max(limit, 0))
	x.stream, x.output, x.saved = &Stream{data: data}, output, 0
	return x.stream
}

// Step reads on and reports whether there is more to read. It panics before
// [Indexer.Start].
func (x *Indexer) Step() bool {
	if x.stream == nil {
		panic("deflate: Step before Start")
	}
	d, s := &x.decoder, x.stream
	for stop := d.block.work() + stepWork; !d.ended() && d.block.work() < stop; {
		if piece := d.advance(d.pos + stepWork); len(piece) > 0 && x.output != nil {
			x.output(piece)
		}
		if !d.inside || d.fault != nil {
			s.add(&d.block, d.block.Kind == Dynamic && (d.fault == nil || d.inside))
		}
	}
	s.Bits, s.Size, s.Fault = d.block.End, d.block.OutEnd, d.fault
	if work := d.block.work(); !d.ended() && work-x.saved >= max(leastGap, (x.earlier+work)/gapShare) {
		s.checkpoints, x.saved = append(s.checkpoints, d.checkpoint()), work
	}
	return !d.ended()
}

// add records a block that has been read as far as it can be.
func (s *Stream) add(b *Block, hasTables bool) {
	s.Total.join(b)
	s.Kinds[b.Kind]++
	if hasTables {
		s.TableCount += 3
	}
	if n := len(s.Runs); n >= singleRuns {
		if run := &s.Runs[n-1]; b.work()-run.Out-run.Start/2 < b.work()/runShare {
			run.join(b)
			return
		}
	}
	s.Runs = append(s.Runs, *b)
}

// A checkpoint is all that a decoder needs to go on from between two tokens.
// The zero value is the start of the stream.
type checkpoint struct {
	block  Block
	inside bool
	window string
}

func (d *decoder) checkpoint() checkpoint { return checkpoint{d.block, d.inside, string(d.window())} }

// resume moves d to c. The codes are not kept, but read again from the header.
func (d *decoder) resume(s *Stream, c *checkpoint) {
	d.restart(s.data, s.Size)
	if c.inside {
		d.pos = c.block.Start
		d.readHeader()
	}
	d.pos, d.block, d.inside, d.out = c.block.End, c.block, c.inside, append(d.out, c.window...)
}
