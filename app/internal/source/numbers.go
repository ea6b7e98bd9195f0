package source

import (
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// A NumberList is a text read as numbers, with what that reading left out or assumed.
type NumberList struct {
	*Input
	// Words counts the fields that are no numbers.
	Words int

	firstWords []string
	respelt    [2]string // the first number that was written in two ways
	commaPair  string    // the first two numbers with a bare comma between them
	spaced     bool      // whether two numbers of one line have only a space or a semicolon between them

	symbols map[string]int // by value
	counts  []uint64
	block   []int
}

// ReadNumbers makes each number of a text a symbol, spelt as it first appears, and drops the rest.
func ReadNumbers(text string, paced pace.Pace) (*NumberList, error) {
	if err := CheckSize(len(text)); err != nil {
		return nil, err
	}
	l := &NumberList{Input: &Input{Unit: Number}, symbols: map[string]int{}}
	previous, pauseAt, inHugeWord := "", 0, false
	for at := 0; at < len(text); {
		gap, field := nextField(text[at:])
		at += len(gap) + len(field)
		if gap != "" || !inHugeWord {
			previous = l.take(previous, gap, field)
		}
		inHugeWord = len(field) >= window
		if len(l.Symbols) > MostSymbols {
			return nil, errTooMany
		}
		if at < pauseAt {
			continue
		}
		pauseAt = at + window
		if err := paced(counting, at, len(text)); err != nil {
			return nil, err
		}
	}
	l.finish()
	return l, nil
}

// take adds a field, and returns it if it is a number. previous is the number before the gap, or "".
func (l *NumberList) take(previous, gap, field string) string {
	if field == "" {
		return ""
	}
	number := strings.TrimSuffix(field, ".") // a full stop, or NumPy's way to write 12.0
	value := valueOf(number)
	if value == "" {
		l.drop(field)
		return ""
	}
	l.add(number, value)
	switch {
	case previous == "":
	case gap == "," && l.commaPair == "":
		l.commaPair = previous + "," + number
	case strings.Trim(gap, " \t;") == "":
		l.spaced = true
	}
	return number
}

func (l *NumberList) drop(word string) {
	const mostNamed = 3
	l.Words++
	if len(l.firstWords) < mostNamed {
		l.firstWords = append(l.firstWords, quoted(word))
	}
}

func (l *NumberList) add(number, value string) {
	symbol, seen := l.symbols[value]
	if !seen {
		symbol = len(l.Symbols)
		l.symbols[value] = symbol
		l.Symbols = append(l.Symbols, strings.Clone(number)) // a substring would keep the whole text alive
		l.counts = append(l.counts, 0)
	}
	if number != l.Symbols[symbol] && l.respelt[0] == "" {
		l.respelt = [2]string{l.Symbols[symbol], number}
	}
	l.counts[symbol]++
	l.Bytes += len(l.Symbols[symbol])
	l.block = append(l.block, symbol)
	if len(l.block) == BlockSize {
		l.Text.add(l.block)
		l.block = l.block[:0]
	}
}

func (l *NumberList) finish() {
	if len(l.block) > 0 {
		l.Text.add(l.block)
	}
	for _, count := range l.counts {
		l.Weights = append(l.Weights, codec.Whole(count))
	}
}

// Notices say what was dropped besides separators, and what was assumed.
func (l *NumberList) Notices() (notices []string) {
	if l.Words > 0 {
		named := strings.Join(l.firstWords, ", ")
		if more := l.Words - len(l.firstWords); more > 0 {
			named += " and " + words.Number(more) + " more"
		}
		notices = append(notices, "Only numbers are coded, so this leaves out "+named+".")
	}
	if l.respelt[0] != "" {
		notices = append(notices,
			quoted(l.respelt[0])+" and "+quoted(l.respelt[1])+" are the same number, so they are one symbol.")
	}
	if l.commaPair != "" && l.spaced {
		notices = append(notices, "A comma separates numbers, so "+quoted(l.commaPair)+" is two of them. "+
			"Write decimals with a point, and thousands with no comma.")
	}
	return notices
}

func quoted(text string) string { return "“" + Label(words.Shorten(text, 24)) + "”" }
