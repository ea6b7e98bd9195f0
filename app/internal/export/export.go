// Package export writes a tree and its codes as files for other programs, and as a sheet to print.
package export

import (
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// A Format writes a tree over the symbols of an input as the text of a file. The error comes from pace.
type Format func(in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error)

// join puts n pieces between a head and a tail.
func join(head string, n int, piece func(i int) string, tail string, pace pace.Pace) (string, error) {
	var out strings.Builder
	out.WriteString(head)
	for i := range n {
		if err := pace.Every(64, "Writing the file", i, n); err != nil {
			return "", err
		}
		out.WriteString(piece(i))
	}
	out.WriteString(tail)
	return out.String(), nil
}

// exact writes a weight for a code table, without rounding it or grouping its digits.
func exact(in *source.Input, w codec.Weight) string {
	if in.Counted() {
		return w.String()
	}
	return ungrouped(in.Table.Saved(w))
}

func ungrouped(number string) string { return strings.ReplaceAll(number, ",", "") }
