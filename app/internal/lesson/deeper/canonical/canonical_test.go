package canonical

import (
	"math/rand/v2"
	"strings"
	"testing"

	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/codec"
)

func TestPublishedCodesGoByCodePoint(t *testing.T) {
	p := lessontest.Open(t, Stage, "HGFFFFEEDDCCBBAA")
	want := map[string]string{"A": "010", "B": "011", "C": "100", "D": "101", "E": "110", "F": "00", "G": "1110", "H": "1111"}
	for symbol, text := range p.Run.Symbols {
		if got := p.End().Codes.Tree.Code(symbol).String(); got != want[text] {
			t.Errorf("%s has %s, want %s", text, got, want[text])
		}
	}
}

// checkUnder checks the links and leaf counts under a node, and notes the code of each leaf.
func checkUnder(t *testing.T, s sorting, id int, code string, codes map[int]string) (leaves int) {
	if s.IsLeaf(id) {
		codes[id], leaves = code, 1
	}
	for bit := range 2 {
		if child := s.Child(id, bit); child != codec.None {
			if s.Parent(child) != id {
				t.Fatalf("node %d is under %d, but names %d", child, id, s.Parent(child))
			}
			leaves += checkUnder(t, s, child, code+"01"[bit:bit+1], codes)
		}
	}
	if s.Leaves(id) != leaves {
		t.Fatalf("node %d has %d leaves, but claims %d", id, leaves, s.Leaves(id))
	}
	return leaves
}

func TestSortingKeepsLengthsAndEndsCanonical(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 200 {
		var text strings.Builder
		for range 1 + random.IntN(20) {
			text.WriteString(strings.Repeat(string(rune('a'+random.IntN(26))), 1+random.IntN(1<<random.IntN(7))))
		}
		s := lessontest.Open(t, Stage, text.String()).Scene.(*scene)
		for forest := s.sorting; forest.sorted <= s.Tree.Longest(); forest.sorted++ {
			codes := map[int]string{}
			checkUnder(t, forest, forest.Root(), "", codes)
			for symbol := range s.Symbols {
				got, want := codes[symbol], s.canonical.Code(symbol).String()
				if len(got) != len(want) || len(want) <= forest.sorted && got != want {
					t.Fatalf("%q, level %d: symbol %d has %s, want %s", &text, forest.sorted, symbol, got, want)
				}
			}
		}
	}
}

func TestWalk(t *testing.T) {
	for _, text := range []string{"a", "ab", "ABRACADABRA", "the quick brown fox\njumps over the <lazy> dog"} {
		lessontest.Open(t, Stage, text).Walk()
		lessontest.Open(t, Stage, text).Phone().Walk()
	}
}

func TestAWedgeMayBeOpenAtAStepThatLacksIt(t *testing.T) {
	lessontest.Open(t, Stage, "aaaabbbccdefgh").WalkWithWedges()
}
