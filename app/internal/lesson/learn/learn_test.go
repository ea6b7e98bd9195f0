package learn

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
)

const abra, abraBits = "ABRACADABRA", "01111001100011010111100"

func open(t *testing.T, name, text string, keys ...string) *lessontest.Page {
	t.Helper()
	return lessontest.Open(t, Stages[slices.IndexFunc(Stages, func(s *lesson.Stage) bool { return s.Name == name })], text, keys...)
}

func decoded(frame lesson.Frame) string {
	return link.Unescape(lessontest.Attributes(lessontest.HTML(frame.Picture), "data-text")[0])
}

func flip(p *lessontest.Page, bit int) {
	p.Act(0, action.Action{Name: flipBit, Arg: strconv.Itoa(bit)})
}

func TestEveryMomentIsWellFormed(t *testing.T) {
	var wide []rune // more trees than the queue shows
	for r := range rune(queueShown + 6) {
		wide = append(wide, 'Ā'+r)
	}
	for _, stage := range Stages {
		for _, text := range []string{abra, "q", "zzzzz", "ab", "<&> \x00\r\n\xff🙂\u0301\u202e"} {
			lessontest.Open(t, stage, text).Walk()
			lessontest.Open(t, stage, text, "heap", "1", "flip", "1").Phone("heap", "bars").Walk()
		}
		lessontest.Open(t, stage, string(wide), "heap", "1", "bits", "0110100111").Phone("heap", "bars").Walk()
	}
	for _, bits := range []string{"1", "x", " ", "0 11", "001", "01é1", strings.Repeat("1", 23)} {
		open(t, "decode", abra, "bits", bits).Walk()
		open(t, "decode", "zzz", "bits", bits).Walk()
	}
}

func TestSentences(t *testing.T) {
	for _, c := range []struct {
		stage, text, key string
		step             int
		want             string
	}{
		{"count", abra, "", 11, "5 distinct, and none is more frequent than A (5)."},
		{"count", "q", "", 0, "Start by counting how often each symbol occurs in the text, which is 1 symbol long."},
		{"count", "zzz", "", 3, "All counted: z (3) is the only symbol."},
		{"build", abra, "", 1, "C (1) and D (1), join into one of weight 2. A tie: both weigh 1"},
		{"build", abra, "", 2, "C+D (2) and B (2), join into one of weight 4. A tie: R also weighs 2. Any choice gives the same 23 bits; this rule takes merged trees, then symbols in order of appearance."},
		{"build", "abcd", "", 1, "A tie: c and one other also weigh 1."},
		{"build", "abcdef", "", 1, "A tie: c and others also weigh 1. Any choice gives the same 16 bits; this rule takes symbols in order"},
		{"build", abra, "", 3, "The codes of the 4 symbols under it each gain a bit"},
		{"build", abra, "", 4, "A (5) and R+C+D+B (6), join into the root, of weight 11. The tree is finished, at a cost of 23 bits"},
		{"build", "zzz", "", 0, "z is the only symbol, so there is nothing to merge."},
		{"build", "<&>", "", 1, "< (1) and & (1), join into one of weight 2. A tie: > also weighs 1."},
		{"codes", abra, "", 2, "to R (right, left) spells its code, 10. It weighs 2 and its code has 2 bits, so it costs 4 bits"},
		{"codes", "q", "", 1, "to q (left) spells its code, 0. It weighs 1 and its code has 1 bit, so it costs 1 bit in all."},
		{"encode", abra, "", 2, "Symbol 2 is B, so append its code 111, which makes 4 bits so far."},
		{"encode", abra, "", 11, "which makes 23 bits in all."},
		{"encode", abra, "", 11, "3 bytes with 1 bit of padding"},
		{"encode", "abababab", "", 8, "exactly 1 byte, with no padding"},
		{"encode", "q", "", 0, "To encode the text, 1 symbol long, write each symbol's code in turn."},
		{"decode", abra, "", 3, "Bit 3 is 1, so go right. Not a leaf yet: 11 can still become C, D or B."},
		{"decode", abra, "", 23, "0 is A. That was the last bit: the text is back exactly, 11 symbols"},
		{"decode", abra, "flip=2", 0, "With bit 2 flipped, BR is read as ABA. Decoding falls back into step after bit 6."},
		{"decode", abra, "flip=23", 23, "With bit 23 flipped, A is lost. Decoding never falls back into step."},
		{"decode", abra, "flip=24", 23, "the text is back exactly, 11 symbols in all. Click any bit to flip it. The link flips a bit that this text does not have"},
		{"decode", abra, "bits=0 10", 3, "they decode to 2 symbols"},
		{"decode", abra, "bits=0110", 4, "the bits end in the middle of a code: 110 is only the start of C or D. Bits are missing, or the last bits are padding"},
		{"decode", "zzzzz", "bits=001", 3, "no code starts with 1, so this path leads nowhere. This tree cannot have written these bits"},
		{"decode", "zzzzz", "flip=3", 3, "With bit 3 flipped, zzz is lost. Decoding stops at bit 3."},
		{"decode", abra, "bits=0 é1", 1, "Character 3 of your bits, “é”, is not a bit."},
		{"decode", abra, "bits=11x0", 2, "11 can still become C, D or B. Decoding stops here, because the next character is not a bit."},
		{"decode", abra, "flip=2,18", 23, "In all, 2 flips damage 2 stretches."},
		{"decode", abra, "bits=x", 0, "no bits to decode yet: type some 0s and 1s. Spaces between them are ignored."},
	} {
		var keys []string
		if c.key != "" {
			keys = strings.Split(c.key, "=")
		}
		frame := open(t, c.stage, c.text, keys...).At(c.step)
		if got := lessontest.Text(frame.Say, frame.Why) + " " + frame.Problem + frame.FieldProblem + frame.Notice; !strings.Contains(got, c.want) {
			t.Errorf("%s of %q (%s), step %d:\n got %s\nwant %s", c.stage, c.text, c.key, c.step, got, c.want)
		}
	}
}

