package check_test

import (
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/check"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

func TestEachStudentGetsAVerdict(t *testing.T) {
	want := []string{"huffman", "not-prefix-free", "not-optimal"}
	for _, answer := range []string{
		"name,A,B,C\nAnn,0,10,11\nBen,0,01,11\nCy,10,0,11",
		"\tA\tB\tC\r\nAnn\t0\t10\t11\r\nBen\t0\t01\t11\r\nCy\t10\t0\t11\r\n",
		"A B C\nAnn 0 10 11\nBen 0 01 11\nCy 10 0 11",
		"Week 3\nTime;Name;a;b;c;Total\n9:00;Ann;0;10;11;6\n9:01;Ben;0;01;11;6\n9:02;Cy;10;0;11;7",
		"| name | A | B | C |\n|---|---|---|---|\n| Ann | 0 | 10 | 11 |\n| Ben | 0 | 01 | 11 |\n| Cy | 10 | 0 | 11 |",
		"symbol,count,Ann,Ben,\"Cy, Jr\"\nA,2,0,0,10\nB,1,10,01,0\nC,1,11,11,11",
		"Ann Ben Cy\nA 0 0 10\nB 10 01 0\nC 11 11 11",
		"Ann: A=0, B=10, C=11\nBen: A=0, B=01, C=11\nCy: A: 10, B: 0, C: 11",
		"Ann\tA=0, B=10, C=11\nBen\tA=0, B=01, C=11\nCy\t[B, [A, C]]",
		"Ann\nA 0\nB 10\nC 11\nBen\nA 0\nB 01\nC 11\nCy 1\nC 11\nA 10\nB 0",
		"Ann:\nA: 0\nB: 10\nC: 11\n\nName: Ben\nSymbol Code\nA 0\nB 01\nC 11\n\nCy\n\nA 10\nB 0\nC 11",
	} {
		p := open(t, counted("AABC"), "answer", answer)
		if !slices.Equal(verdicts(p), want) || !strings.Contains(p.End().Notice, "Found 3 answers.") {
			t.Errorf("%q: got %v, %q", answer, verdicts(p), p.End().Notice)
		}
		frame := open(t, counted("AABC"), "answer", answer, "student", "2").End()
		got := lessontest.Text(frame.Picture, frame.Say)
		if !strings.Contains(got, "All answersBen") || !strings.Contains(got, "is the start of the code of B, 01") {
			t.Errorf("%q: the second is %q", answer, got)
		}
	}
}

func TestAnUnreadableStudentStopsNobody(t *testing.T) {
	for answer, want := range map[string]string{
		"name,A,B,C\nAnn,0,10,11\nBen,0,12,11\nCy,1,00,01":             "“12” is not a code",
		"name,A,B,C\nAnn,0,10,11\nBen,0,,11\nCy,1,00,01":               "No code yet for “B”",
		"name,A,B,C\nAnn,0,10,11\nBen\nCy,1,00,01":                     "No codes were found",
		"Ann: A=0, B=10, C=11\nBen: no idea\nCy: A=1, B=00, C=01":      "BenNo verdict",
		"Ann\nA 0\nB 10\nC 11\nBen\nno idea\nCy\nA 1\nB 00\nC 01":      "BenNo verdict",
		"A 0\nB 10\nC 11\n\nA 0\nB 12\nC 11\n\nA 1\nB 00\nC 01":        "Answer 2No verdictLine 6",
		"A=0, B=10, C=11\nA=0, B=10, C=110, Z=111\nA=1, B=00, C=01\n ": "“Z” (line 2)",
	} {
		p := open(t, counted("AABC"), "answer", answer)
		got := lessontest.Text(p.End().Say, p.End().Picture)
		if !strings.Contains(got, want) || !strings.Contains(got, "2 of 3 answers are valid") {
			t.Errorf("%q: got %q, want %q", answer, got, want)
		}
		if open(t, counted("AABC"), "answer", answer, "student", "2").End().FieldProblem == "" {
			t.Errorf("%q: the second has no message", answer)
		}
	}
}

func TestOneTableWithItsWorkingIsNoClass(t *testing.T) {
	for _, answer := range []string{
		"symbol,count,code,length\nA,1,0,1\nB,1,10,2\nC,1,11,2",
		"symbol A B C\ncount 1 1 1\ncode 0 10 11",
		"A 1 0\nB 1 10\nC 1 11",
		"Ann\nA 0\nB 10\n\nC 11\nthanks",
	} {
		notice := open(t, counted("ABC"), "answer", answer).End().Notice
		if strings.Contains(notice, "Found") {
			t.Errorf("%q: %s", answer, notice)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	for _, student := range []string{"", "1", "99"} {
		p := open(t, counted("AABC"), "answer", "name,A,B,C\n<b>Ann</b>,0,10,11\nBen,1,00,01", "student", student)
		markup := lessontest.HTML(p.End().Picture)
		if !strings.Contains(markup, ">&lt;b&gt;Ann&lt;/b&gt;<") {
			t.Errorf("student %q: %s", student, markup)
		}
	}
}

func TestStrippedZerosAreNamedWhereTheyMayExplainAClash(t *testing.T) {
	for codes, want := range map[string]bool{"1,0,1": true, "1,01,1": false, "0,0,1": false, "0,10,11": false} {
		frame := open(t, counted("AABC"), "answer", "name,A,B,C\nAnn,0,10,11\nBen,"+codes).End()
		if strings.Contains(lessontest.Text(frame.Picture), "leading zeros") != want {
			t.Errorf("%s: %s", codes, lessontest.Text(frame.Picture))
		}
	}
}

func TestALinkWithAnswersComesWithACaution(t *testing.T) {
	if check.Stage.Caution(link.Of()) != "" || !strings.Contains(check.Stage.Caution(link.Of("answer", "A 0")), "names") {
		t.Error("only a link with an answer should warn of names")
	}
}

func BenchmarkClass(b *testing.B) {
	answer := "name,A,B,C" + strings.Repeat("\nAnn,0,10,11\nBen,0,01,10\nCy,10,0,11", 100)
	setup := lesson.Setup{Run: lessontest.TextRun("AABC"), Link: link.Of("answer", answer), Pace: pace.Unhurried}
	for b.Loop() {
		must.Get(check.Stage.Open(setup))
	}
}
