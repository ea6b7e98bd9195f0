package lesson

import (
	"slices"
	"testing"
)

func TestACacheHoldsOneValueOfEachType(t *testing.T) {
	type pages int
	type frames int
	cache := new(Cache)
	*Cached[pages](cache) = 3
	*Cached[frames](cache) += 5
	if *Cached[pages](cache) != 3 || *Cached[frames](cache) != 5 {
		t.Errorf("it holds %d pages and %d frames", *Cached[pages](cache), *Cached[frames](cache))
	}
	*Cached[pages](nil) = 3
	if *Cached[pages](nil) != 0 {
		t.Error("a nil cache keeps a value")
	}
}

func TestPlaces(t *testing.T) {
	a, b := &Stage{Name: "a", Stale: []string{"x"}}, &Stage{Name: "b", Keys: []string{"y", "z"}, Stale: []string{"z"}}
	places := Places{{Stages: []*Stage{a}}, {Stages: []*Stage{b}}}
	if stage, place := places.Find("b"); stage != b || place != &places[1] {
		t.Errorf("b is %v in %v", stage, place)
	}
	if stage, place := places.Find("c"); stage != nil || place != nil {
		t.Errorf("c is %v in %v", stage, place)
	}
	if got := places.StaleKeys(); !slices.Equal(got, []string{"x", "z"}) {
		t.Errorf("the stale keys are %v", got)
	}
}
