// Package canonical is the lesson on how code lengths alone can carry a code.
package canonical

import (
	"cmp"
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	givencode "huffman-tutor/app/internal/lesson/given"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// Stage sorts the tree into canonical form, then rebuilds it from its lengths.
var Stage = &lesson.Stage{
	Name: "canonical", Title: "Canonical", Question: "How can lengths alone carry the code?",
	Open: open, OpenCode: givencode.IfFull(open),
}

var program = []string{
	"sort each level: leaves first",
	"send only the code lengths",
	"code ← 0",
	"by length, then by symbol:",
	"  append 0s to reach its length",
	"  give the symbol this code",
	"  code ← code + 1",
}

// A scene has a step for each level, one to send the lengths, one for each code and one to sum up.
type scene struct {
	*coding.Run
	sorting   sorting
	canonical *codec.Tree
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s, lengths := scene{Run: setup.Run}, make([]int, len(setup.Run.Symbols))
	for symbol := range lengths {
		lengths[symbol] = s.Tree.Depth(symbol)
	}
	var err error
	s.sorting, err = newSorting(s.Run, setup.Pace)
	if err == nil {
		s.canonical, err = codec.CanonicalIn(s.Alphabetical, lengths, s.Weights)
	}
	return &s, err
}

func (s *scene) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: s.Tree.Longest() + len(s.Symbols) + 2, Noun: "Step", Beat: 1500 * time.Millisecond}
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: program, Codes: view.Codes{Tree: s.canonical}}
	given := at.Step - s.Tree.Longest() - 1
	var picture g.Node
	switch {
	case given < 0:
		picture = screen.Tree(s.sort(&frame, at.Step, screen))
	case given == 0:
		picture = view.Invitation("No tree is sent", "The decoder gets only the lengths below.")
		frame.Lines, frame.Codes.Undecided = []int{1, 2}, s.Tree.Depth
		frame.Say = view.Say("Only one sorted tree has these depths, so the encoder sends just {}, in symbol order.",
			words.Count(len(s.Symbols), "length"))
		frame.Why = view.Say("The decoder must also know the alphabet: " +
			"DEFLATE fixes one in advance, and gives unused symbols length 0.")
	case given <= len(s.Symbols):
		picture = screen.Tree(s.rebuild(&frame, given, screen))
	default:
		picture = screen.Tree(lesson.BareTree(s, s.canonical))
		frame.Say = view.Say("From {} alone the decoder has rebuilt the encoder's {}, which {}.",
			words.Count(len(s.Symbols), "length"), view.Term("canonical code", "canonical"), s.likeness())
		frame.Why = view.Say("Read the leaves from the left: " +
			"shorter codes come first, and codes of one length count up in symbol order.")
		if len(s.Symbols) < 3 {
			frame.Why = view.Say("With so few symbols there is little to sort. {}",
				lesson.Offer("Try ABRACADABRA", "ABRACADABRA"))
		}
	}
	frame.Picture = g.Group{picture, s.lengths(frame.Codes, screen)}
	return frame
}

// sort shows the tree with its levels down to depth in order.
func (s *scene) sort(frame *lesson.Frame, depth int, screen *view.Screen) view.Tree {
	tree, forest, l := lesson.BareTree(s, s.Tree), s.sorting, s.sorting.levels[depth]
	forest.sorted, frame.Lines = depth, []int{0}
	tree.Forest = forest
	frame.Why = view.Say("Nodes on one level can trade places freely: every leaf keeps its depth, so {}.", s.unchanged())
	if depth == 0 {
		frame.Codes.Tree = nil
		frame.Say = view.Say("{} tree is one of several with these code lengths, so both sides agree on one: "+
			"sort each level, leaves first.", cmp.Or(view.When(s.Given != nil, "Your"), "Huffman's"))
		return tree
	}
	leaves := l.nodes[:min(l.leaves, 64)]
	names := view.List(screen.Chips(s, leaves[:min(l.leaves, 5)]), l.leaves, "and")
	tree.Now, tree.Focus, frame.Codes.Follow = leaves, l.nodes[:1], leaves
	frame.Codes.Now = func(symbol int) bool { return s.Tree.Depth(symbol) == depth }
	frame.Codes.Undecided = func(symbol int) int { return s.unless(s.Tree.Depth(symbol) <= depth, symbol) }
	switch {
	case l.leaves == 0:
		frame.Say = view.Say("Level {} has no leaves, so nothing moves.", depth)
	case !l.moved:
		frame.Say = view.Say("Level {} is already in order, with {} on the left.", depth, names)
	case l.leaves == 1:
		frame.Say = view.Say("On level {}, move the one leaf, {}, to the far left.", depth, names)
	default:
		frame.Say = view.Say("On level {}, line up {} from the left, in symbol order ({}by code point).",
			depth, names, view.When(s.Given != nil, "shorter first, then "))
	}
	return tree
}

