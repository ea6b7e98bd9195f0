package deflate

import "sort"

// A Stream is an index of DEFLATE data. Its methods may be used once the
// [Indexer] has finished, and not from two goroutines at once. [Stream.Block],
// [Stream.BlockAt] and [Stream.Around] panic if it has yet to read a block.
type Stream struct {
	Bits       int    // read, up to the end of the last block or to the fault
	Size       int    // of the output, in bytes
	Fault      *Error // nil if the stream is whole; as an error, use [Stream.Err]
	Total      Block  // the sums over all blocks; Total.Count is at least 1
	Kinds      [4]int // how many blocks there are of each Kind
	TableCount int    // Huffman tables stored: 3 for each dynamic block with a sound header

	// Runs covers the stream in order. The first 2,048 are single blocks; after
	// them small blocks are joined, so that there are never more than some thousands.
	Runs []Block

	data        string
	checkpoints []checkpoint
	recent      checkpoint // a little before the place last asked for
	found       Block      // the block last looked for inside a run
	decoder     *decoder
}

// Err returns the fault, or nil if the stream is whole. Use it wherever an error
// is wanted: a nil Fault put into an error makes an error that is not nil.
func (s *Stream) Err() error {
	if s.Fault == nil {
		return nil
	}
	return s.Fault
}

// Block returns block n, counted from 0, or the nearest that exists.
func (s *Stream) Block(n int) Block {
	return s.find(func(b *Block) bool { return n < b.Number+b.Count }, func(b *Block) bool { return n >= b.Number })
}

// BlockAt returns the block that holds the given bit, or the nearest.
func (s *Stream) BlockAt(bit int) Block {
	return s.find(func(b *Block) bool { return bit < b.End }, func(b *Block) bool { return bit >= b.Start })
}

// find returns the first block that ends after some place, or else the last.
func (s *Stream) find(endsAfter, startsBy func(*Block) bool) Block {
	if len(s.Runs) == 0 {
		panic("deflate: no block has been read; call Indexer.Step until it returns false")
	}
	run := &s.Runs[sort.Search(len(s.Runs)-1, func(i int) bool { return endsAfter(&s.Runs[i]) })]
	if run.Count == 1 {
		return *run
	}
	if f := &s.found; f.Count == 0 || !startsBy(f) || !endsAfter(f) && f.Number < s.Total.Count-1 {
		d := s.seek(run.Start)
		for !d.ended() && (d.inside || !endsAfter(&d.block)) {
			d.advance(d.pos + stepWork)
		}
		*f = d.block
	}
	return s.found
}

// Tables returns the codes of a block: none for a stored one. If its header is
// faulty, the error comes with as much as was read, which may be no valid code.
// A block that starts outside the data gives [ErrTruncated].
func (s *Stream) Tables(b Block) (Tables, error) {
	if b.Start < 0 || b.Start > 8*len(s.data) {
		return Tables{}, &Error{b.Start, ErrTruncated}
	}
	d := &decoder{input: input{data: s.data, pos: b.Start}}
	d.readHeader()
	if d.fault != nil {
		return d.tables, d.fault
	}
	return d.tables, nil
}

// An Excerpt is a row of tokens from one block, with their output.
type Excerpt struct {
	Block  Block
	Tokens []Token // none if the block has none
	At     int     // the index of the token asked for
	Output string  // from 32 KB before the first token, or the start, to the end of the last
	Out    int     // where Output starts in the whole output
}

// Around returns the token that holds the given bit, or the nearest in the same
// block, with up to so many tokens before and after it. A negative bound counts
// as 0. A call near the previous one is cheap; any other inflates from the
// nearest checkpoint.
func (s *Stream) Around(bit, before, after int) Excerpt {
	e := Excerpt{Block: s.BlockAt(bit)}
	bit = min(max(bit, 0), e.Block.End-1)
	most := e.Block.End - e.Block.Start // a token takes at least one bit
	before = min(max(before, 0), most)
	after = min(max(after, 0), most)
	d := s.seek(max(e.Block.Body, bit-longestToken*(before+1)))
	output := append([]byte(nil), d.window()...)
	e.Out = d.block.OutEnd - len(output)
	for d.fault == nil && d.pos < e.Block.End && (d.pos <= bit || len(e.Tokens) <= e.At+after) {
		d.makeRoom()
		t := d.readToken()
		if t.Start <= bit {
			e.At = len(e.Tokens)
		}
		e.Tokens, output = append(e.Tokens, t), append(output, d.out[len(d.out)-t.Length:]...)
	}
	spare := max(0, e.At-before)
	e.Tokens, e.At, e.Output = e.Tokens[spare:], e.At-spare, string(output)
	return e
}

// seek returns a decoder at the first boundary of a token or block from bit on.
func (s *Stream) seek(bit int) *decoder {
	const margin = 8192 // bits that can be stepped back through without going to a checkpoint
	from := &checkpoint{}
	for i := range s.checkpoints {
		if s.checkpoints[i].block.End <= bit {
			from = &s.checkpoints[i]
		}
	}
	if at := s.recent.block.End; from.block.End < at && at <= bit {
		from = &s.recent
	}
	if s.decoder == nil {
		s.decoder = new(decoder)
	}
	d := s.decoder
	d.resume(s, from)
	if bit-d.pos > 2*margin {
		d.skipTo(bit - margin)
		if d.fault == nil {
			s.recent = d.checkpoint()
		}
	}
	d.skipTo(bit)
	return d
}

func (d *decoder) skipTo(bit int) {
	for !d.ended() && d.pos < bit {
		d.advance(bit)
	}
}
