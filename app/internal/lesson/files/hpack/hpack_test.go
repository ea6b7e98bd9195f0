package hpack

import (
	"math/rand"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

func frameAt(s lesson.Scene, step int) lesson.Frame {
	return s.Frame(lesson.Moment{Step: step}, view.NewScreen())
}

// mixed has a resize, an entry, a missing one, a plain name and a coded value.
const mixed = "\x3f\x01\x82\xc0\x10\x01x\x81\x1f"

func TestEveryStepShowsTheHeaders(t *testing.T) {
	for want, s := range map[string]lesson.Scene{
		":method: GET\n?: ?\nx: a":    OpenBlock(mixed),
		":path: /a:b\nx-y: %C3%A9%25": OpenLines(":path:/a:b\n\n X-Y : é% \r\n"),
		"":                            OpenLines(noLines),
	} {
		for step := range s.Timeline().Steps + 1 {
			frame := frameAt(s, step)
			markup := lessontest.HTML(frame.Picture)
			if !strings.Contains(markup, `data-headers="`+want+`"`) || frame.Problem != "" {
				t.Fatalf("step %d: %s %.200s", step, frame.Problem, markup)
			}
		}
	}
}

func TestSentences(t *testing.T) {
	for step, want := range map[int]string{
		16: "room for 32 bytes",
		24: "Entry 2 is the whole header, :method: GET",
		32: "entry 64, which is not known",
		48: "1 byte follows, not Huffman-coded",
		69: "00011 is a: 5 bits",
		70: "1s fill",
		72: "shrinks their strings from 16 to 12 bits",
	} {
		got := lessontest.Text(frameAt(OpenBlock(mixed), step).Say)
		if !strings.Contains(got, want) {
			t.Errorf("step %d says %q", step, got)
		}
	}
}

func TestCosts(t *testing.T) {
	for lines, want := range map[string]costs{
		"age: aaab":          {plain: 32, fixed: 21, own: 4, table: 19},
		"age: {}":            {plain: 16, fixed: 29, own: 2, table: 19},
		"age: {}\nage: {}\n": {plain: 16, fixed: 29, own: 2, table: 19}, // the repeat is an entry
		":method: GET":       {},
	} {
		got := OpenLines(lines).(*scene).costs
		if got != want {
			t.Errorf("%q costs %+v", lines, got)
		}
	}
}

func TestALineThatIsNoHeaderIsNamed(t *testing.T) {
	frame := frameAt(OpenLines("age: 1\nGET http://a/ HTTP/1.1\nvia: b"), 0)
	if !strings.Contains(frame.Notice, "Line 2") || !strings.Contains(lessontest.HTML(frame.Picture), "age: 1\nvia: b") {
		t.Errorf("the notice is %q", frame.Notice)
	}
}

func TestDamagedBlocksShowWhatWasRead(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	whole := OpenLines("a: b{\nage: 12\na: b{").(*scene).block + mixed[2:]
	for range 60 {
		block := []byte(whole[:1+random.Intn(len(whole))])
		block[random.Intn(len(block))] ^= 1 << random.Intn(8)
		s := OpenBlock(string(block))
		steps := s.Timeline().Steps
		if steps < 8*len(block) && !strings.Contains(frameAt(s, 0).Problem, "stopped at byte") {
			t.Fatalf("%x stops at bit %d without a word", block, steps)
		}
		for step := range steps + 1 {
			if lessontest.Text(frameAt(s, step).Say) == "" {
				t.Fatalf("%x says nothing at step %d", block, step)
			}
		}
	}
}

func BenchmarkStep(b *testing.B) {
	s := OpenLines("cookie: " + strings.Repeat("id=a3fWa; ", 90000))
	for name, step := range map[string]int{"early": 1000, "late": s.Timeline().Steps - 1000} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				lessontest.HTML(frameAt(s, step).Say)
			}
		})
	}
}
