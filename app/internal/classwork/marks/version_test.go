package marks

import (
	"testing"

	"huffman-tutor/app/internal/classwork"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
)

func TestStudentsMayShareAVersion(t *testing.T) {
	set := classwork.Set{Level: 2, Count: 1, Topics: []problem.Kind{problem.Encode}}
	first, second := classwork.Answer(set.Problem("Version 1", 1)), classwork.Answer(set.Problem("Version 2", 1))
	for replies, students := range map[string]int{
		"Version,Name,Q1\n1,Ada," + first + "\nVersion 2,Bo," + second + "\n2,Cy," + second: 3,
		"name,problem,answer,version\nAda,1," + second + ",2":                               1,
		"version,Q1\n1," + first + "\nversion 2," + second:                                  2,
	} {
		class := must.Get(Mark(set, replies, pace.Unhurried))
		right := 0
		for _, student := range class.Students {
			right += student.Score
		}
		if right != students || len(class.Strays) > 0 {
			t.Errorf("%q: %d right, %d not counted", replies, right, len(class.Strays))
		}
	}
}
