package app

import (
	"testing"

	"huffman-tutor/app/internal/action"
)

func TestAFileArrivesUnlessItIsReplaced(t *testing.T) {
	const before, file = "a 1\nb 2", "x,5\ny,3"
	for _, c := range []struct {
		meanwhile    Action
		typed, stage string
	}{
		{Action{Name: action.Set, Arg: "stage=decode"}, file, "decode"},
		{Action{Name: action.Pick, Arg: "ties", Value: "leaf"}, file, "build"},
		{Action{Name: action.Stored, Arg: "entry"}, file, "build"},
		{Action{Name: action.Edit, Value: "c 1"}, "c 1", "build"},
		{Action{Name: action.Open, Value: "text=other&stage=decode"}, "other", "decode"},
		{Action{Name: action.Cancel}, before, "build"},
	} {
		m := opened("table", before, "stage", "build")
		do(m, "choose", "t.csv", "")
		m.Update(Action{Name: action.File, Arg: "t.csv", Value: file})
		m.Update(c.meanwhile)
		shown := finish(m).pipeline.Shown()
		if shown.Source.Typed() != c.typed || shown.Stage.Name != c.stage || m.Busy() {
			t.Errorf("after %v, %s shows %q", c.meanwhile, shown.Stage.Name, shown.Source.Typed())
		}
	}
}
