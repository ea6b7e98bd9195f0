package predict

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// In merging, the learner builds the tree by picking two trees at a time.
type merging struct {
	sitting
	*forest
	run   *coding.Run
	picks []string
	// held is the first tree of the next pair, or None.
	held int
	// finished is the learner's tree, once it is whole.
	finished *codec.Tree
}

func openMerging(s sitting, setup lesson.Setup) (lesson.Scene, error) {
	m := &merging{sitting: s, forest: newForest(setup.Run.Tree), run: setup.Run, held: codec.None}
	if picks := setup.Link.Get(picksKey); picks != "" {
		m.replay(strings.Split(picks, "."))
	}
	var err error
	switch roots := m.roots(); {
	case len(m.row) == 1:
		m.finished = m.given
	case len(roots) == 1:
		codes := make([]codec.Bits, m.given.Symbols())
		m.spell(roots[0], codec.Bits{}, codes)
		m.finished, err = codec.FromCodes(codes, m.run.Weights)
	}
	return m, err
}

// replay makes the picks of a link, up to the first that is impossible.
func (m *merging) replay(picks []string) {
	for i, pick := range picks {
		id, err := strconv.Atoi(pick)
		switch roots := m.roots(); {
		case err != nil || len(roots) == 1 || id == m.held || !slices.Contains(roots, id):
			m.refuse("pick", strings.Join(picks[i:], "."))
			return
		case m.held == codec.None:
			m.held = id
		default:
			m.merge(m.held, id)
			m.held = codec.None
		}
		m.picks = picks[:i+1]
	}
}

// undone returns the picks less the tree held, or else less the last merge.
func (m *merging) undone() string {
	return strings.Join(m.picks[:max(len(m.picks)-1, 0)/2*2], ".")
}

// pick returns the action of a root. Picking the held tree again puts it back.
func (m *merging) pick(id int) g.Node {
	switch {
	case m.finished != nil || !slices.Contains(m.row, id):
		return nil
	case id == m.held:
		return move(picksKey, m.undone())
	}
	picks := strings.TrimPrefix(strings.Join(m.picks, ".")+"."+strconv.Itoa(id), ".")
	if m.held == codec.None {
		return view.Set(picksKey, picks) // a hint stays until its pair is complete
	}
	return move(picksKey, picks)
}

func (m *merging) Frame(_ lesson.Moment, screen *view.Screen) lesson.Frame {
	done := m.finished != nil
	frame := m.frame(done)
	frame.Say, frame.Why = m.narrate(screen)
	frame.Picture = g.Group{screen.Tree(m.picture()),
		controls(m.choices(screen), picksKey, m.undone(), len(m.picks) > 0, done)}
	frame.Codes.Tree = m.finished
	if !done {
		frame.Side = m.merges(screen)
	}
	return frame
}

func (m *merging) picture() view.Tree {
	t := lesson.WeightedTree(m.run, m.given)
	if len(m.row) == 1 {
		return t
	}
	t.Forest, t.Roots, t.Click, t.Classes = m.forest, view.Row(m.roots()...), m.pick, map[int]string{}
	t.Trees, t.Title = len(t.Roots), "Your "+words.Count(len(t.Roots), "tree")
	t.Weight = func(id int) string { return m.run.Brief(m.weight(id)) }
	if m.finished == nil {
		t.Band = "Waiting to be merged"
	}
	for i, j := range m.joins {
		// The newest pair stays on show, for one of them may have the keyboard focus.
		t.Classes[m.first+i], t.Focus, t.Edges = view.When(!j.right(), "bad"), []int{m.first + i}, j.pair[:]
	}
	if m.held != codec.None {
		t.Classes[m.held], t.Now = "picked", []int{m.held}
	}
	for _, id := range m.hinted() {
		t.Classes[id] = "good"
	}
	return t
}

// hinted returns a right pair if a hint is wanted, with the held tree in it if ties allow.
func (m *merging) hinted() []int {
	if m.cue != hint || m.finished != nil {
		return nil
	}
	return m.lightestFirst(m.held)[:2]
}

// choices has a button for each tree, since a narrow picture cannot show them all.
// A button is named after its slot, so the one that completes a merge keeps the focus.
func (m *merging) choices(screen *view.Screen) (buttons g.Group) {
	for slot, id := range m.row {
		name := h.ID("slot-" + strconv.Itoa(slot))
		switch {
		case id == codec.None:
		case m.finished != nil:
			buttons = append(buttons, view.Button("Now steer the decoder", name, move(taskKey, "decode")))
		default:
			buttons = append(buttons, view.Button("", name,
				view.Class(view.When(slices.Contains(m.hinted(), id), "hinted")), view.Pressed(id == m.held),
				m.pick(id), h.Span(m.name(id, screen)), g.Text(" ("+m.run.Exact(m.weight(id))+")")))
		}
	}
	return buttons
}

func (m *merging) merges(screen *view.Screen) g.Node {
	var rows g.Group
	for _, j := range m.joins {
		rows = append(rows, h.Li(h.Span(view.Say("{} and {}", m.name(j.pair[0], screen), m.name(j.pair[1], screen))),
			verdict(j.right(), view.When(!j.right(), "wrong pair, ")+"+"+m.run.Cost(j.weight))))
	}
	return record("Your merges", "A merge adds a bit to every code under it, so it costs its own weight.", rows,
		g.Group{g.Text("Cost so far" + view.When(m.early > 0, ", early merges included") + " "),
			view.Strong(lesson.Bits(m.run, m.cost()))})
}
