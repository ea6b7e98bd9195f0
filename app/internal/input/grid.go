package input

import (
	"slices"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

// The grid shows a table as cells to edit.
type grid struct {
	// edited holds the cells while the learner edits them, for a half-typed row may not read as one.
	edited []table.Row
	// start is the first row on show.
	start int
}

// GridStart returns the first row that the learner has asked to see.
func (in *Input) GridStart() int { return in.grid.start }

// GridRows returns the cells of the table as it was read, with any edits that could not be read yet.
func (in *Input) GridRows(read *source.Input) []table.Row {
	if in.grid.edited == nil && read != nil && read.Table != nil {
		return read.Table.Rows
	}
	return in.grid.edited
}

// editGrid rewrites the table after a change to a cell. The row after the last adds one.
func (in *Input) editGrid(a action.Action, shown Shown) Change {
	rows := slices.Clone(in.GridRows(shown.Input))
	at := min(action.Number(a.Arg), len(rows))
	if at == len(rows) {
		rows = append(rows, table.Row{})
	}
	if a.Name == action.GridSymbol {
		rows[at].Symbol = a.Value
	} else {
		rows[at].Weight = a.Value
	}
	change := in.change(link.Of(key.Table, table.Write(rows)))
	in.grid.edited = rows
	return change
}
