package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/lesson/files/hpack"
	"huffman-tutor/app/internal/specimen"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// specimenRow names the file in Real files and offers the samples: as buttons, or as a list where those do not fit.
func (v View) specimenRow() g.Node {
	shown := v.Shown.Specimen
	size := h.Span(h.Class("remark"), g.Text(words.Count(len(shown.Data), "byte")))
	own := []view.Option{{Value: specimen.Ours, Text: "Your input"}, pasteOption}
	ownShown := shown.Sample
	if shown.Twins != nil {
		ownShown = specimen.Ours // one button stands for both twins
	}
	return h.Div(h.ID("specimen-row"),
		h.P(h.Title(shown.Name), g.El("bdi", view.Strong(shown.Name)), size),
		view.Segments("Samples", shown.Sample, samples(false, ""), chooseSample),
		view.Segments("Your own", ownShown, own, chooseSample),
		sampleList(shown.Sample),
		g.If(shown.Sample == specimen.Hex, v.hexRow()))
}

func chooseSample(value string) g.Node { return view.Do(action.Sample, value) }

var pasteOption = view.Option{Value: specimen.Hex, Text: "Paste hex"}

// samples lists either the twins or the other samples, with some words before each title.
func samples(twins bool, before string) (options []view.Option) {
	for _, s := range files.Samples {
		if s.Twin == twins {
			options = append(options, view.Option{Value: s.Value, Text: before + s.Title})
		}
	}
	return options
}

func sampleList(current string) g.Node {
	var options []view.Option
	if current == "" {
		options = append(options, view.Option{Text: "Samples"})
	}
	options = append(options, samples(false, "Sample: ")...)
	options = append(options, samples(true, "Input: ")...)
	options = append(options, pasteOption)
	return view.Select(current, options, h.ID("samples"), h.Aria("label", "Samples"), view.OnInput(action.Sample, ""))
}

// hexRow is the field for pasted bytes, and the choice of how to read them.
func (v View) hexRow() g.Node {
	readings := []view.Option{{Text: "A file"}, {Value: hpack.Name, Text: "HTTP/2 headers"}}
	return h.Div(h.ID("hex-row"),
		h.Textarea(h.ID(key.Hex), h.Rows("2"), h.Aria("label", "Bytes in hexadecimal"), h.Placeholder("1f 8b 08 00 …"),
			view.Bind(key.Hex, v.Address.Keys().Get(key.Hex))),
		view.Setting("Read as", key.As, v.Address.Keys().Get(key.As), readings))
}

// hexProblem says where pasted hexadecimal goes wrong, if any is on show.
func (v View) hexProblem() string {
	if !v.Shown.Inspects() {
		return ""
	}
	return v.Shown.Specimen.Problem
}

// twinSizes shows what LZ77 adds: the browser's gzip has it, and ours has not.
func twinSizes(s *specimen.Specimen) g.Node {
	if s.Twins == nil {
		return g.Attr("hidden")
	}
	plain, ours, browsers := len(s.From), len(s.Twins.Ours), len(s.Twins.Browsers)
	row := func(title, class string, size int) g.Node {
		share := float64(size) / float64(max(plain, ours, browsers))
		return view.SizeRow(title, share, class, words.Count(size, "byte"))
	}
	return g.Group{
		view.Segments("Your input as", s.Sample, samples(true, ""), chooseSample),
		h.Div(h.Class("sizes"), view.Hook("twins"),
			row("Your input", "", plain), row("Our gzip", "soft", ours), row("The browser's", "strong", browsers)),
		h.P(h.Class("remark"), compareTwins(ours-browsers)),
	}
}

func compareTwins(saved int) g.Node {
	const both = "Ours is Huffman coding alone. The browser's can also copy repeats ({})"
	lz77 := view.Term("LZ77", "lz77")
	if saved <= 0 {
		return view.Say(both+", but here it is no smaller.", lz77)
	}
	return view.Say(both+" or use a ready-made code, and is {} smaller.", lz77, words.Count(saved, "byte"))
}
