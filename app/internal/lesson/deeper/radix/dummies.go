package radix

import (
	"strconv"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// forgetting shows the problem that dummies solve: the tree built without them.
func (s *scene) forgetting(screen *view.Screen) lesson.Frame {
	tree := s.weighted(s.forgetful)
	var frame lesson.Frame
	symbols := words.Count(len(s.run.Symbols), "symbol")
	switch {
	case s.dummiesMatter():
		wasted := words.Number(s.dummies) + words.Pick(s.dummies, " branch is wasted", " branches are wasted")
		tree.Now = []int{s.forgetful.Root()}
		frame.Say = view.Say("Merge the {} lightest each time, and only {} trees are left for the root: {}.",
			s.digits, s.digits-s.dummies, view.Strong(wasted))
		frame.Why = view.Say("This code averages {} digits a symbol, where {} is possible. Dummy symbols mend that.",
			words.Trimmed(s.forgetful.Average()), words.Trimmed(s.tree.Average()))
	case s.dummies == 0:
		frame.Say = view.Say("With {}, every merge finds {} trees to take, so no branch is wasted.", symbols, s.digits)
		frame.Why = view.Say("Other inputs need dummy symbols for that; here there are none to forget. {}", s.offer())
		if s.digits == 2 {
			frame.Why = view.Say("Merging in pairs always comes out even, so it needs no dummy symbols. {}", s.offer())
		}
	default:
		frame.Say = view.Say("With {} and {} digits, one digit is enough for each code.", symbols, s.digits)
		frame.Why = view.Say("No code is shorter, so forgetting the dummy symbols costs nothing here. {}", s.offer())
	}
	frame.Picture = screen.Tree(tree)
	return frame
}

// dummiesMatter reports whether the code costs more without them.
func (s *scene) dummiesMatter() bool { return s.forgetful.Total().Cmp(s.tree.Total()) > 0 }

// offer leads to an input on which dummies matter. An end symbol would take a dummy's place.
func (s *scene) offer() g.Node {
	digits := max(s.digits, defaultDigits)
	keys := view.Set(key.Text, textNeedingDummies(digits), key.Unit, "", key.EOF, "",
		digitsKey, strconv.Itoa(digits), key.Step, "0")
	return view.Link("Try a case where they matter", keys)
}

// padding works out the number of dummies, and shows them in the queue.
func (s *scene) padding(screen *view.Screen) lesson.Frame {
	symbols := len(s.run.Symbols)
	tree := s.queue(0)
	tree.Now = s.tree.Taken()[:s.dummies]
	frame := lesson.Frame{Picture: screen.Tree(tree), Lines: []int{dummiesLine}}
	frame.Codes.Undecided = s.undecided(0)
	frame.Say = view.Say("A merge leaves {} fewer, so {} must start from 1 + {} × {} = {}. With {}, add {}.",
		words.Count(s.digits-1, "tree"), words.Count(s.tree.Merges(), "merge"), s.tree.Merges(), s.digits-1,
		symbols+s.dummies, words.Count(symbols, "symbol"), view.Strong(s.dummyCount()))
	switch {
	case s.dummies == 0:
		frame.Why = view.Say("Dummies are symbols of weight 0 that make up the number. Here it is right already.")
	case symbols == 1:
		frame.Why = view.Say("A dummy weighs 0 and is never sent. Even a lone symbol needs a merge, to get a code.")
	default:
		frame.Why = view.Say("A dummy weighs 0 and is never sent. It goes into the first merge, " +
			"so the unused codes are among the longest.")
	}
	return frame
}

func (s *scene) dummyCount() string {
	if s.dummies == 0 {
		return "no dummies"
	}
	return words.Number(s.dummies) + " " + words.Pick(s.dummies, "dummy", "dummies")
}
