package layout

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

type forest struct {
	children       [][2]int
	parent, leaves []int
	roots          []int
}

func (f *forest) Child(id, bit int) int { return f.children[id][bit] }
func (f *forest) Parent(id int) int     { return f.parent[id] }
func (f *forest) IsLeaf(id int) bool    { return f.children[id] == [2]int{None, None} }
func (f *forest) Leaves(id int) int     { return f.leaves[id] }

// join adds a tree over two others, either of which may be None.
func (f *forest) join(left, right int) {
	id, leaves := len(f.parent), 0
	for _, child := range []int{left, right} {
		if child != None {
			f.parent[child], leaves = id, leaves+f.leaves[child]
			f.roots = slices.DeleteFunc(f.roots, func(root int) bool { return root == child })
		}
	}
	f.children, f.parent, f.leaves = append(f.children, [2]int{left, right}), append(f.parent, None), append(f.leaves, max(leaves, 1))
	f.roots = append(f.roots, id)
}

// grow joins leaves until some trees are left. pick chooses two places in a row of n trees, the newest last.
func grow(leaves, trees int, pick func(n int) (int, int)) *forest {
	f := &forest{}
	for range leaves {
		f.join(None, None)
	}
	for len(f.roots) > trees {
		a, b := pick(len(f.roots))
		f.join(f.roots[a], f.roots[b])
	}
	return f
}

func forests(random *rand.Rand) map[string]*forest {
	anyTwo := func(n int) (int, int) { a := random.IntN(n); return a, (a + 1 + random.IntN(n-1)) % n }
	all := map[string]*forest{
		"lone":         grow(1, 1, nil),
		"deep left":    grow(71, 1, func(n int) (int, int) { return n - 1, 0 }),
		"deep right":   grow(71, 1, func(n int) (int, int) { return 0, n - 1 }),
		"zigzag":       grow(71, 1, func(n int) (int, int) { return n % 2 * (n - 1), (1 - n%2) * (n - 1) }),
		"3,000 even":   grow(3000, 1, func(int) (int, int) { return 0, 1 }),
		"3,000 random": grow(3000, 1, anyTwo),
		"3,000 queued": grow(3000, 900, anyTwo),
	}
	all["lone"].join(0, None)
	for i := range 150 {
		all[fmt.Sprint("random ", i)] = grow(2+random.IntN(1+i), 1+i%2*random.IntN(i+1), anyTwo)
	}
	return all
}

func TestArrange(t *testing.T) {
	for name, f := range forests(rand.New(rand.NewPCG(1, 2))) {
		random := rand.New(rand.NewPCG(3, 4))
		for _, room := range [][2]float64{{940, 420}, {350, 330}, {1600, 800}} {
			shown := f.roots[:min(len(f.roots), 64)]
			r := Request{Forest: f, Trees: len(f.roots), Width: room[0], Height: room[1], Measure: measure}
			for place, id := range shown {
				r.Roots = append(r.Roots, Root{id, place})
			}
			for round := range 6 {
				r.Weighted, r.Focus = round%2 == 0, nil
				for range round / 2 {
					r.Focus = append(r.Focus, descend(f, shown[random.IntN(len(shown))], random))
				}
				if round == 5 && len(f.roots) == 1 {
					r.Focus = []int{0, len(f.parent) / 2} // in a chain, the bottom
				}
				p := Arrange(r)
				if err := cmp.Or(checkRoom(r, p), checkContent(r, p), checkGeometry(p)); err != nil {
					t.Fatalf("%s in %v, focus %v: %v", name, room, r.Focus, err)
				}
			}
		}
	}
}

func TestASmallTreeIsDrawnWholeOnAPhone(t *testing.T) {
	f := grow(5, 1, func(n int) (int, int) { return 0, n - 1 })
	p := Arrange(Request{Forest: f, Roots: []Root{{f.roots[0], 0}}, Weighted: true, Width: 350, Height: 330, Measure: measure})
	if len(p.Nodes) != 9 {
		t.Errorf("%d of 9 nodes are drawn", len(p.Nodes))
	}
}

