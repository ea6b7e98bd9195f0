package proof

import (
	"fmt"
	"math/rand"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/codec"
)

func randomRun(random *rand.Rand) *coding.Run {
	table, heaviest := "", 1+random.Intn(9)
	for i := range 3 + random.Intn(6) {
		table += fmt.Sprintf("%c %d\n", 'a'+i, 2+random.Intn(heaviest))
	}
	return lessontest.TableRun(table, "")
}

func TestTheExchangeLowersTheCostUnlessWeightsAreEqual(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for range 1000 {
		p := lessontest.OpenRun(t, Stage, randomRun(random), partKey, exchange)
		s := p.Scene.(*scene)
		before, _ := s.exchanged(0)
		after, _ := s.exchanged(2)
		equal := !slices.ContainsFunc(s.Weights, func(w codec.Weight) bool { return w.Cmp(s.Weights[0]) != 0 })
		change, want := -1, "has fallen"
		if equal {
			change, want = 0, "with equal weights"
		}
		said := lessontest.Text(p.End().Say)
		if costOf(after).Cmp(costOf(before)) != change || !strings.Contains(said, want) {
			t.Fatalf("%v: from %v to %v: %s", s.Weights, costOf(before), costOf(after), said)
		}
		if after.Parent(s.lightest[0]) != after.Parent(s.lightest[1]) {
			t.Fatalf("%v: the two lightest are not siblings", s.Weights)
		}
	}
}

func TestALearnersTreeThatGainsNothingOffersAnother(t *testing.T) {
	end := lessontest.Open(t, Stage, abra, partKey, exchange, swapsKey, noSwaps).End()
	said := lessontest.Text(end.Say) + lessontest.Text(end.Why)
	if !strings.Contains(said, "still 23 bits") || !strings.Contains(said, "Try a tree where it falls") {
		t.Error(said)
	}
}

// cheapest tries every order of merging, and so every tree.
func cheapest(weights []codec.Weight) (best codec.Weight) {
	for j := range weights {
		for i := range j {
			rest := slices.Delete(slices.Clone(weights), j, j+1)
			rest[i] = weights[i].Add(weights[j])
			cost := rest[i].Add(cheapest(rest))
			if best.IsZero() || cost.Cmp(best) < 0 {
				best = cost
			}
		}
	}
	return best
}

func TestEverySizeOfTheInductionIsBest(t *testing.T) {
	random := rand.New(rand.NewSource(3))
	for range 40 {
		p := lessontest.OpenRun(t, Stage, randomRun(random), partKey, induction)
		s := p.Scene.(*scene)
		for splits, cost := range s.costs[:min(len(s.costs), 6)] {
			top := joinedBefore(s.Run, s.Tree.Root()-splits)
			var leaves []codec.Weight
			for id := range s.Tree.Root() {
				if top.IsLeaf(id) && top.Parent(id) != codec.None {
					leaves = append(leaves, s.Tree.Weight(id))
				}
			}
			if len(leaves) != splits+2 || cheapest(leaves).Cmp(cost) != 0 {
				t.Fatalf("%v: %v is not the least for %v", s.Weights, cost, leaves)
			}
		}
		p.Walk()
	}
}

func TestInductionTellsEachPartOfTheArgument(t *testing.T) {
	p := lessontest.Open(t, Stage, abra, partKey, induction)
	for step, want := range []string{
		"5 symbols costs 23 bits", "falls by 1 + 1, to 21 bits", "4 leaves costs under 21 bits",
		"This one costs 37 bits", "It then costs 23 bits", "the same 1 + 1, to 21 bits", "under Huffman's 23 bits",
		"nothing beats 11 bits", "17 bits is the least for 3", "21 bits is the least for 4", "all your 5 symbols",
	} {
		said := lessontest.Text(p.At(step).Say)
		if !strings.Contains(said, want) {
			t.Errorf("step %d: %q lacks %q", step, said, want)
		}
	}
}

func TestTheLargestAlphabet(t *testing.T) {
	var table strings.Builder
	for i := range 200_000 {
		fmt.Fprintf(&table, "s%d %d\n", i, 1+i%1000)
	}
	run := lessontest.TableRun(table.String(), "")
	lessontest.OpenRun(t, Stage, run, partKey, exchange).Walk()
	p := lessontest.OpenRun(t, Stage, run, partKey, induction)
	for step := range climb {
		if lessontest.HTML(p.At(step).Picture) == "" {
			t.Errorf("step %d has no picture", step)
		}
	}
	said := lessontest.Text(p.End().Say)
	if !strings.Contains(said, "all your 200,000 symbols") {
		t.Error(said)
	}
}
