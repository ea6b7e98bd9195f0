package why

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

func (f frame) narrate() (say, why g.Node) {
	switch f.at {
	case stored:
		return f.sayStored(), f.howStored()
	case narrowed:
		return f.sayNarrowed()
	case fixed:
		return f.sayFixed()
	case short:
		return f.sayShort()
	case misread:
		return f.sayMisread()
	case cured:
		return f.sayCured()
	case settled:
		return f.saySettled()
	}
	return f.sayPuzzle()
}

func (f frame) chip(rank int) g.Node { return f.screen.Chip(f, f.kept[rank]) }

func (f frame) cost() g.Node { return view.Strong(f.size(f.book.cost)) }

func (f frame) sayStored() g.Node {
	what := "Your text takes"
	switch {
	case !f.Counted():
		what = "A text with your table's mix of symbols takes, on average,"
	case f.Table != nil:
		what = "A text with your table's counts takes"
	case f.Unit == source.Number:
		what = "Written out, with nothing between them, your numbers take"
	case f.hasBytes:
		what = "Your input takes"
	}
	return view.Say("A computer stores everything as {}: 0s and 1s. {} {}. Could fewer do?",
		view.Term("bits", "bit"), what, view.Strong(f.sizeOf(f.wholeSize, f.wholeWeight())))
}

func (f frame) howStored() g.Node {
	utf8 := view.Term("UTF-8", "utf-8")
	switch {
	case f.Unit == source.Number:
		return view.Say("Here each number is a symbol. {}, the usual way to store text, spends 8 bits on each digit.", utf8)
	case f.hasBytes && f.byteEach():
		return g.Text("Each symbol here is one byte, which is 8 bits, however common or rare it is.")
	case f.hasWords:
		return view.Say("Here one symbol can be several characters, as a word is. {}, the usual way to store text, "+
			"spends 8 to 32 bits on each character.", utf8)
	case !f.byteEach():
		return view.Say("{}, the usual way to store text, spends 8 bits on an English letter, "+
			"and more on some of your symbols, however common they are.", utf8)
	case f.Table != nil:
		return view.Say("{}, the usual way to store text, spends 8 bits on each of these symbols, common or rare.", utf8)
	}
	return view.Say("A letter, space or mark is a symbol. You have {}, and {}, the usual way to store text, "+
		"spends 8 bits on {}.", f.StoredLength(), utf8, words.Pick(f.StoredLength(), "it", "each"))
}

func (f frame) sayNarrowed() (say, why g.Node) {
	say = view.Say("You have {} different symbols, too many to try by hand. So keep only the {} commonest: {}.",
		len(f.Symbols), len(f.kept), view.List(f.screen.Chips(f, f.kept), 0, "and"))
	why = view.Say("As stored, they take {}. The next stages use all {}.", f.size(f.storedSize), len(f.Symbols))
	return say, why
}

func (f frame) sayFixed() (say, why g.Node) {
	n, length := len(f.kept), len(f.book.codes[0])
	code := view.Term("code", "code")
	if n == 1 {
		say = view.Say("But {} is the only symbol, so one bit can stand for it. With {} as its {}, the size is {}.",
			f.chip(0), view.Code(f.book.codes[0]), code, f.cost())
		return say, g.Text("A code is the bits that stand for a symbol. Writer and reader agree on it beforehand.")
	}
	say = view.Say("Only {} different symbols need telling apart. Give each a {} of {}, and the size falls to {}.",
		n, code, words.Count(length, "bit"), f.cost())
	why = view.Say("A code is the bits that stand for a symbol. With {} there are {} codes. "+
		"Writer and reader agree on them beforehand.", words.Count(length, "bit"), 1<<length)
	return say, why
}

func (f frame) sayShort() (say, why g.Node) {
	last := len(f.kept) - 1
	if f.weights[0].Cmp(f.weights[last]) == 0 {
		say = view.Say("Codes can differ in length. Hand out the shortest there are, and the size falls to {}.", f.cost())
		return say, g.Text("These symbols are equally common, so any may have the shortest. But is there a catch?")
	}
	say = view.Say("{} is more common than {}. Give the commonest symbols the shortest codes, and the size falls to {}.",
		f.chip(0), f.chip(last), f.cost())
	return say, g.Text("A bit cut from a code is saved every time that its symbol occurs. But is there a catch?")
}

func (f frame) sayMisread() (say, why g.Node) {
	say = view.Say("The catch: nothing marks where a code ends. {}", f.doubt())
	why = view.Say("In the {}, a code is a path from the top: 0 goes left, 1 right. {}",
		view.Term("tree", "tree"), f.inTheWay())
	return say, why
}

// doubt asks which of the message's two readings is meant.
func (f frame) doubt() g.Node {
	doubt := f.message.doubt
	return view.Say("Does {} mean {}, or {}? The reader cannot tell.",
		view.Code(f.book.spell(doubt[0])), f.inTurn(doubt[0]), f.inTurn(doubt[1]))
}

// inTurn writes a reading: "A then B", or if it is longer just its symbols.
func (f frame) inTurn(ranks []int) g.Node {
	if len(ranks) == 2 {
		return view.Say("{} then {}", f.chip(ranks[0]), f.chip(ranks[1]))
	}
	return g.Map(ranks, f.chip)
}

// clash returns the ranks of two codes of which the first is the start of the second.
func (f frame) clash() (shorter, longer int) {
	if f.message.other == nil {
		return f.book.verdict.Clash.Short, f.book.verdict.Clash.Long
	}
	a, b := f.message.doubt[0][0], f.message.doubt[1][0]
	if len(f.book.codes[a]) > len(f.book.codes[b]) {
		return b, a
	}
	return a, b
}

func (f frame) inTheWay() g.Node {
	shorter, longer := f.clash()
	if f.book.codes[shorter] == f.book.codes[longer] {
		return view.Say("{} and {} have the same code.", f.chip(shorter), f.chip(longer))
	}
	return view.Say("{} stands on the way to {}: its code is the start of the other's.", f.chip(shorter), f.chip(longer))
}

func (f frame) sayCured() (say, why g.Node) {
	say = view.Say("The cure: no code may be the start of another. So symbols sit only on {}, where the paths end.",
		view.Term("leaves", "leaf"))
	why = view.Say("Such codes are called {}. To read, follow the bits to a leaf, write its symbol, "+
		"and start again at the top.", view.Term("prefix-free", "prefix-free"))
	return say, why
}

func (f frame) saySettled() (say, why g.Node) {
	say = view.Say("A code has at least one bit, so no codes for {} can beat {}.",
		words.Pick(len(f.kept), "this symbol", "these two symbols"), f.cost())
	try := view.Link("Try ABRACADABRA", view.Set(key.Text, "ABRACADABRA", key.Unit, "", key.Step, "0"))
	why = view.Say("The puzzle that Huffman solved starts at three symbols, for 0 and 1 are then not enough. {}.", try)
	return say, why
}
