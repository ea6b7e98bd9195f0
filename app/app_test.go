package app

import (
	"strings"
	"testing"
	"time"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
)

func opened(keysAndValues ...string) *Model {
	return finish(New(link.Of(keysAndValues...).String()))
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
		total += time.Duration(number(wait)) * time.Millisecond
		do(m, "tick", wait, "")
	}
}

func TestAMergeTakesThreeBeats(t *testing.T) {
	m := opened("step", "1")
	do(m, "next", "", "")
	for _, beat := range []int{0, 1, lesson.Rest} {
		if got := m.moment(); got != (lesson.Moment{Step: 2, Beat: beat}) {
			t.Fatalf("at %v, want beat %d of step 2", got, beat)
		}
		do(m, "tick", "500", "")
	}
}

func TestPlayAtTheEndStartsOverAndStops(t *testing.T) {
	m := opened()
	do(m, "play", "", "")
	if m.moment().Step != 0 {
		t.Fatalf("play began at %v", m.moment())
	}
	if took := playOut(m); took < 6*time.Second || took > 7*time.Second || m.player.playing || m.moment().Step != 4 {
		t.Errorf("four merges took %v and left the player at %+v", took, m.player)
	}
}

func TestTopSpeedFinishesABookInSeconds(t *testing.T) {
	for _, stage := range []string{"count", "encode", "decode"} {
		m := opened("text", strings.Repeat(paragraph, 300), "stage", stage)
		do(m, "speed", "", "99")
		do(m, "play", "", "")
		if took := playOut(m); took > 6*time.Second || m.player.step != end {
			t.Errorf("%s took %v to reach %+v", stage, took, m.player)
		}
	}
}

func TestNewInputReplacesWorkUnderWay(t *testing.T) {
	m := opened()
	m.Update(Action{Name: "type", Arg: "text", Value: strings.Repeat(paragraph, 100)})
	if m.Work(0); !m.Busy() || len(m.shown.run.Symbols) != 5 {
		t.Fatal("the last result should stay while the next is computed")
	}
	do(m, "type", "text", "ab")
	if got := m.Fragment(); got != "text=ab&stage=build&step=end" || len(m.shown.run.Symbols) != 2 {
		t.Errorf("shows %v at %s", m.shown.run.Symbols, got)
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

func TestExamplesSayWhatIsTrue(t *testing.T) {
	for _, e := range examples {
		run := opened(e.keys...).shown.run
		larger := run.Tape.Bits.Len()+run.TableBits > 8*run.Bytes
		holds, checked := map[string]bool{
			"abacabad":         run.Tree.Average() == run.Tree.Entropy(),
			"Equal counts":     run.Tree.Average() < float64(run.Tree.Longest()),
			"Fibonacci counts": run.Tree.Longest() == len(run.Symbols)-1,
			"One symbol":       run.Tree.Average() == 1,
			"A pangram":        larger,
			"A paragraph":      !larger,
		}[e.title]
		if checked && !holds {
			t.Errorf("%s: untrue that %s", e.title, e.reason)
		}
	}
}

func TestAFileMayHaveAnyName(t *testing.T) {
	for _, name := range []string{sampleArrival.title, linkArrival.title, ""} {
		m := opened()
		do(m, "choose", name, "")
		do(m, "unstowed", "damaged", "")
		do(m, "pick", "ties", "leaf")
		if !m.Busy() {
			t.Errorf("the page stopped waiting for the file %q", name)
		}
		if do(m, "file", name, "xyz"); len(m.shown.run.Symbols) != 3 {
			t.Errorf("the file %q shows as %q", name, m.shown.run.Symbols)
		}
	}
}

func TestTwinsAreCompressedOnce(t *testing.T) {
	m := opened("stage", "files", "sample", "ours")
	do(m, "sampled", "ours", "theirs")
	ours := m.specimen.Data
	m.TakeEffects()
	for _, turn := range [][2]string{{"browser", "theirs"}, {"ours", ours}} {
		do(m, "sample", turn[0], "")
		if effects := m.TakeEffects(); len(effects) > 0 || m.Busy() || m.shown.specimen.Data != turn[1] {
			t.Errorf("%s asks for %v and shows %q", turn[0], effects, m.shown.specimen.Data)
		}
	}
}
