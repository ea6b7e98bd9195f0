package page

import (
	"cmp"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/document"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
)

// fileControls say how a file is read, once it has been.
func (v View) fileControls() g.Node {
	wanted := v.Input.Source()
	file, chosen, ok := wanted.Origin()
	shown, _, _ := v.Shown.Source.Origin()
	if !ok || file != shown {
		return nil
	}
	encoding := cmp.Or(chosen, v.Shown.Decoded.Encoding)
	switch {
	case v.Shown.Form == document.Prose && wanted.IsFile():
		return documentPicker(chosen)
	case v.Shown.Form != document.Plain:
		return nil
	case !wanted.IsFile():
		return view.SettingBy(view.OnInput(action.Recode, ""), "Read as", key.Encoding, encoding, encodings(false))
	}
	return g.Group{
		view.Setting("Read as", key.Encoding, encoding, encodings(true)),
		g.If(v.Shown.Decoded.CRLF, view.Switch("Read CRLF as LF", key.LF, wanted.Link().Has(key.LF))),
	}
}

// documentPicker keeps a document's bytes within reach when the offer is for something else.
func documentPicker(chosen string) g.Node {
	options := []view.Option{{Value: "", Text: "Word text"}, {Value: input.AsBytes, Text: "Bytes"}}
	return view.Setting("Read as", key.Encoding, chosen, options)
}

func encodings(withBytes bool) []view.Option {
	var options []view.Option
	for _, encoding := range source.Encodings {
		if withBytes || encoding.Label != input.AsBytes {
			options = append(options, view.Option{Value: encoding.Label, Text: encoding.Title})
		}
	}
	return options
}
