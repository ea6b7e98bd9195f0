package marks

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
)

func TestTheKeyScoresFullMarks(t *testing.T) {
	set := setOf("=1+1", "007", "'t Hooft", `"Bo"; Jr, II`, "@home", "Žofie", "-", "name", `="x"`)
	set.Count = 24
	for _, topic := range problem.Topics[1:] {
		set.Topics = append(set.Topics, problem.Kind(topic.Value))
	}
	for set.Level = 1; set.Level <= 3; set.Level++ {
		key, unlisted := must.Get(set.KeyCSV(pace.Unhurried)), set
		unlisted.Names = nil
		for _, class := range []*Class{marked(t, set, key), marked(t, unlisted, key)} {
			if len(class.Students) != len(set.Names) || class.Strays != nil {
				t.Fatalf("scores %q, %d strays", scores(class), len(class.Strays))
			}
			for i, student := range class.Students {
				if student.Score != set.Count || student.Name != set.Names[i] {
					t.Errorf("level %d: %q scores %d", set.Level, student.Name, student.Score)
				}
			}
		}
	}
}

func TestMarksAsCSVKeepNamesAsText(t *testing.T) {
	set := setOf("=SUM(1,2)")
	replies := written(',', []string{"name", "1", "2"},
		[]string{set.Names[0], `="` + set.Problem(set.Names[0], 1).Bits + `"`, "=A1"}, []string{"+Eve", "0", "A"})
	file := strings.TrimPrefix(marked(t, set, replies).CSV(), "\ufeff")
	rows := must.Get(csv.NewReader(strings.NewReader(file)).ReadAll())
	want := [][]string{
		{"name", "score", "out of", "problem 1", "problem 2", "problem 3"},
		{"'=SUM(1,2)", "1", "3", "1", "0", ""},
		{"'+Eve", "", "", "", "", ""},
	}
	same := func(got, want []string) bool { return slices.Equal(got[:len(want)], want) && got[len(want)] != "" }
	if !slices.EqualFunc(rows, want, same) {
		t.Errorf("got %q", rows)
	}
}
