package marks

import (
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
)

func setOf(names ...string) classwork.Set {
	return classwork.Set{Seed: "week 3", Level: 2, Count: 3, Names: names}
}

func classOf(students int) classwork.Set {
	set := setOf()
	set.Count = 10
	for i := range students {
		set.Names = append(set.Names, fmt.Sprint("Student ", i+1))
	}
	return set
}

func marked(t testing.TB, set classwork.Set, replies string) *Class {
	t.Helper()
	class, err := Mark(set, replies, pace.Unhurried)
	if err != nil {
		t.Fatalf("%v, for\n%s", err, replies)
	}
	return class
}

// written has the standard library write a table.
func written(delimiter rune, rows ...[]string) string {
	var text strings.Builder
	writer := csv.NewWriter(&text)
	writer.Comma, writer.UseCRLF = delimiter, true
	_ = writer.WriteAll(rows)
	return text.String()
}

func scores(class *Class) (all []string) {
	for _, student := range class.Students {
		all = append(all, fmt.Sprint(student.Name, " ", student.Score))
	}
	return all
}

func TestEveryShapeIsRead(t *testing.T) {
	set := setOf("Ada King", `O"Neil, Bo`)
	shapes := map[string]struct {
		headings string
		rows     func(name string, answers []string) [][]string
	}{
		"a row an answer": {"ANSWER|Time|Problem|Name", func(name string, a []string) [][]string {
			return [][]string{{a[2], "9:00", "3", name}, {a[0], "", "Q1", strings.ToUpper(name)}, {a[1], "", "2", name}}
		}},
		"a form": {"Timestamp|Email Address|What is your name?|Q1|Q1 [Score]|2.|Problem 3: Build a code",
			func(name string, a []string) [][]string {
				return [][]string{{"1/2/2026 9:00", "a@example.org", name, a[0], "0 / 1", a[1], a[2]}}
			}},
		"an anonymous form": {"ID|Email|Name|Name2|3|2|1", func(name string, a []string) [][]string {
			return [][]string{{"7", "anonymous", "", name, a[2], a[1], a[0]}}
		}},
		"names in two parts": {"Surname|First name|1|2|3", func(name string, a []string) [][]string {
			given, family, _ := strings.Cut(name, " ")
			return [][]string{{family, given, a[0], a[1], a[2]}}
		}},
	}
	for title, shape := range shapes {
		rows := [][]string{{"Week 3"}, strings.Split(shape.headings, "|")}
		for _, name := range set.Names {
			code := strings.ReplaceAll(set.Problem(name, 3).Answer, ", ", "\n")
			rows = append(rows, shape.rows(name, []string{set.Problem(name, 1).Answer, set.Problem(name, 2).Answer, code})...)
		}
		for _, delimiter := range ",;\t" {
			for _, against := range []classwork.Set{set, setOf()} {
				class := marked(t, against, "\ufeff"+written(delimiter, rows...))
				if !slices.Equal(scores(class), []string{"Ada King 3", `O"Neil, Bo 3`}) || class.Strays != nil {
					t.Errorf("%s with %q: scores %q, %d strays", title, delimiter, scores(class), len(class.Strays))
				}
			}
		}
	}
}

func TestTypedRowsNeedNoQuotesOrHeadings(t *testing.T) {
	set := setOf("Student 1")
	rows := "Student 1, 1, " + set.Problem("Student 1", 1).Answer + "\nStudent 1, 3, " + set.Problem("Student 1", 3).Answer
	for _, headings := range []string{"", "name, problem, answer\n"} {
		class := marked(t, set, headings+rows)
		if class.Students[0].Score != 2 || class.Headless != (headings == "") {
			t.Errorf("under %q: %q, headless %v", headings, scores(class), class.Headless)
		}
	}
}

