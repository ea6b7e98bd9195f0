package table

import (
	"errors"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// Spell returns a message as indices into Symbols. At each place it takes the
// longest symbol that lets the rest be read. If some symbol is longer than one
// character, spaces and commas that are not symbols are skipped.
func (t *Table) Spell(message string, pace pace.Pace) ([]int, error) {
	s := newSpeller(t.Symbols)
	path, err := t.cut(message, s, pace)
	if err != nil {
		return nil, err
	}
	spelt := make([]int, 0, len(path))
	for _, c := range path {
		if i, found := s.find(message[c.at : c.at+c.size]); found {
			spelt = append(spelt, i)
		}
	}
	return spelt, nil
}

const readingMessage = "Reading the message"

// A choice is a stretch of a message that is taken as one symbol or gap.
type choice struct{ at, size int32 }

// cut divides a message into symbols and gaps, and goes back on a choice that leads nowhere.
func (t *Table) cut(message string, s speller, pace pace.Pace) ([]choice, error) {
	var path []choice
	dead := make([]bool, len(message)+1) // places from which the rest cannot be read
	at, limit, furthest := 0, s.longest, 0
	pace = pace.Thinned(4096)
	for at < len(message) {
		if err := pace(readingMessage, furthest, len(message)); err != nil {
			return nil, err
		}
		if size := s.match(message[at:], limit, dead[at:]); size > 0 {
			path = append(path, choice{int32(at), int32(size)})
			at, limit, furthest = at+size, s.longest, max(furthest, at+size)
			continue
		}
		if len(path) == 0 {
			return nil, t.missing(message, furthest, s.gaps)
		}
		dead[at] = true
		last := path[len(path)-1]
		path, at, limit = path[:len(path)-1], int(last.at), int(last.size)-1
	}
	return path, nil
}

type speller struct {
	index   map[string]int
	sizes   map[int]bool // the symbols' lengths in bytes
	longest int
	gaps    string // what may stand between symbols

	caseless Caseless // nil if the case must match
}

func (s speller) find(text string) (symbol int, found bool) {
	symbol, found = s.index[text]
	if found || s.caseless == nil {
		return symbol, found
	}
	return s.caseless.Find(text)
}

func newSpeller(symbols []string) speller {
	s := speller{index: make(map[string]int, len(symbols)), sizes: map[int]bool{}}
	for i, symbol := range symbols {
		s.index[symbol], s.sizes[len(symbol)], s.longest = i, true, max(s.longest, len(symbol))
		if utf8.RuneCountInString(symbol) > 1 {
			s.gaps = " ,\t\r\n"
		}
	}
	return s
}

// match returns the size of the longest symbol or gap, up to limit, that starts text and leads somewhere.
func (s speller) match(text string, limit int, dead []bool) int {
	for size := min(limit, len(text)); size > 0; size-- {
		if dead[size] || size > 8 && !s.sizes[size] {
			continue
		}
		if _, found := s.find(text[:size]); found || size == 1 && strings.Contains(s.gaps, text[:1]) {
			return size
		}
	}
	return 0
}

// missing names what the table lacks at a place in the message.
func (t *Table) missing(message string, at int, gaps string) error {
	symbol := string(firstRune(message[at:]))
	if gaps != "" {
		symbol = message[at : at+strings.IndexAny(message[at:]+" ", gaps)]
	}
	label, problem := Spelling, " is not in the table. Add it to the table"
	if t.Label != nil {
		label = t.Label
	}
	for _, row := range t.Rows {
		if row.Symbol == Spelling(symbol) {
			problem = " has weight 0, so it has no code. Give it a weight"
			break
		}
	}
	place := words.Number(utf8.RuneCountInString(message[:at]) + 1)
	return errors.New("At character " + place + " of the message, " + shown(label(symbol)) + problem +
		" or remove it from the message.")
}
