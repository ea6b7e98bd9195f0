package learn

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/columns"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// In columnBuild, a step is one merge, as in build. After the last, a step reads one merge back.
type columnBuild struct {
	build
	table    *columns.Table
	merges   int
	variance float64
}

func inColumns(b build) columnBuild {
	return columnBuild{build: b, table: columns.New(b.Run), merges: len(b.Tree.Merges()), variance: b.Tree.Variance()}
}

func (c columnBuild) Timeline() lesson.Timeline {
	timeline := c.build.Timeline()
	timeline.Steps, timeline.Noun = 2*c.merges, "Step"
	return timeline
}

func (c columnBuild) Frame(at lesson.Moment, screen *view.Screen) lesson.Frame {
	var frame lesson.Frame
	if at.Step <= c.merges {
		frame = c.merging(at, screen)
	} else {
		frame = c.reading(at.Step, screen)
	}
	frame.Tools = c.views(columns.Key)
	frame.Picture = c.table.Picture(c.state(at), screen)
	return frame
}

// Still is the picture to export.
func (c columnBuild) Still(at lesson.Moment) g.Node { return c.table.Still(c.state(at)) }

// Columns is the table to print.
func (c columnBuild) Columns() *columns.Table { return c.table }

func (c columnBuild) state(at lesson.Moment) columns.State {
	if at.Step == 0 {
		return columns.State{}
	}
	if at.Step > c.merges {
		state := c.table.Finished()
		state.Read, state.Column = at.Step-c.merges, 2*c.merges-at.Step
		merge := c.Tree.Merges()[state.Column]
		state.Now = []int{merge.First, merge.Second}
		state.Trail = state.Now
		return state
	}
	before := at.Step - 1
	merge := c.Tree.Merges()[before]
	state := columns.State{Joined: at.Step, Placed: before, Column: before, Now: []int{merge.First, merge.Second}}
	switch {
	case at.Beat == taking:
		state.Joined = before
	case at.Beat != joining && at.Step < c.merges:
		state.Placed, state.Now = at.Step, []int{merge.Parent}
	}
	return state
}

func (c columnBuild) merging(at lesson.Moment, screen *view.Screen) lesson.Frame {
	frame := c.told(at, screen)
	switch {
	case c.merges == 0:
	case at.Step == 0:
		frame.Say = view.Say("The {} symbols stand in a column by {}, heaviest first.",
			len(c.Symbols), view.Term("weight", "weight"))
		frame.Why = g.Text("Each merge joins the lowest two, and puts their sum in its place in a new column.")
	case at.Step == c.merges:
		frame.Why = g.Text("Every bracket has its two bits. Now the codes are read back along the lines, from the right.")
	}
	return frame
}

func (c columnBuild) reading(step int, screen *view.Screen) lesson.Frame {
	number := 2*c.merges - step + 1
	merge := c.Tree.Merges()[number-1]
	frame := c.listed(c.program(number), nil)
	frame.Codes.Now = func(symbol int) bool { return coding.Below(c.Tree, symbol, merge.Parent) }
	frame.Codes.Follow = coding.Leaves(c.Tree, merge.Parent, 1)
	frame.Say = c.handDown(number, merge, screen)
	frame.Why = g.Text("Going left along the lines, each bracket adds its bit to the end of the code.")
	if number == 1 {
		frame.Why = view.Say("Every symbol has its code, at a cost of {}. The variance of the lengths is {}.",
			c.cost(), words.Rounded(c.variance, 2))
	}
	return frame
}

// handDown says which codes the two parts of a merge get.
func (c columnBuild) handDown(number int, merge codec.Merge, screen *view.Screen) g.Node {
	code := func(id int) g.Node { return codeEnd(c.Tree.Code(id).String()) }
	gets := func(id int) g.Node { return view.Say("{} gets {}", lesson.NameTree(screen, c, c.Tree, id), code(id)) }
	if number == c.merges {
		return view.Say("Reading back from the last column: {} and {}.", gets(merge.Second), gets(merge.First))
	}
	return view.Say("Back through merge {}: its sum, {}, has the code {}, so {} and {}.",
		number, view.Strong(c.Exact(c.Tree.Weight(merge.Parent))), code(merge.Parent),
		gets(merge.Second), gets(merge.First))
}

// codeEnd shows a code or, if three of its length would crowd a phone's player out, its last bits.
func codeEnd(code string) g.Node {
	const longest, kept = 12, 6
	if len(code) <= longest {
		return view.Code(code)
	}
	return g.Group{g.Text("…"), view.Code(code[len(code)-kept:])}
}
