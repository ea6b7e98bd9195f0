package figures_test

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/figures"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

func TestFiguresWorkedByHand(t *testing.T) {
	wordy := lessontest.Run(must.Get(source.ReadText("to be to", source.Word, pace.Unhurried)), codec.Rule{})
	even := lessontest.TextRun("abcd").Input
	var codes []codec.Bits
	for symbol := range even.Symbols {
		codes = append(codes, lessontest.TableRun("a 8, b 4, c 2, d 1", "").Tree.Code(symbol))
	}
	tree := must.Get(codec.FromCodes(codes, even.Weights))
	lopsided := must.Get(coding.RunOf(even, codec.Rule{}, tree, pace.Unhurried))
	ended := must.Get(source.ReadText("aab", source.Char, pace.Unhurried))
	ended.AddEnd()
	var han strings.Builder
	for i := range 512 {
		han.WriteRune('一' + rune(i))
	}
	for _, c := range []struct {
		run   *coding.Run
		saved string
		want  []string
	}{
		{lessontest.TextRun("BANDANAS"), "saved7=38 saved8=46 saved-fixed=6", []string{
			"8×7 − 18 = 38 bits", "46 ÷ 64 ≈ 71.9%", "ratio 24 ÷ 18 ≈ 1.33",
			"best merge order", "2 + 3 + 5 + 8 = 18 bits",
		}},
		{lessontest.TableRun("a .4, b .2, c .2, d .1, e .1", ""), "saved7=4.8 saved8=5.8 saved-fixed=0.8", []string{
			"3 − 2.2 = 0.8 bits a symbol", "≈ 2.122 bits", "≈ 96.5%", "≈ 0.078 bits", "≈ 3.5%", "= 1.36", "= 4 bits",
		}},
		{lessontest.TableRun("a 0.5, b 1.5", ""), "saved7=6 saved8=7 saved-fixed=0", []string{"÷ 2 = 1 bit"}},
		{lessontest.TextRun("olé"), "=27 saved8=19 saved-fixed=1", []string{"against UTF-8 32 − 5 = 27 bits"}},
		{wordy, "=56 saved8=32 saved-fixed=2", []string{"against UTF-8 64 − 8"}},
		{lessontest.TextRun(han.String()), "=7680 saved-fixed=0", []string{"fixed length of 9 bits"}},
		{lessontest.TextRun("zzz"), "saved7=18 saved8=21 saved-fixed=0", []string{"Total 3×1 = 3 bits"}},
		{lessontest.Run(ended, codec.Rule{}), "saved7=15 saved8=18 saved-fixed=2", []string{"3×7 − 6", "4×2 − 6"}},
		{lopsided, "saved7=19 saved8=23 saved-fixed=-1", []string{"Total 1×1 + 1×2", "−1 ÷ 8 = −12.5%"}},
	} {
		set := figures.Of(c.run, 28)
		var saved, written []string
		for _, saving := range set.Savings {
			saved = append(saved, saving.Name+"="+saving.Bits)
		}
		if got := strings.Join(saved, " "); got != c.saved {
			t.Errorf("%s, want %s", got, c.saved)
		}
		for _, figure := range set.All() {
			written = append(written, figure.Title)
			for _, sum := range figure.Sums {
				written = append(written, strings.TrimSpace(lessontest.Text(sum.Line())))
			}
		}
		for _, want := range c.want {
			if got := strings.Join(written, " "); !strings.Contains(got, want) {
				t.Errorf("no %q in %s", want, got)
			}
		}
	}
}
