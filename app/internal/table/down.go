package table

import (
	"slices"
	"strconv"

	"huffman-tutor/app/internal/words"
)

// down reads rows that each hold one entry, or several side by side. title is the line above them.
func (r *reader) down(rows []row, header, title []cell) {
	var data []row
	for i, w := range rows {
		if !r.working() {
			return
		}
		total := i > 0 && i == len(rows)-1 && isTotal(w.cells[0]) &&
			(len(w.cells) != len(rows[0].cells) || !w.cells[len(w.cells)-1].isValue())
		if i > 0 && (total || isSentence(w) || len(w.cells) > 1 && count(w.cells, isLongHeading) == len(w.cells)) {
			r.skip(w.line(), w.text)
		} else {
			data = append(data, w)
		}
	}
	width := period(data)
	var groups [][]cell
	for _, w := range data {
		if width == 0 {
			groups = append(groups, w.cells)
		}
		for i := 0; width > 0 && i < len(w.cells); i += width {
			groups = append(groups, w.cells[i:min(i+width, len(w.cells))])
		}
	}
	first := groups[0]
	if len(groups) == 1 && header == nil && len(first) > 2 && count(first, cell.isValue) == len(first) {
		r.stop(failAt(first[0].line, " has only numbers. Put a symbol before each "+r.noun+", like a "+r.example+"."))
	}
	r.columns(groups, header, title)
}

// period returns how many cells an entry takes when rows hold several, or else 0.
func period(rows []row) (width int) {
	if len(rows) == 1 && isKeyed(rows[0]) && !rows[0].cells[1].isValue() {
		return 2
	}
	pairs := true
	for _, w := range rows {
		first := slices.IndexFunc(w.cells, func(c cell) bool { return !c.isValue() })
		for i, c := range w.cells {
			counting := c.text == strconv.Itoa(i/2+1) || c.text == strconv.Itoa(i/2)
			pairs = pairs && len(w.cells)%2 == 0 &&
				(i%2 == 1 && c.isValue() || i%2 == 0 && (!c.isValue() || counting || first >= 0 && len(c.text) == 1))
			if first < 0 || i < first+2 || c.isValue() || !w.cells[i-1].isValue() || width > 0 && i-first >= width {
				continue
			}
			if c.key || short(c.symbol()) || len(rows) == 1 || i+1 < len(w.cells) && w.cells[i+1].isValue() {
				width = i - first
			}
		}
	}
	if pairs && (width > 0 || len(rows) == 1 && len(rows[0].cells) > 2 && rows[0].text != "" ||
		len(rows) == 1 && rows[0].line() != rows[0].cells[1].line) {
		return 2
	}
	return width
}

// columns reads one entry from each group of cells.
func (r *reader) columns(groups [][]cell, header, title []cell) {
	first := groups[0]
	if len(first) == 1 && len(groups) > 1 {
		first = groups[1]
	}
	width := max(len(first), 2)
	if len(header) == width-1 && width > 2 { // an index column has no heading
		header = append([]cell{{text: "index"}}, header...)
	}
	if len(header)%width != 0 {
		header = nil
	}
	symbol := symbolColumn(groups, header, width)
	if header != nil {
		title, r.headed = header, true
	}
	likeliest := r.valueColumn(groups, header, width, symbol)
	value := r.pick(numberColumns(groups, title, width, symbol), likeliest+1) - 1
	for _, cells := range groups {
		switch c := cells[0]; {
		case !r.working():
			return
		case len(cells) == 1 && c.isValue() && !c.quoted && (symbol > 0 || !isNumber(first[0])):
			r.add(cell{}, c)
		case len(cells) == 1:
			r.add(c, cell{})
		case len(cells) == width,
			len(cells) > max(symbol, value) && count(cells, isNumber) == count(first, isNumber) &&
				isNumber(cells[value]):
			r.add(cells[symbol], cells[value])
			r.skipRemark(cells[min(width, len(cells)):])
		default:
			r.stop(failAt(c.line, " has "+words.Count(len(cells), "cell")+" from "+shown(c.text)+
				" on, but other rows have "+words.Number(width)+
				". Give each symbol one "+r.noun+", and put a symbol with spaces in quotes."))
		}
	}
	if width > 2 {
		r.note("Symbols are read from column " + words.Number(symbol+1) + " and " + r.noun + "s from column " +
			words.Number(value+1) + ". The rest is not used.")
	}
}

// numberColumns lists the columns that could hold the values.
func numberColumns(groups [][]cell, title []cell, width, symbol int) (columns []Column) {
	for column := range min(width, maxColumns) {
		numbers, all := share(groups, column, numeric)
		if column == symbol || 2*numbers <= all {
			continue
		}
		heading := ""
		if len(title) == width {
			heading = title[column].text
		}
		columns = append(columns, newColumn("Column", column+1, heading))
	}
	return columns
}

// share counts the cells of a column that pass a test, in the first hundred groups.
func share(groups [][]cell, column int, test func(string) bool) (passed, all int) {
	for _, cells := range groups[:min(len(groups), 100)] {
		if column < len(cells) {
			all++
			if test(cells[column].text) {
				passed++
			}
		}
	}
	return passed, all
}

func symbolColumn(groups [][]cell, header []cell, width int) int {
	for column := range min(width, maxColumns) {
		if header != nil && among(symbolHeadings, header[column].text) &&
			!among(weightHeadings+codeHeadings, header[column].text) {
			return column
		}
	}
	for column := range min(width, maxColumns) {
		numbers, all := share(groups, column, numeric)
		if column == 0 && (numbers < all || width == 2 && groups[0][0].key) || 2*numbers < all {
			return column
		}
	}
	if header != nil && width > 2 && among(otherHeadings, header[0].text) {
		return 1
	}
	return 0
}

// valueColumn prefers a column with the right heading, then one whose cells fit, then the next of numbers.
func (r *reader) valueColumn(groups [][]cell, header []cell, width, symbol int) int {
	best, bestScore := 0, -1
	for step := 1; step < min(width, maxColumns); step++ {
		column, score := (symbol+step)%width, 0
		if numbers, all := share(groups, column, numeric); 2*numbers > all {
			score++
		}
		if header != nil && among(r.headings, header[column].text) {
			score += 2
		}
		if r.fits != nil {
			if fitting, all := share(groups, column, r.fits); fitting == all {
				score += 2
			}
		}
		if score > bestScore {
			best, bestScore = column, score
		}
	}
	return best
}
