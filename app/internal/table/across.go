package table

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/words"
)

// valueRow splits a row like "Count 5 2 1"; values is nil if the row is not one.
func valueRow(w row) (label, values []cell) {
	at := slices.IndexFunc(w.cells, isNumber)
	if at < 0 || len(w.cells)-at < 2 {
		return nil, nil
	}
	label, values = w.cells[:at], w.cells[at:]
	numbers := count(values, isNumber)
	if numbers == len(values) && count(label, isWord)+count(label, isHeading) >= min(at, 1) ||
		2*numbers > len(values) && (at == 0 || count(label, isLongHeading) > 0) {
		return label, values
	}
	return nil, nil
}

// isSymbolRow reports whether the first row holds the symbols for the values below it.
func isSymbolRow(rows []row, label, values []cell, headed bool) bool {
	top := rows[0].cells
	symbols := top[max(len(top)-len(values), 0):]
	numbers := count(symbols, isNumber)
	switch {
	case len(top) < 2 || top[0].key && len(top) == 2:
		return false
	case numbers == len(symbols) && len(label) == 0:
		return len(top) == len(values) && len(top) > 2 && len(rows) == 2 && !headed
	case numbers > 0:
		labelled := len(top) > len(values) && among(symbolHeadings, top[0].text) && count(label, isHeading) > 0
		return labelled && (isWord(top[0]) || len(rows) == 2 && allDigits(top[len(top)-1].text)) ||
			len(label) == 0 && len(top) == len(values) && !isNumber(top[0]) && !isNumber(top[1]) &&
				count(top, isWord) == 0
	case count(symbols, isWord) == 0:
		return len(rows) == 2 || count(top, isHeading) < len(top)
	}
	return count(symbols, isLongHeading)*2 < len(symbols) &&
		(len(rows) == 2 && len(top) >= len(values) || count(label, isLongHeading) > 0) ||
		count(symbols, isWord)*2 < len(symbols)
}

// across reads a row of symbols over rows of values, and returns how many rows it used.
func (r *reader) across(rows []row, headed bool) int {
	if len(rows) < 2 {
		return 0
	}
	label, values := valueRow(rows[1])
	if values == nil || !isSymbolRow(rows, label, values, headed) {
		return 0
	}
	columns, likeliest := r.valueRows(rows)
	used := len(columns) + 1
	chosen := r.pick(columns, likeliest) - 1
	label, values = valueRow(rows[chosen])
	for i := 1; i < used; i++ {
		if i != chosen {
			r.skip(rows[i].line(), rows[i].text)
		}
	}
	symbols := rows[0].cells
	fields := strings.Fields(rows[0].text)
	if len(fields) > len(symbols) && len(fields) == len(values)+min(len(label), 1) {
		symbols = r.split(strings.Join(fields, "\t"), "\t") // some symbols are punctuation
	}
	extra := len(symbols) - len(values)
	if extra < 0 || extra > 0 && !isWord(symbols[0]) && (len(label) == 0 || !isHeading(symbols[0])) ||
		extra > 1 && !isWord(symbols[extra-1]) ||
		extra == 0 && len(label) > 0 && isLongHeading(symbols[0]) {
		r.stop(failAt(values[0].line, " has "+words.Count(len(values), r.noun)+
			", which does not match the symbols on line "+words.Number(rows[0].line())+
			". Give each symbol one "+r.noun+"."))
		return used
	}
	if extra > 0 {
		r.skip(rows[0].line(), symbols[0].text)
	}
	for i := 0; i < len(values) && r.working(); i++ {
		symbols[extra+i].line = values[i].line
		r.add(symbols[extra+i], values[i])
	}
	return used
}

// valueRows lists the rows of values under the row of symbols, and returns the number of the likeliest.
func (r *reader) valueRows(rows []row) (columns []Column, likeliest int) {
	_, first := valueRow(rows[1])
	for i := 1; i < len(rows); i++ {
		label, values := valueRow(rows[i])
		if i > 1 &&
			(len(values) != len(first) || len(label) > 0 && among(symbolHeadings, label[0].text) || !r.working()) {
			break
		}
		r.label(label)
		var heading []string
		for _, c := range label {
			heading = append(heading, c.text)
		}
		columns = append(columns, newColumn("Row", i+1, strings.Join(heading, " ")))
		if likeliest == 0 && r.heads(label) {
			likeliest = i + 1
		}
	}
	return columns, max(likeliest, 2)
}

func (r *reader) heads(label []cell) bool {
	return slices.ContainsFunc(label, func(c cell) bool { return among(r.headings, c.text) })
}
