package source

import (
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"huffman-tutor/app/internal/pace"
)

const (
	freshState = -1   // tells uniseg that nothing came before
	window     = 4096 // the most bytes searched without calling pace
	overlap    = 256  // the bytes of context that two windows share
)

// A splitter finds where graphemes or words end, by the rules of Unicode's UAX #29.
type splitter struct {
	text    string
	unit    Unit
	pace    pace.Pace
	state   int // uniseg's, which holds only at stateAt
	stateAt int
}

// symbolEnd returns the end of the symbol that starts at byte from.
func (s *splitter) symbolEnd(from int) (int, error) {
	if s.unit == Word && s.text[from] < utf8.RuneSelf {
		if size := asciiWord(s.text[from:]); size > 0 {
			return from + size, nil
		}
	}
	if rest := s.text[from:]; startsWithHan(rest) && startsWithHan(rest[hanSize:]) {
		return from + hanSize, nil // two Chinese characters never join
	}
	if s.stateAt != from {
		s.state = freshState
	}
	// uniseg cannot pause, so it gets a huge symbol one window at a time.
	for {
		limit := min(from+window, len(s.text))
		size, state := s.first(s.text[from:limit], s.state)
		if end := from + size; size < window-overlap || limit == len(s.text) {
			s.state, s.stateAt = state, end
			return end, nil
		}
		from, s.state = s.resumeBefore(from+size), freshState
		if err := s.pace(counting, from, len(s.text)); err != nil {
			return 0, err
		}
	}
}

const hanSize = len("一")

func startsWithHan(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return r >= 0x4e00 && r <= 0x9fff
}

// first returns the size of the first symbol of text.
func (s *splitter) first(text string, state int) (size, next int) {
	var symbol string
	if s.unit == Word {
		symbol, _, next = uniseg.FirstWordInString(text, state)
	} else {
		symbol, _, _, next = uniseg.FirstGraphemeClusterInString(text, state)
	}
	return len(symbol), next
}

// resumeBefore finds a place inside a symbol from which a fresh search also
// reaches end. The apostrophe of "don't" is no such place.
func (s *splitter) resumeBefore(end int) int {
	from := end - overlap
	for ; from > end-2*overlap; from-- {
		if size, _ := s.first(s.text[from:end], freshState); from+size == end {
			break
		}
	}
	return from
}

// What an ASCII character does in a word.
const (
	letter = 1 << iota
	digit
	underscore
	space
	midLetter // joins two letters
	midDigit  // joins two digits
)

var wordRoles = func() (roles [256]uint8) {
	roles = [256]uint8{
		'_': underscore, ' ': space, ':': midLetter, ',': midDigit, ';': midDigit,
		'.': midLetter | midDigit, '\'': midLetter | midDigit,
	}
	for i := range 26 {
		roles['a'+i], roles['A'+i], roles['0'+i%10] = letter, letter, digit
	}
	return roles
}()

// asciiWord returns the size of the word or separator that starts text, or 0 if
// it is huge or a character beyond ASCII may have a say.
func asciiWord(text string) int {
	size, limit := 1, min(len(text), window)
	run := wordRoles[text[0]] & space // the roles that go on with this symbol
	if wordRoles[text[0]]&(letter|digit|underscore) != 0 {
		run = letter | digit | underscore
	} else if limit > 1 && text[:2] == "\r\n" {
		return 2
	}
	for ; size < limit; size++ {
		role := wordRoles[text[size]]
		if role&run != 0 {
			continue
		}
		middle := role >= midLetter && run > 0 && size+1 < len(text)
		if text[size] >= utf8.RuneSelf || middle && text[size+1] >= utf8.RuneSelf {
			return 0
		}
		if !middle {
			break
		}
		sides := wordRoles[text[size-1]] & wordRoles[text[size+1]]
		if (sides != letter || role&midLetter == 0) && (sides != digit || role&midDigit == 0) {
			break
		}
	}
	if size == window {
		return 0
	}
	return size
}
