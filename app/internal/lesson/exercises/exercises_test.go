package exercises

import (
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/problem"
)

func opened(t *testing.T, stored string, keysAndValues ...string) *scene {
	t.Helper()
	s, err := open(lesson.Setup{Link: link.Of(keysAndValues...), Stored: stored})
	if err != nil {
		t.Fatal(err)
	}
	return s.(*scene)
}

// Browsers hold text like this, so every release must go on reading it.
const sample = "progress 1\nencode a1 first\nencode b2 later\nbuild c3 missed\nconcept d4 shown"

func TestStoredProgress(t *testing.T) {
	s := opened(t, "")
	added := "\nencode " + s.ID() + " first"
	for _, c := range []struct{ stored, says, next string }{
		{"", "0 solved of 0 tried", "progress 1" + added},
		{sample, "2 solved of 4 tried, 1 at the first try", sample + added},
		{sample + "\nencode a1 first\nbuild e5 fir", "could not be read", sample + added},
		{"\x00{]", "could not be read", "progress 1" + added},
		{"progress 2\nanything", "newer version", ""},
	} {
		at := opened(t, c.stored)
		if text := lessontest.Text(at.score()); !strings.Contains(text, c.says) {
			t.Errorf("%q shows %q, want %q", c.stored, text, c.says)
		}
		if next := at.check(s.Answer).Store; next != c.next {
			t.Errorf("%q becomes %q, want %q", c.stored, next, c.next)
		}
	}
}

func TestAProblemCountsOnce(t *testing.T) {
	s := opened(t, "")
	actions := map[rune]action.Action{
		'r': {Name: giveReply, Arg: s.Answer}, 'w': {Name: giveReply, Arg: "0"}, '?': {Name: giveReply, Arg: "what"}, 's': {Name: showAnswer},
	}
	for moves, want := range map[string]string{"?rrws": first, "wwr": later, "w?": missed, "sr": shown, "wsr": shown} {
		stored := ""
		for _, move := range moves {
			if next := opened(t, stored).Act(actions[move], lesson.Moment{}).Store; next != "" {
				stored = next
			}
		}
		if stored != "progress 1\nencode "+s.ID()+" "+want {
			t.Errorf("%s stores %q, want %s", moves, stored, want)
		}
	}
}

func TestBadKeysFallBack(t *testing.T) {
	for _, bad := range [][]string{{"level", "4"}, {"level", "x"}, {"problem", "0"}, {"problem", "99999999999999999999"}, {"topic", "zip"}} {
		if s := opened(t, "", bad...); s.ID() != opened(t, "").ID() || !strings.Contains(s.notice, bad[1]) {
			t.Errorf("%v opens %s with the notice %q", bad, s.Kind, s.notice)
		}
	}
}

func TestEveryKindIsDrawn(t *testing.T) {
	for i := range 6 * len(problem.Round) {
		p := lessontest.OpenRun(t, Stage, nil, "level", strconv.Itoa(1+i/len(problem.Round)%3), "problem", strconv.Itoa(i+1))
		if page := lessontest.HTML(p.End().Picture); strings.Contains(page, "data-node") {
			t.Errorf("%s gives its tree away", p.Link)
		}
		s := p.Scene.(*scene)
		p.Act(0, action.Action{Name: giveReply, Arg: s.Answer})
		frame := p.End()
		if text := lessontest.Text(frame.Say, frame.Why); !strings.HasPrefix(text, "Right.") || strings.Contains(text, "{}") || s.Kind.Title() == "" {
			t.Errorf("%s says %q", p.Link, text)
		}
		if strings.Contains(lessontest.HTML(frame.Picture), "data-node") != (s.Tree != nil) {
			t.Errorf("%s has no tree", p.Link)
		}
	}
}

func TestAnUncheckedReplySurvivesAVisitToOtherProblems(t *testing.T) {
	const typed = "10 1&=%\né"
	p := lessontest.OpenRun(t, Stage, nil, replyKey, typed)
	after := func(a action.Action, want string) {
		t.Helper()
		p.Act(0, a)
		if s := p.Scene.(*scene); s.reply != want || s.mark.Grade != "" {
			t.Fatalf("%s shows %q, marked %q; want %q, unmarked", p.Link, s.reply, s.mark.Grade, want)
		}
	}
	after(action.Action{Name: nextProblem}, "")
	p.Act(0, action.Action{Name: giveReply, Arg: "AB"})
	after(action.Action{Name: previousProblem}, typed)
	after(action.Action{Name: pickLevel, Arg: "2"}, "")
	after(action.Action{Name: pickLevel, Arg: "1"}, typed)
	after(action.Action{Name: nextProblem}, "AB")
}

func TestOnlyTheLatestDraftsAreKept(t *testing.T) {
	p := lessontest.OpenRun(t, Stage, nil, topicKey, "encode")
	for i := range mostDrafts + 5 {
		p.Act(0, action.Action{Name: giveReply, Arg: "draft " + strconv.Itoa(i)})
		p.Act(0, action.Action{Name: nextProblem})
	}
	drafts := link.Parse(p.Link.Get(draftsKey))
	if ids := drafts.Keys(); len(ids) != mostDrafts || drafts.Get(ids[0]) != "draft 5" {
		t.Errorf("the drafts are %s", drafts)
	}
}
