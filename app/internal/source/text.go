package source

import (
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// ReadText cuts text into symbols and counts them. Joining the symbols gives
// the text back, even where it is not UTF-8. The unit Number has ReadNumbers instead.
func ReadText(text string, unit Unit, pace pace.Pace) (*Input, error) {
	if err := CheckSize(len(text)); err != nil {
		return nil, err
	}
	r := reader{
		splitter: splitter{text: text, unit: unit, state: freshState, pace: pace},
		in:       &Input{Bytes: len(text), Unit: unit},
		longer:   map[string]int{},
		block:    make([]int, 0, min(len(text), BlockSize)),
	}
	for r.at < len(text) {
		if err := r.readSome(); err != nil {
			return nil, err
		}
		if len(r.block) == BlockSize || r.at == len(text) {
			r.in.Text.add(r.block)
			r.block = r.block[:0]
		}
		if err := pace(counting, r.at, len(text)); err != nil {
			return nil, err
		}
	}
	r.in.Weights = make([]codec.Weight, len(r.counts))
	for symbol, count := range r.counts {
		r.in.Weights[symbol] = codec.Whole(count)
	}
	return r.in, nil
}

const counting = "Counting symbols"

// A reader does the work of a codec.Counter without a call for each symbol,
// which in WebAssembly would cost more than the counting.
type reader struct {
	splitter
	in     *Input
	at     int   // the next byte of the text
	block  []int // symbols not yet in in.Text
	counts []uint64

	// Both hold a symbol's number plus one, so that 0 means not seen yet.
	oneByte [256]int
	longer  map[string]int
}

// readSome reads until the block is full or it is time to call pace.
func (r *reader) readSome() (err error) {
	text, at, block := r.text, r.at, r.block
	bytes, graphemes, words := r.unit == Byte, r.unit == Grapheme, r.unit == Word
	for stop := min(at+2*BlockSize, len(text)); at < stop && len(block) < BlockSize; {
		first, end := text[at], at+1
		switch {
		case bytes:
		case words, graphemes && (first == '\r' || end < len(text) && first|text[end] >= utf8.RuneSelf):
			end, err = r.symbolEnd(at)
			if err != nil {
				return err
			}
		case first >= utf8.RuneSelf:
			_, size := utf8.DecodeRuneInString(text[at:])
			end = at + size
		}
		entry := r.oneByte[first]
		if end > at+1 {
			entry = r.longer[text[at:end]]
		}
		if entry == 0 {
			entry = r.enter(text[at:end])
			if entry > MostSymbols {
				return errTooMany
			}
		}
		r.counts[entry-1]++
		block, at = append(block, entry-1), end
	}
	r.at, r.block = at, block
	return nil
}

// enter records a new symbol and returns its number plus one.
func (r *reader) enter(symbol string) int {
	symbol = strings.Clone(symbol) // a substring would keep the whole text alive
	r.in.Symbols, r.counts = append(r.in.Symbols, symbol), append(r.counts, 0)
	if len(symbol) == 1 {
		r.oneByte[symbol[0]] = len(r.counts)
	} else {
		r.longer[symbol] = len(r.counts)
	}
	return len(r.counts)
}
