package app

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

func opened(keysAndValues ...string) *Model {
	return finish(New(link.Of(keysAndValues...).String(), nil))
}

func finish(m *Model) *Model {
	for m.Working() {
		m.Work(time.Second)
	}
	return m
}

func do(m *Model, name, arg, value string) {
	m.Update(Action{Name: action.Name(name), Arg: arg, Value: value})
	finish(m)
}

func region(m *Model, id string) string {
	for _, r := range m.View() {
		if r.ID == id {
			return r.HTML
		}
	}
	return ""
}

// playOut delivers the ticks that the model asks for, and returns the time they stand for.
func playOut(m *Model) (total time.Duration) {
	for {
		effects := m.TakeEffects()
		if len(effects) == 0 {
			return total
		}
		wait := effects[len(effects)-1].Args[0]
		total += time.Duration(action.Number(wait)) * time.Millisecond
		do(m, "tick", wait, "")
	}
}

func TestPlayAtTheEndStartsOverAndStops(t *testing.T) {
	m := opened()
	do(m, "play", "", "")
	if m.player.Moment().Step != 0 {
		t.Fatalf("play began at %v", m.player.Moment())
	}
	if took := playOut(m); took < 6*time.Second || took > 7*time.Second || m.player.Playing() || m.player.Moment().Step != 4 {
		t.Errorf("four merges took %v and left the player at %+v", took, m.player)
	}
}

func TestTopSpeedFinishesABookInSeconds(t *testing.T) {
	for _, stage := range []string{"count", "encode", "decode"} {
		m := opened("text", strings.Repeat(example.Paragraph, 300), "stage", stage)
		do(m, "speed", "", "99")
		do(m, "play", "", "")
		if took := playOut(m); took > 6*time.Second || m.player.StepKey() != "end" {
			t.Errorf("%s took %v to reach %+v", stage, took, m.player)
		}
	}
}

func TestNewInputReplacesWorkUnderWay(t *testing.T) {
	m := opened()
	m.Update(Action{Name: "type", Arg: "text", Value: strings.Repeat(example.Paragraph, 100)})
	if m.Work(0); !m.Busy() || len(m.pipeline.Shown().Run.Symbols) != 5 {
		t.Fatal("the last result should stay while the next is computed")
	}
	do(m, "type", "text", "ab")
	if got := m.Fragment(); got != "text=ab&stage=build&step=end" || len(m.pipeline.Shown().Run.Symbols) != 2 {
		t.Errorf("shows %v at %s", m.pipeline.Shown().Run.Symbols, got)
	}
}

func TestBadLinkValuesFallBackWithANotice(t *testing.T) {
	for _, pair := range [][]string{{"stage", "nope"}, {"step", "-1"}, {"step", "x"}, {"step", "99"}} {
		m := opened(pair...)
		if notice := region(m, "messages"); !strings.Contains(notice, pair[1]) || m.Fragment() != "text=ABRACADABRA&stage=build&step=end" {
			t.Errorf("%v opens %s with %s", pair, m.Fragment(), notice)
		}
	}
}

func TestAFileMayHaveAnyName(t *testing.T) {
	for _, name := range []string{"the sample", "the link", ""} {
		m := opened()
		do(m, "choose", name, "")
		do(m, "unstowed", "damaged", "")
		do(m, "pick", "ties", "leaf")
		if !m.Busy() {
			t.Errorf("the page stopped waiting for the file %q", name)
		}
		if do(m, "file", name, "xyz"); len(m.pipeline.Shown().Run.Symbols) != 3 {
			t.Errorf("the file %q shows as %q", name, m.pipeline.Shown().Run.Symbols)
		}
	}
}

func TestTwinsAreCompressedOnce(t *testing.T) {
	m := opened("stage", "files", "sample", "ours")
	do(m, "sampled", "ours", "theirs")
	ours := m.shelf.Current().Data
	m.TakeEffects()
	for _, turn := range [][2]string{{"browser", "theirs"}, {"ours", ours}} {
		do(m, "sample", turn[0], "")
		if effects := m.TakeEffects(); len(effects) > 0 || m.Busy() || m.pipeline.Shown().Specimen.Data != turn[1] {
			t.Errorf("%s asks for %v and shows %q", turn[0], effects, m.pipeline.Shown().Specimen.Data)
		}
	}
}

