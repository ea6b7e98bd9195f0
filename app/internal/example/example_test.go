package example_test

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

func costsMore(run *coding.Run) bool { return run.Tape.Bits.Len()+run.TableBits > 8*run.Bytes }

func meetsEntropy(run *coding.Run) bool { return run.Tree.Average() == run.Tree.Entropy() }

func TestSharesAndNotCountsMeetTheEntropy(t *testing.T) {
	const countsArePowers, sharesArePowers = "aaaabbc", "aaaaaabbbccc"
	if meetsEntropy(runOf(t, link.Of("text", countsArePowers))) {
		t.Error("counts of 4, 2 and 1 meet the entropy")
	}
	if !meetsEntropy(runOf(t, link.Of("text", sharesArePowers))) {
		t.Error("shares of 1/2, 1/4 and 1/4 miss the entropy")
	}
	for _, e := range example.All {
		if strings.Contains(e.Reason, "power of two") && !strings.HasPrefix(e.Reason, "Each share") {
			t.Errorf("%s gives the wrong reason: %s", e.Title, e.Reason)
		}
	}
}

func runOf(t *testing.T, keys link.Link) *coding.Run {
	t.Helper()
	reading, err := input.SourceOf(keys).Read(nil, pace.Unhurried)
	if err != nil {
		t.Fatal(err)
	}
	run, _, err := coding.RunFor(reading.Input, link.Link{}, pace.Unhurried)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestEveryExampleSaysWhatIsTrue(t *testing.T) {
	letters := runOf(t, link.Of("text", example.Paragraph))
	claims := map[string]func(*coding.Run) bool{
		"ABRACADABRA":      func(r *coding.Run) bool { return len(r.Symbols) == 5 },
		"abacabad":         meetsEntropy,
		"Equal counts":     func(r *coding.Run) bool { return r.Tree.Average() < float64(r.Tree.Longest()) },
		"Fibonacci counts": func(r *coding.Run) bool { return r.Tree.Longest() == len(r.Symbols)-1 },
		"One symbol":       func(r *coding.Run) bool { return r.Tree.Average() == 1 },
		"A pangram":        costsMore,
		"Beyond A–Z":       func(r *coding.Run) bool { return r.Bytes > r.Text.Len() },
		"A paragraph":      func(r *coding.Run) bool { return !costsMore(r) },
		"Whole words": func(r *coding.Run) bool {
			return r.Tape.Bits.Len() < letters.Tape.Bits.Len() && r.TableBits > letters.TableBits
		},
		"A given code":      func(r *coding.Run) bool { return r.Given != nil && r.Tape.Bits.String() == "1010010001" },
		"A frequency table": func(r *coding.Run) bool { return !r.Counted() },
	}
	if len(claims) != len(example.All) {
		t.Errorf("%d claims for %d examples", len(claims), len(example.All))
	}
	for _, e := range example.All {
		holds, known := claims[e.Title]
		if !known {
			t.Errorf("nothing checks the example %q", e.Title)
		} else if !holds(runOf(t, e.Keys)) {
			t.Errorf("%s: untrue that %s", e.Title, e.Reason)
		}
	}
}
