package size

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

func (z *sizes) narrate(step int, screen *view.Screen) (say, why g.Node) {
	switch step {
	case plainStep:
		say = view.Say("Uncoded, your symbols take {}.", view.Strong(z.figure(z.plain)))
		why = view.Say("Every byte costs 8 bits, however common it is.")
	case fixedStep:
		say = view.Say("With codes of one length, {} for {}, that becomes {}.", words.Count(z.FixedLength(), "bit"),
			words.Count(len(z.Symbols), "distinct symbol"), view.Strong(z.figure(z.fixed)))
		why = view.Say("This is the fair rival: it knows which symbols occur, but not how often.")
	case huffmanStep:
		top := z.Heaviest[0]
		say = view.Say("Huffman gives {} a code of {}, and your symbols come to {}.",
			screen.Chip(z, top), words.Count(z.Tree.Depth(top), "bit"), view.Strong(z.figure(z.coded)))
		why = view.Say("The savings, their percentages and their ratios leave out the table, as most exercises do.")
	case entropyStep:
		say = view.Say("If each symbol has one code and every text can be read back, "+
			"the average cannot fall below the {}: here {} bits a symbol.",
			view.Term("entropy", "entropy"), view.Strong(two(z.Tree.Entropy())))
		why = view.Say("A symbol with share p deserves −log₂ p bits, but a code has a whole number of them.")
	case varianceStep:
		say = view.Say("The {} of the code lengths, their spread around the average, is {}.",
			view.Term("variance", "variance"), view.Strong(two(z.variance)))
		why = view.Say("A lower variance gives a steadier flow of bits. Ties can change it, but never the average.")
	case textbookStep:
		say = view.Say("The decoder also needs the table. Textbooks count {} bits for its symbols and codes, {}.",
			z.TableBits, z.outcome(z.TableBits))
		why = view.Say("Written like that it cannot be read back: it takes {} more bits to say where things end.",
			z.forms[codec.Listed].framing)
	default:
		smallest, name := z.forms.smallest()
		say = view.Say("Of three ways to write a table that can be read back, the smallest is {}, of {} bits, {}.",
			name, smallest.readable(), z.outcome(smallest.readable()))
		why = z.payoff(smallest.readable())
	}
	return say, why
}

// outcome ends a sentence about a table with the size that it leads to.
func (z *sizes) outcome(table int) g.Node {
	whole := z.with(table)
	if !z.Counted() {
		return view.Say("sent once; then {} become {}", z.figure(z.plain), view.Strong(z.figure(whole)))
	}
	larger := view.When(whole.Cmp(z.plain) > 0, ", which is larger")
	return view.Say("so {} become {}{}", z.figure(z.plain), view.Strong(z.figure(whole)), larger)
}

func (z *sizes) payoff(table int) g.Node {
	length := breakEven(z.Run, table)
	if length == 0 {
		return view.Say("No text with this mix of symbols can pay for the table, for the codes save nothing.")
	}
	return view.Say("With this mix of symbols, the table pays for itself from {} on. A file would add {}.",
		words.Count(length, "symbol"), view.Term("padding", "padding"))
}
