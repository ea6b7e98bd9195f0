package verdict_test

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/codec"
)

func judge(t *testing.T, counts []int, codes []string) verdict.Verdict {
	t.Helper()
	weights, bits := make([]codec.Weight, len(codes)), make([]codec.Bits, len(codes))
	for i, code := range codes {
		weights[i] = codec.Whole(uint64(counts[i]))
		bits[i], _ = codec.ParseBits(code)
	}
	v, err := verdict.Judge(weights, bits, pace.Unhurried)
	if err != nil {
		t.Fatal(counts, codes, err)
	}
	return v
}

// everyTree makes every sequence of merges. It maps the codes of each tree to whether a greedy sequence gave them.
func everyTree(counts []int) map[string]bool {
	found := map[string]bool{}
	var merge func(weights, root []int, codes []string, left int, greedy bool)
	merge = func(weights, root []int, codes []string, left int, greedy bool) {
		if key := strings.Join(codes, " "); left == 1 {
			found[key] = found[key] || greedy
		}
		for a := range weights {
			for b := range weights {
				if a == b || root[a] != a || root[b] != b {
					continue
				}
				w, r, c, lightest := slices.Clone(weights), slices.Clone(root), slices.Clone(codes), true
				for s := range root {
					switch root[s] {
					case a:
						c[s] = "0" + c[s]
					case b:
						c[s], r[s] = "1"+c[s], a
					case s:
						lightest = lightest && weights[s] >= max(weights[a], weights[b])
					}
				}
				w[a] += w[b]
				merge(w, r, c, left-1, greedy && lightest)
			}
		}
	}
	merge(counts, []int{0, 1, 2, 3, 4}[:len(counts)], make([]string, len(counts)), len(counts), true)
	return found
}

func cost(counts []int, key string) (total int) {
	for i, code := range strings.Fields(key) {
		total += counts[i] * len(code)
	}
	return total
}

func TestAgainstEveryRun(t *testing.T) {
	random, kinds := rand.New(rand.NewPCG(1, 2)), map[string]int{}
	for range 120 {
		counts := make([]int, 2+random.IntN(4))
		for i := range counts {
			counts[i] = 1 + random.IntN(6)
		}
		trees, least := everyTree(counts), 1<<30
		for key := range maps.Keys(trees) {
			least = min(least, cost(counts, key))
		}
		for key, greedy := range trees {
			want, over := verdict.NotOptimal, cost(counts, key)-least
			if greedy {
				want = verdict.Huffman
			} else if over == 0 {
				want = verdict.Optimal
			}
			v := judge(t, counts, strings.Fields(key))
			if kinds[v.Kind]++; v.Kind != want || v.Over().String() != strconv.Itoa(over) || !evidenceHolds(v, strings.Fields(key)) {
				t.Fatalf("%v as %s: got %+v, want %s and %d over", counts, key, v, want, over)
			}
		}
	}
	if len(kinds) != 3 {
		t.Errorf("met only %v", kinds)
	}
}

func evidenceHolds(v verdict.Verdict, codes []string) bool {
	tree := v.Tree
	for symbol, code := range codes {
		if tree.Code(symbol).String() != code {
			return false
		}
	}
	if v.Kind == verdict.Huffman {
		var taken []codec.Weight
		for k, m := range tree.Merges() {
			if m.Parent != len(codes)+k || tree.Parent(m.First) != m.Parent || tree.Parent(m.Second) != m.Parent {
				return false
			}
			taken = append(taken, tree.Weight(m.First), tree.Weight(m.Second))
		}
		return len(taken) == 2*len(codes)-2 && slices.IsSortedFunc(taken, codec.Weight.Cmp)
	}
	w := v.Wrong
	return tree.Parent(w.First) == tree.Parent(w.Second) && w.Lighter != w.First && tree.Weight(w.Lighter).Cmp(tree.Weight(w.Second)) < 0 &&
		(v.Fix == nil || v.Fix.After.TotalBits().Cmp(tree.TotalBits()) < 0)
}

