// Package hpack shows the fixed Huffman code of HTTP/2 at work in a header block, pasted or made of typed lines.
package hpack

import (
	"cmp"
	"errors"
	"strings"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/hpack"
)

// Name is the value of the link keys "as" and "sample" for HTTP/2.
const Name = "hpack"

const typeLines = action.OfStage + "type-headers" // Value: the lines

// noLines stands for an emptied field, because a key without a value would bring the sample back.
const noLines = "\n"

const request = `:method: GET
:path: /trees/oak.html
:authority: example.org
accept-language: en-GB,en;q=0.8
cookie: seen=roots`

// Format is HTTP/2's headers. A block bears no mark, so the learner has to say that it is one.
var Format = lesson.Format{
	Recognises: func(string) bool { return false },
	Samples:    []lesson.Sample{{Value: Name, Title: "HTTP/2", File: "Header lines", Data: request}},
}

type scene struct {
	// lines are those of which the block was made, if typed is true.
	typed        bool
	lines, block string
	fields       []hpack.Field
	spans        []span
	code         parts.Code
	chart        parts.KeptMap
	costs
	// facts holds the headers for outside scripts.
	facts           string
	problem, notice string
}

// OpenBlock shows the bytes of a header block.
func OpenBlock(block string) lesson.Scene {
	s := &scene{block: block}
	s.read()
	return s
}

// OpenLines shows the block that some lines of "name: value" become.
func OpenLines(lines string) lesson.Scene {
	s := &scene{typed: true, lines: view.When(lines != noLines, lines)}
	s.block = hpack.Write(s.parse())
	s.read()
	return s
}

// parse reads the lines, and gives notice of what it leaves out or changes.
func (s *scene) parse() (headers []hpack.Header) {
	for i, line := range strings.Split(s.lines[:min(len(s.lines), hpack.MostText)], "\n") {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		colon := 1 + strings.Index(line[1:], ":") // a name may start with one
		name := strings.TrimSpace(line[:colon])
		if name == "" || strings.Contains(name, " ") {
			s.notice = view.Sentence("Line {} is left out: a header is one word, a colon and a value.", i+1)
			continue
		}
		small := strings.ToLower(name)
		if small != name && s.notice == "" {
			s.notice = "HTTP/2 sends names in small letters, so capitals in them were changed."
		}
		headers = append(headers, hpack.Header{Name: small, Value: strings.TrimSpace(line[colon+1:])})
	}
	if len(s.lines) > hpack.MostText {
		s.problem = "Only the first 1 MiB of the lines is read."
	}
	return headers
}

func (s *scene) read() {
	var err error
	s.fields, err = hpack.NewDecoder().Read(s.block)
	var fault *hpack.Error
	if errors.As(err, &fault) {
		s.problem = parts.Stopped(fault.Offset, fault.Cause)
	}
	var lines []string
	for i, f := range s.fields {
		s.addField(i)
		if f.Kind != hpack.Resize {
			lines = append(lines, escape(line(f)))
		}
		if f.Missing {
			s.notice = "“?” marks a table entry that this block did not add. An earlier block may have."
		}
	}
	s.facts = strings.Join(lines, "\n")
	s.code = parts.Code{Tree: hpack.Tree(), Alphabet: alphabet{}}
	s.costs = costsOf(s.fields)
}

func line(f hpack.Field) string {
	return nameOf(f) + ": " + cmp.Or(f.Value, view.When(f.Missing && f.Kind == hpack.Indexed, "?"))
}

func nameOf(f hpack.Field) string { return cmp.Or(f.Name, "?") }

// escape percent-encodes only what an attribute could not hold, or what would pass for an escape.
func escape(text string) string {
	var escaped strings.Builder
	for i, b := range []byte(text) {
		if b < ' ' || b > '~' || b == '%' {
			escaped.WriteString(link.Escape(text[i : i+1]))
		} else {
			escaped.WriteByte(b)
		}
	}
	return escaped.String()
}

func (s *scene) Timeline() lesson.Timeline {
	steps := 0
	if len(s.spans) > 0 {
		steps = s.spans[len(s.spans)-1].end
	}
	return lesson.Timeline{Steps: steps, Noun: "Bit", Beat: 500 * time.Millisecond, Hurries: true}
}

func (s *scene) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	if a.Name != typeLines {
		return lesson.Reaction{}
	}
	return lesson.Reaction{Set: link.Of(key.Headers, cmp.Or(a.Value, noLines), key.Step, "end")}
}

// alphabet names the bytes and EOS.
type alphabet struct{}

func (alphabet) Label(symbol int) string {
	if symbol == hpack.EOS {
		return "EOS"
	}
	return source.Label(string([]byte{byte(symbol)}))
}

func (alphabet) Name(symbol int) string {
	if symbol == hpack.EOS {
		return "end of string"
	}
	return source.Name(string([]byte{byte(symbol)}))
}
