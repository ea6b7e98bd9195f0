package hpack

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
	"huffman-tutor/codec/hpack"
)

// costs are the bits that the strings of a block take: as plain bytes, in the fixed code, and in a Huffman code
// of their own, whose table would have to be sent too. Lengths and padding are left out of all.
type costs struct{ plain, fixed, own, table int }

func costsOf(fields []hpack.Field) costs {
	var text []byte
	for _, f := range fields {
		for _, s := range f.Strings {
			text = append(text, s.Text...)
		}
	}
	c := costs{plain: 8 * len(text), fixed: hpack.Cost(string(text))}
	symbols, weights := codec.CountBytes(text)
	tree, err := codec.Build(weights, codec.Rule{})
	if err != nil {
		return c // there is no text
	}
	var depths [256]int
	for leaf, b := range symbols {
		depths[b] = tree.Depth(leaf)
	}
	for _, b := range text {
		c.own += depths[b]
	}
	c.table = tree.Nodes() + 8*len(symbols) // a bit a node for the shape, and a byte a leaf
	return c
}

func (c costs) bars() g.Node {
	longest := float64(max(c.plain, c.fixed, c.own+c.table, 1))
	row := func(title, class string, bits int) g.Node {
		return view.SizeRow(title, float64(bits)/longest, class, words.Count(bits, "bit"))
	}
	return h.Div(h.Class("sizes"), view.Hook("header-costs"),
		row("Strings as plain bytes", "", c.plain),
		row("In HTTP/2’s code", "strong", c.fixed),
		row("In a code of their own", "soft", c.own),
		row("… with its table", "soft", c.own+c.table))
}

// verdict says what the fixed code does to the strings.
func (c costs) verdict() string {
	if c.plain == 0 {
		return "No text is spelt out, so the Huffman code has nothing to do."
	}
	if c.fixed == c.plain {
		return view.Sentence("The fixed code leaves their strings at {} bits.", c.fixed)
	}
	verb := "shrinks"
	if c.fixed > c.plain {
		verb = "grows"
	}
	return view.Sentence("The fixed code {} their strings from {} to {} bits.", verb, c.plain, c.fixed)
}

// moral weighs the fixed code against the alternatives.
func (c costs) moral() string {
	switch {
	case c.plain == 0:
		return fixedInAdvance
	case c.fixed > c.plain:
		return "Bytes that are rare in headers have codes of up to 30 bits. A sender may leave such a string uncoded."
	case c.own+c.table < c.fixed:
		return view.Sentence("Here a code made for this very text would save {}, even with its table.",
			words.Count(c.fixed-c.own-c.table, "bit"))
	}
	return view.Sentence("A code made for this very text would take {}, but its table {} more. A fixed code sends none.",
		words.Count(c.own, "bit"), c.table)
}
