package columns

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
)

const textbook = "A 0.4, B 0.2, C 0.2, D 0.1, E 0.1"

// runOf codes some symbols whose weights often tie.
func runOf(symbols int) *coding.Run {
	var rows strings.Builder
	for i := range symbols {
		rows.WriteString("s" + strconv.Itoa(i) + " " + strconv.Itoa(2+i*i%7) + "\n")
	}
	return lessontest.TableRun(rows.String(), "")
}

func TestThePresetsGiveTheTextbookColumns(t *testing.T) {
	in := lessontest.TableRun(textbook, "").Input
	for i, want := range []struct{ codes, second, variance string }{
		{"00 10 11 010 011", "A sum B C", "0.16"},
		{"1 01 000 0010 0011", "A B C sum", "1.36"},
	} {
		preset := coding.ColumnPresets[i]
		run := lessontest.Run(in, must.Get(coding.RuleFor(in, preset.Keys, pace.Unhurried)))
		var codes, second []string
		for symbol := range run.Symbols {
			codes = append(codes, run.Tree.Code(symbol).String())
		}
		for _, id := range New(run).nodes(1, 0) {
			second = append(second, append(slices.Clone(run.Symbols), "sum")[id])
		}
		variance := strconv.FormatFloat(must.Get(preset.Variance(in)), 'f', 2, 64)
		if strings.Join(codes, " ") != want.codes || strings.Join(second, " ") != want.second || variance != want.variance {
			t.Errorf("%s: %v, %v, %s, want %v", preset.Title, codes, second, variance, want)
		}
	}
}

func TestEachColumnIsTheOneBeforeWithItsLowestTwoMerged(t *testing.T) {
	in := runOf(19).Input
	for _, keys := range coding.AllRules() {
		run := lessontest.Run(in, must.Get(coding.RuleFor(in, keys, pace.Unhurried)))
		checkColumns(t, run)
		checkColumns(t, must.Get(coding.Adopt(in, coding.TreeKey(run.Tree), pace.Unhurried)))
	}
}

func checkColumns(t *testing.T, run *coding.Run) {
	t.Helper()
	table := New(run)
	for column, merge := range run.Tree.Merges() {
		nodes := table.nodes(column, 0)
		kept := len(nodes) - 2
		sorted := slices.IsSortedFunc(nodes, func(a, b int) int { return run.Tree.Weight(b).Cmp(run.Tree.Weight(a)) })
		next := slices.DeleteFunc(table.nodes(column+1, 0), func(id int) bool { return id == merge.Parent })
		if !sorted || !slices.Equal(nodes[kept:], []int{merge.Second, merge.First}) || !slices.Equal(nodes[:kept], next) {
			t.Fatalf("column %d is %v, and goes on as %v after %v", column, nodes, next, merge)
		}
	}
}

func TestTheWindowFollowsTheStepAndStaysInItsRoom(t *testing.T) {
	for _, symbols := range []int{1, 2, 5, 9, 26, 400} {
		table := New(runOf(symbols))
		for _, size := range []view.Size{{Width: 940, Height: 360}, {Width: 340, Height: 260}, {Width: 1800, Height: 900}} {
			for column := range table.columns() {
				w := table.fit(size, column)
				follows := w.first <= column && min(column+1, table.columns()-1) <= w.last()
				right, bottom := w.x(w.last())+w.cell()/2+bracketAt*w.gap, w.y(w.rows()-1)+w.row/2
				if !follows || right > size.Width || bottom > size.Height {
					t.Fatalf("%d symbols in %v, column %d: %+v", symbols, size, column, w)
				}
			}
		}
	}
}

func TestALargeTableDrawsALegibleWindowAndSaysSo(t *testing.T) {
	table := New(runOf(5000))
	markup := lessontest.HTML(table.Picture(table.Finished(), view.NewScreen()))
	if !strings.Contains(markup, "of 4,999 · 4,988 rows above") || strings.Count(markup, "data-node") > 100 {
		t.Errorf("not a window: %.2000s", markup)
	}
	for _, size := range lessontest.Attributes(markup, "font-size") {
		if must.Get(strconv.ParseFloat(size, 64)) < 10 {
			t.Fatalf("a label of %s px", size)
		}
	}
}

func TestPaperAndPicturesHoldTheWholeTable(t *testing.T) {
	for _, symbols := range []int{1, 2, 5, MostPrinted} {
		table := New(runOf(symbols))
		for _, markup := range []string{lessontest.HTML(table.Bands(680)...), lessontest.HTML(table.Still(table.Finished()))} {
			drawn := slices.Compact(slices.Sorted(slices.Values(lessontest.Attributes(markup, "data-node"))))
			if len(drawn) != table.run.Tree.Root() || strings.Contains(markup, "above") {
				t.Errorf("%d symbols: %d nodes are drawn", symbols, len(drawn))
			}
		}
	}
}

func BenchmarkPicture(b *testing.B) {
	for _, symbols := range []int{26, 200_000} {
		table, screen := New(runOf(symbols)), view.NewScreen()
		state := table.Finished()
		state.Column = symbols / 3
		b.Run(strconv.Itoa(symbols), func(b *testing.B) {
			for range b.N {
				view.Markup(table.Picture(state, screen))
			}
		})
	}
}
