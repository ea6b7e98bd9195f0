package check

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// Programming courses write a symbol as its character number, and the end symbol as the number after the last byte.
const endNumber = "256"

// namesEnd reports whether a typed symbol is one of the usual names of the end symbol.
func namesEnd(typed string) bool {
	name := strings.ToUpper(strings.Trim(typed, "<>[]()‹›"))
	return typed == source.End || slices.Contains([]string{endNumber, "EOF", "PSEUDO_EOF", "PSEUDO-EOF"}, name)
}

// characterNumbers finds each symbol that is one character by its code point, and each that is one byte by its value.
func characterNumbers(in *source.Input, pace pace.Pace) (map[string]int, error) {
	numbers := map[string]int{}
	if in.Unit == source.Number {
		return numbers, nil // its symbols are numbers already
	}
	for symbol, text := range in.Symbols {
		number, size := utf8.DecodeRuneInString(text)
		if len(text) == 1 {
			number = rune(text[0])
		}
		if size == len(text) {
			numbers[strconv.Itoa(int(number))] = symbol
		}
		if err := pace.Every(256, "Reading your codes", symbol, len(in.Symbols)); err != nil {
			return nil, err
		}
	}
	return numbers, nil
}

// byNumber reports whether more entries name a symbol by its number than as it is. So in a text of digits 1 stays 1.
func byNumber(entries []table.Code, symbols, numbers map[string]int) bool {
	lead := 0
	for _, entry := range entries {
		_, numbered := numbers[entry.Symbol]
		if numbered {
			lead++
		}
		_, plain := symbols[entry.Symbol]
		if plain && !namesEnd(entry.Symbol) {
			lead--
		}
	}
	return lead > 0
}

// A directory finds the symbol that an entry of an answer means.
type directory struct {
	in               *source.Input
	symbols, numbers map[string]int
	numbersFirst     bool
}

func newDirectory(in *source.Input, entries []table.Code, pace pace.Pace) (*directory, error) {
	// A symbol may also be typed as the page labels it, which is the only way to type a raw byte.
	symbols := make(map[string]int, len(in.Symbols))
	for symbol, text := range in.Symbols {
		_, taken := symbols[in.Label(symbol)]
		if !taken {
			symbols[in.Label(symbol)] = symbol
		}
		symbols[text] = symbol
		if err := pace.Every(256, "Reading your codes", symbol, len(in.Symbols)); err != nil {
			return nil, err
		}
	}
	numbers, err := characterNumbers(in, pace)
	return &directory{in, symbols, numbers, byNumber(entries, symbols, numbers)}, err
}

// find also reports whether it took the typed text for a character number.
func (d *directory) find(typed string) (symbol int, numbered, known bool) {
	plain, isPlain := d.symbols[typed]
	symbol, numbered = d.numbers[typed]
	switch {
	case numbered && (d.numbersFirst || !isPlain && len(typed) > 1): // a stray 9 is likelier a slip than a tab
		return symbol, true, true
	case isPlain:
		return plain, false, true
	}
	return d.in.EndSymbol(), false, d.in.HasEnd() && namesEnd(typed)
}

// offerEnd offers an end symbol if the input has none, and an entry that matches no symbol names one.
func offerEnd(in *source.Input, unknown []table.Code) *link.Offer {
	if in.HasEnd() || !slices.ContainsFunc(unknown, func(entry table.Code) bool { return namesEnd(entry.Symbol) }) {
		return nil
	}
	return &link.Offer{Title: "Add the end symbol EOF", Keys: link.Of(key.EOF, "1")}
}
