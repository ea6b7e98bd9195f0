package why

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

const (
	abra    = "ABRACADABRA"
	pangram = "the quick brown fox jumps over the lazy dog"
)

var text = lessontest.TextRun

func inUnits(text string, unit source.Unit) *coding.Run {
	return lessontest.Run(must.Get(source.ReadText(text, unit, pace.Unhurried)), codec.Rule{})
}

func table(weights string) *coding.Run { return lessontest.TableRun(weights, "") }

func sceneOf(t *testing.T, run *coding.Run, attempt string) *scene {
	t.Helper()
	s, ok := lessontest.OpenRun(t, Stage, run, tryKey, attempt).Scene.(*scene)
	if !ok {
		t.Fatal("the stage opened another scene")
	}
	return s
}

func TestSentences(t *testing.T) {
	for _, c := range []struct {
		run           *coding.Run
		step          int
		attempt, want string
	}{
		{text(abra), 0, "", "takes 88 bits. Could fewer do? A letter, space or mark is a symbol. You have 11,"},
		{text(abra), 1, "", "code of 3 bits, and the size falls to 33 bits"},
		{text(abra), 2, "", "A is more common than D."},
		{text(abra), 2, "", "the shortest codes, and the size falls to 15 bits"},
		{text(abra), 3, "", "Does 01 mean A then B, or C?"},
		{text(abra), 3, "", "A stands on the way to C"},
		{text(abra), 5, "", "take 28 bits. Can you change them to reach 23 bits? Hint: A is more common than D"},
		{text(abra), 5, "1.000.001.010.011", "You found it: 23 bits"},
		{text(abra), 5, "0.10.110.1110.11110", "take 24 bits. Can you get down to 23 bits?"},
		{text(abra), 5, "0.10.110.1110.11110", "Hint: no code starts with 11111"},
		{text(abra), 5, "0.01.011.0111.1111", "Every message still has only one reading"},
		{text(abra), 5, "0.10.10.110.111", "B and R have the same code"},
		{text(abra), 5, "0.1%2E.110.1110.1111", "The code of B has “.” in it"},
		{text(abra), 5, "0.10..1110.1111", "The code of R is empty"},
		{text(abra), 5, "0.10.110.1110.111111111", "The code of D has 9 bits. Use 8 at most."},
		{text(abra), 5, "0.1 0.110.1110.1111", "You found it"},
		{text("né€🙂"), 0, "", "takes 80 bits"},
		{text("né€🙂"), 0, "", "more on some of your symbols"},
		{inUnits("né", source.Byte), 0, "", "takes 24 bits. Could fewer do? Each symbol here is one byte"},
		{inUnits("to be", source.Word), 0, "", "takes 40 bits. Could fewer do? Here one symbol can be several"},
		{text(pangram), 0, "", "takes 344 bits"},
		{text(pangram), 1, "", "You have 27 different symbols, too many to try by hand. So keep only the 6 commonest"},
		{text(pangram), 1, "", "they take 168 bits"},
		{text("zzz"), 2, "", "no codes for this symbol can beat 3 bits"},
		{text("aaab"), 2, "", "no codes for these two symbols can beat 4 bits"},
		{text("abcd"), 2, "", "equally common"},
		{text("abcd"), 5, "00.01.10.11", "nothing beats codes of one length"},
		{text("abc"), 5, "", "take 6 bits. Can you change them to reach 5 bits?"},
		{table("a 5\nb 2\nc 1"), 0, "", "A text with your table's counts takes 64 bits"},
		{table("a 50%\nb 30%\nc 20%"), 5, "0.10.11", "You found it: 1.5 bits a symbol"},
		{table("a 0.5\nb 0.3\nc 0.4"), 5, "0.10.11", "You found it: ≈1.58 bits a symbol"},
		{table("a 0.3334\nb 0.3333\nc 0.3333"), 5, "10.0.11", "by too little to show"},
	} {
		frame := lessontest.OpenRun(t, Stage, c.run, tryKey, c.attempt).At(c.step)
		got := lessontest.Text(frame.Say, frame.Why)
		if !strings.Contains(got, c.want) {
			t.Errorf("step %d of %q says %q, want %q", c.step, c.run.Symbols, got, c.want)
		}
	}
}

