package predict

import (
	"slices"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// name calls a tree by its symbols: A, or C+D, or "e+13 more".
func (m *merging) name(id int, screen *view.Screen) g.Node {
	const mostNamed = 3
	name := g.Group{screen.Chip(m.run, m.leaf(id, 0))}
	if m.Leaves(id) > mostNamed {
		return append(name, view.Say("+{} more", m.Leaves(id)-1))
	}
	for k := 1; k < m.Leaves(id); k++ {
		name = append(name, g.Text("+"), screen.Chip(m.run, m.leaf(id, k)))
	}
	return name
}

func (m *merging) narrate(screen *view.Screen) (say, why g.Node) {
	weighed := func(id int) g.Node { return view.Say("{} ({})", m.name(id, screen), m.run.Exact(m.weight(id))) }
	switch pair := m.hinted(); {
	case len(m.row) == 1:
		return view.Say("{} is the only symbol, so there is nothing to merge.", screen.Chip(m.run, 0)),
			view.Say("A code needs at least one bit, so it gets {}. Add another symbol to build a tree.", view.Code("0"))
	case m.finished != nil:
		return m.outcome(weighed)
	case pair != nil:
		say = view.Say("Hint: no other tree is lighter than {} or {}.", weighed(pair[0]), weighed(pair[1]))
		if m.held != codec.None && !slices.Contains(pair, m.held) {
			return say, view.Say("Pick {} again to put it back.", weighed(m.held))
		}
		return say, g.Text("A merged tree competes with its whole weight.")
	case m.held != codec.None:
		return view.Say("You picked {}. Which tree joins it?", weighed(m.held)),
			view.Say("Your first pick gets the {} branch. Pick it again to put it back.", view.Code("0"))
	case len(m.joins) > 0:
		return m.judge(m.joins[len(m.joins)-1], weighed)
	case m.early > 0:
		why = view.Say("{} symbols are too many to show, so the page has made the first {}. The last {} are yours.",
			m.given.Symbols(), words.Pick(m.early, "merge", words.Count(m.early, "merge")), len(m.row)-1)
	default:
		why = g.Text("Click or tap them, or use Tab and Enter. Any pair that ties allow is right.")
	}
	return g.Text("Which two trees does Huffman's algorithm merge next? Pick them."), why
}

func (m *merging) judge(j join, weighed func(int) g.Node) (say, why g.Node) {
	if !j.right() {
		return view.Say("{} you took {}, but {} is lighter and was left waiting.",
				verdict(false, "Not the two lightest:"), weighed(j.taken), weighed(j.skipped)),
			g.Text("Each merge adds a bit to the codes under it, so the lightest go first. " +
				"Undo, or carry on and see what it costs.")
	}
	say = view.Say("{} {} and {} join into a tree of weight {}. Pick the next two.",
		verdict(true, "Right:"), weighed(j.pair[0]), weighed(j.pair[1]), view.Strong(m.run.Exact(j.weight)))
	for _, id := range m.roots() {
		if m.weight(id).Cmp(m.weight(j.taken)) == 0 {
			return say, view.Say("A tie: {} would have been as right as {}.", weighed(id), weighed(j.taken))
		}
	}
	return say, g.Text("No other tree was as light as either of them.")
}

// outcome compares the finished tree with the optimum. A wrong pair does not always cost something.
func (m *merging) outcome(weighed func(int) g.Node) (say, why g.Node) {
	cost, best := m.finished.TotalBits(), m.given.TotalBits()
	total := view.Strong(lesson.Bits(m.run, cost))
	first := slices.IndexFunc(m.joins, func(j join) bool { return !j.right() })
	if first < 0 {
		return view.Say("{} your tree costs {}, and no prefix-free code for these symbols costs less.",
				verdict(true, "Every merge was right:"), total),
			g.Text("Your codes may differ from those in Build: ties and the choice of sides change codes, but never the cost.")
	}
	mistake := view.Say("Your merge {} took {} and left the lighter {}.",
		first+1, weighed(m.joins[first].taken), weighed(m.joins[first].skipped))
	if cost.Cmp(best) == 0 {
		return view.Say("Your tree costs {}, the same as the optimum: this time, straying from the rule cost nothing.",
				total),
			view.Say("{} Always taking the two lightest is what guarantees the optimum.", mistake)
	}
	return view.Say("Your tree costs {}, which is {} than the optimum of {}.", total,
			verdict(false, lesson.Bits(m.run, cost.Sub(best))+" more"), lesson.Bits(m.run, best)),
		view.Say("{} That was the first wrong pair.", mistake)
}