func TestUnusedBranches(t *testing.T) {
	for codes, want := range map[string]string{"0": "", "1": "", "01": "0", "000": "00", "00 01": "0 1", "0 10 1100": "0 10 110", "00 100 101": "0 100 101"} {
		v := judge(t, []int{5, 2, 1}, strings.Fields(codes))
		var after []string
		for symbol := 0; v.Fix != nil && symbol < v.Tree.Symbols(); symbol++ {
			after = append(after, v.Fix.After.Code(symbol).String())
		}
		if got := strings.Join(after, " "); got != want || (v.Kind == verdict.Huffman) != (want == "") {
			t.Errorf("%s is %s and becomes %q, want %q", codes, v.Kind, got, want)
		}
	}
}

// ambiguous counts the readings of every string of up to 14 bits.
func ambiguous(codes []string) bool {
	seen := map[string]bool{}
	for queue := []string{""}; len(queue) > 0; queue = queue[1:] {
		for _, code := range codes {
			if bits := queue[0] + code; seen[bits] {
				return true
			} else if len(bits) <= 14 {
				seen[bits], queue = true, append(queue, bits)
			}
		}
	}
	return false
}

func TestTwoReadings(t *testing.T) {
	random, unique := rand.New(rand.NewPCG(3, 4)), 0
	for range 1500 {
		codes := make([]string, 2+random.IntN(3))
		for i := range codes {
			codes[i] = strconv.FormatInt(int64(2+random.IntN(30)), 2)[1:]
		}
		c := judge(t, []int{1, 1, 1, 1}, codes).Clash
		if c == nil {
			continue
		}
		var bits [2]string
		for i, reading := range c.Readings {
			for _, symbol := range reading {
				bits[i] += codes[symbol]
			}
		}
		if c.Unique {
			unique++
		}
		if c.Short == c.Long || !strings.HasPrefix(codes[c.Long], codes[c.Short]) || bits[0] != bits[1] || c.Unique != (bits[0] == "") || c.Unique && ambiguous(codes) {
			t.Fatalf("%v: %+v", codes, c)
		}
	}
	if unique == 0 {
		t.Error("no uniquely decodable code was tried")
	}
}

func TestLargeAlphabetsGiveWay(t *testing.T) {
	const symbols = 1 << 13
	weights, codes := make([]codec.Weight, symbols), make([]codec.Bits, symbols)
	for i := range codes {
		weights[i] = codec.Whole(uint64(i + 1))
		codes[i], _ = codec.ParseBits(strconv.FormatInt(int64(symbols+i), 2)[1:])
	}
	for _, first := range []codec.Bits{codes[0], codes[1]} {
		codes[0] = first
		calls := 0
		_, err := verdict.Judge(weights, codes, func(string, int, int) error {
			if calls++; calls > 20 {
				return pace.ErrCancelled
			}
			return nil
		})
		if !errors.Is(err, pace.ErrCancelled) {
			t.Errorf("got %v after %d pauses", err, calls)
		}
	}
}

// Beside 0 and 1 any longer code has two readings, but the search gives up before it has spelt out a very long one.
func TestASearchThatGivesUpClaimsNothing(t *testing.T) {
	short := judge(t, []int{1, 1, 1}, []string{"0", "1", "1" + strings.Repeat("0", 19)}).Clash
	if short.Unique || short.Readings[0] == nil {
		t.Errorf("a code of 20 bits: unique %v, readings %v", short.Unique, short.Readings)
	}
	long := judge(t, []int{1, 1, 1}, []string{"0", "1", "1" + strings.Repeat("0", 4000)}).Clash
	if long.Readings[0] != nil {
		t.Fatal("the search did not give up, so this test needs a longer code")
	}
	if long.Unique {
		t.Error("a code with two readings is called uniquely decodable")
	}
}
