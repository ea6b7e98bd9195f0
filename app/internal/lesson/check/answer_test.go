package check_test

import (
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
)

func counted(text string) *source.Input {
	return must.Get(source.ReadText(text, source.Char, pace.Unhurried))
}

func TestTheOtherCaseIsTakenWhereItLeavesNoDoubt(t *testing.T) {
	for _, c := range []struct{ text, answer, notice, problem string }{
		{"AABC", "a=0, b=10, c=11", "“a” is read as “A”", ""},
		{"яяюэ", "Я 0\nЮ 10\nэ 11", "“Я” is read as “я”", ""},
		{"AAaB", "A 0\na 10\nb 11", "“b” is read as “B”", ""},
		{"AAaB", "A 0\nB 11", "", "No code yet for “a”"},
		{"AAB", "a 00\nA 0\nB 1", "", "Not in your text: “a”"},
		{"σσς", "Σ 0\nσ 1", "", "Not in your text: “Σ”"},
	} {
		p := open(t, counted(c.text), "answer", c.answer)
		frame := p.End()
		judged := slices.Equal(verdicts(p), []string{"huffman"})
		if judged != (c.problem == "") || !strings.Contains(frame.Notice, c.notice) ||
			!strings.Contains(frame.FieldProblem, c.problem) {
			t.Errorf("%q: got %v, %q and %q", c.answer, verdicts(p), frame.Notice, frame.FieldProblem)
		}
	}
}

func TestNoPartOfAnAnswerIsPassedOverInSilence(t *testing.T) {
	for answer, want := range map[string]string{
		"name,A,B,C\nfirst,0,10,11\nsecond,0,1,10\nthird,1,00,01": "Found 3 answers",
		"A B C\n0 10 11\n1 00 01":                                 "Found 2 answers",
		"symbol,first,second\nA,0,1\nB,10,00\nC,11,01":            "Found 2 answers",
		"A 0\nB 10\nthis one was very hard\nC 11":                 "line 3",
		"first: A=0, B=10, C=11\nsecond: A=1, B=00, C=01":         "Found 2 answers",
		"A 0\nB 10\nC 11\n\nA 1\nB 00\nC 01":                      "Found 2 answers",
		"A 0\nB 10\nC 11 111":                                     "3",
		"A 0\nB 10\nC 11 # or C 111":                              "or C 111",
		"A 0\nB 10\nC 11 wrong":                                   "wrong",
		"A 0 or 1\nB 10\nC 11":                                    "or",
	} {
		frame := open(t, counted("AABC"), "answer", answer).End()
		said := frame.Notice + frame.FieldProblem
		if said == "" || !strings.Contains(said, want) {
			t.Errorf("%q: got %q, want %q", answer, said, want)
		}
	}
	if notice := open(t, counted("AABC"), "answer", "A 0\nB 10\nC 11").End().Notice; notice != "" {
		t.Errorf("a plain answer gets %q", notice)
	}
}
