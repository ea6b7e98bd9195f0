package app

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson/files"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

func (m *Model) inspecting() bool { return m.shown.stage != nil && m.shown.stage.Inspects }

// specimenRow names the file in the inspector and offers the samples.
func (m *Model) specimenRow() g.Node {
	if !m.inspecting() {
		return nil
	}
	shown := m.shown.specimen
	group := func(title string, twins bool) g.Node {
		var options []view.Option
		for _, s := range samples {
			if s.twin == twins {
				options = append(options, view.Option{Value: s.value, Text: s.title})
			}
		}
		return h.Div(h.Class("setting"), h.Span(g.Text(title)), view.Segments(title, shown.sample, options, func(value string) g.Node { return view.Do("sample", value) }))
	}
	return h.Div(h.ID("specimen-row"),
		h.P(h.Title(shown.Name), g.El("bdi", view.Strong(shown.Name)), h.Span(h.Class("remark"), g.Text(words.Count(len(shown.Data), "byte")))),
		group("Samples", false), group("Your input as", true),
		view.Menu("elsewhere", "Where else?", h.H2(g.Text("Where else Huffman codes live")), files.Elsewhere()))
}

// twinSizes shows what LZ77 adds: the browser's gzip has it, and ours has not.
func (s *specimen) twinSizes() g.Node {
	if s.ours == "" {
		return g.Attr("hidden")
	}
	most := float64(max(len(s.from), len(s.ours), len(s.browsers)))
	row := func(title, class string, size int) g.Node {
		return view.SizeRow(title, float64(size)/most, class, words.Count(size, "byte"))
	}
	remark := view.Say("Ours is Huffman coding alone. The browser's can also copy repeats ({}) or use a ready-made code, and is {} smaller.", view.Term("LZ77", "lz77"), words.Count(len(s.ours)-len(s.browsers), "byte"))
	if len(s.browsers) >= len(s.ours) {
		remark = view.Say("Ours is Huffman coding alone. The browser's can also copy repeats ({}), but here it is no smaller.", view.Term("LZ77", "lz77"))
	}
	return g.Group{
		h.Div(h.Class("sizes"), view.Hook("twins"), row("Your input", "", len(s.from)), row("Our gzip", "soft", len(s.ours)), row("The browser's", "strong", len(s.browsers))),
		h.P(h.Class("remark"), remark),
	}
}
