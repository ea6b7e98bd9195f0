package table

import (
	"errors"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// A reader finds the symbols of a table and the text of their values.
type reader struct {
	pace          pace.Pace
	noun, example string            // what a value is called, and one for the errors
	headings      string            // words that head the column of values
	fits          func(string) bool // if set, tells the column of values when no heading does

	entries          []entry
	skipped, notices []string
	firstSkipped     int // its line

	err         error // the first mistake, or why pace stopped the work
	done, total int
	thinned     pace.Pace // for working, whose steps are too short to report each
}

// An entry is a symbol with its value as typed.
type entry struct {
	symbol, value string
	line          int
	total         bool // whether the symbol is a word like "total"
}

func (e entry) where() string { return "On line " + words.Number(e.line) }

func (e entry) fail(problem string) error { return failAt(e.line, problem) }

func failAt(line int, problem string) error {
	return errors.New("Line " + words.Number(line) + problem)
}

func (r *reader) tick(done, total int) error {
	return r.pace.Every(256, "Reading the table", done, total)
}

// working counts a step of finding the layout, and reports whether to go on.
func (r *reader) working() bool {
	if r.thinned == nil {
		r.thinned = r.pace.Thinned(512)
	}
	if r.err == nil {
		r.err = r.thinned("Reading the table", r.done, r.total)
	}
	return r.err == nil
}

// stop ends the reading, unless an earlier error has.
func (r *reader) stop(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) note(notice string) { r.notices = append(r.notices, notice) }

func (r *reader) skip(line int, text string) {
	if r.skipped == nil {
		r.firstSkipped = line
	}
	r.skipped = append(r.skipped, shown(strings.ReplaceAll(text, "\t", " "))+" (line "+words.Number(line)+")")
}

func (r *reader) allNotices() []string {
	if len(r.skipped) == 0 {
		return r.notices
	}
	return append([]string{"Skipped " + some(r.skipped) + "."}, r.notices...)
}

// Words that label parts of a table, each between spaces.
const (
	symbolHeadings = " symbol symbols sym char chars character characters letter letters word words token key name item event outcome message value x xi x_i s zeichen symbole símbolo "
	weightHeadings = " weight weights count counts frequency frequencies freq probability probabilities prob occurrences times percent percentage proportion p pi p_i pr f w n % häufigkeit anzahl fréquence frecuencia "
	codeHeadings   = " code codes codeword codewords encoding huffman binary "
	otherHeadings  = " index id no rank # length bits ascii "
	titleWords     = " homework hw exercise problem question table figure example assignment task lab quiz chapter week part "
	totalWords     = " total totals sum σ ∑ gesamt summe "
)

// among reports whether a word of text is in the list.
func among(list, text string) bool {
	for _, word := range strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return strings.ContainsRune(" (.:*", r) }) {
		if strings.Contains(list, " "+word+" ") {
			return true
		}
	}
	return false
}

func heading(text string) bool {
	return among(symbolHeadings+weightHeadings+codeHeadings+otherHeadings, text)
}

func reserved(text string) bool { return heading(text) || among(titleWords+totalWords, text) }
