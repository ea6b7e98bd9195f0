package adaptive

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	fgk "huffman-tutor/codec/adaptive"
)

var program = []string{
	"tree ← one leaf, “new”",
	"for each symbol:",
	"  if seen: send its path",
	"  else: send “new”, spell it, add it",
	"  for each node from leaf to root:",
	"    swap with its top-ranked equal",
	"    add 1 to its count",
}

var spellings = [...]string{
	fgk.Letters: "By agreement, a new letter is spelt in 5 bits (a to t) or 4 (u to z); the table spends 8.",
	fgk.Bytes:   "By agreement, a new symbol is spelt as its byte, in 8 bits.",
	fgk.Runes:   "By agreement, a new symbol is spelt in UTF-8, whose first byte tells its length.",
	fgk.Strings: "By agreement, a new symbol is spelt with a 1 before each byte and a 0 at the end.",
}

// longestCode is the most bits that are written out in a line.
const longestCode = 72

func example() g.Node { return lesson.Offer("Try aardvark", "aardvark") }

// narrate returns a frame with the words of a moment.
func (s *scene) narrate(at lesson.Moment, now still, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: program, Lines: []int{0}}
	if s.steps() < s.Text.Len() {
		frame.Notice = view.Sentence("Only the first {} of {} are animated.",
			words.Number(s.steps()), words.Count(s.Text.Len(), "symbol"))
	}
	if at.Step == 0 {
		frame.Say = view.Say("Both sides start with no counts and one leaf, " +
			"“new”, which stands for every symbol not yet seen.")
		frame.Why = view.Say("In {} they change their trees by the same rule after each symbol, so no table is sent.",
			view.Term("adaptive coding", "adaptive"))
		return frame
	}
	r := s.records[at.Step]
	chip := screen.Chip(s, r.symbol)
	frame.Say, frame.Lines = s.sent(r, chip), []int{2}
	if r.isNew() {
		frame.Lines = []int{3}
	}
	switch {
	case at.Beat == sending:
		frame.Why = view.Say("The encoder uses the tree as it was before this symbol, for that is the tree the decoder has.")
	case at.Beat == receiving:
		frame.Why = view.Say("The decoder follows the same bits in its own tree, and writes {}.", chip)
	case now.swap != nil:
		frame.Lines = []int{5}
		frame.Why = view.Say("{} is about to grow past {}. "+
			"Nodes are ranked by count, so it first swaps with {}, the top-ranked of its equals.",
			s.name(now, now.swap[1], "A branch", screen), now.encoder.Weight(now.swap[1]),
			s.name(now, now.swap[0], "a branch", screen))
	case at.Step == s.steps():
		frame.Why, frame.Lines = s.verdict(), append(frame.Lines, 6)
	case r.swaps == 0:
		frame.Why = view.Say("Both sides then count it. " +
			"No swap is needed: each tree is still a Huffman tree for the counts so far.")
		frame.Lines = append(frame.Lines, 6)
	default:
		frame.Lines = append(frame.Lines, 5, 6)
		frame.Why = view.Say("Both sides then count it, "+
			"and make {} so that each tree stays a Huffman tree for the counts so far.", words.Count(r.swaps, "swap"))
	}
	return frame
}

func (s *scene) name(now still, id int, branch string, screen *view.Screen) any {
	if now.encoder.IsLeaf(id) {
		return screen.Chip(s, s.numbers[now.encoder.Symbol(id)])
	}
	return branch
}

// sent says which bits a step sends.
func (s *scene) sent(r record, chip g.Node) g.Node {
	path, spelling := s.code(r.start, r.spelt), s.code(r.spelt, r.end)
	switch {
	case r.start == 0:
		return view.Say("{} comes first and can only be new, so the encoder just spells it: {}.", chip, spelling)
	case r.isNew():
		return view.Say("{} is new, so the encoder sends the path to “new”, {}, then spells it: {}.", chip, path, spelling)
	}
	return view.Say("{} has been seen before, so the encoder sends the path its leaf had until now: {}.", chip, path)
}

// code shows some of the bits, or their number if they would fill the narration.
func (s *scene) code(from, to int) g.Node {
	if to-from > longestCode {
		return view.Strong(words.Count(to-from, "bit"))
	}
	return view.Code(s.bits.Slice(from, to).String())
}

func (s *scene) verdict() g.Node {
	return view.Say("For the whole text, {} takes {} and no table, "+
		"against {} + {} = {} for the static code and its table. {}",
		view.Term("adaptive coding", "adaptive"), view.Strong(words.Count(s.total, "bit")),
		words.Number(s.Tape.Bits.Len()), words.Number(s.TableBits), view.Strong(words.Number(s.Tape.Bits.Len()+s.TableBits)),
		g.Group{g.If(s.swaps == 0, view.Say("No swap was needed. {} to see some.", example()))})
}
