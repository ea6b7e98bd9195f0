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
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

const limitKey = "max"

// Stage runs package-merge under a limit that the learner slides.
var Stage = &lesson.Stage{Name: "limit", Title: "Limit", Question: "What if no code may pass a given length?", Keys: []string{limitKey}, Open: open}

var program = []string{
	"row 1 ← symbols, lightest first",
	"for each further bit allowed:",
	"  pack the last row in pairs",
	"  merge in the symbols again",
	"take one item for each branch",
	"unpack the packages taken",
	"length ← times a symbol is taken",
}

// A scene makes a row a step, takes from a row a step, and ends on the tree. It has no steps unless the limit binds.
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
	s.limit, s.notice = lesson.BitCount(setup.Link, limitKey, lesson.Unbounded, max(s.least, (s.least+s.Tree.Longest())/2))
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
		t.Steps = 2*s.limit + 1
	}
	return t
}

func (s *scene) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := lesson.Frame{Program: program, Notice: s.notice, Tools: lesson.BitSlider("Limit", limitKey, s.limit, s.Tree.Longest()+1)}
	switch {
	case at.Step == 0:
		s.huffman(&frame)
		frame.Picture = s.picture(s.Tree, screen)
	case at.Step <= s.limit:
		s.makeRow(&frame, at.Step, screen)
	case at.Step <= 2*s.limit:
		s.takeRow(&frame, 2*s.limit+1-at.Step, screen)
	default:
		s.result(&frame)
		frame.Picture = s.picture(s.limited, screen)
	}
	return frame
}

// huffman says how Huffman's own code stands to the limit.
func (s *scene) huffman(frame *lesson.Frame) {
	limit, longest := words.Count(s.limit, "bit"), words.Count(s.Tree.Longest(), "bit")
	frame.Why = view.Say("Formats set a limit to keep decoders small and quick: 15 bits in DEFLATE, 16 in JPEG.")
	switch {
	case s.limit < s.least:
		frame.Say = view.Say("A limit of {} is impossible: it leaves room for only {} codes, and there are {} symbols.", limit, 1<<s.limit, len(s.Symbols))
		frame.Why = view.Say("Each bit doubles the room, so it takes at least {} bits. {}", s.least, view.Link("Allow "+words.Number(s.least), setLimit(s.least)))
		frame.Side = g.Group{h.H2(g.Text("Codes")), h.P(h.Class("remark"), view.Say("No prefix-free code for these symbols fits in {}.", limit))}
	case s.binds():
		frame.Say = view.Say("Huffman's code costs {}, but its longest codes have {}, over the limit of {}.", lesson.Bits(s.Run, s.Tree.TotalBits()), longest, s.limit)
		frame.Codes.Now = func(symbol int) bool { return s.Tree.Depth(symbol) > s.limit }
	default:
		frame.Say = view.Say("Huffman's longest code has {}, so a limit of {} changes nothing and costs nothing.", longest, limit)
		if s.Tree.Longest() == s.least {
			frame.Why = view.Say("No code for {} can be shallower. {}", words.Count(len(s.Symbols), "symbol"), offer())
		}
	}
}

func (s *scene) result(frame *lesson.Frame) {
	cost, best := s.limited.TotalBits(), s.Tree.TotalBits()
	extra := cost.Sub(best)
	frame.Codes.Tree, frame.Lines = s.limited, []int{6}
	frame.Codes.Now = func(symbol int) bool { return s.limited.Depth(symbol) != s.Tree.Depth(symbol) }
	comparison := view.Say("{} more than Huffman's {}", view.Strong(lesson.Bits(s.Run, extra)), s.Cost(best))
	frame.Why = view.Say("Rare symbols move up and others move down to make room; the table marks them.")
	if extra.IsZero() {
		comparison = view.Strong("no more than Huffman's")
		frame.Why = view.Say("Ties among these weights allow a shallower tree for free. {}", offer())
	}
	frame.Say = view.Say("With no code over {}, the best code costs {}: {}.", words.Count(s.limit, "bit"), lesson.Bits(s.Run, cost), comparison)
}

func offer() g.Node {
	return view.Link("Try a text where a limit costs bits", view.Set(key.Text, "ABCCDDDEEEEEFFFFFFFFGGGGGGGGGGGGG", key.Unit, "", limitKey, ""))
}

func setLimit(limit int) g.Node { return view.Set(limitKey, strconv.Itoa(limit), key.Step, "end") }

// picture draws a tree, with any leaves past the limit marked, over the price of each limit.
func (s *scene) picture(t *codec.Tree, screen *view.Screen) g.Node {
	const mostMarked, priceWidth = 500, 104
	tree := lesson.WeightedTree(s.Run, t)
	tree.Classes, tree.Focus = map[int]string{}, s.Heaviest[len(s.Symbols)-1:] // the limit bites at the lightest
	for _, symbol := range s.Heaviest[max(len(s.Symbols)-mostMarked, 0):] {
		tree.Classes[symbol] = view.When(t.Depth(symbol) > s.limit, "bad")
	}
	longest := s.Tree.Longest()
	from, to := view.Window(min(s.limit, longest)-s.least, longest-s.least+1, int(screen.LabelledWidth())/priceWidth)
	var prices g.Group
	for limit := s.least + from; limit < s.least+to; limit++ {
		var extra codec.Weight
		if limit < longest {
			extra = s.rows[limit-1].cost.Sub(s.Tree.TotalBits())
		}
		prices = append(prices, h.Button(h.Type("button"), view.Pressed(limit == s.limit), setLimit(limit),
			h.Small(view.Say("limit {}", limit)), view.Strong("+"+s.Cost(extra))))
	}
	return g.Group{screen.Tree(tree), view.Labelled("Extra bits", h.Div(h.Class("segments prices"), prices))}
}
