package example_test

import (
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

func costsMore(run *coding.Run) bool { return run.Tape.Bits.Len()+run.TableBits > 8*run.Bytes }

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
		"abacabad":         func(r *coding.Run) bool { return r.Tree.Average() == r.Tree.Entropy() },
		"Equal counts":     func(r *coding.Run) bool { return r.Tree.Average() < float64(r.Tree.Longest()) },
		"Fibonacci counts": func(r *coding.Run) bool { return r.Tree.Longest() == len(r.Symbols)-1 },
		"One symbol":       func(r *coding.Run) bool { return r.Tree.Average() == 1 },
		"A pangram":        costsMore,
		"Beyond A–Z":       func(r *coding.Run) bool { return r.Bytes > r.Text.Len() },
		"A paragraph":      func(r *coding.Run) bool { return !costsMore(r) },
		"Whole words": func(r *coding.Run) bool {
			return r.Tape.Bits.Len() < letters.Tape.Bits.Len() && r.TableBits > letters.TableBits
		},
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
