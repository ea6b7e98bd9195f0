package table

import (
	"strings"

	"huffman-tutor/app/internal/pace"
)

const spaces = " \t\r\n"

// Respell returns a message in the case of the table's symbols, and without the spaces that the table lacks.
// Where the table has _ or ␣ and no space, that stands for a space. It fails if more than that is amiss.
func (t *Table) Respell(message string, pace pace.Pace) (string, error) {
	s := newSpeller(t.Symbols)
	allowedGaps := s.gaps
	s.gaps += spaces
	s.caseless = Caseless{}
	for i, symbol := range t.Symbols {
		s.caseless.Add(symbol, i)
		if err := pace.Every(4096, readingMessage, i, len(t.Symbols)); err != nil {
			return "", err
		}
	}
	s.standInForSpace()
	path, err := t.cut(message, s, pace)
	if err != nil {
		return "", err
	}
	var respelt strings.Builder
	for _, c := range path {
		piece := message[c.at : c.at+c.size]
		symbol, found := s.find(piece)
		switch {
		case found:
			respelt.WriteString(t.Symbols[symbol])
		case strings.Contains(allowedGaps, piece):
			respelt.WriteString(piece)
		}
	}
	return respelt.String(), nil
}

func (s speller) standInForSpace() {
	for _, sign := range []string{"␣", "_"} {
		_, hasSpace := s.index[" "]
		symbol, hasSign := s.index[sign]
		if hasSign && !hasSpace {
			s.index[" "] = symbol
		}
	}
}
