package page

import (
	"cmp"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
)

// fileControls say how a file is read, once it has been.
func (v View) fileControls() g.Node {
	wanted := v.Input.Source()
	if !wanted.IsFile() || wanted.File() != v.Shown.Source.File() {
		return nil
	}
	options := make([]view.Option, len(source.Encodings))
	for i, encoding := range source.Encodings {
		options[i] = view.Option{Value: encoding.Label, Text: encoding.Title}
	}
	return g.Group{
		view.Setting("Read as", key.Encoding, cmp.Or(wanted.Get(key.Encoding), v.Shown.Decoded.Encoding), options),
		g.If(v.Shown.Decoded.CRLF, view.Switch("Read CRLF as LF", key.LF, wanted.Link().Has(key.LF))),
	}
}
