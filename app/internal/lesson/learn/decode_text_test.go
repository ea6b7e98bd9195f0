package learn

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

func decodeStage() *lesson.Stage {
	return Stages[slices.IndexFunc(Stages, func(s *lesson.Stage) bool { return s.Name == "decode" })]
}

// runningText returns the content of the hook "decoded".
func runningText(frame lesson.Frame) string {
	_, rest, _ := strings.Cut(lessontest.HTML(frame.Picture), `data-testid="decoded"`)
	return lessontest.Text(g.Raw("<p" + rest))
}

func TestTheDecodedTextRuns(t *testing.T) {
	inUnits := func(text string, unit source.Unit) *coding.Run {
		return lessontest.Run(must.Get(source.ReadText(text, unit, pace.Unhurried)), codec.Rule{})
	}
	for want, run := range map[string]*coding.Run{
		example.Paragraph:  inUnits(example.Paragraph, source.Char),
		"to be,\nor <not>": inUnits("to be,\nor <not>", source.Word),
		"né 🙂":             inUnits("né 🙂", source.Byte),
		"a‹NUL›b‹U+202E›c": inUnits("a\x00b\u202ec", source.Char),
		"sun rain sun ":    lessontest.TableRun("sun 3, rain 1", "sun rain sun"),
	} {
		if got := runningText(lessontest.OpenRun(t, decodeStage(), run).End()); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := runningText(open(t, "decode", abra).At(5)); got != "AB" {
		t.Errorf("after 5 bits: %q", got)
	}
}

func TestALongTextShowsItsEnd(t *testing.T) {
	text := strings.Repeat(example.Paragraph, 40)
	frame := open(t, "decode", text).End()
	got := runningText(frame)
	if !strings.HasSuffix(text, got) || len(got) < 1000 || len(got) >= 1250 {
		t.Errorf("%d symbols are shown: %.40q", len(got), got)
	}
	if decoded(frame) != text[len(text)-1000:] {
		t.Errorf("the hook has %d symbols", len(decoded(frame)))
	}
}

// BenchmarkDecodeStep shows that a step costs the same in a short text and in a long one.
func BenchmarkDecodeStep(b *testing.B) {
	for _, paragraphs := range []int{4, 4000} {
		b.Run(strconv.Itoa(paragraphs), func(b *testing.B) {
			p := lessontest.Open(b, decodeStage(), strings.Repeat(example.Paragraph, paragraphs))
			for b.Loop() {
				lessontest.HTML(p.End().Picture)
			}
		})
	}
}
