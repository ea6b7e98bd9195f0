package radix

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
)

const sixSymbols = "y1 0.35\ny2 0.25\ny3 0.15\ny4 0.12\ny5 0.08\ny6 0.05"

func says(t *testing.T, frame lesson.Frame, phrases ...string) {
	t.Helper()
	said := lessontest.Text(frame.Say, frame.Why)
	for _, phrase := range phrases {
		if !strings.Contains(said, phrase) {
			t.Errorf("%q lacks %q", said, phrase)
		}
	}
}

// distinct returns a text of so many symbols, each once.
func distinct(symbols int) string {
	text := make([]rune, symbols)
	for i := range text {
		text[i] = rune(0x20000 + i)
	}
	return string(text)
}

func TestTheAverageIsThereAtEveryStep(t *testing.T) {
	for _, c := range []struct {
		table, digits string
		average       float64
	}{
		{sixSymbols, "3", 1.53},
		{"y1 30\ny2 22\ny3 16\ny4 12\ny5 9\ny6 6\ny7 3\ny8 2", "4", 1.37},
	} {
		p := lessontest.OpenRun(t, Stage, lessontest.TableRun(c.table, ""), digitsKey, c.digits)
		p.Walk()
		for _, at := range p.Moments() {
			figures := lessontest.Attributes(lessontest.HTML(p.Scene.Frame(at, p.Screen).Side), "data-average")
			if got, _ := strconv.ParseFloat(figures[0], 64); math.Abs(got-c.average) > 1e-12 {
				t.Fatalf("%s digits, %+v: average %v, want %v", c.digits, at, got, c.average)
			}
		}
	}
}

func TestAnExampleWorkedByHand(t *testing.T) {
	p := lessontest.OpenRun(t, Stage, lessontest.TableRun(sixSymbols, ""))
	says(t, p.At(0), "only 2 trees", "1 branch is wasted", "averages 1.9 digits", "1.53 is possible")
	says(t, p.At(1), "1 + 3 × 2 = 7", "add 1 dummy")
	says(t, p.At(2), "0 + 0.05 + 0.08 = 0.13")
	says(t, p.At(5), "a sample of 6 symbols", "12 digits")
	says(t, p.End(), "1.53 digits a symbol")
	if bars := lessontest.Text(p.End().Picture); !strings.Contains(bars, "Entropy, base 3≈1.461 digits") {
		t.Errorf("the picture says %q", bars)
	}
	codes := lessontest.Attributes(lessontest.HTML(p.End().Side), "data-code")
	if want := []string{"1", "0", "22", "20", "211", "210"}; !slices.Equal(codes, want) {
		t.Errorf("codes %v, want %v", codes, want)
	}
}

func TestTheTapeGivesTheTextBack(t *testing.T) {
	const text = "BANANA BANDANAS"
	for digits := 2; digits <= 10; digits++ {
		p := lessontest.Open(t, Stage, text, digitsKey, strconv.Itoa(digits))
		p.Screen.Sizes["picture"] = view.Size{Width: 2000}
		_, tape, _ := strings.Cut(lessontest.HTML(p.At(p.Scene.Timeline().Steps-1).Picture), `class="meanings"`)
		if got := strings.Join(lessontest.Attributes(tape, "title"), ""); got != "BANANA␣BANDANAS" {
			t.Errorf("%d digits decode to %q", digits, got)
		}
	}
}

func TestEveryShapeOfInput(t *testing.T) {
	for digits := 2; digits <= 10; digits++ {
		for _, symbols := range []int{1, 2, digits, digits + 1, 2*digits - 1, 24} {
			p := lessontest.Open(t, Stage, distinct(symbols), digitsKey, strconv.Itoa(digits))
			p.Phone().Walk()
			matter := symbols > digits && (symbols-1)%(digits-1) != 0
			for _, frame := range []lesson.Frame{p.At(0), p.End()} {
				if offers := strings.Contains(lessontest.Text(frame.Why), "Try a case"); offers == matter {
					t.Errorf("%d symbols, %d digits: %s", symbols, digits, lessontest.Text(frame.Say, frame.Why))
				}
			}
		}
	}
	lessontest.Open(t, Stage, "BANANA BANDANAS").WalkWithWedges()
}

func TestTheOpeningShowsTheCostOfForgetting(t *testing.T) {
	for digits := 3; digits <= 10; digits++ {
		opening := Stage.Opening(link.Of(digitsKey, strconv.Itoa(digits)))
		says(t, lessontest.Open(t, Stage, opening.Get(key.Text), digitsKey, strconv.Itoa(digits)).At(0), "wasted", "mend")
	}
}

func TestBadDigitsGetANotice(t *testing.T) {
	for _, value := range []string{"1", "11", "-3", "x", "2.5"} {
		notice := lessontest.Open(t, Stage, "abcd", digitsKey, value).End().Notice
		if !strings.Contains(notice, "“"+value+"”") || !strings.Contains(notice, "3 is used") {
			t.Errorf("%s: %q", value, notice)
		}
	}
}

func TestAHugeAlphabetIsDrawnInPart(t *testing.T) {
	p := lessontest.Open(t, Stage, distinct(200_000), digitsKey, "10")
	says(t, p.At(1), "22,223 merges", "add 8 dummies")
	last := p.Scene.Timeline().Steps
	for _, step := range []int{0, 1, 2, last / 2, last - 5, last} {
		frame := p.At(step)
		if size := len(lessontest.HTML(frame.Picture, frame.Side)); size > 100_000 {
			t.Errorf("step %d takes %d bytes", step, size)
		}
	}
}
