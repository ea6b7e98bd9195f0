package page

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/specimen"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// specimenRow names the file in Real files and offers the samples.
func (v View) specimenRow() g.Node {
	shown := v.Shown.Specimen
	size := h.Span(h.Class("remark"), g.Text(words.Count(len(shown.Data), "byte")))
	return h.Div(h.ID("specimen-row"),
		h.P(h.Title(shown.Name), g.El("bdi", view.Strong(shown.Name)), size),
		samples("Samples", false, shown.Sample),
		samples("Your input as", true, shown.Sample),
		view.Menu("elsewhere", "Where else?", h.H2(g.Text("Where else Huffman codes live")), files.Elsewhere()))
}

// samples offers either the twins or the other samples.
func samples(title string, twins bool, current string) g.Node {
	var options []view.Option
	for _, s := range files.Samples {
		if s.Twin == twins {
			options = append(options, view.Option{Value: s.Value, Text: s.Title})
		}
	}
	choose := func(value string) g.Node { return view.Do(action.Sample, value) }
	return h.Div(h.Class("setting"), h.Span(g.Text(title)), view.Segments(title, current, options, choose))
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
