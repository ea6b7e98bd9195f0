// Package columns draws the merges of a run as columns of weights, the way communications courses do.
//
// Column k lists the trees that wait after k merges, in the order they will be taken from the bottom up.
// So merge k+1 always joins the lowest two of column k, whatever rule settled the ties.
package columns

import (
	"slices"
	"unicode/utf8"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// Key is the link key that shows Build as columns when it is "1".
const Key = "columns"

const (
	mostMeasured  = 300 // symbols; a larger table leaves room for the longest labels there can be
	longestWeight = 8   // characters
	longestSymbol = 6   // characters
	longestCode   = 12  // characters, beside a symbol
)

// A Table is the columns of one run.
type Table struct {
	run *coding.Run
	// The widths of the widest labels, in ems.
	weightEms, symbolEms float64
}

// New returns the table of a run.
func New(run *coding.Run) *Table {
	t := &Table{run: run}
	if len(run.Symbols) > mostMeasured {
		t.weightEms, t.symbolEms = longestWeight*digitEms, longestSymbol*digitEms
		return t
	}
	for id := range run.Tree.Root() {
		t.weightEms = max(t.weightEms, view.TextWidth(t.weight(id), 1))
	}
	for symbol := range run.Symbols {
		t.symbolEms = max(t.symbolEms, view.TextWidth(t.symbol(symbol), 1))
	}
	return t
}

// A State says how far the method has got.
type State struct {
	// Joined counts the merges that have their bracket, and Placed those whose sum is in the next column.
	Joined, Placed int
	// Read counts the merges that have been read back, from the last.
	Read int
	// Column is the one whose lowest two weights the step is about. The window follows it.
	Column int
	// Now lists the nodes that are marked in that column, or as the sum in the next.
	Now []int
	// Trail holds a node whose lines are lit, all the way to the last column.
	Trail []int
}

// Finished is the state in which every code has been read.
func (t *Table) Finished() State {
	return State{Joined: t.merges(), Placed: t.merges(), Read: t.merges()}
}

func (t *Table) merges() int { return len(t.run.Tree.Merges()) }

// columns leaves out the root, which would stand alone.
func (t *Table) columns() int { return max(t.merges(), 1) }

// height returns how many weights a column has.
func (t *Table) height(column int) int { return len(t.run.Symbols) - column }

// nodes lists a column from the row top downward. Its cost does not depend on the rows above.
func (t *Table) nodes(column, top int) []int {
	if t.merges() == 0 {
		return []int{0}
	}
	nodes := coding.Queue(t.run.Tree, column, t.height(column)-top)
	slices.Reverse(nodes)
	return nodes
}

// sum returns the node that is made of the lowest two of a column.
func (t *Table) sum(column int) int { return t.run.Tree.Merges()[column].Parent }

// takenIn returns the column in which a node is one of the lowest two.
func (t *Table) takenIn(id int) int { return t.run.Tree.Parent(id) - len(t.run.Symbols) }

func (t *Table) weight(id int) string {
	weight := t.run.Tree.Weight(id)
	exact := t.run.Exact(weight)
	if utf8.RuneCountInString(exact) < longestWeight {
		return exact
	}
	return t.run.Brief(weight)
}

func (t *Table) symbol(id int) string { return words.Shorten(t.run.Label(id), longestSymbol) }
