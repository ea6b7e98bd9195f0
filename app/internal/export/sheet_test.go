package export

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

func TestOnlyCountsGiveTheSheetATotal(t *testing.T) {
	for weights, want := range map[string]string{
		"a 5, b 3, c 4":       "Total 19 bits · ≈1.583 bits a symbol on average",
		"A 40%, B 60%":        "Average 1 bit a symbol",
		"a 0.5, b 0.3, c 0.4": "Cost 1.9 ÷ total weight 1.2 gives ≈1.583 bits a symbol",
	} {
		got := lessontest.Text(sheet{Run: lessontest.TableRun(weights, "")}.totals())
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: %s, want %s", weights, got, want)
		}
	}
}

func TestTheSheetWorksOutTheFigures(t *testing.T) {
	got := lessontest.Text(sheet{Run: lessontest.TextRun("BANDANAS")}.figureTable())
	for _, want := range []string{"8×7 − 18 = 38 bits", "best merge order", "≈ 2.156 bits", "Variance", "longest"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func TestHowEachFormatWritesAwkwardWeights(t *testing.T) {
	const mixed = "a 1/3, b 1/6, c 0.25, d 25%"
	for _, c := range []struct {
		format        Format
		weights, want string
	}{
		{CSV, mixed, "b,50/3%,"}, // as it has always been saved
		{DOT, mixed, "1/6"},
		{TikZ, mixed, "{}1/6}"},
		{TikZ, "a 15234, b 1", `$\approx$15.2k`},
	} {
		in, tree := tabled(c.weights)
		if got := must.Get(c.format(in, tree, pace.Unhurried)); !strings.Contains(got, c.want) {
			t.Errorf("no %q in %s", c.want, got)
		}
	}
}
