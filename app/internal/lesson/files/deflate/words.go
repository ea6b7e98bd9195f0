package deflate

import (
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/deflate"
)

func (s *scene) sayNoStream() g.Node {
	if s.Note != "" {
		return g.Text(s.Note)
	}
	return view.Say("This {} {} gives no DEFLATE data to read. The map shows what could be made out.", s.Kind, s.whole)
}

func (r *reading) whyNoCode() string {
	switch b := r.shown; {
	case b.Kind == deflate.Stored:
		return "A stored block holds its bytes as they are, with no Huffman code."
	case b.Kind == deflate.Fixed:
		return "A fixed block stores no lengths, so it needs no code for them."
	case b.codes[literals] != nil:
		return "This block has no matches, and gives no distance a code."
	}
	return "The block's header is damaged or cut, so this code cannot be built."
}

// narrate returns the sentence of the step and its line of why.
func (r *reading) narrate() (say, why g.Node) {
	f := r.now
	switch {
	case r.step == r.bits():
		return r.summary(), r.sights()
	case r.step == 0:
		return view.Say("The DEFLATE data is {} in {}. Each block starts with a 3-bit header.",
				words.Count(r.bits(), "bit"), words.Count(r.stream.Total.Count, "block")),
			view.Say("Each byte is read from its low bit, on the right. The tape lays the bits out in that order.")
	case f.end == 0:
		return view.Say("Bit {} lies in a damaged header, and its meaning is lost.", r.step), nil
	case f.token != nil && f.token.Distance > 0 && r.step == f.token.End:
		return r.sayMatch(f.token)
	case f.alphabet != none && !f.extra:
		return r.sayCode(), r.whyCode()
	case !r.complete():
		return view.Say("Bit {} is {}: bit {} of {} {}.", r.step,
				view.Code(r.spell(r.step-1, r.step)), r.step-f.start, f.end-f.start, r.purpose()),
			view.Say("These bits walk no tree. Numbers come low bit first: the first counts 1, the next 2, then 4.")
	}
	bits, value := r.spell(f.start, f.end), r.number(f.start, f.end)
	why = view.Say("Numbers come low bit first, so {} is read backwards: {} in binary is {}.",
		view.Code(bits), view.Code(words.Binary(value, len(bits))), value)
	if len(bits) == 1 && !f.extra {
		why = view.Say("A block does not state its length in bits, so only decoding finds where the next one starts.")
	}
	return view.Say("The {}{} {} {}: {}.", view.When(f.extra, "extra "),
		words.Pick(len(bits), "bit", "bits"), view.Code(bits),
		view.Sentence(words.Pick(len(bits), "is {}", "are {}"), value), r.meaning(value)), why
}

// purpose says what a number is for, before all of it is known.
func (r *reading) purpose() g.Node {
	switch f := r.now; {
	case f.extra:
		return view.Say("extra bits, which pick the exact number within {}", r.chip(f.symbol))
	case f.token != nil:
		return g.Text("in a stored byte")
	case f.symbol != none:
		return view.Say("that give the length of the code for {}", r.chip(f.symbol))
	}
	return g.Text("in a field of the block's header")
}

// meaning says what a number has told.
func (r *reading) meaning(value int) g.Node {
	switch f := r.now; {
	case f.step != nil:
		return r.lengthsSet(f.step)
	case f.extra:
		return view.Say("copy {} + {} = {} bytes. The distance comes next", f.token.Length-value, value, f.token.Length)
	case f.token != nil:
		return view.Say("write {}", r.chip(f.symbol))
	case f.symbol != none && value == 0:
		return view.Say("the code-length tree has no leaf for {}", r.chip(f.symbol))
	case f.symbol != none:
		return view.Say("in the code-length tree, the leaf {} lies at depth {}", r.chip(f.symbol), value)
	}
	return g.Text(r.now.meaning)
}

func (r *reading) lengthsSet(step *deflate.LengthStep) g.Node {
	who := r.chip(r.block.symbolAt(step.Index))
	if step.Repeat > 1 {
		who = view.Say("each of the {} symbols from {} to {}", step.Repeat,
			who, r.chip(r.block.symbolAt(step.Index+step.Repeat-1)))
	}
	if step.Length == 0 {
		return view.Say("{} gets no code", who)
	}
	return view.Say("{} gets a code of {}", who, words.Count(step.Length, "bit"))
}

