// Package proof is the lesson on why Huffman's greedy choice is best: swaps, the exchange argument and induction.
package proof

import (
	"slices"
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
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
	unevenText          = "ABRACADABRA"
)

// Stage is the lesson.
var Stage = &lesson.Stage{
	Name: "proof", Title: "Proof", Question: "Why does greedy win?",
	Keys: []string{partKey, swapsKey}, Stale: []string{swapsKey},
	Open: open,
}

var parts = []view.Option{
	{Value: "", Text: "Swap"},
	{Value: exchange, Text: "Exchange"},
	{Value: induction, Text: "Induction"},
}

type scene struct {
	*coding.Run
	part, notice string
	// picks are the nodes swapped, in pairs. One left over waits for its partner.
	picks []int
	// ownSwaps is true if the learner chose the picks.
	ownSwaps bool
	// lightest are the first two that Huffman merges, and bottom two deepest siblings of the swapped tree.
	lightest, bottom [2]int
	// costs holds the least cost for two leaves, for three, and so on.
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
	s.choosePicks(setup.Link.Get(swapsKey))
	if s.part != "" {
		s.findBottom()
	}
	if s.part == induction {
		s.sumSplits()
	}
	return s, nil
}

// trivial is true if all trees over the symbols cost the same, so there is nothing to prove.
func (s *scene) trivial() bool { return len(s.Symbols) < 3 }

// choosePicks takes the learner's swaps, or else an example that suits the part.
func (s *scene) choosePicks(swaps string) {
	switch {
	case swaps != "" && s.part != induction:
		s.ownSwaps = true
		s.readPicks(swaps)
	case s.part != "":
		s.picks = s.rivalPicks()
	case s.Heaviest[0] == s.lightest[0]: // all weigh the same
		s.picks = []int{s.Heaviest[len(s.Heaviest)-1], s.lightest[0]}
	default:
		s.picks = []int{s.Heaviest[0], s.lightest[0]}
	}
}

// readPicks reads the swaps of a link, as far as they fit the tree.
func (s *scene) readPicks(value string) {
	if value == noSwaps {
		return
	}
	tree, _ := swapped(s.Tree, nil)
	for i, field := range strings.Split(value, ".") {
		id, err := strconv.Atoi(field)
		second := i%2 == 1
		known := err == nil && s.pickable(id) && i < 2*mostSwaps
		if !known || second && !tree.apart(s.picks[i-1], id) {
			s.notice = view.Sentence("Swap {} does not fit this tree or its limit of {} swaps, "+
				"so the swaps stop before it.", i/2+1, mostSwaps)
			s.picks = s.picks[:i-i%2]
			return
		}
		s.picks = append(s.picks, id)
		if second {
			tree.swap(s.picks[i-1], id)
		}
	}
}

// pickable reports whether id is a node other than the root.
func (s *scene) pickable(id int) bool { return 0 <= id && id < s.Tree.Root() }

func (s *scene) Timeline() lesson.Timeline {
	t := lesson.Timeline{Steps: len(s.picks) / 2, Noun: "Swap", Beat: 3 * time.Second, Still: s.trivial()}
	switch {
	case t.Still:
	case s.part == exchange:
		t.Steps, t.Noun = compareCosts, "Step"
	case s.part == induction:
		t.Steps, t.Noun = twoLeaves+len(s.Symbols)-2, "Step"
	}
	return t
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	var frame lesson.Frame
	switch {
	case s.trivial():
		return s.nothingToProve(screen)
	case s.part == exchange:
		frame = s.exchange(at.Step, screen)
	case s.part == induction:
		frame = s.induction(at.Step, screen)
	default:
		frame = s.swapping(at.Step, screen)
	}
	frame.Notice = s.notice
	frame.Tools = view.Segments("Part of the lesson", s.part, parts, choosePart)
	frame.Onward = s.nextPart()
	return frame
}

func choosePart(part string) g.Node { return view.Set(partKey, part, key.Step, "end") }

func (s *scene) nothingToProve(screen *view.Screen) lesson.Frame {
	symbols := words.Count(len(s.Symbols), "symbol")
	offer := lesson.Offer("try "+unevenText, unevenText)
	return lesson.Frame{
		Picture: screen.Tree(lesson.WeightedTree(s.Run, s.Tree)),
		Say:     view.Say("With {} every code has 1 bit, and none can be shorter.", symbols),
		Why:     view.Say("There is a choice to get wrong only from three symbols on: {}.", offer),
	}
}

// draw describes a forest over the nodes of the run's tree, with some of them lit.
func (s *scene) draw(forest layout.Forest, weight func(id int) codec.Weight, now ...int) view.Tree {
	t := lesson.BareTree(s.Run, s.Tree)
	t.Forest = forest
	t.Now, t.Focus = now, now
	t.Weight = func(id int) string { return s.Brief(weight(id)) }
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
	last := rows[max(len(rows)-ledgerRows, 0):]
	return g.Group{h.H2(g.Text("Cost: weight × depth, summed")), h.Ul(h.Class("record"), last)}
}

func (s *scene) entry(what g.Node, cost codec.Weight) g.Node {
	return h.Li(h.Span(what), s.strongBits(cost))
}

func (s *scene) strongBits(cost codec.Weight) g.Node { return view.Strong(lesson.Bits(s.Run, cost)) }

// nextPart leads from one part of the argument to the next. After the last it returns nil.
func (s *scene) nextPart() *link.Offer {
	at := slices.IndexFunc(parts, func(part view.Option) bool { return part.Value == s.part })
	if at+1 == len(parts) || s.trivial() {
		return nil
	}
	next := parts[at+1]
	return &link.Offer{Title: "On to " + next.Text, Keys: link.Of(partKey, next.Value)}
}
