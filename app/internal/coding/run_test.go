package coding

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec"
)

func same[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}

func runOn(text string) *Run {
	return must.Get(NewRun(must.Get(source.ReadText(text, source.Char, pace.Unhurried)), codec.Rule{}, pace.Unhurried))
}

// eachRun tries small texts, and seeded ones whose lengths lie around the checkpoints.
func eachRun(t *testing.T, test func(t *testing.T, run *Run, random *rand.Rand)) {
	random := rand.New(rand.NewPCG(1, 2))
	texts := []string{"q", "zzzzz", "ab", "ABRACADABRA", "abcdabcd"}
	for _, length := range []int{30, 255, 256, 257, 512, 1024, 2100} {
		text := make([]rune, length)
		for i := range text {
			text[i] = 'A' + random.Int32N(1+random.Int32N(40))
		}
		texts = append(texts, string(text))
	}
	for _, text := range texts {
		t.Run(text[:min(len(text), 11)], func(t *testing.T) { test(t, runOn(text), random) })
	}
}

func TestAbracadabra(t *testing.T) {
	run := runOn("ABRACADABRA")
	same(t, "bits", run.Tape.Bits.String(), "01111001100011010111100")
	same(t, "bits with the table", run.TableBits+run.Tape.Bits.Len(), 77)
	same(t, "heaviest", run.Heaviest, []int{0, 1, 2, 3, 4})
	same(t, "heaviest", runOn("abbcddd").Heaviest, []int{3, 1, 0, 2})
}

func TestTallyAgreesWithCounting(t *testing.T) {
	eachRun(t, func(t *testing.T, run *Run, _ *rand.Rand) {
		tally, counts := must.Get(NewTally(run.Input, pace.Unhurried)), make([]int32, len(run.Symbols))
		for n := 0; n <= run.Text.Len(); n++ {
			if n > 0 {
				counts[run.Text.At(n-1)]++
			}
			if got := tally.Upto(n); !slices.Equal(got, counts) {
				t.Fatalf("after %d symbols: %v, want %v", n, got, counts)
			}
		}
	})
}

func TestLongWorkCanBeCancelled(t *testing.T) {
	run, stop := runOn(strings.Repeat("ABRACADABRA", 100)), func(string, int, int) error { return pace.ErrCancelled }
	errs := make([]error, 7)
	_, errs[0] = NewRun(run.Input, run.Rule, stop)
	_, errs[1] = Encode(run.Tree, &run.Text, stop)
	_, errs[2] = Scan(run.Tree, run.Tape.Bits, stop)
	_, errs[3] = NewTally(run.Input, stop)
	_, errs[4] = NewHeaps(run, 7, stop)
	_, errs[5] = Sorted(9000, func(a, b int) int { return a%7 - b%7 }, stop)
	_, errs[6] = Damages(run.Tape, must.Get(Scan(run.Tree, run.Tape.Bits.Flip(0), pace.Unhurried)), []int{0}, stop)
	for i, err := range errs {
		if !errors.Is(err, pace.ErrCancelled) {
			t.Errorf("task %d returned %v", i, err)
		}
	}
}
