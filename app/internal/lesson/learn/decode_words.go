package learn

import (
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

func (d decode) say(r reading, screen *view.Screen) g.Node {
	length := d.tape.Bits.Len()
	switch {
	case length == 0:
		return view.Say("There are no bits to decode yet: type some 0s and 1s.")
	case r.bits == 0:
		return view.Say("The decoder has only the tree and {}, and it starts at the root.", words.Count(length, "bit"))
	}
	bit := d.tape.Bits.At(r.bits - 1)
	turn := view.Say("Bit {} is {}", r.bits, view.Code(strconv.Itoa(bit)))
	code := view.Code(d.tape.Bits.Slice(r.word.Start, r.bits).String())
	switch {
	case r.node == codec.None && d.Given != nil:
		return view.Say("{}, so go {}, onto an unused branch: no code starts with {}.", turn, side(bit), code)
	case r.node == codec.None:
		return view.Say("{}, but the tree has no branch to the {} here: "+
			"no code starts with {}, so this path leads nowhere.", turn, side(bit), code)
	case d.Tree.IsLeaf(r.node):
		return view.Say("{}, so go {}, to a leaf: {} is {}.", turn, side(bit), code, screen.Chip(d, r.node))
	}
	const named = 4
	candidates := view.List(screen.Chips(d, coding.Leaves(d.Tree, r.node, named)), d.Tree.Leaves(r.node), "or")
	if r.bits == length && d.problem == "" {
		return view.Say("{} and is the last, so the bits end in the middle of a code: {} is only the start of {}.",
			turn, code, candidates)
	}
	return view.Say("{}, so go {}. Not a leaf yet: {} can still become {}.", turn, side(bit), code, candidates)
}

func (d decode) why(r reading, screen *view.Screen) g.Node {
	done := r.bits > 0 && r.bits == d.tape.Readable()
	switch {
	case d.tape.Bits.Len() == 0:
		return view.Say("Spaces between them are ignored. For hexadecimal, start with 0x, as in 0x78.")
	case len(d.damages) > 0:
		return d.damageReport(d.nearestDamage(r.bits), screen)
	case r.node == codec.None:
		return view.Say("This tree cannot have written these bits, so decoding stops here.")
	case r.bits == 0 && d.long():
		return view.Say("Play starts slowly and speeds up after the first symbols, unless you choose a speed.")
	case done && d.HasEnd() && (d.problem == "" || d.IsEnd(r.node)):
		return d.whyEnded(r)
	case done && d.problem != "":
		return view.Say("Decoding stops here, because the next character is not a bit.")
	case done && !d.Tree.IsLeaf(r.node):
		return view.Say("Bits are missing, or the last {} padding, not text.",
			words.Pick(r.bits-r.word.Start, "bit is", "bits are"))
	case done && d.tape == d.Tape && d.Unit == source.Number:
		return view.Say("That was the last bit: every number is back, {} in all. What stood between them was not coded.",
			d.tape.Symbols)
	case done && d.tape == d.Tape:
		return view.Say("That was the last bit: the text is back exactly, {} in all. Click any bit to flip it.",
			words.Count(d.tape.Symbols, "symbol"))
	case done:
		return view.Say("That was the last of your bits: they decode to {}.", words.Count(d.tape.Symbols, "symbol"))
	}
	return view.Say("No separators are needed, because no code is the start of another. Click any bit to flip it.")
}

// nearestDamage returns the last stretch of damage that the decoder has reached, or else the first.
func (d decode) nearestDamage(bits int) coding.Damage {
	nearest := d.damages[0]
	for _, damage := range d.damages {
		if damage.Start < bits {
			nearest = damage
		}
	}
	return nearest
}

func (d decode) damageReport(damage coding.Damage, screen *view.Screen) g.Node {
	quote := func(tape *coding.Tape, from, count int) g.Node {
		const most = 8
		return g.Group{g.Group(screen.Chips(d, lesson.SymbolsOf(tape.Words(from, from+min(count, most))))),
			g.If(count > most, view.Say("… ({} symbols)", count))}
	}
	ending := view.Say("Decoding never falls back into step.")
	switch {
	case d.tape.Stopped && d.tape.Used <= damage.End:
		ending = view.Say("That false end symbol stops the decoder at bit {}.", d.tape.Used)
	case damage.Recovers && damage.End == d.tape.Bits.Len():
		ending = view.Say("Decoding falls back into step only with the last bit.")
	case damage.Recovers:
		ending = view.Say("Decoding falls back into step after bit {}.", damage.End)
	case d.tape.DeadEnd > 0:
		ending = view.Say("Decoding stops at bit {}.", d.tape.DeadEnd)
	}
	others := 0
	for _, flip := range d.flips {
		if damage.Flip < flip && flip < damage.End {
			others++
		}
	}
	fate := view.Say("is read as {}", quote(d.tape, damage.Read, damage.Wrong))
	if damage.Wrong == 0 {
		fate = g.Text("is lost")
	}
	return view.Say("With bit {} flipped{}, {} {}. {}{}", damage.Flip+1,
		g.If(others > 0, view.Say(" (and {} more)", others)),
		quote(d.Tape, damage.Sent, damage.Lost), fate, ending,
		g.If(len(d.damages) > 1, view.Say(" In all, {} flips damage {} stretches.", len(d.flips), len(d.damages))))
}
