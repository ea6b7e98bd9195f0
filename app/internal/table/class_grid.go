package table

import (
	"slices"
	"strings"
)

// A series is a row or a column of a grid. An empty cell keeps its place.
type series []cell

func (s series) at(i int) cell {
	if i < len(s) {
		return s[i]
	}
	return cell{line: s[0].line}
}

func (s series) blank() bool {
	return !slices.ContainsFunc(s, func(c cell) bool { return c.text != "" })
}

// label names a series in a notice.
func (s series) label() string {
	return shown(s[slices.IndexFunc(s, func(c cell) bool { return c.text != "" })].text)
}

// fromGrid reads a row a student, or a column a student. It also returns what it did not use.
func (r *classReader) fromGrid(lines []string) (class []Student, unused []string) {
	for _, delimiter := range []string{"\t", "|", ";", ",", " "} {
		rows := r.gridRows(lines, delimiter)
		class, unused = r.fromSeries(rows)
		if class == nil {
			class, unused = r.fromSeries(r.transposed(rows))
		}
		if class != nil {
			return class, unused
		}
	}
	return nil, nil
}

func (r *classReader) gridRows(lines []string, delimiter string) (rows []series) {
	for i, line := range lines {
		row := r.gridRow(line, delimiter, i+1)
		ruled := strings.Contains(line, "--") && strings.Trim(line, "-|:+ ") == ""
		if !row.blank() && !ruled {
			rows = append(rows, row)
		}
	}
	// The corner over the names, or over the symbols, may have been left out.
	if len(rows) > 1 && len(rows[0]) == len(rows[1])-1 && !isBits(rows[1][0].text) && !r.labelled(rows[0]) {
		rows[0] = append(series{{line: rows[0][0].line}}, rows[0]...)
	}
	return rows
}

// labelled reports whether a first row starts with the heading of the first column.
func (r *classReader) labelled(row series) bool {
	first := row[0].text
	return first == "" || !r.has(first) && (headsNames(first) || among(symbolHeadings, first))
}

func (r *classReader) gridRow(line, delimiter string, number int) (row series) {
	for more := true; more && r.working(); {
		padded := line
		line = strings.TrimLeft(line, " ")
		_, quoted := unquote(line)
		var text string
		text, line, more = cutAfter(line, quoted, delimiter)
		c := wholeCell(trim(text))
		c.line = number
		if c.text == "" && delimiter != "|" && strings.HasPrefix(padded, " "+delimiter) {
			c.text = " "
		}
		row = append(row, c)
	}
	return row
}

// cutAfter is strings.Cut that passes over the first bytes.
func cutAfter(text string, skip int, delimiter string) (before, after string, found bool) {
	before, after, found = strings.Cut(text[skip:], delimiter)
	return text[:skip] + before, after, found
}

// transposed returns the columns, or none if the rows are too ragged to be a grid.
func (r *classReader) transposed(rows []series) (columns []series) {
	width, cells := 0, 0
	for _, row := range rows {
		width, cells = max(width, len(row)), cells+len(row)
	}
	for i := 0; i < width && width*len(rows) <= 4*cells && r.working(); i++ {
		column := make(series, len(rows))
		for j, row := range rows {
			column[j] = row.at(i)
		}
		if !column.blank() {
			columns = append(columns, column)
		}
	}
	return columns
}

// A header is the series that lists the symbols, with the places in it of the symbols and of the names.
type header struct {
	series
	symbols, names []int
	unused         []string
}

// headerOf reports whether a series lists most of the symbols, each once.
func (r *classReader) headerOf(s series) (head header, found bool) {
	head.series = s
	seen := map[string]bool{}
	for i, c := range s {
		if r.has(c.symbol()) {
			head.symbols, seen[c.symbol()] = append(head.symbols, i), true
		} else if headsNames(c.text) {
			head.names = append(head.names, i)
		}
	}
	if !r.mostOf(len(seen)) || len(seen) < len(head.symbols) {
		return head, false
	}
	if head.names == nil && head.symbols[0] > 0 {
		head.names = []int{head.symbols[0] - 1}
	}
	for i, c := range s {
		if trim(c.text) != "" && !seen[c.symbol()] && !slices.Contains(head.names, i) {
			head.unused = append(head.unused, shown(c.text))
		}
	}
	return head, true
}

// fromSeries reads the series after the header as students, if at least two look like answers.
func (r *classReader) fromSeries(all []series) (class []Student, unused []string) {
	var head header
	found, likely := false, 0
	for _, s := range all {
		if !r.working() {
			return nil, nil
		}
		if !found {
			head, found = r.headerOf(s)
			if !found {
				unused = append(unused, s.label())
			}
			continue
		}
		student := head.student(s)
		if headsFigures(student.Name) || student.Name == "" && r.areWeights(student.Codes) {
			unused = append(unused, s.label())
			continue
		}
		if r.mostOf(len(student.Codes)) && (student.Err == nil || len(student.Name) > 1) {
			likely++
		}
		class = append(class, student)
	}
	if likely < 2 {
		return nil, nil
	}
	return class, append(unused, head.unused...)
}

func (r *classReader) areWeights(codes []Code) bool {
	return len(codes) > 0 && !slices.ContainsFunc(codes, func(c Code) bool { return r.Weight(c.Symbol) != c.Bits })
}

func (head header) student(s series) Student {
	student := Student{InCells: true}
	for _, i := range head.names {
		student.Name = trim(student.Name + " " + strings.TrimSuffix(s.at(i).text, ":"))
	}
	for _, i := range head.symbols {
		c := s.at(i)
		bits := strings.TrimPrefix(trim(c.text), "'") // the apostrophe that keeps a spreadsheet's zeros
		e := entry{symbol: head.series[i].symbol(), value: bits, line: c.line}
		if isBits(bits) {
			student.Codes = append(student.Codes, Code{e.symbol, bits, e.line})
		} else if bits != "" && student.Err == nil {
			student.Err = e.fail(": " + shown(bits) + " is not a code. Use only 0 and 1.")
		}
	}
	for _, c := range s[min(len(s), len(head.series)):] {
		if trim(c.text) != "" && student.Notices == nil {
			student.Notices = []string{shown(c.text) + " on " + lineName(c.line) + " stands under no symbol."}
		}
	}
	return student
}
