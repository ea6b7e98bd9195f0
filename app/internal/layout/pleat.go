package layout

import "slices"

// A pleat is a stretch of a long path, drawn as one node so that both ends of the path stay in the picture.
// It takes the id of its first node.
type pleat struct {
	bits       string // the turns from its first node to its last
	child, bit int    // where the path goes on
}

// A pleated forest has pleats in the place of those stretches and of all that branches off them.
type pleated struct {
	Forest
	pleats map[int]pleat
	above  map[int]int // the pleat over each pleat's child
}

func (f pleated) Child(id, bit int) int {
	p, ok := f.pleats[id]
	switch {
	case !ok:
		return f.Forest.Child(id, bit)
	case bit == p.bit:
		return p.child
	}
	return None
}

func (f pleated) Parent(id int) int {
	if parent, ok := f.above[id]; ok {
		return parent
	}
	return f.Forest.Parent(id)
}

// MostBitsSpelt is how many bits a pleat has room for.
const MostBitsSpelt = 12

// pleatWidth has room for the bits, and for an ellipsis at each end.
func pleatWidth(bits string, size Size) float64 {
	return float64(min(len(bits), MostBitsSpelt)+2)*size.SmallFont*0.68 + 8
}

// fewestLevels are those of a root, a pleat, the focus and its children.
const fewestLevels = 4

// pleatedSketch folds as little of the way to the focus as makes it fit, in height and in width.
func pleatedSketch(r Request, size Size) *sketch {
	path := pathToDeepest(r.Forest, r.Focus)
	pinned := pinnedNodes(r.Forest, r.Focus, path)
	s := newSketch(r, size)
	if len(path) == 0 {
		return s
	}
	below := 0
	if !r.Forest.IsLeaf(path[len(path)-1]) {
		below = 1
	}
	for levels := min(s.levels(), len(path)+below); ; levels-- {
		f := pleatPath(r.Forest, path, hiddenDepths(path, pinned, levels-below))
		s = newSketch(r, size)
		s.Forest, s.pleats = f, f.pleats
		for _, id := range r.Focus {
			s.reveal(id)
		}
		width, _ := s.lineUp()
		if width <= r.Width || levels <= fewestLevels {
			return s
		}
	}
}

// pathToDeepest lists the nodes from the root down to the deepest of some nodes.
func pathToDeepest(f Forest, ids []int) []int {
	var longest []int
	for _, id := range ids {
		var path []int
		for ; id != None; id = f.Parent(id) {
			path = append(path, id)
		}
		if len(path) >= len(longest) {
			longest = path
		}
	}
	slices.Reverse(longest)
	return longest
}

// pinnedNodes are those that no pleat may hide: the focus, its children, and where the way to it leaves the path.
func pinnedNodes(f Forest, focus, path []int) map[int]bool {
	pinned := map[int]bool{}
	for _, id := range focus {
		if id != None && !f.IsLeaf(id) {
			for bit := range Digits(f) {
				pinned[f.Child(id, bit)] = true
			}
		}
		for id != None && !slices.Contains(path, id) {
			id = f.Parent(id)
		}
		pinned[id] = true
	}
	return pinned
}

// hiddenDepths chooses nodes of a path to hide, until it takes only so many levels.
// It spares the top third if it can, so that the top stays still while the path grows.
func hiddenDepths(path []int, pinned map[int]bool, levels int) []bool {
	hidden, taken := make([]bool, len(path)), len(path)
	hide := func(depth int) {
		if taken <= levels || depth >= len(path)-1 || pinned[path[depth]] {
			return
		}
		hidden[depth] = true
		// Hidden neighbours share one level.
		if hidden[depth-1] {
			taken--
		}
		if hidden[depth+1] {
			taken--
		}
	}
	top := max(levels/3, 1)
	for depth := top; depth < len(path); depth++ {
		hide(depth)
	}
	for depth := top - 1; depth > 0; depth-- {
		hide(depth)
	}
	return hidden
}

// pleatPath makes a pleat of each run of two or more hidden nodes.
func pleatPath(f Forest, path []int, hidden []bool) pleated {
	result := pleated{Forest: f, pleats: map[int]pleat{}, above: map[int]int{}}
	bitAfter := func(depth int) int {
		bit := 0
		for f.Child(path[depth], bit) != path[depth+1] {
			bit++
		}
		return bit
	}
	for depth := 0; depth < len(path); depth++ {
		first := path[depth]
		var bits []byte
		for ; hidden[depth] && hidden[depth+1]; depth++ {
			bits = append(bits, "0123456789"[bitAfter(depth)])
		}
		if len(bits) > 0 {
			result.pleats[first] = pleat{bits: string(bits), child: path[depth+1], bit: bitAfter(depth)}
			result.above[path[depth+1]] = first
		}
	}
	return result
}
