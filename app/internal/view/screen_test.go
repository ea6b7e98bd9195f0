package view_test

import (
	"reflect"
	"slices"
	"strconv"
	"testing"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

// Two screens get the same actions, and only one is ever drawn.
func TestDrawingLeavesTheScreenAsItIs(t *testing.T) {
	run := lessontest.TextRun(alphabet(1000))
	drawn, undrawn := view.NewScreen(), view.NewScreen()
	draw := func(codes view.Codes) string {
		return view.Markup(g.Group{drawn.Tree(lesson.WeightedTree(run, run.Tree)), drawn.CodeTable(run, codes)})
	}
	for i, a := range []action.Action{
		{Name: action.Measure, Arg: "rows 300 200 7000,codes 300 20 0"},
		{Name: action.Sort, Arg: "code"},
		{Name: action.Fold, Arg: "tree 1500"},
		{Name: action.Search, Arg: "codes", Value: "01"},
		{Name: action.Point, Arg: "symbol 3"},
	} {
		codes := view.Codes{Follow: []int{200 * i}}
		drawn.Act(a)
		undrawn.Act(a)
		unlisted := draw(codes)
		if !reflect.DeepEqual(drawn, undrawn) {
			t.Fatalf("after %v, drawing before List changes the screen", a)
		}
		drawn.List(run, codes)
		undrawn.List(run, codes)
		first, second := draw(codes), draw(codes)
		if first != unlisted || second != first || !reflect.DeepEqual(drawn, undrawn) {
			t.Fatalf("after %v, the drawings or the screens differ", a)
		}
	}
}

func TestALongTableFollowsASymbolOnlyWhenItIsNew(t *testing.T) {
	run, screen := lessontest.TextRun(alphabet(1000)), view.NewScreen()
	lightest := run.Heaviest[999]
	shows := func(codes view.Codes) bool {
		screen.List(run, codes)
		ids := lessontest.Attributes(view.Markup(screen.CodeTable(run, codes)), "id")
		return slices.Contains(ids, "row-"+strconv.Itoa(lightest))
	}
	follow := view.Codes{Follow: []int{lightest}}
	if shows(view.Codes{}) || !shows(follow) {
		t.Error("the table does not go from its top to the symbol")
	}
	screen.Act(action.Action{Name: action.Measure, Arg: "rows 300 400 0"})
	if shows(follow) {
		t.Error("the table goes back to the symbol after the learner has scrolled away")
	}
}

func TestMeasureTakesSeveralElements(t *testing.T) {
	screen := view.NewScreen()
	screen.Act(action.Action{Name: action.Measure, Arg: "picture 350 330 0,tree 200 100 0"})
	if screen.Width() != 350 || screen.Size("tree") != (view.Size{Width: 200, Height: 100}) {
		t.Errorf("the sizes are %v", screen.Sizes)
	}
}
