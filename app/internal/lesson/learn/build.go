package learn

import (
	"slices"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/columns"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/programs"
	"huffman-tutor/app/internal/view"
)

var buildProgram = []string{
	"put every symbol in a min-heap",
	"while more than one tree is left:",
	"  a ← take the lightest",
	"  b ← take the next lightest",
	"  join a (0) and b (1)",
	"  put the new tree back",
}

// The beats of a merge. In the third, at rest, the new tree takes its place in the queue.
const (
	taking = iota
	joining
)

// queueShown is more trees than any screen has room for.
const queueShown = 64

// In build, a step is one merge.
type build struct {
	*coding.Run
	heaps    *coding.Heaps // nil unless the heap is on show
	language string        // of the program on show
}

func openBuild(setup lesson.Setup) (lesson.Scene, error) {
	b := build{Run: setup.Run, language: setup.Link.Get(programs.LanguageKey)}
	if setup.Link.Get(columns.Key) == "1" {
		return inColumns(b), nil
	}
	var err error
	if setup.Link.Get(heapKey) == "1" && !b.Own {
		b.heaps, err = coding.NewHeaps(b.Run, heapShown, setup.Pace)
	}
	return b, err
}

func (b build) Timeline() lesson.Timeline {
	return lesson.Timeline{Steps: len(b.Tree.Merges()), Noun: "Merge", Beat: 500 * time.Millisecond,
		Beats: func(int) int { return 3 }}
}

func (b build) Act(a action.Action, _ lesson.Moment) lesson.Reaction {
	if a.Name == programs.Copy {
		return lesson.Reaction{Copy: programs.Source(b.language, b.Input)}
	}
	return lesson.Reaction{}
}

func (b build) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := b.told(at, screen)
	frame.Tools = b.views(view.When(b.heaps != nil, heapKey))
	heap := g.Iff(b.heaps != nil, func() g.Node { return b.heap(at, screen) })
	frame.Picture = h.Div(h.Class("split"), screen.Tree(b.forest(at)), heap)
	return frame
}

// views switches between the ways to show the merges. Each but the trees goes by its link key.
func (b build) views(current string) g.Node {
	options := []view.Option{{Text: "Trees"}, {Value: heapKey, Text: "Heap"}, {Value: columns.Key, Text: "Columns"}}
	if b.Own { // no one heap made the learner's choices
		options = slices.Delete(options, 1, 2)
	}
	return view.Segments("Show the merges as", current, options, func(chosen string) g.Node {
		// A second press goes back to the trees.
		value := func(key string) string { return view.When(key == chosen && key != current, "1") }
		set := view.Set(heapKey, value(heapKey), columns.Key, value(columns.Key))
		return g.Group{g.If(chosen != "", h.ID("switch-"+chosen)), set}
	})
}

// listed returns a frame that holds only the Algorithm panel.
func (b build) listed(program []string, lines []int) lesson.Frame {
	return lesson.Frame{
		Program: program, Lines: lines,
		Listing: programs.Panel(b.language, b.Run, program, lines), Notice: programs.Notice(b.language),
	}
}

// told returns the frame of a merge without its picture and tools.
func (b build) told(at lesson.Moment, screen *view.Screen) lesson.Frame {
	merged := at.Step // how many merges the picture shows
	if at.Step > 0 && at.Beat == taking {
		merged--
	}
	frame := b.listed(b.program(at.Step), buildLines(at))
	frame.Say, frame.Why = b.narrate(at.Step, screen)
	frame.Codes.Undecided = func(symbol int) int { return b.Tree.Depth(coding.RootAfter(b.Tree, merged, symbol)) }
	if at.Step > 0 {
		parent := b.Tree.Merges()[at.Step-1].Parent
		if parent != b.Tree.Root() || at.Beat != lesson.Rest {
			frame.Codes.Now = func(symbol int) bool { return coding.Below(b.Tree, symbol, parent) }
			frame.Codes.Follow = coding.Leaves(b.Tree, parent, 1)
		}
	}
	return frame
}

// program returns the pseudocode, with the bits as the merge of this step hands them out.
func (b build) program(step int) []string {
	lines := slices.Clone(buildProgram)
	if merges := b.Tree.Merges(); len(merges) > 0 {
		if merge := merges[max(step-1, 0)]; b.Tree.Child(merge.Parent, 0) != merge.First {
			lines[4] = "  join a (1) and b (0)"
		}
	}
	return lines
}

func buildLines(at lesson.Moment) []int {
	switch {
	case at.Step == 0:
		return []int{0}
	case at.Beat == taking:
		return []int{2, 3}
	case at.Beat == joining:
		return []int{4}
	}
	return []int{5}
}

// forest describes the queue at a moment.
func (b build) forest(at lesson.Moment) view.Tree {
	t := lesson.WeightedTree(b.Run, b.Tree)
	t.Title, t.Band = "The trees in the queue, lightest first", "Queue, lightest first"
	t.Trees = b.Tree.Symbols() - at.Step
	t.Roots = lesson.QueueRow(b.Tree, at.Step, queueShown)
	if at.Step == 0 {
		return t
	}
	merge := b.Tree.Merges()[at.Step-1]
	pair := []int{merge.First, merge.Second}
	if at.Beat == taking {
		t.Roots, t.Trees, t.Now = view.Row(coding.Queue(b.Tree, at.Step-1, queueShown)...), t.Trees+1, pair
		return t
	}
	t.Now, t.Edges, t.Focus = []int{merge.Parent}, pair, []int{merge.Parent}
	if at.Beat == joining { // the new tree has not gone to its place yet
		others := coding.Queue(b.Tree, at.Step, queueShown)
		others = slices.DeleteFunc(others, func(id int) bool { return id == merge.Parent })
		t.Roots = view.Row(slices.Insert(others, 0, merge.Parent)...)
	}
	if t.Trees == 1 {
		t.Band = "" // nothing is waiting any more
	}
	return t
}
