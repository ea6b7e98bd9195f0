package proof

import (
	"math/rand"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/codec"
)

const abra = "ABRACADABRA"

func TestEveryMomentIsWellFormed(t *testing.T) {
	for _, part := range []string{"", exchange, induction, "other"} {
		for _, text := range []string{abra, "q", "ab", "abc", "abcdef", "<&> \x00\r\n\xff🙂\u0301"} {
			for _, swaps := range []string{"", noSwaps, "0.1.2", "0.0", "-1", "0.99", "x", "3.5"} {
				lessontest.Open(t, Stage, text, partKey, part, swapsKey, swaps).Phone().Walk()
			}
		}
	}
}

// costOf adds up weight × depth over the leaves.
func costOf(s *shape) (sum codec.Weight) {
	for leaf := range s.base.Symbols() {
		sum = sum.Add(s.weight(leaf).Times(s.depth(leaf)))
	}
	return sum
}

func TestSwapsAndTheExchangeArgument(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for range 200 {
		text := "abc"
		for range random.Intn(40) {
			text += string(rune('a' + random.Intn(1+random.Intn(12))))
		}
		s := lessontest.Open(t, Stage, text, swapsKey, noSwaps).Scene.(*scene)
		tree, _ := swapped(s.Tree, nil)
		for range 12 {
			a, b := random.Intn(s.Tree.Root()), random.Intn(s.Tree.Root())
			if !tree.apart(a, b) {
				continue
			}
			s.picks = append(s.picks, a, b)
			w := tree.swap(a, b)
			gap := w.heavier.Sub(w.lighter)
			asTaught := w.after.Add(gap.Times(w.heavyDepth)).Cmp(w.before.Add(gap.Times(w.lightDepth))) == 0
			if w.after.Cmp(costOf(tree)) != 0 || w.after.Cmp(s.Tree.TotalBits()) < 0 || !asTaught {
				t.Fatalf("%s, swaps %v: %+v", text, s.picks, w)
			}
		}
		s.findBottom()
		for i := range 2 {
			if w := tree.swap(s.lightest[i], s.bottom[i]); w.after.Cmp(w.before) > 0 {
				t.Fatalf("%s, swaps %v: the exchange raised the cost", text, s.picks)
			}
		}
		_, depth := tree.deepest(s.Tree.Root())
		if tree.Parent(s.lightest[0]) != tree.Parent(s.lightest[1]) || tree.depth(s.lightest[0]) != depth {
			t.Fatalf("%s, swaps %v: the lightest are not deepest siblings", text, s.picks)
		}
		s.sumSplits()
		if s.costs[len(s.costs)-1].Cmp(s.Tree.TotalBits()) != 0 {
			t.Fatalf("%s: the splits cost %v", text, s.costs)
		}
	}
}

func TestPicking(t *testing.T) {
	p := lessontest.Open(t, Stage, abra, swapsKey, noSwaps)
	for _, c := range [][3]string{
		{"3", "3", "You picked C, at depth 4"},
		{"3", noSwaps, "costs 23 bits"},
		{"3", "3", "You picked C"},
		{"5", "5", "You picked subtree 2, at depth 3"},
		{"0", "5.0", "(5 − 2) × depths (3 − 1) = +6, to 29 bits"},
		{"0", "5.0.0", "You picked A, at depth 3"},
		{"5", "5.0.0.5", "= −6, to 23 bits"},
	} {
		p.Act(p.Scene.Timeline().Steps, action.Action{Name: pickNode, Arg: c[0]})
		if said := lessontest.Text(p.End().Say); p.Link.Get(swapsKey) != c[1] || !strings.Contains(said, c[2]) {
			t.Fatalf("picking %s gives %q: %s", c[0], p.Link.Get(swapsKey), said)
		}
	}
}

func TestAWedgeMayBeOpenAtAStepThatLacksIt(t *testing.T) {
	lessontest.Open(t, Stage, "aaaabbbccdefgh", partKey, induction).WalkWithWedges()
}

func TestASwapOfFractionsIsToldInFractions(t *testing.T) {
	run := lessontest.TableRun("a 1/3\nb 1/6\nc 1/2", "")
	got := lessontest.Text(lessontest.OpenRun(t, Stage, run).End().Say)
	if want := "(1/2 − 1/6) × depths (2 − 1) = ≈+0.3333"; !strings.Contains(got, want) {
		t.Errorf("no %q in %q", want, got)
	}
}
