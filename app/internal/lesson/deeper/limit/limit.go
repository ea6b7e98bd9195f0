// Package limit is the lesson on the best code with a limit on its lengths.
package limit

import (
	"strconv"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const (
	limitKey = "max"
	// costlyText has five symbols, so its rows fit a phone, and a limit of 3 bits costs it a bit.
	costlyText = "SLEEPLESSNESS"
)

// Stage runs package-merge under a limit that the learner slides.
var Stage = &lesson.Stage{
	Name: "limit", Title: "Limit", Question: "What if no code may pass a given length?",
	Keys:    []string{limitKey},
	Open:    open,
	Opening: func(link.Link) link.Link { return link.Of(key.Text, costlyText) },
}

var program = []string{
	"goal: free (symbols − 1) rooms",
	"last bit's row ← the symbols",
	"for each earlier bit:",
	"  pack the row in pairs",
	"  merge in the symbols again",
	"take the lightest of bit 1",
	"open the packages taken",
	"length ← times a symbol is taken",
}

// Lines of the program.
const (
	goalLine = iota
	listLine
	_
	packLine
	mergeLine
	takeLine
	unpackLine
	lengthLine
)

// The first steps. Then a step makes each row, a step takes from each, and the last shows the tree.
const (
	huffmanStep = iota
	shareStep
	freeStep
	firstRowStep
)

// A scene has no steps unless the limit binds.
type scene struct {
	*coding.Run
	limit, least int
	notice       string
	rows         []row
	// For each row, how many items are taken and how many of those are symbols.
	taken, lengthened []int
	limited           *codec.Tree
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s := &scene{Run: setup.Run, least: setup.Run.FixedLength()}
	halfway := (s.least + s.Tree.Longest()) / 2
	s.limit, s.notice = lesson.BitCount(setup.Link, limitKey, lesson.Unbounded, max(s.least, halfway))
	if s.Tree.Longest() == s.least {
		return s, nil
	}
	return s, s.pack(setup.Pace)
}

// binds reports whether the limit can be met, but not by Huffman's code.
func (s *scene) binds() bool { return s.least <= s.limit && s.limit < s.Tree.Longest() }

func (s *scene) Timeline() lesson.Timeline {
	t := lesson.Timeline{Noun: "Step", Beat: 2 * time.Second}
	if s.binds() {
		t.Steps = firstRowStep + 2*s.limit
	}
	return t
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: program, Notice: s.notice}
	frame.Tools = lesson.BitSlider("Limit", limitKey, s.limit, s.Tree.Longest()+1)
	rowSteps := at.Step - firstRowStep
	switch {
	case at.Step == huffmanStep:
		s.huffman(&frame)
		frame.Picture = s.picture(s.Tree, screen)
	case at.Step == shareStep:
		s.shareRoom(&frame, screen)
	case at.Step == freeStep:
		s.freeRoom(&frame, screen)
	case rowSteps < s.limit:
		s.makeRow(&frame, s.limit-rowSteps, screen)
	case rowSteps < 2*s.limit:
		s.takeRow(&frame, rowSteps-s.limit+1, screen)
	default:
		s.result(&frame)
		frame.Picture = s.picture(s.limited, screen)
	}
	return frame
}

// huffman says how Huffman's own code stands to the limit.
func (s *scene) huffman(frame *lesson.Frame) {
	limit, longest := words.Count(s.limit, "bit"), words.Count(s.Tree.Longest(), "bit")
	switch {
	case s.limit < s.least:
		s.impossible(frame)
	case s.binds():
		frame.Say = view.Say("Huffman's code costs {}, but its longest codes have {}, over the limit of {}.",
			lesson.Bits(s.Run, s.Tree.TotalBits()), longest, s.limit)
		frame.Why = view.Say("Formats set a limit to keep decoders small and quick: 15 bits in DEFLATE, 16 in JPEG. " +
			"Package-merge finds the best code within one.")
		frame.Codes.Now = func(symbol int) bool { return s.Tree.Depth(symbol) > s.limit }
	default:
		frame.Say = view.Say("Huffman's longest code has {}, so a limit of {} changes nothing and costs nothing.",
			longest, limit)
		frame.Why = s.offer()
	}
}

