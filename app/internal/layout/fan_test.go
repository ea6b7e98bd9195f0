package layout

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/codec"
	"huffman-tutor/codec/radix"
)

// wideTree has weights up to 2 to the power of skew. The more skewed they are, the deeper it is.
func wideTree(symbols, digits, skew int, random *rand.Rand) *radix.Tree {
	weights := make([]codec.Weight, symbols)
	for i := range weights {
		weights[i] = codec.Whole(1 << random.IntN(skew))
	}
	return must.Get(radix.Build(weights, digits))
}

func TestFans(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	pleats, wedges := 0, 0
	for round := range 300 {
		tree := wideTree(1+random.IntN(1+round), 3+round%8, 1+random.IntN(60), random)
		if round%5 == 0 {
			tree = tree.WithoutDummies()
		}
		for _, room := range [][2]float64{{940, 420}, {350, 330}, {1600, 800}} {
			r := Request{
				Forest: tree, Roots: []Root{{tree.Root(), 0}}, Width: room[0], Height: room[1], Measure: measure,
				Weighted: random.IntN(2) == 0, Pleat: random.IntN(2) == 0,
			}
			if round%4 > 0 {
				r.Focus = []int{random.IntN(tree.Nodes())}
			}
			p := Arrange(r)
			if err := cmp.Or(checkRoom(r, p), checkDigits(tree, r.Focus, p), checkGeometry(p), checkFans(p)); err != nil {
				t.Fatalf("round %d in %v, focus %v: %v", round, room, r.Focus, err)
			}
			for _, n := range p.Nodes {
				pleats += min(len(n.Pleat), 1)
				if n.Kind == Wedge {
					wedges++
				}
			}
		}
	}
	if pleats == 0 || wedges == 0 {
		t.Errorf("only %d pleats and %d wedges were tried", pleats, wedges)
	}
}

// checkDigits checks that the way to each node spells its code, that digits rise to the right and that the focus shows.
func checkDigits(tree *radix.Tree, focus []int, p Picture) error {
	spelt, lastChild := map[int]string{}, map[int]Node{}
	for _, n := range p.Nodes {
		code := ""
		if n.Parent != None {
			code = spelt[n.Parent] + strconv.Itoa(n.Bit)
		}
		if code != tree.Code(n.ID) {
			return fmt.Errorf("the way to %+v spells %s, want %s", n, code, tree.Code(n.ID))
		}
		if left, ok := lastChild[n.Parent]; ok && (left.Bit != n.Bit-1 || left.X >= n.X) {
			return fmt.Errorf("%+v follows %+v", n, left)
		}
		spelt[n.ID], lastChild[n.Parent] = code+n.Pleat, n
	}
	for _, id := range focus {
		for digit := range tree.Digits() {
			needed := tree.Child(id, digit)
			if needed == None {
				needed = id
			}
			if _, ok := spelt[needed]; !ok {
				return fmt.Errorf("node %d is hidden", needed)
			}
		}
	}
	return nil
}

// checkFans checks that no edge runs through a node beside its parent, and that no two digits touch.
func checkFans(p Picture) error {
	byID := map[int]Node{}
	for _, child := range p.Nodes {
		byID[child.ID] = child
		if child.Parent == None {
			continue
		}
		parent := byID[child.Parent]
		// The edge leaves its parent's level at this x.
		leaves := parent.X + (child.X-parent.X)*p.Size.Leaf/2/(child.Y-p.Size.Knee-parent.Y)
		for _, n := range p.Nodes {
			inTheWay := n.X+n.Width/2 > min(parent.X, leaves) && n.X-n.Width/2 < max(parent.X, leaves)
			if n.Depth == parent.Depth && n.ID != parent.ID && inTheWay {
				return fmt.Errorf("the edge above %+v runs through %+v", child, n)
			}
			if n.Depth == child.Depth && n.ID != child.ID && math.Abs(n.X-child.X) < 2*p.Size.BitRadius() {
				return fmt.Errorf("the digits above %+v and %+v touch", child, n)
			}
		}
	}
	return nil
}
