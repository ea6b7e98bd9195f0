package adaptive

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	fgk "huffman-tutor/codec/adaptive"
)

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	if s.steps() == 0 {
		return lesson.Frame{
			Picture: view.Invitation("No message to send", "Type one under the table, or try an example.", example()),
			Say:     view.Say("An adaptive code learns from a message as it goes, so weights alone give it nothing to work on."),
		}
	}
	now := still{encoder: s.checkpoints[0].encoder.Tree(), decoder: s.checkpoints[0].decoder.Tree()}
	if at.Step > 0 {
		now = s.replay(at)
	}
	encoder, decoder := s.tree("Encoder", now.encoder, now, at), s.tree("Decoder", now.decoder, now, at)
	decoder.Name = "decoder"
	written := at.Step
	switch leaf := []int{now.leaf}; {
	case at.Step > 0 && at.Beat == sending:
		encoder.Paths, decoder.Now = leaf, nil
		written--
	case at.Beat == receiving:
		encoder.Paths, decoder.Paths = leaf, leaf
	}
	width := screen.Size(view.MainTree).Width - 70
	output := view.Strip{Alphabet: s, Length: written, At: max(written-1, 0),
		Width: width, Read: s.decoded, Class: view.Cursor(written)}
	frame := s.narrate(at, now, screen)
	frame.Side = s.totals(at.Step, screen)
	frame.Picture = g.Group{
		h.Div(h.Class("sides"),
			h.Div(view.Labelled("Encoder", screen.Strip(lesson.TextStrip(s.Run, at.Step, width))), screen.Tree(encoder)),
			h.Div(view.Labelled("Decoder", screen.Strip(output)), screen.Tree(decoder))),
		h.Div(view.Hook("adaptive-bits"), h.Data("bits", s.bits.Slice(0, s.records[at.Step].end).String()),
			screen.Tape(s.tape(at.Step, screen))),
	}
	return frame
}

func (s *scene) decoded(from, to int) []int {
	var symbols []int
	for _, r := range s.records[from+1 : min(to, s.steps())+1] {
		symbols = append(symbols, r.symbol)
	}
	return symbols
}

// forest adds what a layout needs to a tree: how many symbols each node has under it.
type forest struct {
	*fgk.Tree
	leaves []int
}

func (f forest) Leaves(id int) int {
	if f.IsLeaf(id) {
		return min(id, 1) // Unseen is no symbol
	}
	if f.leaves[id] == 0 {
		f.leaves[id] = f.Leaves(f.Child(id, 0)) + f.Leaves(f.Child(id, 1))
	}
	return f.leaves[id]
}

func (s *scene) tree(owner string, tree *fgk.Tree, now still, at lesson.Moment) view.Tree {
	t := view.Tree{
		Forest: forest{tree, make([]int, tree.Nodes())}, Roots: view.Row(tree.Root()), Alphabet: s,
		Title: owner + "'s tree", Classes: map[int]string{fgk.Unseen: "ghost"}, Now: now.swap,
		Symbol: func(id int) int {
			if id == fgk.Unseen {
				return -1
			}
			return s.numbers[tree.Symbol(id)]
		},
		Weight: func(id int) string {
			if id == fgk.Unseen {
				return "new"
			}
			return words.Number(tree.Weight(id))
		},
	}
	if now.swap == nil && at.Step > 0 {
		t.Now = []int{now.leaf}
	}
	t.Focus = t.Now
	return t
}

func (s *scene) tape(step int, screen *view.Screen) view.Tape {
	t := view.Tape{Label: "The bits sent so far", Length: s.records[step].end, Bit: s.bits.At, Now: -1}
	t.From, t.To = screen.TapeWindow(t.Length, s.bits.Len())
	t.To = min(t.To, t.Length)
	for _, r := range s.records[1 : step+1] {
		if r.end <= t.From {
			continue
		}
		group := view.SymbolGroup(s, r.symbol, r.start, r.end)
		group.Class = view.When(r.end == t.Length, "now")
		if r.isNew() {
			t.Groups = append(t.Groups, view.Group{Start: r.start, End: r.spelt, Symbol: -1, Text: "new", Class: "plain"})
			group.Start = r.spelt
		}
		t.Groups = append(t.Groups, group)
	}
	return t
}

// totals sets the bits sent so far against those of the static code, which starts by sending its table.
func (s *scene) totals(step int, screen *view.Screen) g.Node {
	r, last := s.records[step], s.records[s.steps()]
	most := max(last.end, last.static)
	return g.Group{
		h.H2(view.Say("Bits sent after {}", words.Count(step, "symbol"))),
		g.If(last.end <= longestCode, h.P(h.Class("all-bits"), s.code(0, r.end))),
		s.race(step, chart{screen.Size("race"), s.steps(), most}),
		h.Div(h.Class("sizes"), view.Hook("adaptive-totals"),
			view.SizeRow("Adaptive", float64(r.end)/float64(most), "strong", words.Count(r.end, "bit")),
			view.SizeRow("Static + table", float64(r.static)/float64(most), "", words.Count(r.static, "bit"))),
		h.P(h.Class("remark"), view.Say("The static code (dashed) starts with its table, {}. {}",
			words.Count(s.TableBits, "bit"), spellings[s.spelling])),
	}
}
