package table

import (
	"slices"
	"strconv"
	"strings"
)

// rowsLayout reads a table that has an entry in each row or column, or entries one after another.
func (r *reader) rowsLayout(s *sheet) fit {
	r.done, r.total = 0, len(s.text)
	rows := r.rows(s.text)
	numbers := 0
	for _, w := range rows {
		numbers += count(w.cells, cell.isValue)
	}
	r.readRows(gathered(records(r.uncounted(rows))))
	switch {
	case r.lacksSymbols(rows):
		return certain
	case s.numbers != nil:
		return r.numberRowsFit(s)
	case r.sound() && r.wholeSymbols() && r.numbersAreSymbols(s):
		return certain
	case !r.sound() || numbers > 2*len(r.entries)+len(r.skipped) || r.headsNumbers() || r.leadsNumbers(s):
		return poor
	case strings.ContainsAny(s.text, "([{"):
		return likely // it may be two lists
	}
	return certain
}

// readRows skips titles and headers, and reads what follows across or down.
func (r *reader) readRows(rows []row) {
	var header, title []cell
	for len(rows) > 0 && r.working() {
		if used := r.across(rows, header != nil); used > 0 {
			rows = rows[used:]
			continue
		}
		w := r.unlabelled(rows[0])
		rows[0] = w
		switch {
		case title != nil && len(rows) > 1 && isUnits(w):
		case !isTitle(rows):
			r.down(rows, header, title)
			return
		case isHeader(w):
			header, title = w.cells, w.cells
			r.labels = nil
			if !isSentence(w) || len(w.cells) < 5 || strings.ContainsAny(w.text, "\t|,;") {
				r.label(w.cells[min(1, len(w.cells)-1):]) // the first heads the symbols
			}
		default:
			title = w.cells
		}
		r.skip(w.line(), w.text)
		rows = rows[1:]
	}
	if len(r.entries) == 0 && len(r.skipped) > 0 {
		r.stop(failAt(r.firstSkipped, " has no symbol with a "+r.noun+". Write one pair a line, like a "+r.example+"."))
	}
}

// uncounted skips a first line that only says how many rows follow.
func (r *reader) uncounted(rows []row) []row {
	if len(rows) < 3 || trim(rows[0].text) != strconv.Itoa(len(rows)-1) || len(rows[1].cells) < 2 {
		return rows
	}
	r.skip(rows[0].line(), rows[0].text)
	return rows[1:]
}

// lacksSymbols stops at rows like ",5", unless they make sense without the cell that they leave empty.
func (r *reader) lacksSymbols(rows []row) bool {
	var lacking []row
	for _, w := range rows {
		if strings.ContainsRune(",;", firstRune(w.text)) && len(w.text) > 1 && isDigit(w.text[1]) {
			lacking = append(lacking, w)
		}
	}
	widerHeader := len(r.skipped) > 0 && !r.headed && r.wholeSymbols()
	if len(lacking) < 2 || r.sound() && !widerHeader {
		return false
	}
	r.err = failAt(lacking[0].line(), " has no symbol for "+shown(lacking[0].text[1:])+
		": the column of symbols is empty there. Fill it in, or remove it to have the symbols named A, B, C and so on.")
	return true
}

// headsNumbers reports whether a symbol is more likely the heading of a list, as in "Count 18 7 42".
func (r *reader) headsNumbers() bool {
	at := slices.IndexFunc(r.entries[:2], func(e entry) bool { return among(r.headings, e.symbol) })
	isName := func(e entry) bool { return !numeric(e.symbol) && e.symbol != "and" }
	return at >= 0 && at+1 < len(r.entries) && !slices.ContainsFunc(r.entries[at+1:], isName)
}

// leadsNumbers reports whether the first symbol more likely names all the numbers after it, as in "A-E: 1 2 3 4 5".
func (r *reader) leadsNumbers(s *sheet) bool {
	first, rest := r.entries[0].symbol, r.entries[1:]
	if numeric(first) || slices.ContainsFunc(rest, func(e entry) bool { return !numeric(e.symbol) }) {
		return false
	}
	spellsAll := len(first) == 2*len(r.entries)-1 && (isAlphabet(first) || isRisingCapitals(first))
	return (spellsAll || r.dashed(cell{text: first}) != nil) && !groupedInPairs(s.text)
}

// isUnits reports whether the row under a header gives its units, as "-, times" and "(name) (%)" do.
func isUnits(w row) bool {
	first := w.cells[0]
	if count(w.cells, isNumber) > 0 || first.key {
		return false
	}
	noSymbol := strings.ContainsRune(cellEdges+"-–—([", firstRune(w.text)) || among(" unit units ", first.text)
	return noSymbol && len(w.text) > 1 || len(w.cells) == 1 && first.text == "%"
}

// isKeyed reports whether a row is several keys, each with something after it, as in {a: null, b: 2}.
func isKeyed(w row) bool {
	for i, c := range w.cells {
		if c.key != (i%2 == 0) {
			return false
		}
	}
	return len(w.cells) >= 4 && len(w.cells)%2 == 0
}

func count(cells []cell, test func(cell) bool) (n int) {
	for _, c := range cells {
		if test(c) {
			n++
		}
	}
	return n
}

