package layout

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestAPleatedPathFitsAndSpellsItsCode(t *testing.T) {
	pleats := 0
	for name, f := range forests(rand.New(rand.NewPCG(1, 2))) {
		if len(f.roots) > 1 {
			continue
		}
		path := pathToDeepest(f, []int{0, 1, len(f.parent) / 3})
		for _, room := range [][2]float64{{900, 240}, {310, 300}, {310, 122}} {
			for _, id := range path {
				r := Request{
					Forest: f, Roots: []Root{{f.roots[0], 0}}, Focus: []int{id}, Pleat: true,
					Width: room[0], Height: room[1], Measure: measure,
				}
				p := Arrange(r)
				if err := cmp.Or(checkFit(r, p), checkRoom(r, p), checkCodes(r, p), checkGeometry(p)); err != nil {
					t.Fatalf("%s in %v, focus %d: %v", name, room, id, err)
				}
				for _, n := range p.Nodes {
					pleats += min(len(n.Pleat), 1)
				}
			}
		}
	}
	if pleats == 0 {
		t.Error("no path was pleated")
	}
}

func TestNoPleatHidesAFocus(t *testing.T) {
	f := grow(40, 1, func(n int) (int, int) { return n - 1, 0 })
	for _, id := range pathToDeepest(f, []int{0}) {
		r := Request{
			Forest: f, Roots: []Root{{f.roots[0], 0}}, Focus: []int{0, id}, Pleat: true,
			Width: 900, Height: 300, Measure: measure,
		}
		p := Arrange(r)
		if err := cmp.Or(checkFit(r, p), checkCodes(r, p), checkGeometry(p)); err != nil {
			t.Fatalf("focus %v: %v", r.Focus, err)
		}
	}
}

func checkFit(r Request, p Picture) error {
	if p.Width > r.Width+slack || p.Height > r.Height+slack {
		return fmt.Errorf("the picture is %v by %v", p.Width, p.Height)
	}
	return nil
}

// checkCodes checks that the bits drawn above each node lead to it in the forest, and that the focus shows.
func checkCodes(r Request, p Picture) error {
	codes, plain := map[int]string{}, map[int]bool{}
	for _, n := range p.Nodes {
		code, id := "", r.Roots[0].ID
		if n.Parent != None {
			code = codes[n.Parent] + strconv.Itoa(n.Bit)
		}
		for _, bit := range code {
			id = r.Forest.Child(id, int(bit-'0'))
		}
		if id != n.ID {
			return fmt.Errorf("%s does not lead to %+v", code, n)
		}
		codes[n.ID], plain[n.ID] = code+n.Pleat, n.Pleat == ""
	}
	for _, id := range r.Focus {
		for _, needed := range []int{id, r.Forest.Child(id, 0), r.Forest.Child(id, 1)} {
			if needed != None && !plain[needed] {
				return fmt.Errorf("node %d is hidden", needed)
			}
		}
	}
	return nil
}
