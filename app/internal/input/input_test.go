package input

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

func holding(fragment string) *Input {
	in := New(new(effect.Queue), nil)
	in.Open(link.Parse(fragment), link.Link{})
	return in
}

func act(in *Input, name action.Name, arg, value string) Change {
	return in.Act(action.Action{Name: name, Arg: arg, Value: value}, Shown{})
}

func TestALinkNamesOneInput(t *testing.T) {
	for fragment, want := range map[string]string{
		"":                                 "text=ABRACADABRA",
		"text=":                            "text=",
		"text=a&message=b&encoding=c&lf=1": "text=a",
		"text=a&table=b+1&message=b":       "table=b+1&message=b",
		"table=b+1&file=x&name=n&lf=1":     "name=n&file=x&lf=1",
	} {
		if got := holding(fragment).Source().Link().String(); got != want {
			t.Errorf("%q gives %q, want %q", fragment, got, want)
		}
	}
}

func TestSwitchingKindsLosesNothing(t *testing.T) {
	in := holding("text=mine")
	act(in, action.Kind, "table", "")
	act(in, action.Edit, "", "a 1")
	in.Set(FileKeys(lesson.File{Name: "n", Data: "x"}))
	for _, want := range [][2]string{{"text", "mine"}, {"table", "a 1"}} {
		act(in, action.Kind, want[0], "")
		if got := in.Source().Typed(); got != want[1] || in.Source().IsFile() {
			t.Errorf("the %s is %q, want %q", want[0], got, want[1])
		}
	}
}

func TestEditingTheStartOfALongTextKeepsTheRest(t *testing.T) {
	long := strings.Repeat("aé", LongestShown)
	in := holding("")
	act(in, action.Paste, "all", long)
	start := in.InField()
	if !in.Folded() || !utf8.ValidString(start) {
		t.Fatalf("the field holds %d bytes", len(start))
	}
	act(in, action.Edit, "", "X"+start)
	if in.Source().Typed() != "X"+long || in.InField() != "X"+start {
		t.Errorf("%d bytes are left, of which the field holds %d", len(in.Source().Typed()), len(in.InField()))
	}
	act(in, action.Edit, "all", "new")
	if in.Source().Typed() != "new" {
		t.Errorf("replacing all leaves %.20q", in.Source().Typed())
	}
}

func TestTooMuchIsRefusedAndNothingIsLost(t *testing.T) {
	in := holding("text=mine")
	change := act(in, action.Paste, "all", strings.Repeat("x", source.MostBytes+1))
	if !change.Keys.Empty() || in.Source().Typed() != "mine" || !strings.Contains(in.Refusal(), "32 MiB") {
		t.Errorf("holds %.20q and says %q", in.Source().Typed(), in.Refusal())
	}
	act(in, action.Edit, "", "mine!")
	if in.Refusal() != "" {
		t.Errorf("still says %q", in.Refusal())
	}
}

func TestOnlyTheFileChosenLastArrives(t *testing.T) {
	in := holding("")
	in.Await("first")
	in.Await("second")
	if in.Arrived("first") || !in.Arrived("second") || in.Arrived("second") {
		t.Error("want the second file, once")
	}
}

func TestTheGridKeepsAHalfTypedRow(t *testing.T) {
	in := holding("table=")
	act(in, action.GridSymbol, "0", "a")
	act(in, action.GridWeight, "0", "3")
	act(in, action.GridSymbol, "1", "b")
	want := []table.Row{{Symbol: "a", Weight: "3"}, {Symbol: "b"}}
	if got := in.GridRows(nil); !slices.Equal(got, want) {
		t.Errorf("rows %v, want %v", got, want)
	}
}

func TestUndoLetsGoOfTheLargeFileBehindATable(t *testing.T) {
	file := FileKeys(lesson.File{Name: "n", Data: strings.Repeat("x", 2<<20)})
	large := Source{}.with(file.With("table", "a 1"))
	kept := pruned([]replacement{{before: Snapshot{Source: large}}, {}})
	if len(kept) != 1 {
		t.Errorf("%d replacements are kept", len(kept))
	}
}
