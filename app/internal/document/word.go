package document

import "strings"

// marks are the elements of a Word document that stand for one character.
var marks = map[string]string{
	"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011", "softHyphen": "\u00ad",
}

// A story gathers the body of a Word document.
type story struct {
	xml        *scanner
	paragraphs []string
	size       int
	// line is the paragraph being read, and around are those that a text box has interrupted.
	line   []byte
	around [][]byte
	// runsOn is true if the end of the paragraph was deleted, so that the next one continues it.
	runsOn bool
	// unended counts the paragraphs that are open.
	unended int
	tables  wordTables
}

func (p *parts) readWord(main string) Document {
	s := story{xml: p.open(main)}
	for s.xml.next() && p.fits(s.size-1) { // the last paragraph has no line feed
		if s.xml.closing {
			s.end()
		} else {
			s.begin()
		}
		s.tables.follow(s.xml, s.paragraphs)
	}
	if len(s.line) > 0 {
		s.paragraphs = append(s.paragraphs, string(s.line))
	}
	return Document{Form: Prose, Name: "a Word document", Text: strings.Join(s.paragraphs, "\n"), Tables: s.tables.all}
}

func (s *story) begin() {
	switch s.xml.name {
	case "del", "moveFrom", "rt", "Fallback": // deleted text, pronunciation, and a text box over again for old programs
		s.xml.skipElement()
	case "pPr":
		s.readProperties()
	case "p":
		s.unended++
		if s.unended > 1 {
			s.around, s.line = append(s.around, s.line), nil
		}
	default:
		s.write(marks[s.xml.name])
	}
}

// readProperties passes over those of a paragraph, whose tab stops are no tabs.
func (s *story) readProperties() {
	for depth := s.xml.depth(); s.xml.nextIn(depth); {
		s.runsOn = s.runsOn || s.xml.opens("del") || s.xml.opens("moveFrom")
	}
}

func (s *story) end() {
	switch s.xml.name {
	case "t": // the code of a field is in an element of another name
		s.write(string(s.xml.before))
	case "p":
		s.endParagraph()
	}
}

func (s *story) write(text string) {
	s.line = append(s.line, text...)
	s.size += len(text)
}

func (s *story) endParagraph() {
	s.unended--
	if !s.runsOn || s.unended > 0 {
		s.paragraphs, s.line = append(s.paragraphs, string(s.line)), s.line[:0]
		s.size++
	}
	s.runsOn = false
	if s.unended > 0 {
		last := len(s.around) - 1
		s.line, s.around = s.around[last], s.around[:last]
	}
}

// wordTables gathers the tables of a story. A table inside another counts as the text of its cell.
type wordTables struct {
	all, rows, cells []string
	// open counts the tables that have begun and not ended, and first is the paragraph that the cell starts with.
	open, first int
}

func (t *wordTables) follow(xml *scanner, paragraphs []string) {
	switch {
	case xml.opens("tbl"):
		t.open++
	case xml.closes("tbl"):
		t.open--
		if t.open == 0 {
			t.all, t.rows = append(t.all, strings.Join(t.rows, "\n")), nil
		}
	case t.open != 1:
	case xml.opens("tc"):
		t.first = len(paragraphs)
	case xml.closes("tc"):
		t.cells = append(t.cells, cellText(strings.Join(paragraphs[t.first:], " ")))
		t.first = len(paragraphs)
	case xml.closes("tr"):
		t.rows, t.cells = append(t.rows, strings.Join(t.cells, "\t")), nil
	}
}
