package marking

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

// classReplies answers ten problems for each student, every third of them wrongly.
func classReplies(students int) (classwork.Set, string) {
	set := classwork.Set{Level: 3, Count: 10}
	replies := []string{"name\tproblem\tanswer"}
	for i := range students {
		name := fmt.Sprint("<i>Student ", i+1)
		set.Names = append(set.Names, name)
		for number := 1; number <= set.Count; number++ {
			answer := set.Problem(name, number).Answer
			if number%3 == 1 {
				answer = "<b>1</b>"
			}
			replies = append(replies, fmt.Sprint(name, "\t", number, "\t", answer))
		}
	}
	return set, strings.Join(replies, "\n")
}

func opened(set classwork.Set, cache *lesson.Cache, keysAndValues ...string) lesson.Scene {
	return must.Get(Open(set, lesson.Setup{Link: link.Of(keysAndValues...), Cache: cache, Pace: pace.Unhurried}))
}

func picture(s lesson.Scene) string { return lessontest.HTML(s.Frame(lesson.Moment{}, nil).Picture) }

func TestASmallClassShowsEveryDiagnosis(t *testing.T) {
	set, replies := classReplies(2)
	s := opened(set, nil, RepliesKey, replies)
	markup := picture(s)
	if scores := lessontest.Attributes(markup, "data-score"); !slices.Equal(scores, []string{"6", "6"}) {
		t.Errorf("scores %q", scores)
	}
	if strings.Count(markup, "The key has") != 8 || strings.Contains(markup, "<i>") || strings.Contains(markup, "<b>1<") {
		t.Errorf("want 8 diagnoses, and names and answers as text, in %s", markup)
	}
	if sheet := s.(lesson.Printer).Sheet(); strings.Count(sheet, "The key has") != 8 {
		t.Errorf("printed %s", sheet)
	}
	file := s.(lesson.Actor).Act(action.Action{Name: downloadMarks}, lesson.Moment{}).Download
	if !strings.Contains(file.Data, "<i>Student 2,6,10") {
		t.Errorf("downloaded %q", file.Data)
	}
}

func TestALargeClassUnfoldsOneStudentWithoutMarkingAgain(t *testing.T) {
	set, replies := classReplies(300)
	cache := new(lesson.Cache)
	folded := opened(set, cache, RepliesKey, replies).(*scene)
	unfolded := opened(set, cache, RepliesKey, replies, studentKey, "300").(*scene)
	if folded.pile != unfolded.pile {
		t.Error("the class was marked again")
	}
	markup := picture(unfolded)
	rows, diagnoses := len(lessontest.Attributes(markup, "data-name")), strings.Count(markup, "The key has")
	if rows != 300 || diagnoses != 4 {
		t.Errorf("%d rows and %d diagnoses, want 300 and 4", rows, diagnoses)
	}
	set.Seed = "another"
	if opened(set, cache, RepliesKey, replies).(*scene).right >= folded.right {
		t.Error("another set kept the old marks")
	}
}

func TestRefusedRepliesStayInTheirField(t *testing.T) {
	s := opened(classwork.Set{Level: 1, Count: 1}, nil, RepliesKey, "hello")
	markup := picture(s)
	if !strings.Contains(markup, `data-value="hello"`) || !strings.Contains(markup, "must name the columns") {
		t.Errorf("got %s", markup)
	}
}

func BenchmarkMark300Students(b *testing.B) {
	set, replies := classReplies(300)
	for b.Loop() {
		opened(set, nil, RepliesKey, replies)
	}
}

func BenchmarkFrameOf300Students(b *testing.B) {
	set, replies := classReplies(300)
	s := opened(set, nil, RepliesKey, replies, studentKey, "1")
	for b.Loop() {
		b.ReportMetric(float64(len(picture(s))), "bytes/frame")
	}
}
