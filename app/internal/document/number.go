package document

import (
	"math"
	"strconv"
	"strings"
	"time"

	"huffman-tutor/app/internal/words"
)

// A numberStyle is as much of a cell's format as changes what its number means.
type numberStyle int

const (
	plainNumber numberStyle = iota
	percentage
	date
)

// numberStyles returns that of each style of cell.
func numberStyles(xml *scanner) (styles []numberStyle) {
	// Excel leaves out the formats that it has built in.
	formats := map[int]numberStyle{9: percentage, 10: percentage, 14: date, 15: date, 16: date, 17: date, 22: date}
	for xml.next() {
		switch {
		case xml.opens("numFmt"):
			formats[xml.number("numFmtId")] = styleOf(xml.attribute("formatCode"))
		case xml.opens("cellStyleXfs"), xml.opens("dxfs"): // cells do not refer to these
			xml.skipElement()
		case xml.opens("xf"):
			styles = append(styles, formats[xml.number("numFmtId")])
		}
	}
	return styles
}

// styleOf reads a format such as 0.0% or d-mmm. What is quoted, escaped or in brackets says nothing of the number.
func styleOf(format string) numberStyle {
	for format != "" {
		sign := format[0]
		format = format[1:]
		switch sign {
		case '"':
			_, format, _ = strings.Cut(format, `"`)
		case '[':
			_, format, _ = strings.Cut(format, "]")
		case '\\', '_', '*':
			format = format[min(1, len(format)):]
		case '%':
			return percentage
		case 'd', 'D', 'y', 'Y':
			return date
		}
	}
	return plainNumber
}

// shownNumber writes a stored number for people. A format that shows fewer decimals does not round it.
func (b *workbook) shownNumber(stored string, style int) string {
	n, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil:
		return cellText(stored)
	case style < 0 || style >= len(b.styles):
		return decimal(n)
	case b.styles[style] == percentage:
		return decimal(100*n) + "%"
	case b.styles[style] == date && n >= 0 && n < 3e6:
		return b.day(int(n))
	}
	return decimal(n)
}

// decimal keeps the 15 digits that Excel shows. Those after them are the noise of binary fractions.
func decimal(n float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(n, 'e', 14, 64), 64)
	if n != 0 && (math.Abs(n) < 1e-20 || math.Abs(n) > 1e20) {
		return strconv.FormatFloat(rounded, 'e', -1, 64)
	}
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// day writes a date, which must not pass for a weight: Excel makes one of a fraction typed as 1/4.
func (b *workbook) day(number int) string {
	const days1900To1904 = 1462
	switch {
	case b.from1904:
		number += days1900To1904
	case number < 60: // Excel counts a 29 February 1900
		number++
	}
	year, month, day := time.Date(1899, time.December, 30+number, 0, 0, 0, 0, time.UTC).Date()
	return strconv.Itoa(year) + "-" + words.Padded(strconv.Itoa(int(month)), 2) + "-" +
		words.Padded(strconv.Itoa(day), 2)
}
