package document

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	xmlSpace = " \t\r\n"
	// deepest is far more levels of elements than any document has.
	deepest = 256
)

// A scanner walks the tags of XML that a program wrote. It stands in for encoding/xml, to keep the
// download small and to pause as it goes. Names lose their prefix, and only XML's own entities are known.
type scanner struct {
	parts *parts
	xml   string
	at    int
	steps int

	// The tag that was read last. <a/> is read as <a> and then </a>.
	name, attributes string
	closing, empty   bool
	// before is the text between that tag and the one before it.
	before []byte
	// inside lists the elements that are open.
	inside []string
}

func (p *parts) scan(xml string) *scanner { return &scanner{parts: p, xml: xml} }

func (s *scanner) opens(name string) bool  { return !s.closing && s.name == name }
func (s *scanner) closes(name string) bool { return s.closing && s.name == name }

// next moves to the next tag, and reports whether there is one.
func (s *scanner) next() bool {
	s.before = s.before[:0]
	if s.empty {
		s.empty = false
		return s.leave()
	}
	for s.going() {
		if !strings.Contains(s.xml[s.at:], "<") {
			s.require(s.depth() == 0)
			return false
		}
		s.before = s.appendText(s.before, s.until("<"))
		switch {
		case s.skip("![CDATA["):
			s.before = append(s.before, s.until("]]>")...)
		case s.skip("!--"):
			s.until("-->")
		case s.skip("?"), s.skip("!"):
			s.until(">")
		default:
			return s.readTag()
		}
	}
	return false
}

// nextIn is next, but stops at the end of the element that is open at a depth.
func (s *scanner) nextIn(depth int) bool { return s.next() && s.depth() >= depth }

func (s *scanner) depth() int { return len(s.inside) }

// skipElement moves from an opening tag to its closing one.
func (s *scanner) skipElement() {
	depth := s.depth()
	for more := true; more; {
		more = s.nextIn(depth)
	}
}

func (s *scanner) going() bool {
	s.steps++
	if s.steps%2048 == 0 {
		s.parts.fail(s.parts.pace("Reading the document", s.at, len(s.xml)))
	}
	return s.parts.err == nil
}

// require fails unless the XML is sound in some respect.
func (s *scanner) require(sound bool) bool {
	if !sound {
		s.parts.fail(errDamaged)
	}
	return s.parts.err == nil
}

func (s *scanner) skip(prefix string) bool {
	found := strings.HasPrefix(s.xml[s.at:], prefix)
	if found {
		s.at += len(prefix)
	}
	return found
}

// until returns what stands before a mark, and moves past the mark.
func (s *scanner) until(mark string) string {
	text, rest, found := strings.Cut(s.xml[s.at:], mark)
	s.require(found)
	s.at = len(s.xml) - len(rest)
	return text
}

func (s *scanner) readTag() bool {
	s.closing = s.skip("/")
	start := s.at
	for !s.skip(">") {
		switch {
		case !s.require(s.at < len(s.xml)):
			return false
		case s.skip(`"`): // a value may hold a >
			s.until(`"`)
		case s.skip("'"):
			s.until("'")
		default:
			s.at++
		}
	}
	tag, empty := strings.CutSuffix(s.xml[start:s.at-1], "/")
	end := strings.IndexAny(tag, xmlSpace)
	if end < 0 {
		end = len(tag)
	}
	s.name, s.attributes = localName(tag[:end]), tag[end:]
	if s.closing {
		return s.leave()
	}
	s.empty = empty
	s.inside = append(s.inside, s.name)
	return s.require(s.depth() <= deepest)
}

// leave closes the innermost element.
func (s *scanner) leave() bool {
	last := s.depth() - 1
	if !s.require(last >= 0 && s.inside[last] == s.name) {
		return false
	}
	s.closing, s.inside = true, s.inside[:last]
	return true
}

func localName(name string) string { return name[strings.IndexByte(name, ':')+1:] }

// attribute returns a value of the last tag, or "".
func (s *scanner) attribute(wanted string) string {
	for rest := s.attributes; ; {
		name, quoted, _ := strings.Cut(rest, "=")
		quoted = strings.TrimLeft(quoted, xmlSpace)
		if quoted == "" {
			return ""
		}
		var value string
		value, rest, _ = strings.Cut(quoted[1:], quoted[:1])
		if localName(strings.Trim(name, xmlSpace)) == wanted {
			return string(s.appendText(nil, value))
		}
	}
}

// number returns an attribute that is a whole number, or else 0.
func (s *scanner) number(attribute string) int {
	n, _ := strconv.Atoi(s.attribute(attribute))
	return n
}

// appendText replaces entities, and line ends as XML asks.
func (s *scanner) appendText(out []byte, raw string) []byte {
	for s.going() {
		at := strings.IndexAny(raw, "&\r")
		if at < 0 {
			break
		}
		out = append(out, raw[:at]...)
		if raw[at] == '\r' {
			out, raw = append(out, '\n'), strings.TrimPrefix(raw[at+1:], "\n")
			continue
		}
		name, rest, ended := strings.Cut(raw[at+1:], ";")
		r, known := entity(name)
		s.require(ended && known)
		out, raw = utf8.AppendRune(out, r), rest
	}
	return append(out, raw...)
}

var entities = map[string]rune{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

func entity(name string) (r rune, known bool) {
	digits, numbered := strings.CutPrefix(name, "#")
	if !numbered {
		r, known = entities[name]
		return r, known
	}
	base := 10
	if strings.HasPrefix(digits, "x") {
		digits, base = digits[1:], 16
	}
	n, err := strconv.ParseUint(digits, base, 21)
	return rune(n), err == nil
}
