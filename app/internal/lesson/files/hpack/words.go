package hpack

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/hpack"
)

const fixedInAdvance = "The code was made once, from a large sample of web headers, and is the same for all."

// say returns the sentence of a step inside a span, and its line of why.
func (s *scene) say(p span, step, node int, screen *view.Screen) (say g.Node, why string) {
	f := s.fields[p.field]
	switch {
	case step == 0:
		return view.Say("This block has {}, and no code table among them.", words.Count(len(s.block), "byte")),
			fixedInAdvance
	case step == s.Timeline().Steps:
		return view.Say("These headers take {}. {}", words.Count(step/8, "byte"), s.verdict()), s.moral()
	case p.role == head:
		return sayHead(f, step == p.end), "Both sides keep a table of headers: 61 common ones, then those sent lately."
	case p.role == length:
		return sayLength(s.stringOf(p), step == p.end), "Each string says in its first bit whether it is Huffman-coded."
	case p.role == padding:
		return view.Say("1s fill the string’s last byte."),
			"No code of 7 bits or fewer is all 1s, so padding spells nothing."
	case p.role == broken:
		return view.Say("These bits are neither the code of a byte nor padding."), ""
	case p.role == uncoded:
		return view.Say("This string is not coded, so these 8 bits are {} as it stands.",
			screen.Chip(alphabet{}, s.symbolOf(p))), "A sender may skip the code, as when it would make a string longer."
	}
	if step < p.end {
		return s.code.NotALeaf(screen, "the tree", step, node), fixedInAdvance
	}
	return view.Say("{} is {}: {} bits, where a plain byte takes 8.",
			view.Code(s.code.Code(node).String()), screen.Chip(alphabet{}, node), p.end-p.start),
		"Bytes that are common in headers take 5 or 6 bits, and rare ones up to 30."
}

func sayHead(f hpack.Field, whole bool) g.Node {
	switch {
	case !whole:
		return view.Say("A field starts with its kind and a number, which are read without the tree.")
	case f.Kind == hpack.Resize:
		return view.Say("This field gives the table room for {} of recent headers.", words.Count(f.Number, "byte"))
	case f.Missing:
		return view.Say("This field names entry {}, which is not known from this block alone.", f.Number)
	case f.Kind == hpack.Indexed:
		return view.Say("Entry {} is the whole header, {}, so no string follows.", f.Number, quote(line(f)))
	case f.Number == 0:
		return view.Say("This field takes nothing from the table: its name and its value follow as strings.")
	}
	return view.Say("Entry {} gives the name {}. The value follows as a string.", f.Number, quote(f.Name))
}

func sayLength(text hpack.String, whole bool) g.Node {
	if !whole {
		return view.Say("A string starts with a flag and its length, which are read without the tree.")
	}
	return view.Say("A string of {} follows, {}Huffman-coded.",
		words.Count(text.End-text.Body, "byte"), view.When(!text.Coded, "not "))
}

func quote(text string) g.Node { return g.El("bdi", view.Strong(words.Shorten(escape(text), 40))) }
