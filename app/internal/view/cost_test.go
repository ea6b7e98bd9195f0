package view_test

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/view"
)

func TestTheCodeTableAddsUpBitsOnlyForCounts(t *testing.T) {
	for weights, want := range map[string][2]string{
		"a 5, b 3, c 4":       {"CodeBits", "19 bits"},
		"A 40%, B 60%":        {"CodeCost", "cost 1"},
		"a 0.5, b 0.3, c 0.4": {"CodeCost", "cost 1.9"},
	} {
		run, screen := lessontest.TableRun(weights, ""), view.NewScreen()
		screen.List(run, view.Codes{})
		got := lessontest.Text(screen.CodeTable(run, view.Codes{}))
		if !strings.Contains(got, want[0]) || !strings.HasSuffix(got, want[1]) {
			t.Errorf("%s: %s, want the titles %s and the sum %s", weights, got, want[0], want[1])
		}
	}
}
