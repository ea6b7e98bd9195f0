// Package proof is the lesson on why Huffman's greedy choice is optimal: swaps, the exchange argument and induction.
package proof

import (
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const (
	partKey, swapsKey   = "argument", "swaps"
	exchange, induction = "exchange", "induction"
	noSwaps             = "none" // without the key, the lesson opens on an example
	mostSwaps           = 50
	ledgerRows          = 6
)

// Stage is the lesson.
var Stage = &lesson.Stage{Name: "proof", Title: "Proof", Question: "Why does greedy win?", Keys: []string{partKey, swapsKey}, Stale: []string{swapsKey}, Open: open}

var parts = []view.Option{{Value: "", Text: "Swap"}, {Value: exchange, Text: "Exchange"}, {Value: induction, Text: "Induction"}}

type scene struct {
	*coding.Run
	part, notice string
	// picks are the nodes swapped, in pairs. One left over waits for its partner.
	picks []int
	// lightest are the first two that Huffman merges, and bottom two deepest siblings of the swapped tree.
	lightest, bottom [2]int
	// costs holds the cost at each step of the induction.
	costs []codec.Weight
}

func open(setup lesson.Setup) (lesson.Scene, error) {
	s := &scene{Run: setup.Run, part: setup.Link.Get(partKey)}
	if s.part != "" && s.part != exchange && s.part != induction {
		s.part, s.notice = "", lesson.Unknown("argument", s.part, "Swap")
	}
	if s.trivial() {
		return s, nil
	}
	first := s.Tree.Merges()[0]
	s.lightest = [2]int{first.First, first.Second}
	s.readPicks(setup.Link.Get(swapsKey))
	switch s.part {
	case exchange:
		s.findBottom()
	case induction:
		s.sumSplits()
	}
	return s, nil
}

// trivial is true if all trees over the symbols cost the same, so there is nothing to prove.
func (s *scene) trivial() bool { return len(s.Symbols) < 3 }

func (s *scene) readPicks(value string) {
	switch value {
	case noSwaps:
		return
	case "":
		s.picks = []int{s.Heaviest[0], s.lightest[0]}
		if s.picks[0] == s.picks[1] { // all weigh the same
			s.picks[0] = s.Heaviest[len(s.Heaviest)-1]
		}
		return
	}
	tree, _ := swapped(s.Tree, nil)
	for i, field := range strings.Split(value, ".") {
		id, err := strconv.Atoi(field)
		if err != nil || id < 0 || id >= s.Tree.Root() || i >= 2*mostSwaps || i%2 == 1 && !tree.apart(s.picks[i-1], id) {
			s.notice = view.Sentence("Swap {} does not fit this tree or its limit of {} swaps, so the swaps stop before it.", i/2+1, mostSwaps)
			s.picks = s.picks[:i&^1]
			return
		}
		if s.picks = append(s.picks, id); i%2 == 1 {
			tree.swap(s.picks[i-1], id)
		}
	}
}

func (s *scene) Timeline() lesson.Timeline {
	t := lesson.Timeline{Steps: len(s.picks) / 2, Noun: "Swap", Beat: 3 * time.Second, Still: s.trivial()}
	switch {
	case t.Still:
	case s.part == exchange:
		t.Steps, t.Noun = 4, "Step"
	case s.part == induction:
		t.Steps, t.Noun = len(s.Symbols)-2, "Split"
	}
	return t
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) (frame lesson.Frame) {
	switch {
	case s.trivial():
		return lesson.Frame{
			Picture: screen.Tree(lesson.WeightedTree(s.Run, s.Tree)),
			Say:     view.Say("With {} every code has 1 bit, and none can be shorter.", words.Count(len(s.Symbols), "symbol")),
			Why:     view.Say("There is a choice to get wrong only from three symbols on: {}.", lesson.Offer("try ABRACADABRA", "ABRACADABRA")),
		}
	case s.part == exchange:
		frame = s.exchange(at.Step, screen)
	case s.part == induction:
		frame = s.induction(at.Step, screen)
	default:
		frame = s.swapping(at.Step, screen)
	}
	frame.Notice = s.notice
	frame.Tools = view.Segments("Part of the lesson", s.part, parts, func(part string) g.Node { return view.Set(partKey, part, key.Step, "end") })
	return frame
}

// draw describes a forest over the nodes of the run's tree, with some of them lit.
func (s *scene) draw(forest layout.Forest, weight func(id int) codec.Weight, now ...int) view.Tree {
	t := lesson.BareTree(s.Run, s.Tree)
	t.Forest, t.Now, t.Focus, t.Weight = forest, now, now, func(id int) string { return s.Brief(weight(id)) }
	return t
}

// name names a leaf by its symbol and a subtree by its weight.
func (s *scene) name(id int, weight codec.Weight, screen *view.Screen) g.Node {
	if s.Tree.IsLeaf(id) {
		return screen.Chip(s.Run, id)
	}
	return g.Text("subtree " + s.Brief(weight))
}

// ledger lists, in place of the code table, the last few ways in which a cost came about.
func ledger(rows g.Group) g.Node {
	return g.Group{h.H2(g.Text("Cost: weight × depth, summed")), h.Ul(h.Class("record"), rows[max(len(rows)-ledgerRows, 0):])}
}

func (s *scene) entry(what g.Node, cost codec.Weight) g.Node {
	return h.Li(h.Span(what), view.Strong(lesson.Bits(s.Run, cost)))
}
