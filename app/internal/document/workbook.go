package document

import (
	"strconv"
	"strings"

	"huffman-tutor/app/internal/table"
)

// mostColumns is the width of Excel's sheets.
const mostColumns = 16384

// A workbook holds what the cells of a sheet refer to.
type workbook struct {
	parts  *parts
	shared []string
	// styles say how the cells of each style show a number.
	styles []numberStyle
	// from1904 is true if days are counted from 1904, as on old Macs, and not from 1900.
	from1904 bool
}

func (p *parts) readWorkbook(main string) Document {
	const name = "an Excel workbook"
	book := workbook{parts: p}
	relations := p.relations(main)
	title, sheet := book.firstSheet(p.open(main), relations)
	shared, styles := targetOf(relations, "sharedStrings"), targetOf(relations, "styles")
	if shared != "" {
		book.shared = sharedStrings(p.open(shared))
	}
	if styles != "" {
		book.styles = numberStyles(p.open(styles))
	}
	text := book.readSheet(p.open(sheet))
	if text == "" {
		return closed(name, "Its first sheet, “"+title+"”, is empty. Move the sheet with the table to the front.")
	}
	return Document{Form: Sheet, Name: name, Text: text, SheetName: title}
}

// firstSheet returns the title and the part of the first tab that is in sight and has cells. A chart has none.
func (b *workbook) firstSheet(xml *scanner, relations []relation) (title, part string) {
	sheets := map[string]string{}
	for _, r := range relations {
		if r.role == "worksheet" {
			sheets[r.id] = r.target
		}
	}
	for part == "" && xml.next() {
		switch {
		case xml.opens("workbookPr"):
			b.from1904 = xml.attribute("date1904") == "1" || xml.attribute("date1904") == "true"
		case xml.opens("sheet") && xml.attribute("state") != "hidden" && xml.attribute("state") != "veryHidden":
			title, part = xml.attribute("name"), sheets[xml.attribute("id")]
		}
	}
	return title, part
}

func sharedStrings(xml *scanner) (all []string) {
	for xml.next() {
		if xml.opens("si") {
			all = append(all, cellText(content(xml)))
		}
	}
	return all
}

// content reads a cell or a shared string: its stored value, or its runs of text. It leaves out a formula.
func content(xml *scanner) string {
	var text []byte
	for depth := xml.depth(); xml.nextIn(depth); {
		switch {
		case xml.opens("rPh"): // how the text is pronounced
			xml.skipElement()
		case xml.closes("t"), xml.closes("v"):
			text = append(text, xml.before...)
		}
	}
	return unescaped(string(text))
}

// unescaped replaces the likes of _x000D_, which Excel writes for characters that XML cannot hold.
func unescaped(text string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "_x")
		if !found || len(rest) < 5 {
			return out.String() + text
		}
		out.WriteString(before)
		code, err := strconv.ParseUint(rest[:4], 16, 16)
		if err != nil || rest[4] != '_' {
			out.WriteString("_x")
			text = rest
			continue
		}
		out.WriteRune(rune(code))
		text = rest[5:]
	}
}

// cellText keeps a cell that is blank, or holds a tab or a line break, from being taken for a gap between cells.
func cellText(text string) string {
	if text != "" && strings.TrimSpace(text) == "" || strings.ContainsAny(text, "\t\r\n") {
		return table.Spelling(text)
	}
	return text
}

// readSheet writes the rows that hold anything, from the first column that does to the last.
func (b *workbook) readSheet(xml *scanner) string {
	var rows []string
	size, margin, tabs := 0, mostColumns, 0
	for xml.next() && b.parts.fits(size) {
		if !xml.opens("row") {
			continue
		}
		row := b.readRow(xml)
		if row != "" {
			rows, size = append(rows, row), size+len(row)
			margin = min(margin, len(row)-len(strings.TrimLeft(row, "\t")))
			tabs = max(tabs, strings.Count(row, "\t"))
		}
	}
	var out strings.Builder
	for _, row := range rows {
		out.WriteString(row[margin:] + strings.Repeat("\t", tabs-strings.Count(row, "\t")) + "\n")
		if !xml.going() || !b.parts.fits(out.Len()-1) {
			break
		}
	}
	return strings.TrimSuffix(out.String(), "\n")
}

// readRow puts as many tabs before each cell as there are columns before it.
func (b *workbook) readRow(xml *scanner) string {
	var row strings.Builder
	column, tabs := -1, 0
	for depth := xml.depth(); xml.nextIn(depth) && b.parts.fits(row.Len()); {
		if !xml.opens("c") {
			continue
		}
		column = max(column+1, columnOf(xml.attribute("r")))
		cell := b.readCell(xml)
		if cell != "" && xml.require(column < mostColumns) {
			row.WriteString(strings.Repeat("\t", column-tabs) + cell)
			tabs = column
		}
	}
	return row.String()
}

// columnOf returns 0 for A1 and 27 for AB1, or -1 for a cell that does not give its place.
func columnOf(place string) int {
	column := 0
	for i := 0; i < len(place) && 'A' <= place[i] && place[i] <= 'Z' && column <= mostColumns; i++ {
		column = 26*column + int(place[i]-'A') + 1
	}
	return column - 1
}

func (b *workbook) readCell(xml *scanner) string {
	kind, style := xml.attribute("t"), xml.number("s")
	value := content(xml)
	switch {
	case value == "":
		return ""
	case kind == "s":
		index, err := strconv.Atoi(strings.TrimSpace(value))
		if !xml.require(err == nil && 0 <= index && index < len(b.shared)) {
			return ""
		}
		return b.shared[index]
	case kind == "b" && value == "0":
		return "FALSE"
	case kind == "b":
		return "TRUE"
	case kind == "" || kind == "n":
		return b.shownNumber(value, style)
	}
	return cellText(value)
}
