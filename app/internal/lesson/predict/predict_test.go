package predict

import (
	"fmt"
	"html"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

const classic = "ABRACADABRA"

// textOf gives symbol i the count counts[i].
func textOf(counts ...int) (text string) {
	for i, count := range counts {
		text += strings.Repeat(string(rune('a'+i)), count)
	}
	return text
}

func says(t *testing.T, p *lessontest.Page, phrases ...string) {
	t.Helper()
	p.Walk()
	frame := p.End()
	said := lessontest.Text(frame.Say, frame.Why, frame.Side) + frame.Notice
	for _, phrase := range phrases {
		if !strings.Contains(said, phrase) {
			t.Fatalf("%v says %q, without %q", p.Link, said, phrase)
		}
	}
}

// click follows the action of the element with an id.
func click(t *testing.T, p *lessontest.Page, id string) *lessontest.Page {
	t.Helper()
	found := regexp.MustCompile(`id="` + id + `"[^>]*data-arg="([^"]*)"`).FindStringSubmatch(lessontest.HTML(p.End().Picture))
	if found == nil {
		t.Fatalf("%v: %s has no action", p.Link, id)
	}
	var keys []string
	set := link.Parse(html.UnescapeString(found[1]))
	for _, key := range Stage.Keys {
		if set.Has(key) {
			keys = append(keys, key, set.Get(key))
		} else {
			keys = append(keys, key, p.Link.Get(key))
		}
	}
	return lessontest.OpenRun(t, Stage, p.Run, keys...)
}

// cheapest tries every order of merges.
func cheapest(weights []int) int {
	best := 0
	for i, a := range weights {
		for j, b := range weights[:i] {
			cost := a + b + cheapest(slices.Concat(weights[:j], weights[j+1:i], weights[i+1:], []int{a + b}))
			if best == 0 || cost < best {
				best = cost
			}
		}
	}
	return best
}

func TestRandomAttemptsAgreeWithBruteForce(t *testing.T) {
	random, endings := rand.New(rand.NewPCG(1, 2)), map[string]int{}
	for range 300 {
		counts, waiting := make([]int, 2+random.IntN(5)), map[int]int{}
		for i := range counts {
			counts[i] = 1 + random.IntN(4)
			waiting[i] = counts[i]
		}
		p, cost, faultless := lessontest.Open(t, Stage, textOf(counts...)), 0, true
		for next := len(counts); len(waiting) > 1; next++ {
			ids, weights := slices.Sorted(maps.Keys(waiting)), slices.Sorted(maps.Values(waiting))
			order := random.Perm(len(ids))
			a, b := ids[order[0]], ids[order[1]]
			waiting[next] = waiting[a] + waiting[b]
			delete(waiting, a)
			delete(waiting, b)
			right := waiting[next] == weights[0]+weights[1]
			cost, faultless = cost+waiting[next], faultless && right
			p = click(t, click(t, p, fmt.Sprint("tree-n", a)), fmt.Sprint("tree-n", b))
			if len(waiting) > 1 {
				says(t, p, map[bool]string{true: "Right:", false: "Not the two lightest:"}[right], fmt.Sprintf("so far %d bits", cost))
			}
		}
		kind, ending := "free", "cost nothing"
		if over := cost - cheapest(counts); faultless {
			kind, ending = "right", "Every merge was right"
		} else if over > 0 {
			kind, ending = "over", fmt.Sprintf("which is %d bit", over)
		}
		endings[kind]++
		says(t, p, fmt.Sprintf("costs %d bits", cost), ending)
	}
	if len(endings) != 3 {
		t.Errorf("not every ending was met: %v", endings)
	}
}

func TestReasonUndoAndHint(t *testing.T) {
	p := lessontest.Open(t, Stage, classic, picksKey, "0.3")
	says(t, p, "you took A (5), but D (1) is lighter")
	p = click(t, p, "predict-undo")
	says(t, p, "Which two trees")
	p = click(t, click(t, p, "slot-0"), "predict-hint")
	says(t, p, "lighter than C (1) or D (1)", "Pick A (5) again")
	says(t, click(t, lessontest.Open(t, Stage, classic, picksKey, "3.4.2"), "predict-hint"), "than R (2) or B (2)")
	says(t, click(t, lessontest.Open(t, Stage, classic, picksKey, "3.4.2"), "predict-undo"), "Right: C (1) and D (1)")
	says(t, click(t, lessontest.Open(t, Stage, classic, picksKey, "3.4.2"), "predict-again"), "Which two trees")
}

func TestNothingIsGivenAway(t *testing.T) {
	for n := 3; n <= 6; n++ {
		p := lessontest.Open(t, Stage, textOf([]int{1, 2, 3, 4, 5, 6}[:n]...))
		if row := p.Scene.(*merging).row; slices.IsSorted(row) || !p.End().Codes.Hidden {
			t.Errorf("the row is %v, or the codes show", row)
		}
	}
}

func TestHintsFinishALargeAlphabet(t *testing.T) {
	counts := make([]int, 26)
	for i := range counts {
		counts[i] = 1 + i*i%17
	}
	p := lessontest.Open(t, Stage, textOf(counts...))
	says(t, p, "first 14 merges", "last 11")
	for range 11 {
		for _, id := range click(t, p, "predict-hint").Scene.(*merging).hinted() {
			p = click(t, p, fmt.Sprint("tree-n", id))
		}
		p.Phone().Walk()
		p.Screen.Sizes = lessontest.Open(t, Stage, "a").Screen.Sizes
	}
	says(t, p, "Every merge was right", "costs "+p.Run.Cost(p.Run.Tree.TotalBits()))
}

func TestDamagedLinksFallBack(t *testing.T) {
	for _, keys := range [][]string{
		{picksKey, "x"}, {picksKey, "-1"}, {picksKey, "3.3"}, {picksKey, "3.4.3"}, {picksKey, "99"}, {picksKey, "."},
		{picksKey, "3.4.1.2.5.6.0.7.8"}, {taskKey, "fly"}, {cueKey, "x"},
		{taskKey, "decode", readKey, "24"}, {taskKey, "decode", readKey, "-1"}, {taskKey, "decode", readKey, "x"},
	} {
		says(t, lessontest.Open(t, Stage, classic, keys...), "cannot be followed")
	}
	says(t, lessontest.Open(t, Stage, classic, picksKey, "3.4.x"), "Right: C (1) and D (1)")
}

func TestALoneSymbol(t *testing.T) {
	says(t, lessontest.Open(t, Stage, "zz"), "only symbol")
	says(t, click(t, lessontest.Open(t, Stage, "zz", taskKey, "decode"), "predict-right"), "no branch on that side")
}

func TestSteeringDecodesTheText(t *testing.T) {
	for text, want := range map[string]string{classic: classic, "zz": "zz", "abcdefghijklmnop": "abcdefghijkl"} {
		p := lessontest.Open(t, Stage, text, taskKey, "decode")
		bits := p.Run.Tape.Bits
		for i := range p.Run.Tape.Words(0, len(want))[len(want)-1].End {
			side, place := sides[bits.At(i)], "bit "+strconv.Itoa(i+1)
			says(t, click(t, p, "predict-hint"), place, "go "+side)
			wrong := click(t, p, "predict-"+sides[1-bits.At(i)])
			says(t, wrong, "Wrong turn: "+place, "on the "+side)
			p = click(t, click(t, wrong, "predict-undo"), "predict-"+side)
			says(t, click(t, p, "predict-undo"), "Bit "+strconv.Itoa(i+1))
		}
		says(t, p, "as "+want+".")
	}
}

func TestWeightsWithoutATextGetAMessage(t *testing.T) {
	in := &source.Input{Symbols: []string{"a", "b", "c"}, Weights: []codec.Weight{codec.Whole(5), codec.Whole(2), codec.Whole(1)}}
	run := lessontest.Run(in, codec.Rule{})
	p := lessontest.OpenRun(t, Stage, run, taskKey, "decode")
	says(t, p, "made one up")
	if got := p.Scene.(*steering).tape.Symbols; got != madeUp {
		t.Errorf("the message has %d symbols", got)
	}
}
