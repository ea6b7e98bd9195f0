package learn

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
)

func TestEveryMomentOfTheColumnsDraws(t *testing.T) {
	for _, text := range []string{"a", "ab", abra, "the quick brown fox <jumps> over the lazy dog"} {
		open(t, "build", text, "columns", "1", "lang", "python").Walk()
		open(t, "build", text, "columns", "1").Phone("columns").Walk()
	}
}

func TestColumnsReadTheCodesBackAfterTheMerges(t *testing.T) {
	page := open(t, "build", abra, "columns", "1")
	trees, columns := open(t, "build", abra).Scene.Timeline().Steps, page.Scene.Timeline().Steps
	if trees != 4 || columns != 8 {
		t.Errorf("%d steps as trees and %d as columns, want 4 and 8", trees, columns)
	}
	for step, want := range map[int]string{5: "and A gets 0.", 8: "has the code 110, so D gets 1101 and C gets 1100."} {
		said := lessontest.Text(page.At(step).Say)
		if !strings.HasSuffix(said, want) {
			t.Errorf("step %d: %s, want %s", step, said, want)
		}
	}
	if strings.Contains(lessontest.HTML(page.At(4).Picture), "tspan") {
		t.Error("codes are on show before they are read")
	}
}
