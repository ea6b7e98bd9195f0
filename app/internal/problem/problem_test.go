package problem

import (
	"fmt"
	"maps"
	"math"
	"math/bits"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/codec"
)

// Links in teachers' hands depend on this. If it fails, change the code and not the file.
func TestProblemsArePinned(t *testing.T) {
	var got strings.Builder
	record := func(seed string, level int, kind Kind, last int) {
		for number := 1; number <= last; number++ {
			p := New(seed, level, kind, number)
			fmt.Fprintln(&got, seed, level, number, p.Kind, p.ID(), p.Counts, p.Codes, p.Message, p.Answer)
		}
	}
	for level := 1; level <= 3; level++ {
		record("huffman", level, Mixed, 18)
		record("7b-é", level, Huffman, 6)
		record("7b-é", level, Prefix, 6)
	}
	record("7b-é", 1, Concept, 12)
	want, err := os.ReadFile("testdata/pinned.txt")
	if err != nil || got.String() != string(want) {
		t.Errorf("the problems have changed (%v):\n%s", err, got.String())
	}
}

// leastBits finds the cost of a Huffman code without the codec.
func leastBits(counts []int) (bits int) {
	for queue := slices.Clone(counts); len(queue) > 1; queue = queue[1:] {
		slices.Sort(queue)
		queue[1] += queue[0]
		bits += queue[1]
	}
	return bits
}

// someRunBuilds tries every run of Huffman's algorithm that could give a prefix-free code, without the codec.
func someRunBuilds(counts []int, codes []string) bool {
	forest := map[string]int{}
	for symbol, code := range codes {
		forest[code] = counts[symbol]
	}
	return mergesIntoOne(forest)
}

// mergesIntoOne takes the weight of each waiting tree, by the code of its root.
func mergesIntoOne(forest map[string]int) bool {
	if _, done := forest[""]; done {
		return len(forest) == 1
	}
	weights := slices.Sorted(maps.Values(forest))
	for code, zero := range forest {
		parent, isZero := strings.CutSuffix(code, "0")
		one, hasSibling := forest[parent+"1"]
		if !isZero || !hasSibling || zero+one != weights[0]+weights[1] {
			continue
		}
		next := maps.Clone(forest)
		delete(next, parent+"0")
		delete(next, parent+"1")
		next[parent] = zero + one
		if mergesIntoOne(next) {
			return true
		}
	}
	return false
}

// rightReply works a problem out afresh.
func rightReply(p *Problem) string {
	length := 0
	for _, count := range p.Counts {
		length += count
	}
	sorted, prefixFree, kraft := slices.Sorted(slices.Values(p.Codes)), true, 0.0
	for i, code := range sorted {
		prefixFree = prefixFree && (i == 0 || !strings.HasPrefix(code, sorted[i-1]))
		kraft += math.Pow(2, -float64(len(code)))
	}
	switch p.Kind {
	case Total:
		return fmt.Sprint(leastBits(p.Counts))
	case Average:
		return fmt.Sprintf("%d/%d", leastBits(p.Counts), length)
	case Saving:
		return fmt.Sprintf("%.0f%%", 100-100*float64(leastBits(p.Counts))/float64(length)/math.Ceil(math.Log2(float64(len(p.Counts)))))
	case Prefix:
		return fmt.Sprint(prefixFree)
	case Huffman:
		return fmt.Sprint(prefixFree && kraft == 1 && (p.Counts == nil || someRunBuilds(p.Counts, p.Codes)))
	case Build:
		other, _ := codec.Build(p.weights, codec.Rule{Ties: codec.LeafFirst, ZeroSecond: true})
		return p.list(": ", "\n", func(i int) string { return other.Code(i).String() })
	}
	return p.Answer
}

func TestEveryProblemTakesItsAnswer(t *testing.T) {
	for i := range 2700 {
		p := New("sweep", 1+i/900, Mixed, 1+i)
		for _, reply := range []string{p.Answer, rightReply(p)} {
			if mark := p.Mark(reply); mark.Grade != Right {
				t.Fatalf("%+v: %q gets %+v", p, reply, mark)
			}
		}
		for j, choice := range p.Choices {
			if mark := p.Mark(Letter(j)); (mark.Grade == Right) != (Letter(j) == p.Answer || choice.Text == p.Answer) || mark.Note != choice.Fault {
				t.Fatalf("%+v: choice %d gets %+v", p, j, mark)
			}
		}
		if p.Message != "" {
			checkWorkedCode(t, p)
		}
	}
}

