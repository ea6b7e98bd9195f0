package limit

import (
	"math"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// mostBars is how many bars fit the smallest picture.
const mostBars = 6

// share writes the part of the room that a code of some bits takes.
func share(bits int) g.Node {
	const mostSpelt = 9
	switch {
	case bits == 0:
		return g.Text("1")
	case bits > mostSpelt:
		return g.Group{g.Text("1/2"), h.Sup(g.Text(words.Number(bits)))}
	}
	return view.Say("1/{}", 1<<bits)
}

func shareOf(bits int) float64 { return math.Ldexp(1, -bits) }

// shareRoom shows how Huffman's codes share the room.
func (s *scene) shareRoom(frame *lesson.Frame, screen *view.Screen) {
	frame.Say = view.Say("Think of the tree as room to share: a code of 1 bit takes 1/2 of it, one of 2 bits 1/4, " +
		"and so on. Huffman's codes fill it exactly.")
	frame.Why = view.Say("Lengths fit a prefix-free code exactly when their shares add up to 1 or less.")
	shown := s.Heaviest
	if len(shown) > mostBars {
		shown = shown[:mostBars-1]
	}
	var bars g.Group
	used := 0.0
	for _, symbol := range shown {
		bits := s.Tree.Depth(symbol)
		note := view.Say("{} take{} {}", words.Count(bits, "bit"), view.When(bits == 1, "s"), share(bits))
		bars = append(bars, roomBar(screen.Chip(s, symbol), note, piece(view.Hue(s.Run, symbol), used, shareOf(bits))))
		used += shareOf(bits)
	}
	if len(shown) < len(s.Symbols) {
		others := view.Say("{} more", len(s.Symbols)-len(shown))
		bars = append(bars, roomBar(others, g.Text("take the rest"), piece("", used, 1-used)))
	}
	frame.Picture = h.Div(h.Class("room"), bars)
}

// freeRoom turns the search for lengths into buying room, a bit at a time.
func (s *scene) freeRoom(frame *lesson.Frame, screen *view.Screen) {
	symbol := s.Heaviest[0]
	frame.Lines = []int{goalLine}
	frame.Say = view.Say("Start all {} symbols at 0 bits. Each then takes a whole room, and there is only one, "+
		"so {} must be freed as cheaply as possible.",
		len(s.Symbols), view.Strong(words.Count(len(s.Symbols)-1, "room")))
	frame.Why = view.Say("Each bit given to a symbol halves its share and costs its weight: {} for {}. "+
		"No bit past bit {} is on offer.", s.Exact(s.Weights[symbol]), screen.Chip(s, symbol), s.limit)
	whole := piece(view.Hue(s.Run, symbol), 0, 1)
	bars := g.Group{roomBar(screen.Chip(s, symbol), g.Text("0 bits take it all"), whole)}
	for bit := 1; bit <= min(s.limit, mostBars-1); bit++ {
		kept := piece(view.Hue(s.Run, symbol), 0, shareOf(bit))
		freed := piece("freed", shareOf(bit), shareOf(bit))
		note := view.Say("frees {}, costs {}", share(bit), s.Brief(s.Weights[symbol]))
		bars = append(bars, roomBar(view.Say("Bit {}", bit), note, kept, freed))
	}
	frame.Picture = h.Div(h.Class("room"), bars)
}

// roomBar draws the whole room as a bar, with some pieces of it marked.
func roomBar(title, note g.Node, pieces ...g.Node) g.Node {
	return h.Div(h.Span(h.Class("room-title"), title), h.Span(h.Class("room-bar"), g.Group(pieces)), h.Span(note))
}

func piece(class string, from, width float64) g.Node {
	return h.Span(view.Class(class), view.Style("left:"+view.Px(100*from)+"%;width:"+view.Px(100*width)+"%"))
}
