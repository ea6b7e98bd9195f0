package check_test

import (
	"encoding/json"
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/check"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

func open(t *testing.T, in *source.Input, keys ...string) *lessontest.Page {
	t.Helper()
	p := lessontest.OpenRun(t, check.Stage, lessontest.Run(in, codec.Rule{}), keys...)
	p.Walk()
	p.Phone().Walk()
	return p
}

func weighted(weights string) *source.Input { return lessontest.TableRun(weights, "").Input }

func verdicts(p *lessontest.Page) []string {
	return lessontest.Attributes(lessontest.HTML(p.End().Picture), "data-verdict")
}

func TestSharedAnswers(t *testing.T) {
	var cases []struct {
		Name, Verdict string
		Link          map[string]string
	}
	if err := json.Unmarshal(must.Get(os.ReadFile("testdata/answers.json")), &cases); err != nil || len(cases) == 0 {
		t.Fatal("no cases: ", err)
	}
	for _, c := range cases {
		for _, better := range []string{"", "1"} {
			p := open(t, weighted(c.Link["table"]), "answer", c.Link["answer"], "better", better)
			if got := verdicts(p); !slices.Equal(got, []string{c.Verdict}) {
				t.Errorf("%s: got %v %s, want %s", c.Name, got, p.End().FieldProblem, c.Verdict)
			}
		}
	}
}

func TestEvidence(t *testing.T) {
	const halves = "a 4\nb 2\nc 1\nd 1"
	for _, c := range []struct{ weights, answer, better, want string }{
		{halves, "a 0\nb 1\nc 01\nd 111", "", "The bits 01 have two readings: a0 b1 or c01"},
		{halves, "a 1\nb 10\nc 100\nd 1000", "", "uniquely decodable"},
		{halves, "a 0\nb 10\nc 11\nd 11", "", "c and d have the same code, 11"},
		{halves, "a 0\nb 10\nc 110\nd 1111", "", "No code starts with 1110, so d (1) can move up a level, which saves 1 bit."},
		{halves, "a 0\nb 10\nc 110\nd 1111", "1", "With d moved up, your code costs 14 bits in place of 15 bits. That is the least"},
		{halves, "a 110\nb 10\nc 0\nd 111", "", "a (4) is heavier than c (1) but lies deeper: swapping them saves 6 bits"},
		{halves, "a 00\nb 01\nc 10\nd 11", "1", "With a and c+d swapped, your code costs 14 bits"},
		{halves, "a 00\nb 10\nc 01\nd 11", "", "Not optimal: 2 bits over"},
		{"a 1\nb 1\nc 3\nd 3", "a 00\nc 01\nb 10\nd 11", "", "at that point (merge 1)"},
		{"a 1\nb 1\nc 3\nd 3", "a 00\nc 01\nb 10\nd 11", "1", "two lightest saves 1 bit."},
		{"a 0.5\nb 0.3\nc 0.2", "a 10\nb 0\nc 11", "", "0.2 bits a symbol over"},
		{"a 2.5\nb 1.5\nc 1", "a 10\nb 0\nc 11", "", "Not optimal: 1 (0.2 bits a symbol) over"},
		{"a 3\nb 4\nc 5\nd 6", "a 00\nd 01\nb 10\nc 11", "", "joins b (4) and c (5), but at that point (merge 1) a (3) is still waiting"},
		{"a 3\nb 4\nc 5\nd 6", "a 00\nb 01\nc 10\nd 11", "", "the ones that Learn shows"},
		{"a 3\nb 4\nc 5\nd 6", "a 11\nb 10\nc 01\nd 00", "", "Heavier gets 0"},
		{"a 3\nb 4\nc 5\nd 6", "a 11\nb 10\nc 00\nd 01", "", "None of our tie rules"},
		{"a 3", "a 1", "", "A valid Huffman code"},
		{"a 3", "a 10", "", "saves 3 bits"},
		{"a 3", "a 10", "1", "costs 3 bits in place of 6 bits"},
	} {
		frame := open(t, weighted(c.weights), "answer", c.answer, "better", c.better).End()
		if got := lessontest.Text(frame.Say, frame.Why, frame.Picture); !strings.Contains(got, c.want) {
			t.Errorf("%q says %q, want %q", c.answer, got, c.want)
		}
	}
}

func TestAnswersWithoutAVerdict(t *testing.T) {
	in := must.Get(source.ReadText("ab c", source.Char, pace.Unhurried))
	for answer, want := range map[string]string{
		"":                                    "",
		" \n":                                 "",
		"a 0\nb 10":                           "No code yet for “space”, “c”.",
		"a 0\nb 10\nspace 110\nc 1110\nZ 111": "Not in your text: “Z” (line 5).",
		"a 0\nb 10\na 11":                     "a is on lines 1 and 3",
		"a 0\nb 12":                           "“12” is not a code",
		"a " + strings.Repeat("0", 300):       "Line 1: this code has 300 bits",
	} {
		p := open(t, in, "answer", answer)
		if frame := p.End(); !strings.Contains(frame.FieldProblem, want) || want == "" && frame.FieldProblem != "" || !frame.Codes.Hidden || len(verdicts(p)) > 0 {
			t.Errorf("%q: got %q and %v, want %q", answer, frame.FieldProblem, verdicts(p), want)
		}
	}
}

func TestAWedgeOfAnEarlierAnswer(t *testing.T) {
	for _, answer := range []string{"a 0\nb 1", "a 0\nb 01", "a 0\nb 11"} {
		p := open(t, weighted("a 1\nb 1"), "answer", answer)
		p.Screen.Cameras[view.MainTree] = view.Camera{Opened: []int{40}}
		p.Walk()
	}
}

func TestEveryByteCanBeAnswered(t *testing.T) {
	text := make([]byte, 256)
	for i := range text {
		text[i] = byte(i)
	}
	in := must.Get(source.ReadText(string(text), source.Byte, pace.Unhurried))
	var answer strings.Builder
	for symbol := range in.Symbols {
		answer.WriteString(strconv.Quote(in.Label(symbol)) + " " + strconv.FormatInt(int64(256+symbol), 2)[1:] + "\n")
	}
	if p := open(t, in, "answer", answer.String()); !slices.Equal(verdicts(p), []string{"huffman"}) {
		t.Errorf("got %v %s", verdicts(p), p.End().FieldProblem)
	}
}

func TestReadingALongAnswerCanBeCancelled(t *testing.T) {
	var first string
	_, err := check.Stage.Open(lesson.Setup{
		Run: open(t, weighted("a 1\nb 1")).Run, Link: link.Of("answer", strings.Repeat("a 0\n", 2000)),
		Pace: func(task string, _, _ int) error { first = task; return pace.ErrCancelled },
	})
	if !errors.Is(err, pace.ErrCancelled) || first != "Reading the table" {
		t.Errorf("stopped at %q with %v", first, err)
	}
}
