package limit

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// makeRow shows the row of a bit being made.
func (s *scene) makeRow(frame *lesson.Frame, bit int, screen *view.Screen) {
	frame.Picture = s.board(bit, false, screen).draw()
	if bit == s.limit {
		frame.Lines = []int{listLine}
		frame.Say = view.Say("Begin with bit {}, the last allowed. List the {} symbols, lightest first: "+
			"each is an item that frees {} and costs its weight.", bit, len(s.Symbols), share(bit))
		frame.Why = view.Say("Whole rooms must be freed, so items of {} are of use only in pairs.", share(bit))
		return
	}
	before := s.rows[s.rowOf(bit+1)]
	a, b := before.start[0], before.start[1]
	frame.Lines = []int{packLine, mergeLine}
	frame.Say = view.Say("Pair off the items of bit {} into {}, lightest first: {} and {} make {}. "+
		"Merge in the symbols, for bit {}.", bit+1, words.Count(before.size/2, "package"),
		s.nameItem(a, screen), s.nameItem(b, screen), view.Strong(s.Exact(a.Weight.Add(b.Weight))), bit)
	frame.Why = view.Say("A package frees {} + {} = {}, like a symbol's bit {}: they compete on weight.{}",
		share(bit+1), share(bit+1), share(bit), bit, view.When(before.size%2 == 1, " The odd item drops out."))
}

func (s *scene) nameItem(item codec.Item, screen *view.Screen) g.Node {
	if item.Symbol == codec.None {
		return view.Say("a package of {}", s.Exact(item.Weight))
	}
	return view.Say("{} ({})", screen.Chip(s, item.Symbol), s.Exact(item.Weight))
}

// takeRow shows the items taken from the row of a bit.
func (s *scene) takeRow(frame *lesson.Frame, bit int, screen *view.Screen) {
	taken, symbols := s.taken[s.rowOf(bit)], s.lengthened[s.rowOf(bit)]
	found := view.Sentence("{} and {}", some(symbols, "symbol"), some(taken-symbols, "package"))
	frame.Picture = s.board(bit, true, screen).draw()
	frame.Codes.Tree = s.limited
	frame.Codes.Now = func(symbol int) bool { return s.limited.Depth(symbol) >= bit }
	frame.Codes.Undecided = s.limited.Depth
	if bit == 1 {
		frame.Lines = []int{takeLine}
		frame.Say = view.Say("Each item of bit 1 frees 1/2, so freeing {} takes {} of them. Take the lightest: {}.",
			words.Count(len(s.Symbols)-1, "room"), view.Strong(taken), found)
		frame.Why = view.Say("Together they cost {}, and no choice of bits frees that much for less.",
			lesson.Bits(s.Run, s.limited.TotalBits()))
		return
	}
	frame.Lines = []int{unpackLine}
	frame.Say = view.Say("Open the {} just taken. Inside are the lightest {} items of bit {}: {}.",
		words.Pick(taken/2, "package", words.Count(taken/2, "package")), view.Strong(taken), bit, found)
	frame.Why = view.Say("Each symbol taken gains a bit. It has one chance in each of {} rows, so no code passes {}.",
		s.limit, words.Count(s.limit, "bit"))
}

// some counts things, of which there may be none.
func some(count int, noun string) string {
	if count == 0 {
		return "no " + noun + "s"
	}
	return words.Count(count, noun)
}
