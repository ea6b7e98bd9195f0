package table

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/words"
)

// Several students' code tables for one input are told apart here: in a grid (class_grid.go),
// or one after another (class_blocks.go).

// A Student is one of several answers.
type Student struct {
	Name    string // empty if none was given
	Codes   []Code
	Notices []string
	Err     error // why the answer cannot be read
	// InCells is true if each code had a cell to itself, as in a spreadsheet.
	InCells bool
}

// An Alphabet is what the students wrote codes for.
type Alphabet struct {
	Size int
	// Weight returns the weight of a symbol as it is typed, or "" if there is no such symbol.
	Weight func(typed string) string
}

func (a Alphabet) has(typed string) bool { return a.Weight(typed) != "" }

// mostOf reports whether n symbols are more than half of all.
func (a Alphabet) mostOf(n int) bool { return 2*n > a.Size }

type classReader struct {
	reader
	Alphabet
}

// ReadClass reads the answers of two or more students. It gives none for any other text. The error comes from pace.
func ReadClass(text string, alphabet Alphabet, pace pace.Pace) (class []Student, notices []string, err error) {
	r := &classReader{reader{valueKind: codeValues, pace: pace}, alphabet}
	text = strings.TrimPrefix(text, "\ufeff")
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
	class, unused := r.fromGrid(lines)
	if class == nil {
		class, unused = r.fromBlocks(lines)
	}
	if r.interrupted != nil {
		return nil, nil, r.interrupted
	}
	if class != nil && len(unused) > 0 {
		notices = append(notices, "Not read as an answer or a symbol: "+some(unused)+".")
	}
	return class, notices, nil
}

func lineName(line int) string { return "line " + words.Number(line) }

// headsFigures reports whether a label stands over weights, lengths or totals, and so is no student's name.
func headsFigures(label string) bool {
	return slices.ContainsFunc(strings.Fields(label), func(word string) bool {
		return len(word) > 3 && among(weightHeadings+lengthHeadings+totalWords+"bits cost average ", word)
	})
}

// headsNames reports whether a label stands over or before names.
func headsNames(label string) bool {
	last := label[strings.LastIndex(label, " ")+1:]
	return among(" name names student students pupil surname ", last)
}
