package rivals

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

func blocksOf(t *testing.T, weights, size string) *lessontest.Page {
	return lessontest.OpenRun(t, Stage, lessontest.TableRun(weights, ""), rivalKey, "blocks", blockKey, size)
}

func TestBlocksOfATextbookSource(t *testing.T) {
	p := blocksOf(t, "y1 0.6\ny2 0.3\ny3 0.1", "2")
	says(t, p.At(productStep), "9 possible blocks", "0.6 × 0.6 = 0.36")
	says(t, p.End(), "2.670 bits a block", "1.335 bits a symbol", "≈1.295", "less than single symbols")
	if got := lessontest.Attributes(lessontest.HTML(p.End().Picture), "data-average"); got[0] != "1.335" {
		t.Errorf("average %v", got)
	}
	text := lessontest.Open(t, Stage, "ABRACADABRA", rivalKey, "blocks", blockKey, "3")
	says(t, text.At(productStep), "5/11 × 5/11 × 5/11 = 125/1331", "assumes independent symbols")
}

func TestLargerBlocksAreNotAlwaysBetter(t *testing.T) {
	says(t, blocksOf(t, "a 0.8, b 0.2", "4").End(), "more than triples") // 0.7408 against 0.728
	says(t, blocksOf(t, "a 2, b 1, c 1", "3").End(), "saves nothing over pairs")
}

func TestBlocksKeepTheEntropyAndNearIt(t *testing.T) {
	for _, text := range []string{"z", "ab", skewedText, "ABRACADABRA", "abcdefgh", "<b>&\n你🙂"} {
		run := lessontest.TextRun(text)
		for _, e := range must.Get(extend(run, pace.Unhurried)) {
			size, entropy := float64(e.size), run.Tree.Entropy()
			waste := e.average() - entropy
			if math.Abs(e.tree.Entropy()-size*entropy) > 1e-9 || waste < -1e-9 || waste > 1/size {
				t.Errorf("%s in blocks of %d: entropy %v, waste %v", text, e.size, e.tree.Entropy(), waste)
			}
			lessontest.Open(t, Stage, text, rivalKey, "blocks", blockKey, strconv.Itoa(e.size)).Phone().Walk()
		}
	}
}

func TestTooManyBlocksOfferFewer(t *testing.T) {
	says(t, lessontest.Open(t, Stage, "abcdefgh", rivalKey, "blocks", blockKey, "4").At(0), "4,096 possible blocks")
	frame := lessontest.Open(t, Stage, "abcdefghi", rivalKey, "blocks", blockKey, "4").End()
	says(t, frame, "6,561 fours", "More than 4,096")
	if frame.Offer.Keys.Get(blockKey) != "3" {
		t.Errorf("offer %v", frame.Offer)
	}
	var wide strings.Builder
	for i := range 65 {
		wide.WriteRune('0' + rune(i))
	}
	frame = lessontest.Open(t, Stage, wide.String(), rivalKey, "blocks").End()
	if frame.Offer.Keys.Get(key.Text) != skewedText {
		t.Errorf("offer %v", frame.Offer)
	}
}

func TestAFoldedBranchCountsBlocks(t *testing.T) {
	frame := lessontest.Open(t, Stage, "ABRACADABRA", rivalKey, "blocks", blockKey, "4").At(treeStep)
	_, folded, _ := strings.Cut(lessontest.HTML(frame.Picture), "Folded branch of ")
	folded, _, _ = strings.Cut(folded, ",")
	if !strings.HasSuffix(folded, " blocks") {
		t.Errorf("a folded branch of %q", folded)
	}
}

func TestBlocksRemarkOnTheEndSymbol(t *testing.T) {
	in := must.Get(source.ReadText("aab", source.Char, pace.Unhurried))
	in.AddEnd()
	p := lessontest.OpenRun(t, Stage, lessontest.Run(in, codec.Rule{}), rivalKey, "blocks")
	says(t, p.End(), "EOF EOF", "can only come last")
}