func TestCancelGoesBackToWhatIsOnShow(t *testing.T) {
	long := strings.Repeat(example.Paragraph, 100)
	for name, begin := range map[string]Action{
		"typing": {Name: action.Edit, Arg: "all", Value: long},
		"a file": {Name: action.Choose, Arg: "book.txt"},
		"a link": {Name: action.Open, Value: "z1=abc"},
		"sample": {Name: action.Sample, Arg: "png"},
	} {
		m := opened("text", "mine", "ties", "leaf")
		before := m.Fragment()
		m.Update(begin)
		m.Work(0)
		if !m.Busy() {
			t.Fatalf("%s: nothing to cancel", name)
		}
		do(m, "cancel", "", "")
		do(m, "file", "book.txt", "too late")
		if m.Busy() || m.Fragment() != before {
			t.Errorf("%s: at %.80s, want %s", name, m.Fragment(), before)
		}
	}
}

func TestCopiedLinksHoldOnlyWhatIsOnShow(t *testing.T) {
	for fragment, want := range map[string]string{
		"text=mine&ties=leaf&stage=codes&step=2": "text=mine&ties=leaf&stage=codes&step=2",
		"text=mine&stage=exercises&seed=7":       "stage=exercises&step=end&seed=7",
		"text=mine&stage=files&sample=png":       "sample=png&stage=files&step=end",
		"text=mine&stage=files&sample=ours":      "text=mine&sample=ours&stage=files&step=end",
	} {
		m := finish(New(fragment, nil))
		m.TakeEffects()
		do(m, "copy-link", "", "")
		if got := m.TakeEffects(); len(got) != 1 || got[0].Args[0] != want {
			t.Errorf("%s copies %v, want %s", fragment, got, want)
		}
	}
}

func TestEmbedCodeWaitsForLongInput(t *testing.T) {
	m := finish(New("stage=codes&step=1&text="+strings.Repeat("ab", 1500), nil))
	m.TakeEffects()
	do(m, "copy-embed", "", "")
	if got := m.TakeEffects(); len(got) != 0 {
		t.Fatalf("before the input is packed, the page asks for %v", got)
	}
	do(m, "stowed", "1", "PACKED")
	want := []string{"stage=codes&step=1&embed=1&z1=PACKED", "Huffman Tutor: Codes"}
	if got := m.TakeEffects(); len(got) != 1 || got[0].Name != "copyEmbed" || !slices.Equal(got[0].Args, want) {
		t.Errorf("the page asks for %v, want to copy the embed code of %q", got, want)
	}
}

// addStage gives the page one more stage until the test ends.
func addStage(t *testing.T, stage *lesson.Stage) {
	usual := places
	places = append(slices.Clone(usual), lesson.Place{Home: stage.Name, Stages: []*lesson.Stage{stage}})
	t.Cleanup(func() { places = usual })
}

// spy is a scene that notes the actions that reach it.
type spy struct{ got *[]action.Name }

func (spy) Timeline() lesson.Timeline                      { return lesson.Timeline{} }
func (spy) Frame(lesson.Moment, *view.Screen) lesson.Frame { return lesson.Frame{} }

func (s spy) Act(a Action, _ lesson.Moment) lesson.Reaction {
	*s.got = append(*s.got, a.Name)
	return lesson.Reaction{}
}

func TestAStageGetsItsOwnActionsWhateverTheirNames(t *testing.T) {
	var got []action.Name
	stage := &lesson.Stage{Name: "spy", Open: func(lesson.Setup) (lesson.Scene, error) { return spy{&got}, nil }}
	addStage(t, stage)

	m := opened("stage", stage.Name)
	own := []action.Name{action.OfStage + action.Sort, action.OfStage + action.Play}
	for _, name := range append([]action.Name{action.Sort, action.Play}, own...) {
		m.Update(Action{Name: name})
	}
	if !slices.Equal(got, own) {
		t.Errorf("the stage got %v, want %v", got, own)
	}
}

// press clicks the element that has a hook, and reports whether there is one.
func press(m *Model, hook string) bool {
	pattern := regexp.MustCompile(`data-testid="` + hook + `" data-do="([^"]*)"(?: data-arg="([^"]*)")?`)
	for _, r := range m.View() {
		if found := pattern.FindStringSubmatch(r.HTML); found != nil {
			do(m, found[1], html.UnescapeString(found[2]), "")
			return true
		}
	}
	return false
}

func TestBytesInALinkOpenRealFiles(t *testing.T) {
	if picture := region(opened("hex", "82", "as", "hpack"), "picture"); !strings.Contains(picture, `data-headers=":method: GET"`) {
		t.Errorf("the picture is %.300s", picture)
	}
}
