package page

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/address"
	"huffman-tutor/app/internal/effect"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/player"
	"huffman-tutor/app/internal/view"
)

var (
	usual      = &lesson.Stage{Name: "usual", Title: "Usual"}
	standalone = &lesson.Stage{Name: "alone", Title: "Alone", Standalone: true}
)

// viewOf returns the view of a link before anything has been computed for it.
func viewOf(fragment string) View {
	effects, l := new(effect.Queue), link.Parse(fragment)
	places := lesson.Places{{Title: "Here", Home: usual.Name, Stages: []*lesson.Stage{usual, standalone}}}
	v := View{
		Page: New(effects), Places: places, Input: input.New(effects, nil), Address: address.New(effects, places),
		Player: player.New(player.Surroundings{}), Screen: view.NewScreen(),
	}
	l, _ = v.Address.Check(l)
	v.Address.Open(l)
	v.Input.Replace(input.SourceOf(l))
	v.Shown.Stage, _ = v.Address.Stage()
	return v
}

func TestAStandaloneStageHidesTheInputsMessages(t *testing.T) {
	for stage, want := range map[string][2]string{
		"usual": {"bad table", "link table stage"},
		"alone": {"bad answer", "link stage"},
	} {
		v := viewOf("stage=" + stage)
		v.Page.Notify("link", "", "link")
		v.Shown.Problem, v.Shown.Notices = "bad table", []string{"table"}
		v.Frame = lesson.Frame{Problem: "bad answer", Notice: "stage"}
		if got := [2]string{v.problem(), v.notice()}; got != want {
			t.Errorf("%s: %q, want %q", stage, got, want)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	const markup = `"><script>`
	v := viewOf(link.Of("name", markup, "file", "x").String())
	v.Page.Say(markup)
	v.Page.Notify(markup)
	v.Input.Unreadable(markup)
	for _, region := range v.Regions() {
		if strings.Contains(region.HTML, "<script") {
			t.Errorf("%s holds %s", region.ID, region.HTML)
		}
	}
}

func TestTheDocumentHoldsEveryRegionOnce(t *testing.T) {
	drawn := viewOf("").Regions()
	var document strings.Builder
	if err := Document(&document, Assets{}, drawn); err != nil {
		t.Fatal(err)
	}
	for _, region := range drawn {
		if n := strings.Count(document.String(), ` id="`+region.ID+`"`); n != 1 {
			t.Errorf("%s stands %d times", region.ID, n)
		}
	}
}

func TestPresentingHidesAllButTheLesson(t *testing.T) {
	v := viewOf("stage=alone")
	v.Page.Act(action.Action{Name: action.Present, Arg: "on"})
	if got := v.Page.Mode(v.Shown, false); got != "standalone bare present" {
		t.Errorf("mode %q", got)
	}
	if top := view.Markup(v.top()); !strings.Contains(top, "Leave") || strings.Contains(top, "Export") {
		t.Errorf("the top is %s", top)
	}
}