// anyFullCode grows a tree by splitting leaves at random.
func anyFullCode(symbols int, random *rand.Rand) []string {
	codes := []string{""}
	for len(codes) < symbols {
		i := random.IntN(len(codes))
		codes = append(codes, codes[i]+"1")
		codes[i] += "0"
	}
	random.Shuffle(symbols, func(i, j int) { codes[i], codes[j] = codes[j], codes[i] })
	return codes
}

func TestABuiltCodeIsRightExactlyIfSomeRunBuildsIt(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	right, onlyAsShort := 0, 0
	for range 3000 {
		counts, bits := make([]int, 4+random.IntN(2)), 0
		codes := anyFullCode(len(counts), random)
		for i := range counts {
			counts[i] = 1 + random.IntN(6)
			bits += counts[i] * len(codes[i])
		}
		want := Wrong
		if someRunBuilds(counts, codes) {
			want = Right
			right++
		} else if bits == leastBits(counts) {
			onlyAsShort++
		}
		if mark := withCounts(Build, counts...).Mark(strings.Join(codes, " ")); mark.Grade != want {
			t.Fatalf("%v as %v: %+v, want %s", counts, codes, mark, want)
		}
	}
	if right == 0 || onlyAsShort == 0 {
		t.Errorf("met %d Huffman codes, and %d others as short", right, onlyAsShort)
	}
}

// checkWorkedCode checks that the page behind the link has the problem's own code.
func checkWorkedCode(t *testing.T, p *Problem) {
	t.Helper()
	read, err := table.Read(p.Worked.Get("table"), pace.Unhurried)
	if err != nil {
		t.Fatal(err)
	}
	tree, _ := codec.Build(read.Weights, codec.Rule{})
	message, _ := read.Spell(p.Worked.Get("message"), pace.Unhurried)
	if bits, _ := tree.Encode(message); bits.String() != p.Bits || !slices.Equal(codesOf(tree), p.Codes) {
		t.Fatalf("%s shows %s, want %s", p.Worked, bits, p.Bits)
	}
}

func TestConceptsComeInTurn(t *testing.T) {
	ids := map[string]bool{}
	for i := range concepts {
		ids[New("any", 1, Concept, i+1).ID()] = true
	}
	if len(ids) != len(concepts) {
		t.Errorf("%d different questions of %d", len(ids), len(concepts))
	}
}

func withCounts(kind Kind, counts ...int) *Problem {
	p := &Problem{Kind: kind, counts: counts, Counts: counts}
	for _, count := range counts {
		p.weights = append(p.weights, codec.Whole(uint64(count)))
	}
	p.Tree, _ = codec.Build(p.weights, codec.Rule{})
	return p
}

