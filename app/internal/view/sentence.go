package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/words"
)

// Say writes a sentence, putting one of parts in the place of each "{}". A part is a node, an int or text.
func Say(pattern string, parts ...any) g.Node {
	sentence := make(g.Group, 0, 2*len(parts)+1)
	for _, part := range parts {
		var before string
		before, pattern, _ = strings.Cut(pattern, "{}")
		sentence = append(sentence, g.Text(before), phrase(part))
	}
	return append(sentence, g.Text(pattern))
}

// Sentence is Say for plain text.
func Sentence(pattern string, parts ...any) string {
	var sentence strings.Builder
	for _, part := range parts {
		var before string
		before, pattern, _ = strings.Cut(pattern, "{}")
		sentence.WriteString(before + plain(part))
	}
	return sentence.String() + pattern
}

func phrase(part any) g.Node {
	switch part := part.(type) {
	case nil:
		return nil
	case g.Node:
		return part
	}
	return g.Text(plain(part))
}

func plain(part any) string {
	switch part := part.(type) {
	case int:
		return words.Number(part)
	case string:
		return part
	}
	panic("a part of a sentence must be a node, an int or a string")
}

// Strong stresses a part of a sentence.
func Strong(part any) g.Node { return h.B(phrase(part)) }

// List writes "A, B and C", with the given conjunction. If total is more than there are items, it ends "and 5 more".
func List(items []g.Node, total int, conjunction string) g.Node {
	if total > len(items) {
		items = append(items[:len(items):len(items)], Say("{} more", total-len(items)))
	}
	var list g.Group
	for i, item := range items {
		switch {
		case i == 0:
		case i == len(items)-1:
			list = append(list, g.Text(" "+conjunction+" "))
		default:
			list = append(list, g.Text(", "))
		}
		list = append(list, item)
	}
	return list
}

// Code shows bits or other digits, each in its colour.
func Code(bits string) g.Node { return PartCode(bits, 0) }

// PartCode shows bits of which the first few are not decided yet.
func PartCode(bits string, undecided int) g.Node {
	return penned(func(p *pen) {
		if p.raw("<code>"); undecided > 0 {
			p.raw(`<span class="undecided">`).text(bits[:undecided]).raw("</span>")
		}
		for rest := bits[undecided:]; rest != ""; {
			run := len(rest) - len(strings.TrimLeft(rest, rest[:1]))
			p.raw(`<span class="b`).text(rest[:1]).raw(`">`).text(rest[:run]).raw("</span>")
			rest = rest[run:]
		}
		p.raw("</code>")
	})
}

var bitClasses = [...]string{"b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7", "b8", "b9"}

// An Alphabet gives symbols their visible forms.
type Alphabet interface {
	Label(symbol int) string
	// Name says in words what an invisible symbol is, or is "".
	Name(symbol int) string
}

// Hue returns the class that gives a symbol its colour.
// An alphabet with weights chooses; in any other, they take turns.
func Hue(alphabet Alphabet, symbol int) string {
	if weighed, ok := alphabet.(interface{ Colour(symbol int) int }); ok {
		return hues[weighed.Colour(symbol)]
	}
	return hues[symbol%len(hues)]
}

var hues = [coding.Colours]string{"c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9"}

// Points marks an element as showing a symbol, so that pointing at it lights that symbol everywhere.
func Points(symbol int) g.Node { return h.Data("sym", strconv.Itoa(symbol)) }

// Chip shows a symbol on its colour. It is isolated, so right-to-left text cannot reorder what is around it.
func (s *Screen) Chip(alphabet Alphabet, symbol int, classes ...string) g.Node {
	return penned(func(p *pen) { s.chip(p.raw("<bdi"), alphabet, symbol, join(classes)) })
}

// chip writes a Chip whose opening tag has begun.
func (s *Screen) chip(p *pen, alphabet Alphabet, symbol int, class string) {
	const longest = 24
	p.raw(` class="chip `).raw(Hue(alphabet, symbol)).class(When(symbol == s.Pointed, "lit")).class(class)
	p.raw(`" data-sym="`).number(symbol)
	if name := alphabet.Name(symbol); name != "" {
		p.raw(`" title="`).text(name).raw(`" role="img" aria-label="`).text(name)
	}
	p.raw(`">`).text(words.Shorten(alphabet.Label(symbol), longest)).raw("</bdi>")
}

// Chips returns a Chip for each symbol.
func (s *Screen) Chips(alphabet Alphabet, symbols []int) []g.Node {
	return g.Map(symbols, func(symbol int) g.Node { return s.Chip(alphabet, symbol) })
}

// Spoken returns what a screen reader should say for a symbol.
func Spoken(alphabet Alphabet, symbol int) string {
	if name := alphabet.Name(symbol); name != "" {
		return name
	}
	return alphabet.Label(symbol)
}
