package view

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/source"
)

// A Phrase is a piece of running text. Its Class is "", "now", "lit" or "bad".
type Phrase struct{ Text, Class string }

// Passage sets phrases as running text, in a box that stays scrolled to their end.
func Passage(label string, phrases []Phrase, more ...g.Node) g.Node {
	text := penned(func(p *pen) {
		for _, phrase := range wholeCharacters(phrases) {
			if phrase.Class == "" {
				p.text(readable(phrase.Text))
				continue
			}
			p.raw(`<mark class="`).raw(phrase.Class).raw(`">`).text(readable(phrase.Text)).raw("</mark>")
		}
	})
	return h.Div(h.Class("passage"), h.Role("group"), h.Aria("label", label), h.TabIndex("0"),
		h.P(g.Attr("dir", "auto"), g.Group(more), text))
}

// wholeCharacters joins phrases that are bytes of one character.
func wholeCharacters(phrases []Phrase) []Phrase {
	joined := make([]Phrase, 0, len(phrases))
	for _, phrase := range phrases {
		last := len(joined) - 1
		if last < 0 || utf8.FullRuneInString(joined[last].Text) {
			joined = append(joined, phrase)
			continue
		}
		joined[last] = Phrase{joined[last].Text + phrase.Text, cmp.Or(phrase.Class, joined[last].Class)}
	}
	return joined
}

// readable gives stray bytes and control characters their labels. Spaces and line breaks stay what they are.
func readable(text string) string {
	if !strings.ContainsFunc(text, unreadable) {
		return text
	}
	var shown strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if unreadable(r) {
			shown.WriteString("‹" + source.Label(text[:size]) + "›")
		} else {
			shown.WriteString(text[:size])
		}
		text = text[size:]
	}
	return shown.String()
}

func unreadable(r rune) bool {
	reorders := r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069
	return r == utf8.RuneError || reorders || unicode.IsControl(r) && r != '\n' && r != '\r' && r != '\t'
}
