package size

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

const abra = "ABRACADABRA"

func TestEveryMomentIsWellFormed(t *testing.T) {
	for _, part := range []string{"", "table", "padding", "time", "other"} {
		for _, text := range []string{abra, "q", "zzzzzzzz", "ab", "<&> \x00\r\n\xff🙂\u0301", strings.Repeat("the quick brown fox jumps", 40)} {
			lessontest.Open(t, Stage, text, partKey, part).Walk()
			lessontest.Open(t, Stage, text, partKey, part).Phone().Walk()
		}
		for _, message := range []string{"", "abc"} {
			in := lessontest.TableRun("a: 1/3, b: 1/2, c: 1/6", message).Input
			run := lessontest.Run(in, codec.Rule{Line: []int{2, 1, 0}})
			lessontest.OpenRun(t, Stage, run, partKey, part).Walk()
		}
	}
}

func TestFigures(t *testing.T) {
	for _, c := range []struct {
		text, part string
		step       int
		want       []string
	}{
		{abra, "", 5, []string{"88 bits", "33 bits", "23 bits", "≈22.4 bits", "≈ 2.091 bits", "97.6%", "≈ 1.355"}},
		{abra, "", 5, []string{"Textbooks count 54 bits", "become 77 bits", "19 more bits", "88 ÷ (23 + 54) ≈ 1.14"}},
		{abra, "", 6, []string{"pre-order, of 55 bits", "become 78 bits", "88 ÷ (23 + 55) ≈ 1.13", "from 10 symbols"}},
		{abra, "", 3, []string{"If each symbol has one code and every text can be read back"}},
		{"abacabad", "", 3, []string{"= 1.75 bits", "= 100.0%"}},
		{"BANDANAS", "", 6, []string{"8×7 − 18 = 38 bits", "best merge order", "Redundancy", "shortest"}},
		{"ab", "", 5, []string{"20 bits, which is larger"}},
		{abra, "table", 3, []string{"54 bits", "49 bits", "50 bits", "40 for symbols + 14", "save ≈5.91 bits"}},
		{abra, "table", 3, []string{"Readable at 73 bits", "of 55 bits, pays for itself from 10 symbols"}},
		{abra, "padding", 0, []string{"1 bit of padding", "A: 1 phantom symbol"}},
		{"AAB", "padding", 0, []string{"5 bits of padding", "B: 5 phantom symbols"}},
		{"zzzzzzzz", "padding", 0, []string{"try AAB"}},
		{"zzzzzzzz", "padding", 0, []string{"fill their last byte exactly"}},
		{"q", "time", 1, []string{"takes in the σ = 1 distinct symbol."}},
		{"ab", "time", 3, []string{"= 1 comparison."}},
		{"aab", "", 2, []string{"gives a a code of 1 bit"}},
		{abra, "padding", 2, []string{"28 bits instead of 23"}},
		{abra, "time", 3, []string{"11 symbols read", "12 heap operations", "How long does building take?"}},
		{abra, "time", 3, []string{"6 comparisons to fill the heap and 13", "= 16 comparisons", "saves nothing"}},
		{pangram, "time", 3, []string{"The heap saves"}},
	} {
		frame := lessontest.Open(t, Stage, c.text, partKey, c.part).At(c.step)
		got := lessontest.Text(frame.Picture, frame.Say, frame.Why)
		for _, want := range c.want {
			if !strings.Contains(got, want) {
				t.Errorf("%s, part %q: no %q in %q", c.text, c.part, want, got)
			}
		}
	}
}

func TestBreakEvenIsTheFirstLengthThatSaves(t *testing.T) {
	run := lessontest.Open(t, Stage, "ab").Run // 7 bits saved a symbol
	for table := 1; table < 100; table++ {
		if n := breakEven(run, table); 7*n <= table || 7*(n-1) > table {
			t.Errorf("a table of %d bits pays from %d symbols", table, n)
		}
	}
}

var texts = []string{abra, "q", "ab", "abcdefgh", pangram, "olé olé 你好 🙂"}

func TestTheLastSizeIsOfATableThatReadsBack(t *testing.T) {
	for _, text := range texts {
		p := lessontest.Open(t, Stage, text)
		var sizes []int
		for _, form := range []codec.Form{codec.Listed, codec.PreOrder, codec.LengthsOnly} {
			writer := codec.NewTableWriter(p.Run.Tree, p.Run.Symbols, form)
			for range p.Run.Symbols {
				writer.Next()
			}
			_, _, used, err := codec.ReadTable(writer.Bits(), form)
			if err != nil {
				t.Fatal(err)
			}
			sizes = append(sizes, used+p.Run.Tape.Bits.Len())
		}
		want := "become " + strconv.Itoa(slices.Min(sizes)) + " bits"
		if got := lessontest.Text(p.End().Say); !strings.Contains(got, want) {
			t.Errorf("%s: no %q in %q", text, want, got)
		}
	}
}

func TestTheHeapIsChargedForFillingAndMerging(t *testing.T) {
	for _, text := range texts {
		run := lessontest.TextRun(text)
		got := must.Get(countWork(run, pace.Unhurried))
		var want codec.Work
		builder := must.Get(codec.NewBuilder(run.Weights, run.Rule))
		builder.Count(&want)
		builder.Tree()
		if got.pops != want.Pops || got.pushes != want.Pushes || got.merging != want.Comparisons {
			t.Errorf("%s: counted %+v, but the codec did %+v", text, got, want)
		}
		// Finding the lightest of σ leaves takes σ − 1 comparisons, and filling a heap at most 2σ.
		if leaves := len(run.Symbols); got.filling < leaves-1 || got.filling > 2*leaves {
			t.Errorf("%s: %d comparisons to fill a heap of %d", text, got.filling, leaves)
		}
	}
}
