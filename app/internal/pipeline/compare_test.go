package pipeline

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
)

func TestARuleChangeTellsTotalsFromAverages(t *testing.T) {
	for weights, want := range map[string]string{
		"a 5, b 3, c 4":       "Total stays 19 bits ·",
		"A 40%, B 60%":        "Average stays 1 bit a symbol ·",
		"a 0.5, b 0.3, c 0.4": "Average stays ≈1.58 bits a symbol ·",
	} {
		run := lessontest.TableRun(weights, "")
		if got := compare(run, run); !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s, want %s", weights, got, want)
		}
	}
}