func (s *scene) impossible(frame *lesson.Frame) {
	limit := words.Count(s.limit, "bit")
	allow := view.Link("Allow "+words.Number(s.least), setLimit(s.least))
	frame.Say = view.Say("A limit of {} is impossible: it leaves room for only {} codes, and there are {} symbols.",
		limit, 1<<s.limit, len(s.Symbols))
	frame.Why = view.Say("Each bit doubles the room, so it takes at least {} bits. {}", s.least, allow)
	frame.Side = g.Group{
		h.H2(g.Text("Codes")),
		h.P(h.Class("remark"), view.Say("No prefix-free code for these symbols fits in {}.", limit)),
	}
}

func (s *scene) result(frame *lesson.Frame) {
	extra := s.price(s.limit)
	frame.Lines = []int{lengthLine}
	frame.Codes.Tree = s.limited
	frame.Codes.Now = func(symbol int) bool { return s.limited.Depth(symbol) != s.Tree.Depth(symbol) }
	comparison := view.Say("{} more than Huffman's {}",
		view.Strong(lesson.Bits(s.Run, extra)), s.Cost(s.Tree.TotalBits()))
	frame.Why = view.Say("Codes that were too long move up, and others move down to make room; the table marks them.")
	if extra.IsZero() {
		comparison = view.Strong("no more than Huffman's")
		frame.Why = view.Say("Ties allow a shallower tree for free. {}", s.offer())
	}
	frame.Say = view.Say("With no code over {}, the best code costs {}: {}.",
		words.Count(s.limit, "bit"), lesson.Bits(s.Run, s.limited.TotalBits()), comparison)
}

// offer leads from a limit that costs nothing to one that does: on the learner's input if it has one.
func (s *scene) offer() g.Node {
	for limit := s.Tree.Longest() - 1; limit >= s.least; limit-- {
		if !s.price(limit).IsZero() {
			try := view.Link("Try a limit of "+words.Number(limit), setLimit(limit))
			return view.Say("A tighter limit has a price. {}", try)
		}
	}
	// Unlike lesson.Offer, this drops the limit too, which might not bind on the new text.
	try := view.Link("Try a text where one does", view.Set(key.Text, costlyText, key.Unit, "", limitKey, ""))
	return view.Say("No limit that these symbols can meet costs anything. {}", try)
}

func setLimit(limit int) g.Node { return view.Set(limitKey, strconv.Itoa(limit), key.Step, "end") }

// picture draws a tree, with any leaves past the limit marked, over the price of each limit.
func (s *scene) picture(t *codec.Tree, screen *view.Screen) g.Node {
	const mostMarked = 500
	tree := lesson.WeightedTree(s.Run, t)
	tree.Focus = s.Heaviest[len(s.Symbols)-1:] // the limit bites at the lightest
	tree.Classes = map[int]string{}
	for _, symbol := range s.Heaviest[max(len(s.Symbols)-mostMarked, 0):] {
		tree.Classes[symbol] = view.When(t.Depth(symbol) > s.limit, "bad")
	}
	return g.Group{screen.Tree(tree), s.prices(screen)}
}

// prices has a button for each limit near the learner's.
func (s *scene) prices(screen *view.Screen) g.Node {
	const priceWidth = 104
	longest := s.Tree.Longest()
	from, to := view.Window(min(s.limit, longest)-s.least, longest-s.least+1, int(screen.LabelledWidth())/priceWidth)
	var buttons g.Group
	for limit := s.least + from; limit < s.least+to; limit++ {
		buttons = append(buttons, h.Button(h.Type("button"), view.Pressed(limit == s.limit), setLimit(limit),
			h.Small(view.Say("limit {}", limit)), view.Strong("+"+s.Cost(s.price(limit)))))
	}
	return view.Labelled("Extra cost", h.Div(h.Class("segments prices"), buttons))
}
