package bzip2

import (
	_ "embed" // for the word's file
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/bzip2"
)

// The sorting is shown on a word. Its ranks and symbols are read from the file that bzip2 makes of it.
const word = "banana"

//go:embed banana.bz2
var wordFile string

// The steps from the word to its symbols.
const (
	rotated = iota
	sorted
	lastColumn
	ranked
	spelt
)

// sortingWords holds each step's sentence, and its line of why.
var sortingWords = [spelt + 1][2]string{
	{"Before it codes a block, bzip2 reorders it. Take “banana”, and write it starting from each of its letters.",
		"These rows are its rotations. A real block has up to 900,000."},
	{"Sort the rows. Those that start alike now stand together.",
		"A row’s last letter is the one that comes before its first in the word."},
	{"Keep only the last column, where equal letters have gathered (the Burrows–Wheeler transform).",
		"Both “na” rows end in a. This column and the number of the word’s own row are enough to undo the sorting."},
	{"Replace each letter by its rank in a list that starts as a, b, n, then move that letter to the front.",
		"Ranks count from 0, so a letter that repeats is always 0 (move-to-front)."},
	{"Count the 0s in each run: RUNA is one, and RUNB two. These are the symbols that get Huffman codes.",
		"In a long text, sorting makes low ranks common, and common symbols get short codes."},
}

func showSorting(step int, screen *view.Screen) lesson.Frame {
	rows := rotations()
	columns := g.Group{drawRows("Rotations", rows, false, screen)}
	if step >= sorted {
		slices.Sort(rows)
		columns = append(columns, drawRows("Sorted", rows, step >= lastColumn, screen))
	}
	frame := lesson.Frame{
		Picture: g.Group{h.Div(h.Class("rotations"), columns), results(step, screen)},
		Say:     g.Text(sortingWords[step][0]),
		Why:     g.Text(sortingWords[step][1]),
		Side: parts.NoCodes("None yet: these steps only prepare the symbols. " +
			"One more comes first, but leaves this word alone: runs of four or more equal bytes become four and a count."),
	}
	if step == spelt {
		frame.Why = view.Say("{} {}.", frame.Why, view.Link("Decode the file", view.Set(viewKey, "", key.Step, "0")))
	}
	return frame
}

func rotations() (rows []string) {
	for i := range len(word) {
		rows = append(rows, word[i:]+word[:i])
	}
	return rows
}

// drawRows sets rows of letters under a title, perhaps with only the last column in colour.
func drawRows(title string, rows []string, onlyLast bool, screen *view.Screen) g.Node {
	lines := g.Group{h.P(h.Class("remark"), g.Text(title))}
	for _, row := range rows {
		var chips g.Group
		for i, symbol := range byteSymbols(row) {
			chips = append(chips, screen.Chip(names{}, symbol, view.When(onlyLast && i < len(row)-1, "ahead")))
		}
		lines = append(lines, h.Div(h.Class("strip"), chips))
	}
	return h.Div(lines)
}

// results shows what the word has become by a step. Rows still to come keep their place.
func results(step int, screen *view.Screen) g.Node {
	file, _ := bzip2.Read(wordFile, len(word), nil)
	block := file.Block(0)
	var letters, ranks, symbols g.Group
	for _, token := range block.Tokens(0) {
		symbols = append(symbols, screen.Chip(namesOf(block), token.Symbol))
		for range token.Count {
			letters = append(letters, screen.Chip(names{}, firstByte+int(token.Byte)))
			rank := strings.IndexByte(token.Recent, token.Byte)
			ranks = append(ranks, h.Span(h.Class("chip other"), view.Say("{}", rank)))
		}
	}
	row := func(title string, from int, chips g.Group) g.Node {
		return view.Labelled(view.When(step >= from, title), h.Div(h.Class("strip"), g.If(step >= from, chips)))
	}
	return h.Div(h.Class("prepared"),
		row("Column", lastColumn, letters), row("Ranks", ranked, ranks), row("Symbols", spelt, symbols))
}
