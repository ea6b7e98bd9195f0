package rivals

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

func says(t *testing.T, frame lesson.Frame, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if got := lessontest.Text(frame.Say, frame.Why, frame.Picture); !strings.Contains(got, phrase) {
			t.Errorf("%q is missing from %q", phrase, got)
		}
	}
}

func TestPublishedShannonFano(t *testing.T) {
	run := lessontest.TableRun("A: 15, B: 7, C: 6, D: 6, E: 5", "")
	p := lessontest.OpenRun(t, Stage, run)
	codes := lessontest.Attributes(lessontest.HTML(p.Screen.CodeTable(run, p.End().Codes)), "data-code")
	if !slices.Equal(codes, []string{"00", "01", "10", "110", "111"}) {
		t.Errorf("codes %v", codes)
	}
	says(t, p.At(1), "A+B (22) from C+D+E (17)")
	says(t, p.End(), "89 bits against Huffman's 87 bits")
	own := must.Get(coding.Adopt(run.Input, "0.100.101.110.111", pace.Unhurried))
	says(t, lessontest.OpenRun(t, Stage, own).At(4), "two lightest trees, A (15)")
	says(t, lessontest.Open(t, Stage, fanoLoses).End(), "89 bits")
	says(t, lessontest.Open(t, Stage, "ABRACADABRA").End(), "ties with Huffman, at 23 bits.", "try counts 15, 7, 6, 6, 5")
}

func TestTheNumberLiesInTheIntervalDrawn(t *testing.T) {
	for _, text := range []string{"ABRACADABRA", skewedText, "ab", "zzz", strings.Repeat("the quick brown fox ", 500)} {
		n := lessontest.Open(t, Stage, text, rivalKey, "arithmetic").Scene.(rivals).Scene.(*narrowing)
		number, last := 0.0, n.spans[len(n.spans)-1]
		for i := range min(n.bits.Len(), 60) {
			number += math.Ldexp(float64(n.bits.At(i)), -i-1)
		}
		if number < last.low || number >= last.low+last.width {
			t.Errorf("%.20s: %v is outside %v", text, number, last)
		}
	}
	says(t, lessontest.Open(t, Stage, skewedText, rivalKey, "arithmetic").End(), "against Huffman's 40", "rounds no symbol")
}

func TestBlocksAtNinetyPercent(t *testing.T) {
	p := lessontest.Open(t, Stage, "aaaaaaaaab", rivalKey, "blocks", skewKey, "90")
	says(t, p.End(), "90% a", "Entropy 0.469", "Huffman 1.000", "Blocks of 2 0.645", "Blocks of 3 0.533")
	b := p.Scene.(rivals).Scene.(*skews)
	for skew := leastSkew; skew <= mostSkew; skew++ {
		for size := 1; size < len(curves); size++ {
			if waste := b.cost[size][skew] - b.cost[0][skew]; waste < -1e-12 || waste >= 1/float64(size) {
				t.Errorf("blocks of %d waste %v at %d%%", size, waste, skew)
			}
		}
	}
}

func TestMorseAgainstTheAlphabet(t *testing.T) {
	alphabet := strings.Fields(".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- -. --- .--. --.- .-. ... - ..- ...- .-- -..- -.-- --..")
	send := func(letters string) (sent string) {
		for _, letter := range letters {
			sent += alphabet[letter-'A']
		}
		return sent
	}
	var ways func(string) int
	ways = func(sent string) (n int) {
		for _, code := range alphabet {
			if sent == code {
				n++
			} else if rest, ok := strings.CutPrefix(sent, code); ok {
				n += ways(rest)
			}
		}
		return n
	}
	for _, letters := range strings.Fields("A B C D E F G H I J K L M N O P Q R S T U V W X Y Z SOS EE HUFF") {
		if len(letters) == 1 && signals(nodeOf(letters[0])) != strings.NewReplacer(".", "•", "-", "–").Replace(send(letters)) {
			t.Errorf("%s has the wrong signals", letters)
		}
		if count, other := readings(letters); count != ways(send(letters)) || send(other) != send(letters) || count > 1 && other == letters {
			t.Errorf("%s: %d readings, such as %s", letters, count, other)
		}
	}
}

func TestBadKeysFallBack(t *testing.T) {
	for _, keys := range [][]string{
		{rivalKey, "zip"}, {rivalKey, "blocks", skewKey, "100"}, {rivalKey, "blocks", blockKey, "5"},
	} {
		if notice := lessontest.Open(t, Stage, "abb", keys...).End().Notice; !strings.Contains(notice, keys[len(keys)-1]) {
			t.Errorf("%v: notice %q", keys, notice)
		}
	}
}