// likeness says what the canonical code shares with the first. A given code has no cost to compare.
func (s *scene) likeness() g.Node {
	if s.Given != nil {
		return g.Text("has the same lengths as yours")
	}
	return view.Say("costs {}, the same as Huffman's", view.Strong(lesson.Bits(s.Run, s.canonical.TotalBits())))
}

// unchanged says what sorting a level leaves as it is.
func (s *scene) unchanged() string {
	if s.Given != nil {
		return "every code keeps its length"
	}
	return "the cost stays " + lesson.Bits(s.Run, s.Tree.TotalBits())
}

// unless returns how many bits of a symbol's code to grey: all, unless it is known.
func (s *scene) unless(known bool, symbol int) int {
	if known {
		return 0
	}
	return s.Tree.Depth(symbol)
}

// rebuild shows the decoder's tree when it has given out some codes.
func (s *scene) rebuild(frame *lesson.Frame, given int, screen *view.Screen) view.Tree {
	t := s.canonical
	tree, leaf := lesson.BareTree(s, t), coding.Leaf(t, t.Root(), given-1)
	now, chip, length, code := []int{leaf}, screen.Chip(s, leaf), t.Depth(leaf), view.Code(t.Code(leaf).String())
	tree.Forest, tree.Now, tree.Paths, tree.Focus = growing{t, given}, now, now, now
	frame.Codes.Now, frame.Codes.Follow = func(symbol int) bool { return symbol == leaf }, now
	frame.Codes.Undecided = func(symbol int) int { return s.unless(coding.Rank(t, symbol) < given, symbol) }
	frame.Lines = []int{4, 5}
	frame.Why = view.Say("Counting up in binary always finds the leftmost place in the tree that is still free.")
	if given == 1 {
		frame.Say = view.Say("The decoder starts with {}, the first symbol of the shortest length, "+
			"{}, and gives it all zeros: {}.", chip, length, code)
		return tree
	}
	last := t.Code(coding.Leaf(t, t.Root(), given-2))
	if last.Len() == length {
		frame.Lines = []int{5, 6}
	}
	frame.Say = view.Say("Next is {}, of length {}: add 1 to {}{} to get {}.", chip, length, view.Code(last.String()),
		view.When(length > last.Len(), " and append "+words.Count(length-last.Len(), "zero")), code)
	return tree
}

// lengths shows what is sent, around the symbol that the code table follows.
func (s *scene) lengths(codes view.Codes, screen *view.Screen) g.Node {
	at, width := 0, 46.0
	if len(codes.Follow) > 0 {
		at = slices.Index(s.Alphabetical, codes.Follow[0])
	}
	for _, symbol := range s.Alphabetical[at:min(at+16, len(s.Symbols))] {
		width = min(max(width, view.TextWidth(s.Label(symbol), 15)+18), 96)
	}
	from, to := view.Window(at, len(s.Symbols), int((screen.LabelledWidth()-24)/width))
	return view.Labelled("Lengths", h.Div(
		view.Class("strip sent-lengths", view.When(from > 0, "more-before"), view.When(to < len(s.Symbols), "more-after")),
		g.Map(s.Alphabetical[from:to], func(symbol int) g.Node {
			return h.Span(view.Class(view.When(codes.Now != nil && codes.Now(symbol), "now")),
				screen.Chip(s, symbol), view.Strong(s.Tree.Depth(symbol)))
		})))
}
