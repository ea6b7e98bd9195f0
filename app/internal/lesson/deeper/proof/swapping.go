package proof

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

var swapProgram = []string{
	"pick two leaves or subtrees",
	"let them trade places",
	"change = weight difference",
	"       × depth difference",
}

// picksAt returns the picks made by a step. Only at the last can one be waiting.
func (s *scene) picksAt(step int) []int {
	if step >= len(s.picks)/2 {
		return s.picks
	}
	return s.picks[:2*step]
}

// pickNode is sent by a click on a node. Arg: the node.
const pickNode = action.OfStage + "swap-node"

// Act picks a node.
func (s *scene) Act(a action.Action, at lesson.Moment) lesson.Reaction {
	id, err := strconv.Atoi(a.Arg)
	if a.Name != pickNode || err != nil || !s.pickable(id) {
		return lesson.Reaction{}
	}
	picks := s.pick(slices.Clone(s.picksAt(at.Step)), id)
	return lesson.Reaction{Set: link.Of(swapsKey, writePicks(picks), key.Step, "end")}
}

// pick adds a node to the picks. A second pick makes a swap, unless one of the two holds the other.
func (s *scene) pick(picks []int, id int) []int {
	if len(picks)%2 == 0 {
		return append(picks, id)
	}
	done, waiting := picks[:len(picks)-1], picks[len(picks)-1]
	tree, _ := swapped(s.Tree, done)
	switch {
	case waiting == id:
		return done
	case !tree.apart(waiting, id):
		return append(done, id)
	}
	return append(picks, id)
}

func writePicks(picks []int) string {
	if len(picks) == 0 {
		return noSwaps
	}
	fields := make([]string, len(picks))
	for i, pick := range picks {
		fields[i] = strconv.Itoa(pick)
	}
	return strings.Join(fields, ".")
}

func (s *scene) swapping(step int, screen *view.Screen) lesson.Frame {
	picks := s.picksAt(step)
	tree, made := swapped(s.Tree, picks)
	drawn := s.draw(tree, tree.weight)
	frame := lesson.Frame{Program: swapProgram, Lines: []int{0}}
	switch {
	case len(picks) == 0:
		frame.Say = view.Say("Huffman's {} tree costs {}. Can you make it cheaper?",
			view.Term("greedy", "greedy"), s.strongBits(tree.cost))
		frame.Why = view.Say("Click any two leaves or subtrees to swap them.")
	case len(picks)%2 == 1:
		id := picks[len(picks)-1]
		drawn.Focus, drawn.Classes = []int{id}, map[int]string{id: "picked"}
		frame.Say = view.Say("You picked {}, at depth {}. Now pick what it trades places with.",
			s.name(id, tree.weight(id), screen), tree.depth(id))
		frame.Why = view.Say("A node above or under it cannot trade with it, and is picked instead.")
	default:
		upper, lower := picks[len(picks)-2], picks[len(picks)-1]
		if tree.depth(upper) > tree.depth(lower) { // the view follows the last
			upper, lower = lower, upper
		}
		drawn = s.draw(tree, tree.weight, upper, lower)
		frame.Lines = []int{2, 3}
		frame.Say = s.tell(made[len(made)-1], screen)
		frame.Why = view.Say("That is {}, which no swaps ever beat. Click any two nodes to try.", s.standing(tree.cost))
	}
	drawn.Click = func(id int) g.Node { return g.If(s.pickable(id), view.Do(pickNode, strconv.Itoa(id))) }
	frame.Picture = g.Group{screen.Tree(drawn), g.If(len(s.picks) > 0, unswapButton())}
	frame.Side = s.history(g.Text("Huffman's tree"), s.Tree.TotalBits(), made, screen)
	return frame
}

func unswapButton() g.Node {
	unswap := view.Set(swapsKey, noSwaps, key.Step, "end")
	return h.Div(h.Class("unswap"), view.Button("Back to Huffman's tree", h.ID("unswap"), unswap))
}

// standing compares a cost with Huffman's.
func (s *scene) standing(cost codec.Weight) string {
	best := s.Tree.TotalBits()
	if cost.Cmp(best) == 0 {
		return "the same as Huffman's " + s.Cost(best)
	}
	return lesson.Bits(s.Run, cost.Sub(best)) + " more than Huffman's " + s.Cost(best)
}

// change writes what a swap did to the cost, with its sign.
func (s *scene) change(w swap) string {
	if w.after.Cmp(w.before) < 0 {
		return s.signed("−", w.before.Sub(w.after))
	}
	return s.signed(view.When(w.after.Cmp(w.before) > 0, "+"), w.after.Sub(w.before))
}

// signed writes a cost with its sign next to the digits: ≈+0.3333.
func (s *scene) signed(sign string, cost codec.Weight) string {
	digits, rounded := strings.CutPrefix(s.Cost(cost), "≈")
	return view.When(rounded, "≈") + sign + digits
}

// tell works out what a swap does to the cost.
func (s *scene) tell(w swap, screen *view.Screen) g.Node {
	heavy, light := s.names(w, screen)
	if w.heavy == w.light {
		return view.Say("{} is already there, so the cost stays at {}.", heavy, s.strongBits(w.after))
	}
	return view.Say("Swapping {} and {} changes the cost by weights ({} − {}) × depths ({} − {}) = {}, to {}.",
		heavy, light, s.Exact(w.heavier), s.Exact(w.lighter), w.lightDepth, w.heavyDepth,
		view.Strong(s.change(w)), lesson.Bits(s.Run, w.after))
}

func (s *scene) names(w swap, screen *view.Screen) (heavy, light g.Node) {
	return s.name(w.heavy, w.heavier, screen), s.name(w.light, w.lighter, screen)
}

// history lists a tree's cost at the start, and after each swap.
func (s *scene) history(start g.Node, cost codec.Weight, made []swap, screen *view.Screen) g.Node {
	rows := g.Group{s.entry(start, cost)}
	for _, w := range made {
		if w.heavy != w.light {
			heavy, light := s.names(w, screen)
			rows = append(rows, s.entry(view.Say("{} ↔ {}: {}", heavy, light, s.change(w)), w.after))
		}
	}
	return ledger(rows)
}