func TestMarks(t *testing.T) {
	// These counts take 66 bits for 30 symbols, with the lengths 3, 3, 2, 2 and 2.
	counts := []int{2, 4, 7, 8, 9}
	total, average, saving, build := withCounts(Total, counts...), withCounts(Average, counts...), withCounts(Saving, counts...), withCounts(Build, counts...)
	encode := &Problem{Kind: Encode, Codes: []string{"0", "10", "110", "111"}, Message: "BACD", Bits: "100110111"}
	decode := &Problem{Kind: Decode, Codes: encode.Codes, Message: encode.Message, Bits: encode.Bits}
	for _, c := range []struct {
		p             *Problem
		grade         Grade
		note, replies string
	}{
		{total, Right, "", "66|66 bits|66bits.| 66.0|6+12+14+16+18 = 66"},
		{total, Unread, "", "|many|6 6|1e2|-66|1/0|NaN|."},
		{total, Wrong, "once each", "12"},
		{total, Wrong, "re-sorted", "70"},
		{total, Wrong, "fixed-length", "90"},
		{total, Wrong, "too high", "66.4|67|" + strings.Repeat("9", 400)},
		{average, Right, "", "2.2|2,2|11/5|66 / 30|2 1/5|2.20 bits/symbol|≈2.2|approx. 2.2|66/30=2.2|2.2 (66/30)"},
		{average, Unread, "more digits", "2"},
		{average, Wrong, "unweighted", "2.4|12/5"},
		{average, Wrong, "too", "2.21|2.19"},
		{saving, Right, "", "27%|26.7 %|26,67|26.6|0.27|.267|4/15|27 percent"},
		{saving, Unread, "", "24 bits|0.3"},
		{saving, Wrong, "remains", "73%"},
		{saving, Wrong, "8 bits", "72.5%"},
		{saving, Wrong, "too low", "26%|0.27%"},
		{build, Right, "", "A=000, B=001, C=01, D=10, E=11|e:00 d:01 c:10 b:110 a:111|000 001 01 10 11|A 001\nB 000\nC 01\nD 11\nE 10"},
		{build, Unread, "", "A=000|A=000, B=001, C=01, D=10, E=11, F=1|A=2|what"},
		{build, Wrong, "reversed", "A=000, B=100, C=10, D=01, E=11"},
		{build, Wrong, "start of", "A=0, B=001, C=01, D=10, E=11"},
		{build, Wrong, "wasted", "A=000, B=001, C=01, D=10, E=110"},
		{build, Wrong, "more often", "A=11, B=001, C=01, D=10, E=000"},
		{build, Wrong, "re-sorted", "A=0000, B=0001, C=001, D=01, E=1"},
		{build, Wrong, "as short as", "A=000, B=001, C=10, D=01, E=11"},
		{encode, Right, "", "100110111|10 0 110 111|10,0,110,111|0b100110111"},
		{encode, Unread, "", "BACD|102|,"},
		{encode, Wrong, "reversed", "01 0 011 111|111011001"},
		{encode, Wrong, "swapped", "011001000"},
		{encode, Wrong, "symbol 3", "100|100111111"},
		{encode, Wrong, "1 bit too many", "1001101110"},
		{decode, Right, "", `BACD|b a c d|"B, A, C, D"`},
		{decode, Unread, "", "BAXD|101|é"},
		{decode, Wrong, "reverse", "DCAB"},
		{decode, Wrong, "bit 4", "BA|BADD"},
		{decode, Wrong, "run out", "BACDA"},
	} {
		for reply := range strings.SplitSeq(c.replies, "|") {
			if mark := c.p.Mark(reply); mark.Grade != c.grade || !strings.Contains(mark.Note, c.note) {
				t.Errorf("%s %q: %+v, want %s with %q", c.p.Kind, reply, mark, c.grade, c.note)
			}
		}
	}
}

func TestAnAverageIsRightOnlyIfItsDigitsTellSo(t *testing.T) {
	p := New("huffman", 3, Average, 12)
	for reply, want := range map[string]Grade{"2.65": Right, "2.64": Wrong, "2.6": Unread} {
		if mark := p.Mark(reply); mark.Grade != want || want == Wrong && !strings.Contains(mark.Note, "entropy") {
			t.Errorf("%s gets %+v, want %s", reply, mark, want)
		}
	}
	for i := range 900 {
		p := New("sweep", 1+i%3, Average, 1+i)
		truth := float64(leastBits(p.Counts)) / float64(p.length())
		if mark := p.Mark(fmt.Sprintf("%.2f", truth)); mark.Grade != Right {
			t.Fatalf("%v: %.2f gets %+v", p.Counts, truth, mark)
		}
		for _, figure := range []float64{p.Tree.Entropy(), truth - 0.005, truth + 0.005} {
			typed := math.Round(100*figure) / 100
			if math.Abs(typed-truth) > 0.0051 && p.Mark(fmt.Sprintf("%.2f", typed)).Grade == Right {
				t.Fatalf("%v: %.2f is marked right for %v", p.Counts, typed, truth)
			}
		}
	}
}

func TestAFixedLengthAnswerIsCalledThat(t *testing.T) {
	for i := range 300 {
		level := 1 + i%3
		build, total := New("huffman", level, Build, 1+i/3), New("huffman", level, Total, 1+i/3)
		width := bits.Len(uint(len(build.Counts) - 1))
		codes := build.list("=", ", ", func(symbol int) string { return fmt.Sprintf("%0*b", width, symbol) })
		for _, mark := range []Mark{build.Mark(codes), total.Mark(fmt.Sprint(width * total.length()))} {
			if mark.Grade != Wrong || !strings.Contains(mark.Note, "fixed-length") {
				t.Fatalf("level %d, problem %d: %+v", level, 1+i/3, mark)
			}
		}
	}
}
