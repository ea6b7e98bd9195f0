package export

import (
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/given"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// givenCSV writes a code that has no weights. mark is the byte-order mark, if one is needed.
func givenCSV(mark string, in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error) {
	return join(mark+"symbol,code\r\n", len(in.Symbols), func(i int) string {
		return csvCell(in.Symbols[i]) + "," + tree.Code(i).String() + "\r\n"
	}, "", pace)
}

// givenJSON writes a code that has no weights, as one object from symbols to codes.
func givenJSON(in *source.Input, tree *codec.Tree, pace pace.Pace) (string, error) {
	return join("{", len(in.Symbols), func(i int) string {
		symbol := in.Symbols[i]
		if !utf8.ValidString(symbol) {
			symbol = table.Spelling(symbol)
		}
		name := strings.TrimPrefix(jsonSymbol(symbol), `"symbol": `)
		return view.When(i > 0, ",") + "\n  " + name + `: "` + tree.Code(i).String() + `"`
	}, "\n}\n", pace)
}

// GivenSheet lays out a prefix-free code that was given without weights.
func GivenSheet(run *coding.Run) g.Node {
	screen := view.NewScreen()
	code, _ := given.Examine(lesson.Setup{Run: run, Code: run.Input, Pace: pace.Unhurried}) // only a pace can fail
	row := func(symbol int) []any {
		bits := run.Tree.Code(symbol).String()
		return []any{screen.Chip(run, symbol), h.Code(g.Text(bits)), len(bits), words.Halved(len(bits))}
	}
	return g.Group{
		h.H1(g.Text("A given code: worked solution")), code.Figures(screen),
		heading("Tree"), picture(lesson.GivenTree(run, run.Tree), run.Tree.Longest()),
		heading("Codes"),
		grid(len(run.Symbols), "The CSV export has every code.", []any{"Symbol", "Code", "Length", "Room"}, row),
	}
}
