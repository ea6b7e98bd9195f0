package lesson_test

import (
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
)

func TestACostHasTheUnitOfItsWeights(t *testing.T) {
	for weights, want := range map[string]string{
		"a 5, b 3, c 4":       "19 bits",
		"a 1":                 "1 bit",
		"a 40%, b 60%":        "1 bit a symbol",
		"a 0.5, b 0.3, c 0.2": "1.5 bits a symbol",
		"a 1/3, b 1/3, c 1/3": "≈1.6667 bits a symbol",
		"a 0.5, b 0.3, c 0.4": "1.9 (≈1.58 bits a symbol)",
		"a 40%, b 50%":        "0.9 (1 bit a symbol)",
	} {
		run := lessontest.TableRun(weights, "")
		if got := lesson.Bits(run, run.Tree.TotalBits()); got != want {
			t.Errorf("%s: %s, want %s", weights, got, want)
		}
	}
}