func TestALongPathIsSeenWhole(t *testing.T) {
	f := grow(10, 1, func(n int) (int, int) { return n - 1, 0 })
	r := Request{Forest: f, Roots: []Root{{f.roots[0], 0}}, Focus: []int{0}, Width: 920, Height: 275, Measure: measure}
	if p := Arrange(r); len(p.Nodes) != 19 || p.Height > r.Height+slack {
		t.Errorf("%d of 19 nodes are drawn, %v high", len(p.Nodes), p.Height)
	}
}

func measure(id int, kind Kind, size Size) float64 {
	if kind == Inner {
		return 2*size.Radius + float64(id%3*4)
	}
	return size.Leaf + float64(id%5*7)
}

func descend(f *forest, id int, random *rand.Rand) int {
	for random.IntN(12) > 0 {
		if child := f.Child(id, random.IntN(2)); child != None {
			id = child
		}
	}
	return id
}

const slack = 1e-6

func checkRoom(r Request, p Picture) error {
	if len(r.Focus) == 0 && (p.Width > r.Width+slack || p.Height > r.Height+slack) || p.Size.SmallFont < SmallestFont {
		return fmt.Errorf("the picture is %v by %v, in font %v", p.Width, p.Height, p.Size.SmallFont)
	}
	for _, n := range p.Nodes {
		if inside := n.X-n.Width/2 > -slack && n.X+n.Width/2 < p.Width+slack && n.Y > 0 && n.Y+p.Size.Leaf/2 < p.Height+slack; !inside {
			return fmt.Errorf("%+v is outside the picture", n)
		}
	}
	return nil
}

// checkContent checks that every tree is accounted for, in order, and that 0 is left and the focus shows.
func checkContent(r Request, p Picture) error {
	seen, place, lastX := map[int]Node{}, 0, 0.0
	for _, n := range p.Nodes {
		if parent, ok := seen[n.Parent]; n.Parent == None {
			if n.X <= lastX || n.Kind != Gap && r.Roots[place].ID != n.ID {
				return fmt.Errorf("%+v is out of line", n)
			}
			place, lastX = place+max(n.Hidden, 1), n.X
		} else if !ok || r.Forest.Child(n.Parent, n.Bit) != n.ID || n.Y <= parent.Y || (n.X < parent.X) != (n.Bit == 0) {
			return fmt.Errorf("%+v hangs wrongly under %+v", n, parent)
		}
		seen[n.ID] = n
	}
	for _, id := range r.Focus {
		for _, needed := range []int{id, r.Forest.Child(id, 0), r.Forest.Child(id, 1)} {
			if _, ok := seen[needed]; needed != None && !ok {
				return fmt.Errorf("node %d is hidden", needed)
			}
		}
	}
	if place != r.Trees {
		return fmt.Errorf("%d trees of %d", place, r.Trees)
	}
	return nil
}

func checkGeometry(p Picture) error {
	byID := map[int]Node{}
	turn := func(a, b, c Node) float64 { return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X) }
	for i, a := range p.Nodes {
		byID[a.ID] = a
		for _, b := range p.Nodes[:i] {
			if max(a.X-b.X, b.X-a.X) < (a.Width+b.Width)/2 && max(a.Y-b.Y, b.Y-a.Y) < p.Size.Leaf {
				return fmt.Errorf("%+v overlaps %+v", a, b)
			}
			if upper, lower := min(a.Y, b.Y), max(a.Y, b.Y); a.Kind != Inner && b.Kind != Inner && max(a.X-b.X, b.X-a.X) < (a.Width+b.Width)/2 && lower-upper < p.Size.Leaf+5 {
				return fmt.Errorf("%+v seems to hang from %+v", a, b)
			}
			if a.Parent == None || b.Parent == None {
				continue
			}
			if c, d := byID[a.Parent], byID[b.Parent]; turn(a, c, b)*turn(a, c, d) < -slack && turn(b, d, a)*turn(b, d, c) < -slack {
				return fmt.Errorf("the edges above %+v and %+v cross", a, b)
			}
		}
	}
	return nil
}
