package why

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const (
	mostKept   = 8    // an alphabet up to this size is kept whole
	fewKept    = 6    // of a larger one, so many symbols are kept
	mostSample = 40   // symbols, which is more than a picture has room for
	mostRead   = 4096 // symbols searched for the sample, so that a book costs no more than a page
)

// A subject is the part of the input that the stage works on: few enough symbols to code by hand.
// A symbol's rank is its place among them.
type subject struct {
	*coding.Run
	kept    []int          // the symbols, commonest first
	weights []codec.Weight // by rank
	total   codec.Weight   // their sum

	// The sizes as stored of the whole input and of the kept symbols, and the least that codes can make of the latter.
	wholeSize, storedSize, bestSize codec.Weight

	// Whether some symbol, kept or not, is a byte that is no character, and whether some is several characters.
	hasBytes, hasWords bool

	// sample holds the ranks of the first kept symbols of the text. If there are none, it is made up.
	sample []int
	madeUp bool
}

func newSubject(run *coding.Run, paced pace.Pace) (*subject, error) {
	s := &subject{Run: run, kept: run.Heaviest}
	if len(s.kept) > mostKept {
		s.kept = s.kept[:fewKept]
	}
	for _, symbol := range s.kept {
		s.weights = append(s.weights, run.Weights[symbol])
		s.total = s.total.Add(run.Weights[symbol])
		s.storedSize = s.storedSize.Add(s.storedCost(symbol))
	}
	for symbol := range run.Symbols {
		text := run.Stored(symbol)
		_, first := utf8.DecodeRuneInString(text)
		s.hasWords = s.hasWords || first < len(text)
		s.hasBytes = s.hasBytes || len(text) == 1 && text[0] >= utf8.RuneSelf
		s.wholeSize = s.wholeSize.Add(s.storedCost(symbol))
		err := paced.Every(4096, "Measuring the text", symbol, len(run.Symbols))
		if err != nil {
			return nil, err
		}
	}
	s.takeSample()
	tree, err := codec.Build(s.weights, codec.Rule{})
	if err != nil {
		return nil, err
	}
	s.bestSize = tree.TotalBits()
	return s, nil
}

func (s *subject) takeSample() {
	for _, symbol := range s.Text.Read(nil, 0, mostRead) {
		rank := slices.Index(s.kept, symbol)
		if rank >= 0 && len(s.sample) < mostSample {
			s.sample = append(s.sample, rank)
		}
	}
	s.madeUp = len(s.sample) == 0
	if s.madeUp {
		for rank := range s.kept {
			s.sample = append(s.sample, rank)
		}
	}
}

// narrowed reports whether some symbols are left out.
func (s *subject) narrowed() bool { return len(s.kept) < len(s.Symbols) }

// storedCost is the bits that all occurrences of a symbol take as they are.
func (s *subject) storedCost(symbol int) codec.Weight {
	return s.Weights[symbol].Times(8 * len(s.Stored(symbol)))
}

// wholeWeight is the weight of all symbols, kept or not.
func (s *subject) wholeWeight() codec.Weight { return s.Tree.Weight(s.Tree.Root()) }

// byteEach reports whether every symbol is stored in one byte.
func (s *subject) byteEach() bool {
	stored := s.wholeWeight()
	if s.HasEnd() {
		stored = stored.Sub(s.Weights[s.EndSymbol()])
	}
	return s.wholeSize.Cmp(stored.Times(8)) == 0
}

// size writes a size of the kept symbols.
func (s *subject) size(bits codec.Weight) string { return s.sizeOf(bits, s.total) }

// sizeOf writes the size of symbols that weigh total. Weights that are not counts give only an average.
func (s *subject) sizeOf(bits, total codec.Weight) string {
	if s.Counted() {
		return lesson.Bits(s.Run, bits)
	}
	average := bits.Over(total)
	hundredths := int(math.Round(100 * average))
	figure := strings.TrimSuffix(strings.TrimRight(words.Fixed(float64(hundredths)/100, 2), "0"), ".")
	if bits.Times(100).Cmp(total.Times(hundredths)) != 0 {
		figure = "≈" + figure
	}
	if hundredths == 100 {
		return figure + " bit a symbol"
	}
	return figure + " bits a symbol"
}