func TestNothingIsDropped(t *testing.T) {
	set := setOf("Ada", "Bo")
	class := marked(t, set, "name,problem,answer,time\nAda,1,\"1\n1\"\nEve,1,0\n,2,AB\nAda,9,x\nAda,two,y\n"+
		"Ada,3,A=0,B=1,9:00\nAda,1,"+set.Problem("Ada", 1).Answer)
	want := []string{"4 not in the class list", "5 no name", "6 problem 9", "7 “two”", "8 more cells", "2 on line 9"}
	if len(class.Strays) != len(want) {
		t.Fatalf("%d strays, want %d", len(class.Strays), len(want))
	}
	for i, stray := range class.Strays {
		line, phrase, _ := strings.Cut(want[i], " ")
		if fmt.Sprint(stray.Line) != line || !strings.Contains(stray.Why, phrase) {
			t.Errorf("stray %+v, want %s", *stray, want[i])
		}
	}
	missing := fmt.Sprint(class.Students[0].Missing(), class.Students[1].Missing())
	if !slices.Equal(scores(class), []string{"Ada 1", "Bo 0"}) || missing != "[2 3] [1 2 3]" {
		t.Errorf("scores %q, missing %s", scores(class), missing)
	}
}

func TestStrippedZerosAreTheCommonestMistake(t *testing.T) {
	set := classOf(40)
	replies, stripped := "name,1,2\n", 0
	for i, name := range set.Names {
		bits := set.Problem(name, 1).Bits
		if bits[0] == '0' {
			stripped++
		}
		replies += name + "," + strings.TrimLeft(bits, "0") + "," + strings.Repeat("?", max(0, 1-i)) + "\n"
	}
	mistakes := marked(t, set, replies).Mistakes
	if len(mistakes) != 2 || mistakes[0].Count != stripped || mistakes[0].Example.Note != lostZeros {
		t.Errorf("%d mistakes, the first %+v; want 2, the first %d times", len(mistakes), mistakes[0], stripped)
	}
}

func TestMistakesGroupWhateverTheirFigures(t *testing.T) {
	set := classOf(20)
	replies := "name,1\n"
	for i, name := range set.Names {
		replies += name + "," + set.Problem(name, 1).Bits + strings.Repeat("1", i+1) + "\n"
	}
	mistakes := marked(t, set, replies).Mistakes
	if len(mistakes) != 1 || mistakes[0].Count != 20 {
		t.Errorf("%d mistakes, want one made 20 times", len(mistakes))
	}
}

func TestChoicesMayBeWrittenOut(t *testing.T) {
	p := problem.New("any", 1, problem.Concept, 1)
	for i, choice := range p.Choices {
		for _, reply := range []string{choice.Text, problem.Letter(i) + ". " + choice.Text} {
			right, note := diagnose(p, reply)
			if right != (choice.Fault == "") || note != choice.Fault {
				t.Errorf("%q: %v, %q", reply, right, note)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	crowd := "name,1\n" + strings.Join(classOf(classwork.MostNames+1).Names, ",0\n")
	cancelled := func(string, int, int) error { return pace.ErrCancelled }
	for _, c := range []struct {
		replies string
		paced   pace.Pace
		want    error
	}{
		{"Ada,0110,CAB", pace.Unhurried, errNoHeadings},
		{crowd, pace.Unhurried, errTooMany},
		{crowd, cancelled, pace.ErrCancelled},
	} {
		_, err := Mark(setOf(), c.replies, c.paced)
		if !errors.Is(err, c.want) {
			t.Errorf("got %v, want %v", err, c.want)
		}
	}
}

func FuzzMark(f *testing.F) {
	f.Add("name;problem;answer\nAda;1;\"0\"\"1\n\"\n")
	f.Add("name,Q1,2\n\"Ada,0,=\"AB\"")
	f.Fuzz(func(t *testing.T, replies string) {
		class, err := Mark(setOf(), replies, pace.Unhurried)
		if err != nil {
			return
		}
		for _, student := range class.Students {
			if student.Score+len(student.Wrong())+len(student.Missing()) != class.Count {
				t.Errorf("the answers of %q do not add up", student.Name)
			}
		}
	})
}
