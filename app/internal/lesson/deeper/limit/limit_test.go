package limit

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
)

const katajainen = "abcccccdddddddeeeeeeeeeeffffffffffffff"

func TestPublishedLengths(t *testing.T) {
	published := map[string][]int{"3": {3, 3, 3, 3, 2, 2}, "4": {4, 4, 3, 2, 2, 2}, "5": {5, 5, 4, 3, 2, 1}}
	for limit, want := range published {
		p := lessontest.Open(t, Stage, katajainen, limitKey, limit)
		tree, got := p.End().Codes.Tree, []int{}
		if tree == nil {
			tree = p.Run.Tree
		}
		for symbol := range want {
			got = append(got, tree.Depth(symbol))
		}
		if !slices.Equal(got, want) {
			t.Errorf("limit %s: lengths %v, want %v", limit, got, want)
		}
	}
}

func TestSentences(t *testing.T) {
	for limit, want := range map[string]string{
		"2": "room for only 4 codes, and there are 6 symbols", "3": "90 bits: 5 bits more than Huffman's 85",
		"4": "no more than Huffman's", "99": "changes nothing", "x": "not a whole number",
	} {
		frame := lessontest.Open(t, Stage, katajainen, limitKey, limit).End()
		if got := lessontest.Text(frame.Say) + frame.Notice; !strings.Contains(got, want) {
			t.Errorf("limit %s: %q lacks %q", limit, got, want)
		}
	}
}

func TestPricesAreThoseOfTheCodes(t *testing.T) {
	var rows strings.Builder
	for i := range 71 {
		rows.WriteString("s" + strconv.Itoa(i) + " 1/" + new(big.Int).Lsh(big.NewInt(2), uint(i)).String() + "\n")
	}
	run := lessontest.TableRun(rows.String(), "")
	for limit := 7; limit < 70; limit++ {
		s := lessontest.OpenRun(t, Stage, run, limitKey, strconv.Itoa(limit)).Scene.(*scene)
		if price := s.rows[limit-1].cost; s.limited.Longest() > limit || price.Cmp(s.limited.TotalBits()) != 0 {
			t.Errorf("limit %d: priced at %v, but %d deep and costs %v",
				limit, price, s.limited.Longest(), s.limited.TotalBits())
		}
	}
	lessontest.OpenRun(t, Stage, run, limitKey, "9").Walk()
}

func TestWalk(t *testing.T) {
	const pangram = "the quick brown fox\njumps over the <lazy> dog"
	for _, text := range []string{"a", "ab", "abc", "ABRACADABRA", katajainen, pangram} {
		for _, limit := range []string{"", "1", "3", "5"} {
			lessontest.Open(t, Stage, text, limitKey, limit).Phone().Walk()
		}
	}
}
