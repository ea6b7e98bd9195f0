package table

import (
	"errors"
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// A valueKind is what a table gives each symbol. The layouts are the same for every kind.
type valueKind struct {
	noun, example string            // what a value is called, and one for the errors
	headings      string            // words that head the column of values
	fits          func(string) bool // if set, tells the column of values when no heading does
	unnamed       bool              // whether values may come without symbols
	listed        bool              // whether such values are plain runs of digits
	trees         bool              // whether a tree in brackets can give the values
}

// A reader finds the symbols of a table and the text of their values.
type reader struct {
	valueKind
	choice Choice
	// glancing is true if the text is probably no table, and so deserves little time.
	glancing bool
	findings

	pace        pace.Pace
	thinned     pace.Pace // for working, whose steps are too short to report each
	done, total int
	interrupted error // why pace stopped the work
}

// findings are what one layout makes of a text.
type findings struct {
	entries                   []entry
	skipped, remarks, notices []string
	labels                    []string // the headings of the values, used or not
	firstSkipped              int      // its line
	options                   Options
	err                       error // the first mistake

	invented   bool // whether the symbols are names that the reader gave
	headed     bool // whether each column has a heading
	vague      bool // whether the values are a list that is called something else
	semicolons bool // whether they divide the cells
	footnoted  bool // whether a value had a footnote's mark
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
	if r.interrupted == nil {
		r.interrupted = r.thinned("Reading the table", r.done, r.total)
	}
	r.stop(r.interrupted)
	return r.err == nil
}

// stop ends the reading, unless an earlier error has.
func (r *reader) stop(err error) {
	if r.err == nil {
		r.err = err
	}
}

// add records a symbol and its value, either of which may be missing.
func (r *reader) add(symbol, value cell) {
	switch text := symbol.symbol(); {
	case text == "":
		r.stop(failAt(value.line, " has no symbol for "+shown(value.text)+
			". Add one; write a space as the word space."))
	case len(text) > maxSymbolBytes:
		r.stop(failAt(symbol.line, ": the symbol "+shown(text)+" is longer than 250 bytes. Shorten it."))
	case trim(value.text) == "" || value.key && !numeric(value.text):
		r.stop(failAt(symbol.line, " has no "+r.noun+" for "+shown(Spelling(text))+
			". Add one, like "+r.example+", or remove the symbol."))
	case len(r.entries) > MostSymbols:
		r.stop(errTooMany)
	default:
		r.entries = append(r.entries, entry{text, r.unmarked(value), value.line, isTotal(symbol)})
	}
}

// unmarked returns a value without the mark of a footnote, and tells of the first that it drops.
func (r *reader) unmarked(value cell) string {
	typed := trim(value.text)
	bare := withoutFootnote(typed)
	if bare != typed && !r.footnoted {
		r.footnoted = true
		r.note("Footnote marks are left out: " + shown(typed) + " is read as " + shown(bare) + ".")
	}
	return bare
}

func (r *reader) note(notice string) { r.notices = append(r.notices, notice) }

func (r *reader) skip(line int, text string) {
	if r.skipped == nil {
		r.firstSkipped = line
	}
	r.skipped = append(r.skipped, shown(strings.ReplaceAll(text, "\t", " "))+" (line "+words.Number(line)+")")
}

// skipRemark reports the cells that follow a code, for they may be part of an answer. Beside a weight they are no news.
func (r *reader) skipRemark(cells []cell) {
	if len(cells) == 0 || r.fits == nil {
		return
	}
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.text
	}
	r.remarks = append(r.remarks, shown(strings.Join(texts, " "))+" (line "+words.Number(cells[0].line)+")")
}

func (r *reader) allNotices() []string {
	skipped := slices.Concat(r.skipped, r.remarks)
	if len(skipped) == 0 {
		return r.notices
	}
	return append([]string{"Skipped " + some(skipped) + "."}, r.notices...)
}

// Words that label parts of a table, each between spaces.
const (
	symbolHeadings = " symbol symbols sym char chars character characters letter letters word words " +
		"token key name item event outcome message value x xi x_i s zeichen symbole símbolo "
	weightHeadings = " weight weights count counts frequency frequencies freq probability probabilities prob " +
		"occurrences times percent percentage proportion p pi p_i pr f w n % häufigkeit anzahl fréquence frecuencia "

	codeHeadings   = " code codes codeword codewords encoding huffman binary "
	lengthHeadings = " length lengths len codelength depth länge longueur longitud "
	otherHeadings  = " index id no rank # length bits ascii "

	titleWords = " homework hw exercise problem question table figure example assignment " +
		"task lab quiz chapter week part "
	totalWords = " total totals sum σ ∑ gesamt summe "
)

// among reports whether a word of text is in the list.
func among(list, text string) bool {
	endsWord := func(r rune) bool { return strings.ContainsRune(" (.:*", r) }
	for _, word := range strings.FieldsFunc(strings.ToLower(text), endsWord) {
		if strings.Contains(list, " "+word+" ") {
			return true
		}
	}
	return false
}

func heading(text string) bool {
	return among(symbolHeadings+weightHeadings+codeHeadings+lengthHeadings+otherHeadings, text)
}

func reserved(text string) bool { return heading(text) || among(titleWords+totalWords, text) }
