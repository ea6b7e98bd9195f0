package table

import (
	"cmp"
	"slices"
	"strconv"

	"huffman-tutor/app/internal/words"
)

// A Choice settles what a table leaves in doubt. Its fields are as in a link, and "" leaves one to the reader.
type Choice struct {
	Layout string
	Column string // that of the weights, counted from 1
	Marks  string // what the mark in 4.500 or 1,234 is: "thousands" or "decimal"
}

// Options are the other ways to read a table.
type Options struct {
	// Offer, if not nil, is the next likeliest reading.
	Offer *Offer
	// Columns lists those that could hold the weights, if there are several. Column is the one that was read.
	Columns []Column
	Column  int
}

// An Offer is a button's title, and the fields of the Choice that the button sets.
type Offer struct {
	Title  string
	Choice Choice
}

// A Column is a column of numbers or, in a table that runs across, a row or a list of them.
type Column struct {
	Number int // counted from 1, with that of the symbols
	Title  string
}

// newColumn titles a column by its heading, or else as in "Row 3".
func newColumn(kind string, number int, heading string) Column {
	if heading == "" {
		return Column{number, kind + " " + words.Number(number)}
	}
	return Column{number, words.Shorten(heading, 30)}
}

// pick returns the number of the column that the learner chose, or else likeliest.
func (r *reader) pick(columns []Column, likeliest int) int {
	picked := likeliest
	wanted, _ := strconv.Atoi(r.choice.Column)
	if slices.ContainsFunc(columns, func(c Column) bool { return c.Number == wanted }) {
		picked = wanted
	}
	r.options.Column = picked
	if len(columns) > 1 {
		r.options.Columns = columns
	}
	return picked
}

// noteUnusedColumn says so if the chosen column could not be read.
func (r *reader) noteUnusedColumn() {
	wanted, err := strconv.Atoi(r.choice.Column)
	if r.choice.Column != "" && len(r.entries) > 0 && (err != nil || wanted != cmp.Or(r.options.Column, 2)) {
		r.note("The table has no column " + shown(r.choice.Column) + " of weights, so the likeliest is used.")
	}
}
