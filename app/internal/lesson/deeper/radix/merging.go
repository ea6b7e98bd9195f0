package radix

import (
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/layout"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// The beats of a merge. In the third, at rest, the new tree takes its place in the queue.
const (
	taking = iota
	joining
)

// queueShown is more trees than any screen has room for.
const queueShown = 64

// newest returns the last node that exists after some merges.
func (s *scene) newest(merged int) int { return s.tree.Root() - s.tree.Merges() + merged }

// waiting returns the first trees in the queue after some merges, and the newest wherever it stands.
func (s *scene) waiting(merged int) []layout.Root {
	if merged == s.tree.Merges() {
		return view.Row(s.tree.Root())
	}
	var row []layout.Root
	place, newest := 0, s.newest(merged)
	for _, id := range s.tree.Taken()[merged*s.digits:] {
		if id > newest {
			continue
		}
		if place < queueShown || merged > 0 && id == newest {
			row = append(row, layout.Root{ID: id, Place: place})
		}
		place++
	}
	return row
}

// queue describes the trees that wait after some merges.
func (s *scene) queue(merged int) view.Tree {
	t := s.weighted(s.tree)
	t.Roots, t.Focus = s.waiting(merged), nil
	t.Trees = 1 + (s.tree.Merges()-merged)*(s.digits-1)
	if t.Trees > 1 {
		t.Title, t.Band = "The trees in the queue, lightest first", "Queue, lightest first"
	}
	return t
}

// undecided counts the leading digits of a code that later merges will give it.
func (s *scene) undecided(merged int) func(symbol int) int {
	return func(id int) int {
		for id != s.tree.Root() && s.tree.Parent(id) <= s.newest(merged) {
			id = s.tree.Parent(id)
		}
		return s.tree.Depth(id)
	}
}

// merging shows a beat of a merge, which is counted from 1.
func (s *scene) merging(merge, beat int, screen *view.Screen) lesson.Frame {
	parent, taken := s.newest(merge), s.tree.Taken()[(merge-1)*s.digits:][:s.digits]
	merged, line := merge, returnLine
	if beat == taking {
		merged, line = merge-1, takeLine
	}
	tree := s.queue(merged)
	tree.Now = taken
	if beat != taking {
		tree.Now, tree.Edges, tree.Focus = []int{parent}, taken, []int{parent}
	}
	if beat == joining {
		tree.Roots, line = atFront(parent, tree.Roots), joinLine
	}
	frame := lesson.Frame{Picture: screen.Tree(tree), Lines: []int{line}}
	frame.Codes = view.Codes{Undecided: s.undecided(merged), Now: s.under(parent), Follow: []int{s.firstSymbol(parent)}}
	frame.Say = view.Say("Merge {} of {} joins the {} lightest: {} = {}.",
		merge, s.tree.Merges(), s.digits, s.sum(taken), view.Strong(s.run.Exact(s.tree.Weight(parent))))
	frame.Why = s.whyMerge(merge)
	return frame
}

// atFront moves a tree to the front of a row: it has not gone to its place yet.
func atFront(id int, row []layout.Root) []layout.Root {
	ids := []int{id}
	for _, root := range row {
		if root.ID != id {
			ids = append(ids, root.ID)
		}
	}
	return view.Row(ids...)
}

func (s *scene) firstSymbol(id int) int {
	for !s.tree.IsLeaf(id) {
		id = s.tree.Child(id, 0)
	}
	return id
}

// sum writes the weights of some trees as "0 + 5 + 8".
func (s *scene) sum(ids []int) string {
	weights := make([]string, len(ids))
	for i, id := range ids {
		weights[i] = s.run.Exact(s.tree.Weight(id))
	}
	return strings.Join(weights, " + ")
}

func (s *scene) whyMerge(merge int) g.Node {
	switch {
	case merge == 1 && s.dummies > 0:
		return view.Say("Each tree gets a digit. The {} the last, which no code will use here.",
			words.Pick(s.dummies, "dummy gets", "dummies get"))
	case merge == s.tree.Merges():
		return view.Say("One tree is left, and its root has all {} branches.", s.digits)
	}
	return view.Say("Each tree gets a digit from 0 to {}, in front of the codes of its symbols.", s.digits-1)
}
