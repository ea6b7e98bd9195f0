// Package radix is the lesson on codes that use more than two digits.
package radix

import (
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/radix"
)

const (
	digitsKey     = "digits"
	defaultDigits = 3
)

// Stage builds a code of as many digits as the learner chooses, and decodes a message with it.
var Stage = &lesson.Stage{
	Name: "radix", Title: "Digits", Question: "What if there are more digits?",
	Keys: []string{digitsKey},
	Open: open,
	Opening: func(keys link.Link) link.Link {
		digits, _ := readDigits(keys)
		return link.Of(key.Text, textNeedingDummies(digits))
	},
}

// textNeedingDummies returns a text on which forgetting the dummies has a cost, with 3 digits or more.
func textNeedingDummies(digits int) string {
	if digits <= 5 {
		return "BANANA BANDANAS" // 6 symbols
	}
	return "SHE SELLS SEA SHELLS BY THE SHORE." // 12 symbols
}

func readDigits(keys link.Link) (digits int, notice string) {
	value := keys.Get(digitsKey)
	digits, err := strconv.Atoi(value)
	switch {
	case value == "":
		return defaultDigits, ""
	case err != nil || digits < 2 || digits > radix.MostDigits:
		return defaultDigits, view.Sentence("The link's digits is “{}”, not a whole number from 2 to {}, so {} is used.",
			words.Shorten(value, 20), radix.MostDigits, defaultDigits)
	}
	return digits, ""
}

// The first steps. Then a step makes each merge, one shows the codes, one reads each digit, and the last sums up.
const (
	forgettingStep = iota
	dummiesStep
)

// Lines of the program.
const (
	dummiesLine = iota
	_
	takeLine
	joinLine
	returnLine
)

type scene struct {
	run             *coding.Run
	digits, dummies int
	notice          string
	// tree is the best code, and forgetful the one built without dummies.
	tree, forgetful *radix.Tree
	message         message
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s := &scene{run: setup.Run}
	s.digits, s.notice = readDigits(setup.Link)
	s.dummies = radix.Dummies(len(s.run.Symbols), s.digits)
	tree, err := radix.Build(s.run.Weights, s.digits)
	if err != nil {
		return nil, err
	}
	s.tree, s.forgetful, s.message = tree, tree, newMessage(s.run, tree)
	err = setup.Pace("Building the tree", 1, 2)
	if err == nil && s.dummies > 0 {
		s.forgetful = tree.WithoutDummies()
	}
	return s, err
}

func (s *scene) codesStep() int { return dummiesStep + s.tree.Merges() + 1 }

func (s *scene) averageStep() int { return s.codesStep() + len(s.message.digits) + 1 }

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: s.averageStep(), Noun: "Step", Beat: 600 * time.Millisecond, Beats: s.beats}
}

// beats gives a merge its three, and a step that is only to be read as many.
func (s *scene) beats(step int) int {
	read := step - s.codesStep()
	switch {
	case read <= 0 || step == s.averageStep():
		return 3
	case s.tree.IsLeaf(s.message.nodes[read-1]):
		return 2
	}
	return 1
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	var frame lesson.Frame
	listed := s.tree
	switch {
	case at.Step == forgettingStep:
		frame, listed = s.forgetting(screen), s.forgetful
	case at.Step == dummiesStep:
		frame = s.padding(screen)
	case at.Step < s.codesStep():
		frame = s.merging(at.Step-dummiesStep, at.Beat, screen)
	case at.Step < s.averageStep():
		frame = s.decoding(at.Step-s.codesStep(), at.Beat, screen)
	default:
		frame = s.summingUp(screen)
	}
	frame.Notice, frame.Tools, frame.Program = s.notice, s.tools(at.Step), s.program()
	frame.Side = s.codeTable(listed, frame.Codes, screen)
	frame.Codes = view.Codes{Follow: frame.Codes.Follow} // the rest is not true of the binary codes
	return frame
}

func (s *scene) program() []string {
	return []string{
		view.Sentence("add {} of weight 0", s.dummyCount()),
		"while more than one tree is left:",
		view.Sentence("  take the {} lightest", s.digits),
		view.Sentence("  join them under digits 0 to {}", s.digits-1),
		"  put the new tree back",
	}
}

// tools choose the number of digits, and jump to a part of the lesson: a large input has very many merges.
func (s *scene) tools(step int) g.Node {
	var counts []view.Option
	for digits := 2; digits <= radix.MostDigits; digits++ {
		counts = append(counts, view.Option{Value: strconv.Itoa(digits), Text: words.Count(digits, "digit")})
	}
	starts := []int{forgettingStep, dummiesStep + 1, s.codesStep(), s.averageStep()}
	var parts []view.Option
	current := ""
	for i, title := range []string{"Dummies", "Merge", "Decode", "Average"} {
		parts = append(parts, view.Option{Value: strconv.Itoa(starts[i]), Text: title})
		if step >= starts[i] {
			current = parts[i].Value
		}
	}
	return h.Div(h.Class("radix-tools"),
		view.Segments("Part of the lesson", current, parts, func(start string) g.Node { return view.Set(key.Step, start) }),
		view.Select(strconv.Itoa(s.digits), counts,
			h.ID("setting-digits"), h.Aria("label", "Digits that the code may use"), view.OnInput(action.Type, digitsKey)))
}

// bare describes a whole tree without its weights. Dummies are dashed leaves without a symbol.
func (s *scene) bare(tree *radix.Tree) view.Tree {
	return lesson.RadixTree(s.run, tree, len(s.run.Symbols))
}

func (s *scene) weighted(tree *radix.Tree) view.Tree {
	t := s.bare(tree)
	t.Weight = func(id int) string { return s.run.Brief(tree.Weight(id)) }
	return t
}

// under returns a test of whether a symbol lies at or under a node.
func (s *scene) under(top int) func(symbol int) bool {
	return func(id int) bool {
		for s.tree.Depth(id) > s.tree.Depth(top) {
			id = s.tree.Parent(id)
		}
		return id == top
	}
}
