// Package programs writes Huffman's algorithm out in five languages, with the
// learner's own symbols in it, and shows it beside the Build stage.
package programs

import (
	"embed"
	"math"
	"strings"
	"unicode/utf8"

	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

// In a listing, the line "@rows" stands for the symbols and their weights, and
// a line that ends in " @2" does the work of line 2 of the pseudocode.
//
//go:embed listings
var listings embed.FS

// A dialect is a language with the tie rule that its program follows.
type dialect struct {
	key, title string
	ties       codec.Ties
	rule       string    // ties as a link has it
	row        [3]string // what stands before, between and after a symbol and its weight
}

var dialects = []dialect{
	{"go", "Go", codec.MergedFirst, "", [3]string{"leaf(", ", ", "),"}},
	{"python", "Python", codec.PythonHeapq, "python", [3]string{"(", ", ", "),"}},
	{"cpp", "C++", codec.CppPriorityQueue, "cpp", [3]string{"{", "s, ", "},"}}, // "…"s keeps a NUL
	{"java", "Java", codec.JavaPriorityQueue, "java", [3]string{"leaf(", ", ", "),"}},
	{"typescript", "TypeScript", codec.MergedFirst, "", [3]string{"[", ", ", "],"}},
}

// dialectOf returns nil for the pseudocode and for an unknown language.
func dialectOf(language string) *dialect {
	for i := range dialects {
		if dialects[i].key == language {
			return &dialects[i]
		}
	}
	return nil
}

// The most that a program takes of the learner's input.
const (
	mostSymbols = 100
	mostBytes   = 100           // in one symbol
	mostWeight  = math.MaxInt32 // in all, so that an int holds it in every language
)

var example = &source.Input{
	Symbols: []string{"A", "B", "R", "C", "D"},
	Weights: []codec.Weight{codec.Whole(5), codec.Whole(2), codec.Whole(2), codec.Whole(1), codec.Whole(1)},
}

// fit returns the input that goes into a program, and a remark if that is not quite the learner's own.
func fit(in *source.Input) (used *source.Input, remark string) {
	const instead = ", so the program has ABRACADABRA."
	if len(in.Symbols) > mostSymbols {
		return example, "Your symbols are too many to list" + instead
	}
	var total codec.Weight
	for symbol := range in.Symbols {
		text := in.Written(symbol)
		if len(text) > mostBytes {
			return example, "One of your symbols is too long to list" + instead
		}
		if !utf8.ValidString(text) {
			remark = "Bytes that are not characters go by their labels."
		}
		total = total.Add(in.Weights[symbol])
	}
	switch {
	case total.Cmp(codec.Whole(mostWeight)) > 0:
		return example, "Your weights have too many digits for an int" + instead
	case !in.Counted():
		remark = "Your weights are scaled to whole numbers."
	}
	return in, remark
}

// A line of a program does the work of one line of the pseudocode, its step, or of none.
type line struct {
	text string
	step int
}

const noStep = -1

// write returns the program for an input that fits.
func (d *dialect) write(in *source.Input) (lines []line) {
	listing, _ := listings.ReadFile("listings/" + d.key + ".txt") // the tests read every one
	for text := range strings.SplitSeq(strings.TrimSpace(string(listing)), "\n") {
		switch code, mark, marked := strings.Cut(text, "@"); {
		case !marked:
			lines = append(lines, line{text, noStep})
		case mark == "rows":
			for symbol, weight := range in.Weights {
				row := d.row[0] + d.quote(in.Written(symbol)) + d.row[1] + weight.String() + d.row[2]
				lines = append(lines, line{code + row, noStep})
			}
		default:
			lines = append(lines, line{strings.TrimSuffix(code, " "), int(mark[0] - '0')})
		}
	}
	return lines
}

// Source returns the program in a language, ready to run, or "" if there is none.
func Source(language string, in *source.Input) string {
	d := dialectOf(language)
	if d == nil {
		return ""
	}
	in, _ = fit(in)
	var program strings.Builder
	for _, l := range d.write(in) {
		program.WriteString(l.text + "\n")
	}
	return program.String()
}