func TestEveryStepIsWellFormedAndHidesTheAnswer(t *testing.T) {
	late := "uvwxyz" + strings.Repeat("ghijklmnop", mostRead/10+1) + strings.Repeat("abcdef", mostRead)
	for _, run := range []*coding.Run{
		text(abra), text("q"), text("ab"), text("abc"), text("abcdefgh"), text(pangram), text(late),
		text("<&> \x00\r\n\xff🙂\u0301\u202e"), inUnits(pangram, source.Word), table("a 1/3\nb 1/6\nc 1/2"),
		lessontest.TableRun("a 5\nb 2\nc 1", "cc"),
	} {
		for _, attempt := range []string{"", "....", "..", "0.0.0.0.0", "x.<.1.00000000.0", "0.01.11"} {
			p := lessontest.OpenRun(t, Stage, run, tryKey, attempt)
			p.Walk()
			p.Phone().Walk()
			if !p.End().Codes.Hidden || p.End().Side == nil {
				t.Errorf("%q: the code table is on show", run.Symbols)
			}
		}
	}
	lessontest.Open(t, Stage, "abcdefgh").WalkWithWedges()
}

// cheapest tries every list of lengths that prefix-free codes can have: each takes its part of the room.
func cheapest(counts []int, room int) int {
	if len(counts) == 0 {
		return 0
	}
	least := 1 << 30
	for length := 1; length < mostKept; length++ {
		part := 1 << (mostKept - length)
		if part <= room {
			least = min(least, counts[0]*length+cheapest(counts[1:], room-part))
		}
	}
	return least
}

func randomText(random *rand.Rand, symbols int) string {
	letters := []byte("abcdefgh"[:symbols])
	for range random.IntN(20) {
		letters = append(letters, letters[random.IntN(len(letters))])
	}
	random.Shuffle(len(letters), func(i, j int) { letters[i], letters[j] = letters[j], letters[i] })
	return string(letters)
}

func TestTheCureIsReadableAndLeavesTheBestToFind(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 60 {
		input := randomText(random, 3+i%6)
		s := sceneOf(t, text(input), "")
		if s.short.outcome != ambiguous || s.cured.outcome != readable {
			t.Errorf("%s: the short codes are %s and the cured ones %s", input, s.short.outcome, s.cured.outcome)
		}
		var counts []int
		for _, symbol := range s.kept {
			counts = append(counts, strings.Count(input, s.Symbols[symbol]))
		}
		want := strconv.Itoa(cheapest(counts, 1<<mostKept))
		if s.bestSize.String() != want {
			t.Errorf("%s: the best is %s, want %s", input, s.bestSize, want)
		}
	}
}

func TestBothReadingsSpellTheSameBits(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	shown := 0
	for range 500 {
		codes := make([]string, 3+random.IntN(6))
		for rank := range codes {
			codes[rank] = strconv.FormatInt(int64(2+random.IntN(2<<random.IntN(longestCode))), 2)[1:]
		}
		s := sceneOf(t, text(randomText(random, len(codes))), writeAttempt(codes))
		m := frame{scene: s, screen: view.NewScreen(), at: puzzle, book: s.own}.compose()
		if s.own.outcome != ambiguous {
			continue
		}
		shown++
		for _, pair := range [][2][]int{{m.sent, m.other}, m.doubt} {
			if slices.Equal(pair[0], pair[1]) || s.own.spell(pair[0]) != s.own.spell(pair[1]) {
				t.Errorf("%v: %v are not two readings", codes, pair)
			}
		}
	}
	if shown < 100 {
		t.Errorf("only %d codes had two readings", shown)
	}
}

func TestAnEditStartsFromTheCodesOnShow(t *testing.T) {
	p := lessontest.Open(t, Stage, abra)
	for _, c := range []struct {
		step              int
		rank, typed, want string
	}{
		{3, "1", "11", "0.11.00.01.10"},
		{5, "0", "1.%", "1%2E%25.11.00.01.10"},
		{5, "4", "", "1%2E%25.11.00.01."},
		{5, "5", "0", "1%2E%25.11.00.01."},
	} {
		p.Act(c.step, action.Action{Name: editCode, Arg: c.rank, Value: c.typed})
		if p.Link.Get(tryKey) != c.want {
			t.Errorf("after typing %q the link has %q, want %q", c.typed, p.Link.Get(tryKey), c.want)
		}
	}
}

func TestALinkWithTooFewCodesGetsANotice(t *testing.T) {
	notice := lessontest.Open(t, Stage, abra, tryKey, "0.1").End().Notice
	if !strings.Contains(notice, "5 codes") {
		t.Errorf("the notice is %q", notice)
	}
}

// BenchmarkOpen shows that a long text costs no more than a short one.
func BenchmarkOpen(b *testing.B) {
	for _, times := range []int{100, 100_000} {
		run := text(strings.Repeat(pangram, times))
		b.Run(strconv.Itoa(run.Bytes), func(b *testing.B) {
			for b.Loop() {
				lessontest.HTML(lessontest.OpenRun(b, Stage, run).End().Picture)
			}
		})
	}
}
