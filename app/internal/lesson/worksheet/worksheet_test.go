package worksheet

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/exercises"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

func opened(t *testing.T, keys link.Link) *scene {
	t.Helper()
	s, err := open(lesson.Setup{Link: keys, Pace: pace.Unhurried})
	if err != nil {
		t.Fatal(err)
	}
	return s.(*scene)
}

func frameOf(s lesson.Scene) lesson.Frame { return s.Frame(lesson.Moment{}, view.NewScreen()) }

func TestLinksOpenTheSheetsProblems(t *testing.T) {
	for _, topics := range []string{"", "build", "total,decode,kraft"} {
		set := opened(t, link.Of(topicKey, topics, levelKey, "2")).set
		for number := 1; number <= 8; number++ {
			s, _ := exercises.Stage.Open(lesson.Setup{Link: link.Parse(set.Link("Ada", number).String())})
			p, frame := set.Problem("Ada", number), frameOf(s)
			shown, givens := lessontest.Text(frame.Picture), lessontest.Text(exercises.Givens(p, view.NewScreen()))
			if !strings.Contains(shown, p.Question) || !strings.Contains(shown, givens) || frame.Notice != "" {
				t.Errorf("topics %q, problem %d: %q lacks %q", topics, number, shown, givens)
			}
		}
	}
}

func TestSheetsKeepNamesAsTextAndAnswersApart(t *testing.T) {
	s := opened(t, link.Of(namesKey, "<i>Ada\nBo\nbo", topicKey, "build", countKey, "3"))
	sheets, key := s.Sheet(), s.pages(keyPart, pace.Unhurried)
	answer := s.set.Problem("Bo", 3).Answer
	if strings.Contains(sheets+key, "<i>Ada") || strings.Count(sheets, "<section") != 6 ||
		strings.Contains(sheets, answer) {
		t.Errorf("sheets: %s", sheets)
	}
	if !strings.Contains(key, answer) || strings.Count(key, "<svg") != 6 || !strings.Contains(key, "right too") {
		t.Errorf("key: %s", key)
	}
	if !strings.Contains(frameOf(s).Notice, "repeated name gets one sheet: bo") {
		t.Errorf("notice %q", frameOf(s).Notice)
	}
}

func TestKeyFoldsNoTree(t *testing.T) {
	key := opened(t, link.Of(versionsKey, "40", levelKey, "3", countKey, "9", partKey, keyPart)).Sheet()
	if strings.Contains(key, "wedge") || strings.Contains(key, `class="gap"`) {
		t.Error("a tree is folded")
	}
}

func TestKeyDrawsTernaryTreesWhole(t *testing.T) {
	keys := link.Of(versionsKey, "40", levelKey, "3", countKey, "5", partKey, keyPart, "topic", "ternary")
	key := opened(t, keys).Sheet()
	if trees := strings.Count(key, "with 3 digits"); trees != 200 || strings.Contains(key, "wedge") {
		t.Errorf("%d trees with %d folds, want 200 with none", trees, strings.Count(key, "wedge"))
	}
}

func TestBatchesCoverEveryName(t *testing.T) {
	s, printed := opened(t, link.Of(versionsKey, "19", countKey, "50")), ""
	for ; s.shown < len(s.set.Names); s.shown += s.batchSize() {
		printed += s.Sheet()
	}
	for _, name := range s.set.Names {
		if strings.Count(printed, "<bdi>"+name+"</bdi>") != 1 {
			t.Errorf("%s is not printed once", name)
		}
	}
}

func TestLimits(t *testing.T) {
	list := func(n int) string { return strings.Join(classwork.Versions(n), "\n") }
	past := map[string]link.Link{"50": link.Of(countKey, "51"), "1,000": link.Of(namesKey, list(1001))}
	for limit, keys := range past {
		if refusal := frameOf(opened(t, keys)).Problem; !strings.Contains(refusal, limit) {
			t.Errorf("past %s: %q", limit, refusal)
		}
	}
	keys := link.Of(namesKey, "Ada")
	paste := func(text string) *scene {
		typing := action.Action{Name: typeClass, Arg: namesKey, Value: text}
		keys = keys.Changed(opened(t, keys).Act(typing, lesson.Moment{}).Set)
		return opened(t, keys)
	}
	if s := paste(list(1001)); s.refusal == "" || s.set.Names[0] != "Ada" || s.field(namesKey) != list(1001) {
		t.Errorf("a refused list must keep both the sheets and the text: %q", s.refusal)
	}
	if s := paste(list(1000)); s.refusal != "" || len(s.set.Names) != 1000 {
		t.Errorf("at the limit: %q", s.refusal)
	}
}

func TestCaution(t *testing.T) {
	for key, want := range map[string]string{namesKey: "names", "replies": "answers"} {
		if !strings.Contains(caution(link.Of(key, "Ada")), want) {
			t.Errorf("no word of %s", want)
		}
	}
	if got := caution(link.Of(versionsKey, "3")); got != "" {
		t.Errorf("versions alone: %q", got)
	}
}

func TestKeyReadBackScoresFullMarks(t *testing.T) {
	for _, class := range []link.Link{link.Of(namesKey, "=1+1\n007\n't Hooft"), link.Of(versionsKey, "3")} {
		keys := class.With(countKey, "18")
		key := opened(t, keys).keyFile(pace.Unhurried).Download.Data
		said := lessontest.Text(frameOf(opened(t, keys.With("replies", key))).Say)
		if !strings.Contains(said, "54 answers right, 0 wrong and 0 missing") {
			t.Errorf("%s: %q", class, said)
		}
	}
}