func TestOddInputs(t *testing.T) {
	deep := "s: 1"
	for i := range 70 {
		deep += "\ns" + strconv.Itoa(i) + "x: " + strconv.FormatFloat(math.Ldexp(1, i), 'f', 0, 64)
	}
	for _, part := range parts {
		for _, text := range []string{"z", "zzzz", "e", "你好🙂", "<b>&\n", "The quick brown fox jumps over the lazy dog."} {
			p := lessontest.Open(t, Stage, text, rivalKey, part.Value)
			p.Walk()
			p.Phone("merges", "funnel", "skews", "morse").Walk()
		}
		for _, run := range []*coding.Run{lessontest.TableRun("a: 1/3, b: 1/6, c: 1/2", ""), lessontest.TableRun("a: 0.999999999999, b: 0.000000000001", "bab"), lessontest.TableRun(deep, "")} {
			lessontest.OpenRun(t, Stage, run, rivalKey, part.Value).Walk()
		}
	}
}

func TestAWedgeMayBeOpenAtAStepThatLacksIt(t *testing.T) {
	lessontest.Open(t, Stage, "aaaabbbccdefgh").WalkWithWedges()
}

func TestMorseNamesOnlyRealLetters(t *testing.T) {
	for letter := byte('A'); letter <= 'Z'; letter++ {
		_, why := sayLetter(nodeOf(letter))
		text := lessontest.Text(why)
		named := text[strings.Index(text, " (")-1]
		if named < 'A' || named > 'Z' {
			t.Fatalf("%c: %q names no letter", letter, text)
		}
		short, long := signals(nodeOf(letter)), signals(nodeOf(named))
		if strings.Contains(text, "passes") {
			short, long = long, short
		}
		if short == long || !strings.HasPrefix(long, short) {
			t.Errorf("%c: %q is false", letter, text)
		}
	}
	says(t, lessontest.Open(t, Stage, "SOS", rivalKey, "morse").At(2), "passes M (––)")
}

func TestArithmeticAccountsForEveryBit(t *testing.T) {
	end := func(run *coding.Run) lesson.Frame {
		return lessontest.OpenRun(t, Stage, run, rivalKey, "arithmetic").End()
	}
	says(t, end(lessontest.TextRun("AAAB")), "5 bits", "add up to about 3.25", "takes about 1.75 more", "saves nothing here")
	// The costs are those of the message, whose shares need not be the table's.
	says(t, end(lessontest.TableRun("a: 3, b: 1", "bbb")), "add up to 6.00")
	for _, text := range []string{"z", "ab", "ABRACADABRA", skewedText, strings.Repeat("the quick brown fox ", 500)} {
		n := lessontest.Open(t, Stage, text, rivalKey, "arithmetic").Scene.(rivals).Scene.(*narrowing)
		ending := float64(n.bits.Len()) - n.cost
		if math.Abs(n.cost-n.Tree.Entropy()*float64(len(text))) > 1e-3 || ending < -1e-6 || ending > 2 {
			t.Errorf("%.20s: the symbols cost %v, and the ending %v", text, n.cost, ending)
		}
	}
}

func TestBlocksOwnUpToTheirSource(t *testing.T) {
	for text, origin := range map[string]string{
		"AAAA":                         "has only A, so “other” is invented",
		"AAAB":                         "A has 75%",
		"ABRACADABRA":                  "A has about 45%",
		strings.Repeat("A", 999) + "B": "A has over 99%",
	} {
		for _, skew := range []string{"unknown", "80"} {
			p := lessontest.Open(t, Stage, text, rivalKey, "blocks", skewKey, skew)
			for step := range len(curves) {
				says(t, p.At(step), "in a made-up source", origin)
			}
		}
	}
	says(t, lessontest.Open(t, Stage, "ABRACADABRA", rivalKey, "blocks", skewKey, "55").End(), "too even", "try 90%")
}

func TestEachOpeningShowsItsEffect(t *testing.T) {
	for part, effect := range map[string]string{
		"":           "89 bits against Huffman's 87 bits",
		"arithmetic": "13 bits, against Huffman's 40",
		"blocks":     "≈0.574 bits a symbol",
	} {
		text := Stage.Opening(link.Of(rivalKey, part)).Get(key.Text)
		end := lessontest.Open(t, Stage, text, rivalKey, part).End()
		says(t, end, effect)
		if said := lessontest.Text(end.Say, end.Why); strings.Contains(said, "try ") {
			t.Errorf("%q opens on an input that it offers to replace: %s", part, said)
		}
	}
}
