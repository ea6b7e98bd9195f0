package deflate

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/deflate"
)

func (r *reading) codeTitle() string {
	return view.Sentence("{} code of block {} ({})", alphabetTitles[r.alphabet], r.shown.Number+1, kindNames[r.shown.Kind])
}

// table lists the code on show, shortest first.
func (r *reading) table() g.Node {
	c := r.shown.codes[r.alphabet]
	if c == nil {
		return parts.NoCodes(r.whyNoCode())
	}
	return c.Table(r.screen, r.codeTitle(), r.lit(c), r.origin(c))
}

// origin says where the codes come from.
func (r *reading) origin(c *parts.Code) string {
	switch {
	case r.shown.Kind == deflate.Fixed:
		return "These codes are in the standard, so the block stores no table."
	case len(c.Symbols) == 1:
		return "A lone code still takes one bit, and leaves the other pattern unused."
	}
	return "A file stores only the lengths. The codes follow from them, in canonical order."
}
