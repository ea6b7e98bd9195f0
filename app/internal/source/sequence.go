package source

// BlockSize is how many symbols a Sequence stores together.
const BlockSize = 4096

// A Sequence is a text as symbol numbers. Each block spends only as many
// bytes on a symbol as its largest number needs, which for most texts is one.
type Sequence struct {
	blocks []block
	length int
}

type block struct {
	width int // bytes a symbol, lowest first
	data  []byte
}

// Len returns the number of symbols.
func (s *Sequence) Len() int { return s.length }

// add stores the next block. Only the last may be shorter than BlockSize.
func (s *Sequence) add(symbols []int) {
	all := 0
	for _, symbol := range symbols {
		all |= symbol
	}
	b := block{width: 1}
	for all>>(8*b.width) > 0 {
		b.width++
	}
	b.data = make([]byte, b.width*len(symbols))
	for k := range b.width {
		for i, symbol := range symbols {
			b.data[i*b.width+k] = byte(symbol >> (8 * k))
		}
	}
	s.blocks = append(s.blocks, b)
	s.length += len(symbols)
}

// At returns symbol i.
func (s *Sequence) At(i int) int {
	var one [1]int
	return s.Read(one[:0], i, i+1)[0]
}

// Read appends the symbols from, …, to-1 to into, as far as they exist.
func (s *Sequence) Read(into []int, from, to int) []int {
	to = min(to, s.length)
	for from = max(from, 0); from < to; {
		b, first := s.blocks[from/BlockSize], from%BlockSize
		count := min(to-from, BlockSize-first)
		data, width := b.data[first*b.width:(first+count)*b.width], b.width
		for i := 0; i < len(data); i += width {
			symbol := int(data[i])
			for k := 1; k < width; k++ {
				symbol |= int(data[i+k]) << (8 * k)
			}
			into = append(into, symbol)
		}
		from += count
	}
	return into
}

// push puts one more symbol at the end, by storing the last block again.
func (s *Sequence) push(symbol int) {
	whole := s.length / BlockSize
	last := s.Read(nil, whole*BlockSize, s.length)
	s.blocks, s.length = s.blocks[:whole], whole*BlockSize
	s.add(append(last, symbol))
}