func TestEachMergeDecidesOneBit(t *testing.T) {
	p := open(t, "build", abra)
	for step, want := range [][]int{{1, 3, 2, 4, 4}, {1, 3, 2, 3, 3}, {1, 2, 2, 2, 2}, {1, 1, 1, 1, 1}, {0, 0, 0, 0, 0}} {
		for symbol, bits := range want {
			if got := p.At(step).Codes.Undecided(symbol); got != bits {
				t.Errorf("after %d merges, symbol %d has %d undecided bits, want %d", step, symbol, got, bits)
			}
		}
	}
}

func TestEncodePacksAndCopiesTheBits(t *testing.T) {
	p := open(t, "encode", abra)
	if got := lessontest.Text(p.End().Picture); !strings.HasSuffix(got, "01111001"+"79"+"10001101"+"8D"+"01111000"+"78"+"padding") {
		t.Errorf("the picture reads %s", got)
	}
	if got := p.Act(0, action.Action{Name: copyBits}).Copy; got != abraBits {
		t.Errorf("copied %s", got)
	}
}

func TestMarkupStaysText(t *testing.T) {
	const text = "<zz>&\"\x00\r\xff"
	frame := open(t, "decode", text).End()
	if decoded(frame) != text || strings.Contains(lessontest.HTML(frame.Picture), "<zz") {
		t.Errorf("decoded %q", decoded(frame))
	}
}

func TestFlippingABitAndBack(t *testing.T) {
	for _, c := range []struct{ text, typed, flipped, start string }{
		{abra, "", "bits=00" + abraBits[2:], "AABAACADABRA"},
		{abra, "0 10 x1", "bits=0+00+x1", "AAA"},
		{strings.Repeat("ab", mostSpelt), "", "flip=2", "abab"},
	} {
		p := open(t, "decode", c.text)
		if c.typed != "" {
			p = open(t, "decode", c.text, "bits", c.typed)
		}
		before := p.Link
		if flip(p, 1); p.Link.String() != c.flipped || !strings.HasPrefix(decoded(p.End()), c.start) {
			t.Errorf("%.11s: link %.40s decodes to %.20s", c.text, p.Link, decoded(p.End()))
		}
		flip(p, 1<<20) // no such bit
		if flip(p, 1); !p.Link.Equal(before) {
			t.Errorf("%.11s: flipped back, the link is %.40s", c.text, p.Link)
		}
	}
}
