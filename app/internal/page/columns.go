package page

import (
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
)

// columnPicker chooses the weights of a table that has several columns of numbers.
func (v View) columnPicker() g.Node {
	if len(v.Shown.Columns) == 0 || v.Shown.Standalone() {
		return nil
	}
	options := make([]view.Option, len(v.Shown.Columns))
	for i, column := range v.Shown.Columns {
		options[i] = view.Option{Value: strconv.Itoa(column.Number), Text: column.Title}
	}
	return view.Setting("Weights from", key.Weights, strconv.Itoa(v.Shown.Column), options)
}
