package coding

import (
	"sort"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// markEvery is how many symbols lie between checkpoints. It bounds the work of a seek.
const markEvery = 256

// A Tape is a bit string with checkpoints, so that decoding can start anywhere.
type Tape struct {
	Tree *codec.Tree
	Bits codec.Bits
	// Symbols is how many whole codes the bits hold, and Used is where the last of them ends.
	Symbols, Used int
	// DeadEnd is the number of bits read when the path left the tree, or 0 if it never did.
	DeadEnd int
	// Stopped is true if an end symbol, the last of the Symbols, kept the decoder from reading on.
	Stopped bool

	marks []int // marks[i] is where the code of symbol i×markEvery starts
}

// A Word is one symbol on a tape: number Index in the text, coded by bits Start, …, End-1.
type Word struct{ Index, Symbol, Start, End int }

// Encode writes text onto a new tape.
func Encode(tree *codec.Tree, text *source.Sequence, pace pace.Pace) (*Tape, error) {
	tape := &Tape{Tree: tree, Symbols: text.Len(), marks: []int{0}}
	tape.Bits.Grow(int(tree.Average()*float64(text.Len())) + 64)
	encoder := codec.NewEncoder(tree)
	var symbols []int
	for i := 0; i < text.Len(); i += markEvery {
		symbols = text.Read(symbols[:0], i, i+markEvery)
		if err := encoder.Append(&tape.Bits, symbols); err != nil {
			return nil, err
		}
		tape.marks = append(tape.marks, tape.Bits.Len())
		if err := pace.Every(source.BlockSize, "Encoding", i, text.Len()); err != nil {
			return nil, err
		}
	}
	tape.Used = tape.Bits.Len()
	return tape, nil
}

// Scan makes a tape of any bits, by decoding them once.
func Scan(tree *codec.Tree, bits codec.Bits, pace pace.Pace) (*Tape, error) {
	return ScanTo(codec.None, tree, bits, pace)
}

// ScanTo is Scan for a decoder that stops at the symbol end.
func ScanTo(end int, tree *codec.Tree, bits codec.Bits, pace pace.Pace) (*Tape, error) {
	tape := &Tape{Tree: tree, Bits: bits, marks: []int{0}}
	walker := codec.NewWalker(tree)
	for i := range bits.Len() {
		node := walker.Step(bits.At(i))
		if node == codec.None {
			tape.DeadEnd = i + 1
			break
		}
		if tree.IsLeaf(node) {
			tape.Symbols, tape.Used = tape.Symbols+1, i+1
			if tape.Symbols%markEvery == 0 {
				tape.marks = append(tape.marks, tape.Used)
			}
		}
		if node == end {
			tape.Stopped = tape.Used < bits.Len()
			break
		}
		if err := pace.Every(1<<15, "Decoding", i, bits.Len()); err != nil {
			return nil, err
		}
	}
	return tape, nil
}

// Readable returns how many bits a decoder gets through.
func (t *Tape) Readable() int {
	if t.DeadEnd > 0 {
		return t.DeadEnd
	}
	if t.Stopped {
		return t.Used
	}
	return t.Bits.Len()
}

// decode visits the words from a checkpoint on, until visit returns false.
func (t *Tape) decode(mark int, visit func(Word) bool) {
	word := Word{Index: mark * markEvery, Start: t.marks[mark]}
	walker := codec.NewWalker(t.Tree)
	for i := word.Start; i < t.Used; i++ {
		node := walker.Step(t.Bits.At(i))
		if t.Tree.IsLeaf(node) {
			word.Symbol, word.End = node, i+1
			if !visit(word) {
				return
			}
			word.Index, word.Start = word.Index+1, word.End
		}
	}
}

// Words returns the words numbered from, …, to-1, as far as they exist.
func (t *Tape) Words(from, to int) []Word {
	from, to = max(from, 0), min(to, t.Symbols)
	if from >= to {
		return nil
	}
	found := make([]Word, 0, to-from)
	t.decode(from/markEvery, func(w Word) bool {
		if w.Index >= from {
			found = append(found, w)
		}
		return w.Index+1 < to
	})
	return found
}

// Across returns the words that have a bit among from, …, to-1.
func (t *Tape) Across(from, to int) []Word {
	var found []Word
	t.decode(sort.SearchInts(t.marks, max(from, 0)+1)-1, func(w Word) bool {
		if max(w.Start, from) < min(w.End, to) {
			found = append(found, w)
		}
		return w.End < to
	})
	return found
}

// WordAt returns the word that holds a bit. Past the last whole code it has no symbol, and ends with the tape.
func (t *Tape) WordAt(bit int) Word {
	if found := t.Across(bit, bit+1); len(found) > 0 {
		return found[0]
	}
	return Word{Index: t.Symbols, Symbol: codec.None, Start: t.Used, End: t.Bits.Len()}
}

// Follow returns the node that the bits from, …, to-1 lead to from the root, or codec.None.
func (t *Tape) Follow(from, to int) int {
	node, walker := t.Tree.Root(), codec.NewWalker(t.Tree)
	for i := from; i < to && node != codec.None; i++ {
		node = walker.Step(t.Bits.At(i))
	}
	return node
}
