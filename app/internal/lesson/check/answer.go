package check

import (
	"errors"
	"strings"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// spareBits is how far a code may exceed the number of symbols, which no Huffman code does. It bounds the tree to draw.
const spareBits = 256

// An answer is the learner's table, matched to the symbols of the input.
type answer struct {
	typed   string
	codes   []codec.Bits // by symbol
	missing []int
	problem string
	notices []string // what was left out or assumed
	offer   *link.Offer
	inCells bool // it may come from a spreadsheet
}

func (a *answer) complete() bool { return a.problem == "" && len(a.missing) == 0 }

// read takes a typed text as one table. The error comes from paced.
func read(in *source.Input, typed string, paced pace.Pace) (answer, error) {
	entries, notices, err := table.ReadCodesNoting(typed, paced)
	if errors.Is(err, pace.ErrCancelled) {
		return answer{}, err
	}
	if len(notices) > 0 {
		notices = append([]string{"Your answer is judged as one code table."}, notices...)
	}
	student := table.Student{Codes: entries, Notices: notices, Err: err, InCells: strings.Contains(typed, "\t")}
	a, err := matched(in, student, paced)
	a.typed = typed
	return a, err
}

// matched matches a table to the symbols. The error comes from paced.
func matched(in *source.Input, student table.Student, paced pace.Pace) (answer, error) {
	a := answer{codes: make([]codec.Bits, len(in.Symbols)), notices: student.Notices, inCells: student.InCells}
	entries := student.Codes
	if student.Err != nil {
		a.problem = student.Err.Error()
	}
	if len(entries) > 0 {
		if err := a.match(in, entries, paced); err != nil {
			return a, err
		}
	}
	for symbol, code := range a.codes {
		if code.Len() == 0 {
			a.missing = append(a.missing, symbol)
		}
	}
	if len(a.missing) > 0 && len(entries) > 0 && student.Err == nil {
		a.complain("No code yet for {}.", some(len(a.missing), func(i int) string { return spelt(in, a.missing[i]) }))
	}
	return a, nil
}

func (a *answer) match(in *source.Input, entries []table.Code, pace pace.Pace) error {
	symbols, err := newDirectory(in, entries, pace)
	if err != nil {
		return err
	}
	var example string // of a character number
	var unknown []table.Code
	for i, entry := range entries {
		if err := pace.Every(256, "Matching your codes", i, len(entries)); err != nil {
			return err
		}
		symbol, numbered, known := symbols.find(entry.Symbol)
		if numbered && example == "" {
			example = entry.Symbol + " is read as " + spelt(in, symbol)
		}
		switch {
		case !known:
			unknown = append(unknown, entry)
		case a.codes[symbol].Len() > 0:
			a.problem = view.Sentence("Line {} gives {} a second code. Keep only one of them.", entry.Line, spelt(in, symbol))
		default:
			a.assign(symbol, entry)
		}
	}
	if example != "" {
		a.notices = append(a.notices, "Numbers are taken as character numbers: "+example+".")
	}
	unknown, err = a.matchOtherCase(in, unknown, pace)
	if err != nil {
		return err
	}
	a.offer = offerEnd(in, unknown)
	if len(unknown) > 0 {
		where := "Not in your text: {}."
		if in.Table != nil {
			where = "No weight above 0 in your frequency table: {}."
		}
		a.complain(where, some(len(unknown), func(i int) string {
			return view.Sentence("{} (line {})", quoted(table.Spelling(unknown[i].Symbol)), unknown[i].Line)
		}))
	}
	return nil
}

// matchOtherCase gives each entry to the one symbol that differs from it only in case, if that has no code yet.
// It returns the entries that are left.
func (a *answer) matchOtherCase(in *source.Input, entries []table.Code, pace pace.Pace) ([]table.Code, error) {
	if len(entries) == 0 {
		return nil, nil
	}
	symbols := table.Caseless{}
	for symbol, text := range in.Symbols {
		symbols.Add(text, symbol)
		if err := pace.Every(256, "Matching your codes", symbol, len(in.Symbols)); err != nil {
			return nil, err
		}
	}
	var left []table.Code
	var example string
	for i, entry := range entries {
		if err := pace.Every(256, "Matching your codes", i, len(entries)); err != nil {
			return nil, err
		}
		symbol, known := symbols.Find(entry.Symbol)
		if !known || a.codes[symbol].Len() > 0 {
			left = append(left, entry)
			continue
		}
		a.assign(symbol, entry)
		if example == "" {
			example = quoted(table.Spelling(entry.Symbol)) + " is read as " + spelt(in, symbol)
		}
	}
	if example != "" {
		a.notices = append(a.notices, "Case is ignored where that leaves no doubt: "+example+".")
	}
	return left, nil
}

func (a *answer) assign(symbol int, entry table.Code) {
	a.codes[symbol], _ = codec.ParseBits(entry.Bits) // the reader lets only bits through
	most := len(a.codes) + spareBits
	if len(entry.Bits) > most {
		a.problem = view.Sentence("Line {}: this code has {} bits, and the limit here is {}.",
			entry.Line, len(entry.Bits), most)
	}
}

func (a *answer) notice() string { return strings.Join(a.notices, " ") }

func (a *answer) complain(pattern, names string) {
	a.problem = strings.TrimSpace(a.problem + " " + view.Sentence(pattern, names))
}

// spelt names a symbol in a way that can be typed.
func spelt(in *source.Input, symbol int) string {
	if text := in.Symbols[symbol]; strings.ToValidUTF8(text, "") == text {
		return quoted(table.Spelling(text))
	}
	return quoted(in.Label(symbol))
}

func quoted(text string) string { return "“" + words.Shorten(text, 24) + "”" }

// some lists the first few of n names.
func some(n int, name func(i int) string) string {
	const most = 8
	names := make([]string, min(n, most))
	for i := range names {
		names[i] = name(i)
	}
	return strings.Join(names, ", ") + view.When(n > most, view.Sentence(" and {} more", n-most))
}
