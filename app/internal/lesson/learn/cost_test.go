package learn

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
)

func TestOnlyCountsCostBitsInAll(t *testing.T) {
	const percentages, neither = "A 40%, B 60%", "a 0.5, b 0.3, c 0.4"
	stages := map[string]*lesson.Stage{}
	for _, stage := range Stages {
		stages[stage.Name] = stage
	}
	for _, c := range []struct {
		stage, weights string
		step           int
		want           string
	}{
		{"codes", "A 40, B 60", 1, "so it costs 40 bits in all."},
		{"codes", percentages, 1, "so it adds 0.4 to the average of 1 bit a symbol."},
		{"codes", neither, 1, "That cost, 1.9, over the total weight, 1.2, is ≈1.58 bits a symbol."},
		{"build", percentages, 1, "at a cost of 1 bit a symbol:"},
		{"build", neither, 2, "at a cost of 1.9 (≈1.58 bits a symbol):"},
		{"build", "a 0.25, b 0.25, c 0.5", 1, "The cost is 1.5 bits a symbol both ways."},
	} {
		frame := lessontest.OpenRun(t, stages[c.stage], lessontest.TableRun(c.weights, "")).At(c.step)
		if got := lessontest.Text(frame.Why); !strings.Contains(got, c.want) {
			t.Errorf("%s of %s:\n got %s\nwant %s", c.stage, c.weights, got, c.want)
		}
	}
}