func isNumber(c cell) bool      { return numeric(c.text) }
func isWord(c cell) bool        { return !numeric(c.text) && !short(c.symbol()) }
func isHeading(c cell) bool     { return heading(c.text) }
func isLongHeading(c cell) bool { return isWord(c) && heading(c.text) }
func isTotal(c cell) bool       { return !c.quoted && len(c.text) < 30 && among(totalWords, c.text) }

func isHeader(w row) bool {
	if len(w.cells) == 2 && w.cells[0].key && w.cells[1].quoted { // a half-filled row from Write
		return false
	}
	return count(w.cells, isNumber) == 0 &&
		(count(w.cells, isLongHeading) > 0 || len(w.cells) > 1 && count(w.cells, isHeading) == len(w.cells))
}

func isSentence(w row) bool {
	n := len(w.cells)
	return count(w.cells, isWord) >= 2+count(w.cells, isNumber) && (n > 4 || n > 2 && !isNumber(w.cells[n-1])) &&
		!w.cells[0].quoted && !w.cells[1].isValue()
}

// isTitle reports whether the first row is a title or a header, and not data with a mistake in it.
func isTitle(rows []row) bool {
	w, next := rows[0], rows[1:min(len(rows), 9)]
	first := w.cells[0]
	if isKeyed(w) && len(rows) == 1 {
		return false
	}
	if isHeader(w) || isSentence(w) {
		return true
	}
	if !isWord(first) || first.quoted && first.key || len(next) == 0 ||
		len(w.cells) == 2 && w.cells[1].quoted && first.key {
		return false
	}
	wordy := false // whether the table's symbols are words, as this row's might be
	for _, below := range next {
		if isHeader(below) && len(below.cells) > 1 {
			return true
		}
		wordy = wordy || isWord(below.cells[0]) && !reserved(below.cells[0].text) && count(below.cells, isNumber) > 0
	}
	overNumbers := len(w.cells) > 2 && count(w.cells, isNumber) == len(w.cells)-1
	if overNumbers && !wordy && !first.key && among(symbolHeadings, first.text) {
		return true // a header such as "Letter, 2019, 2020"
	}
	if strings.ContainsAny(first.text, "0123456789") || count(w.cells, isNumber) > 0 {
		return !wordy && (!first.key || len(w.cells) != 2) &&
			slices.ContainsFunc(w.cells, func(c cell) bool { return among(titleWords, c.text) })
	}
	return !wordy || len(w.cells) > 2 || len(w.cells) == 1 && first.key && !next[0].cells[0].key
}

// unlabelled drops the label from a line like "Frequencies: a 5, b 2".
func (r *reader) unlabelled(w row) row {
	at := slices.IndexFunc(w.cells, isNumber) - 2
	if at >= 0 && w.cells[at].key && isWord(w.cells[at]) && len(w.cells) > at+4 {
		label, _, _ := strings.Cut(w.text, ":")
		r.skip(w.line(), label)
		w.cells = w.cells[at+1:]
	}
	return w
}

// records turns {"symbol": "a", "count": 5}, … into a header and rows.
func records(rows []row) []row {
	if len(rows) == 0 || !rows[0].cells[0].key || !isLongHeading(rows[0].cells[0]) {
		return rows
	}
	var cells []cell
	for _, w := range rows {
		cells = append(cells, w.cells...)
	}
	size := 2
	for size < len(cells) && cells[size].text != cells[0].text {
		size += 2
	}
	if size < 4 || len(cells)%size != 0 || size == len(cells) && !strings.Contains(rows[0].text, "{") ||
		count(cells[:size], isNumber) == size/2 && !cells[1].quoted {
		return rows
	}
	table := make([]row, 1+len(cells)/size)
	for i := 0; i < len(cells); i += 2 {
		if !cells[i].key || cells[i].text != cells[i%size].text {
			return rows
		}
		if i < size {
			name := cell{text: cells[i].text, line: cells[i].line}
			table[0] = row{append(table[0].cells, name), trim(table[0].text + " " + cells[i].text)}
		}
		table[1+i/size].cells = append(table[1+i/size].cells, cells[i+1])
	}
	return table
}

// gathered joins a table that has one cell a line into one row of pairs, or a row of symbols and one of values.
func gathered(rows []row) []row {
	start := len(rows)
	for start > 0 && len(rows[start-1].cells) == 1 {
		start--
	}
	for start+1 < len(rows) && isLongHeading(rows[start].cells[0]) && isLongHeading(rows[start+1].cells[0]) {
		start++
		if start+1 < len(rows) && !isLongHeading(rows[start+1].cells[0]) {
			start++
		}
	}
	var cells []cell
	for _, w := range rows[start:] {
		cells = append(cells, w.cells[0])
	}
	values := count(cells, isNumber)
	if len(cells) < 2 || values == 0 || start > 0 && !isTitle(rows) {
		return rows
	}
	if cut := len(cells) - values; values > 1 && cut > 1 && count(cells[:cut], isNumber) == 0 {
		if isLongHeading(cells[cut-1]) {
			cut--
		}
		return append(rows[:start], row{cells: cells[:cut]}, row{cells: cells[cut:]})
	}
	return append(rows[:start], row{cells: cells})
}
