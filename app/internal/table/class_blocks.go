package table

import (
	"errors"
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
)

// A block is the lines of one student.
type block struct {
	name  string
	first int // the number of the first of lines
	lines []string
	seen  map[string]bool // the symbols that it speaks of
}

// A classLine is a line with what it says of its student.
type classLine struct {
	name, text string   // "name: text", or text alone
	symbols    []string // those that text speaks of
}

func (l classLine) blank() bool { return l.name == "" && trim(l.text) == "" }

// fromBlocks reads answers that follow one another, if at least two speak of most of the symbols.
func (r *classReader) fromBlocks(lines []string) (class []Student, unused []string) {
	var answers []*block
	likely := 0
	for _, b := range r.blocks(lines) {
		if headsFigures(b.name) {
			unused = append(unused, lineName(b.first))
			continue
		}
		answers = append(answers, b)
		if r.mostOf(len(b.seen)) {
			likely++
		}
	}
	if likely < 2 {
		return nil, nil
	}
	for _, b := range answers {
		if r.interrupted == nil {
			class = append(class, r.student(b))
		}
	}
	return class, unused
}

// blocks parts the lines at names, at blank lines, and where a full table starts again.
func (r *classReader) blocks(texts []string) (blocks []*block) {
	lines := make([]classLine, len(texts)+1) // a blank one ends them
	for i, text := range texts {
		lines[i] = r.classLine(text)
	}
	var open *block
	for i, line := range lines[:len(texts)] {
		if line.blank() {
			if open != nil && len(open.lines) > 0 {
				open = nil
			}
			continue
		}
		if r.isName(line, lines[i+1], open) {
			line = classLine{name: strings.Trim(line.text, "#*=- \t")}
		}
		if open == nil || line.name != "" || len(open.seen) >= r.Size && open.repeats(line) {
			open = &block{name: line.name, first: i + 1, seen: map[string]bool{}}
			blocks = append(blocks, open)
		}
		open.add(line, i+1)
	}
	return blocks
}

func (b *block) repeats(line classLine) bool { return len(line.symbols) > 0 && b.seen[line.symbols[0]] }

func (b *block) add(line classLine, number int) {
	if trim(line.text) == "" {
		return
	}
	if len(b.lines) == 0 {
		b.first = number
	}
	b.lines = append(b.lines, line.text)
	for _, symbol := range line.symbols {
		b.seen[symbol] = true
	}
}

// isName reports whether a line with no symbols is the next student's name, and not a part of the open block.
func (r *classReader) isName(line, next classLine, open *block) bool {
	fields := strings.Fields(strings.NewReplacer(",", " ", "|", " ").Replace(line.text))
	switch {
	case line.name != "" || len(line.symbols) > 0 || len(fields) == 0:
		return false
	case among(codeHeadings, fields[len(fields)-1]) || headsFigures(line.text):
		return false
	case open == nil:
		return true
	case len(open.seen) == 0:
		return len(next.symbols) > 0 && next.name == ""
	}
	strayCode := len(fields) == 2 && isBits(fields[1])
	return open.repeats(next) && next.name == "" || len(open.seen) >= r.Size && !strayCode
}

func (r *classReader) classLine(text string) classLine {
	line := classLine{text: text}
	for _, mark := range []string{":", "\t"} {
		before, after, found := strings.Cut(text, mark)
		if found && r.namesStudent(trim(before), trim(after)) {
			line = classLine{name: wholeCell(trim(before)).text, text: after}
			break
		}
	}
	line.symbols = r.symbolsIn(line.text)
	labelled := strings.EqualFold(line.name, "name") || strings.EqualFold(line.name, "student")
	if labelled && len(line.symbols) == 0 && trim(line.text) != "" {
		return classLine{name: trim(line.text)}
	}
	return line
}

// namesStudent reports whether "before: after" is a name with an answer, and not a symbol with its code.
func (r *classReader) namesStudent(before, after string) bool {
	if before == "" || strings.ContainsAny(before[:1], "{[(") || among(codeHeadings, after) {
		return false
	}
	startsWithValue := after != "" && isDigit(after[0])
	if r.has(wholeCell(before).symbol()) {
		return !startsWithValue && len(r.symbolsIn(after)) > 1
	}
	if startsWithValue {
		return len(r.symbolsIn(after)) > 1 && r.has(after[:wordSize(after)])
	}
	return len(r.symbolsIn(before)) == 0
}

// symbolsIn lists the symbols that a line gives a value, or holds in brackets.
func (r *classReader) symbolsIn(text string) (symbols []string) {
	cells := r.scan(trim(text))
	inTree := strings.ContainsAny(text, "([") && !slices.ContainsFunc(cells, cell.isValue)
	for i := 0; i < len(cells); i++ {
		valued := i+1 < len(cells) && cells[i+1].text != "" && isDigit(cells[i+1].text[0])
		if (valued || inTree) && r.has(cells[i].symbol()) {
			symbols = append(symbols, cells[i].symbol())
			if valued {
				i++
			}
		}
	}
	return symbols
}

// student reads a block as any code table is read.
func (r *classReader) student(b *block) Student {
	text := strings.Join(b.lines, "\n")
	s := Student{Name: b.name, InCells: strings.Contains(text, "\t")}
	s.Codes, s.Notices, s.Err = ReadCodesNoting(text, r.pace)
	if s.Err != nil || len(s.Notices) > 0 {
		// Blank lines in front make the messages count lines as the whole text does.
		s.Codes, s.Notices, s.Err = ReadCodesNoting(strings.Repeat("\n", b.first-1)+text, r.pace)
	} else {
		for i := range s.Codes {
			s.Codes[i].Line += b.first - 1
		}
	}
	if errors.Is(s.Err, pace.ErrCancelled) {
		r.interrupted = s.Err
	}
	return s
}
