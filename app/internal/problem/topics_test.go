package problem

import (
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
)

// leastDigits finds the cost of a ternary Huffman code without the codec.
func leastDigits(counts []int) (digits int) {
	queue := slices.Clone(counts)
	if len(queue)%2 == 0 {
		queue = append(queue, 0)
	}
	for ; len(queue) > 1; queue = queue[2:] {
		slices.Sort(queue)
		queue[2] += queue[0] + queue[1]
		digits += queue[2]
	}
	return digits
}

// canonicalCodes follows RFC 1951 without the codec.
func canonicalCodes(lengths []int) []string {
	codes, next := make([]string, len(lengths)), 0
	for length := 1; length <= slices.Max(lengths); length++ {
		for i := range lengths {
			if lengths[i] == length {
				codes[i] = fmt.Sprintf("%0*b", length, next)
				next++
			}
		}
		next *= 2
	}
	return codes
}

func TestTheLaterTopicsTakeOnlyTheRightAnswer(t *testing.T) {
	for i := range 600 {
		level := 1 + i%3
		kraft, canonical, ternary := New("s", level, Kraft, 1+i), New("s", level, Canonical, 1+i), New("s", level, Ternary, 1+i)
		sum := 0.0
		for _, length := range kraft.Lengths {
			sum += math.Pow(2, -float64(length))
		}
		codes, digits := canonicalCodes(canonical.Lengths), leastDigits(ternary.Counts)
		for _, c := range []struct {
			p            *Problem
			right, wrong string
		}{
			{kraft, fmt.Sprintf("%.3f", sum), fmt.Sprintf("%.3f", sum+1.0/256)},
			{kraft, fmt.Sprintf("%.0f/512", 512*sum), fmt.Sprintf("%.0f/512", 512*sum+1)},
			{canonical, strings.Join(codes, " "), strings.Join(each(codes, inverted), " ")},
			{ternary, fmt.Sprint(digits), fmt.Sprint(digits + 1)},
		} {
			if c.p.Mark(c.p.Answer).Grade != Right || c.p.Mark(c.right).Grade != Right || c.p.Mark(c.wrong).Grade == Right {
				t.Fatalf("%+v: want %q right and %q wrong", c.p, c.right, c.wrong)
			}
		}
	}
}

func TestAForgottenDummyIsNamed(t *testing.T) {
	p := withCounts(Ternary, 1, 2, 3, 4) // 13 digits; 16 if 1, 2 and 3 are merged first
	p.askTernary(1, nil)
	if mark := p.Mark("16"); mark.Grade != Wrong || !strings.Contains(mark.Note, "dummy") {
		t.Errorf("got %+v", mark)
	}
}

// Links in teachers' hands depend on this. If it fails, change the code and not the file.
func TestTheLaterTopicsArePinned(t *testing.T) {
	var got strings.Builder
	for _, kind := range []Kind{Kraft, Canonical, Ternary} {
		for i := range 9 {
			p := New("huffman", 1+i/3, kind, 1+i%3)
			fmt.Fprintln(&got, p.Kind, p.ID(), p.Counts, p.Lengths, p.Answer)
		}
	}
	want, err := os.ReadFile("testdata/pinned_later.txt")
	if err != nil || got.String() != string(want) {
		t.Errorf("the problems have changed (%v):\n%s", err, got.String())
	}
}