func (r *reading) sayCode() g.Node {
	f := r.now
	code, node := r.block.codes[f.alphabet], r.node()
	if !code.IsLeaf(node) {
		return code.NotALeaf(r.screen, "the "+alphabetNouns[f.alphabet]+" tree", r.step, node)
	}
	turn, bits := parts.Turn(r.step, r.bit(r.step-1)), view.Code(r.spell(f.start, r.step))
	next := view.Say("Extra bits will give the exact number")
	switch {
	case f.step != nil && f.step.ExtraBits == 0:
		next = view.Say("So {}", r.lengthsSet(f.step))
	case f.symbol < deflate.EndOfBlock:
		next = view.Say("Write it")
	case f.symbol == deflate.EndOfBlock:
		next = view.Say("Block {} has written {}", r.block.Number+1, words.Count(r.block.OutEnd-r.block.Out, "byte"))
	case f.alphabet == literals && f.token.First.ExtraBits == 0:
		next = view.Say("The distance comes next, in its own tree")
	}
	return view.Say("{}, to a leaf: {} is {}. {}.", turn, bits, r.chip(f.symbol), next)
}

func (r *reading) whyCode() g.Node {
	switch {
	case r.now.alphabet == lengths:
		return view.Say("The table is only a list of code lengths, " +
			"and that list is itself Huffman-coded, with this third tree.")
	case r.image:
		return view.Say("In a PNG the symbols are filtered bytes, not pixels: " +
			"a filter can replace each byte by its difference from a neighbour.")
	}
	return view.Say("A code comes top bit first, a branch at a time, " +
		"although each byte of the file is read from its low end.")
}

func (r *reading) sayMatch(t *deflate.Token) (say, why g.Node) {
	distance := view.Say("{} is {}", view.Code(r.spell(t.Second.Start, t.Second.Start+t.Second.CodeBits)),
		r.chip(firstDistance+t.Second.Symbol))
	if t.Second.ExtraBits > 0 {
		distance = view.Say("{} + {} = {}", t.Distance-t.Second.Extra, t.Second.Extra, t.Distance)
	}
	why = view.Say("Finding repeats is {}'s work, and Huffman codes then write them down: {} for these {} bytes.",
		view.Term("LZ77", "lz77"), words.Count(t.End-t.Start, "bit"), t.Length)
	if t.Length > t.Distance {
		why = view.Say("The copy overlaps itself: it goes byte by byte, so it reads what it has just written.")
	}
	return view.Say("The distance is complete ({}): go back {} and copy {}.", distance,
		view.Strong(words.Count(t.Distance, "byte")), view.Strong(t.Length)), why
}

func (r *reading) summary() g.Node {
	total := r.stream.Total
	var kinds []g.Node
	for kind, count := range r.stream.Kinds {
		if count > 0 {
			kinds = append(kinds, g.Text(words.Count(count, kindNames[kind]+" block")))
		}
	}
	subject := "In this " + view.When(r.picker != nil, "part of the ") + r.Kind + " " + r.whole
	if r.stream.Fault != nil {
		subject = "Up to where reading stops"
	}
	return view.Say("{}, {} of DEFLATE {} {}: {} and {} {}, in {}.", subject,
		words.Count((r.bits()+7)/8, "byte"), words.Pick((r.bits()+7)/8, "gives", "give"),
		view.Strong(words.Count(r.stream.Size, view.When(r.image, "filtered ")+"byte")),
		words.Count(total.Literals, "literal"), total.Matches,
		words.Pick(total.Matches, "match", "matches"), view.List(kinds, len(kinds), "and"))
}

// sights offers the places worth watching in the block on show.
func (r *reading) sights() g.Node {
	const searched = 2000 // tokens
	b := r.shown
	offer := func(text string, step int) g.Node {
		return view.Link(text, view.Set(key.Step, strconv.Itoa(step), alphabetKey, ""))
	}
	offers := []g.Node{offer("the start", 0)}
	if len(b.tables.Steps) > 0 {
		offers = append(offers, offer("the coded lengths", b.tables.Steps[0].Start+1))
	}
	if b.OutEnd > b.Out {
		offers = append(offers, offer("the block's first symbol", b.Body+1))
	}
	if b.Matches > 0 && b.match == 0 {
		b.match = none
		for _, t := range r.stream.Around(b.Body, 0, searched).Tokens {
			if t.Distance > 0 {
				b.match = t.End
				break
			}
		}
	}
	if b.match > 0 {
		offers = append(offers, offer("a match", b.match))
	}
	return view.Say("{}Click the map, or play from {}.",
		view.When(r.image, "The symbols are filtered bytes, not pixels. "), view.List(offers, len(offers), "or"))
}

func (r *reading) chip(symbol int) g.Node { return r.screen.Chip(r.names, symbol) }
