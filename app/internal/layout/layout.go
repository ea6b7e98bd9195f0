// Package layout gives the nodes of a forest their places in a picture of a
// given size. Nodes never overlap, edges never cross, and what does not fit
// at a legible size is folded into wedges.
package layout

import "slices"

// None stands for a missing parent or child.
const None = -1

// A Forest is a set of trees whose nodes are numbered from 0.
// They are binary, unless it also has a method Digits. A "bit" is then any of its digits.
type Forest interface {
	Child(id, bit int) int
	Parent(id int) int
	IsLeaf(id int) bool
	Leaves(id int) int
}

// MostDigits is the most children that a node may have.
const MostDigits = 10

// Digits returns how many children a node of a forest may have.
func Digits(f Forest) int {
	if wide, ok := f.(interface{ Digits() int }); ok {
		return wide.Digits()
	}
	return 2
}

// Kind says how a node is drawn.
type Kind int

// A Wedge stands for a whole subtree, and a Gap for trees left out of the row.
const (
	Inner Kind = iota
	Leaf
	Wedge
	Gap
)

// A Root is a tree in the row, at its place (from 0) among all the trees.
type Root struct{ ID, Place int }

// A Request describes the picture wanted.
type Request struct {
	Forest Forest
	// Roots are in the order of their places. Trees is how many there are in
	// all: places without a Root are drawn as gaps.
	Roots []Root
	Trees int
	// Focus lists nodes that must show, with their children. The last has the first claim to room.
	Focus []int
	// Pleat folds the middle of a path to the focus that is too long to be seen with its root.
	Pleat bool
	// Weighted nodes have room for a weight.
	Weighted      bool
	Width, Height float64
	// Measure returns the width of a node.
	Measure func(id int, kind Kind, size Size) float64
}

// A Node is placed by its centre. A Gap has no ID, and Hidden counts the trees it stands for.
type Node struct {
	ID, Parent, Bit int
	Kind            Kind
	Depth           int
	Hidden          int
	X, Y, Width     float64
	// Pleat holds the bits of the stretch of path that an Inner node stands for, if it stands for one.
	Pleat string
}

// A Picture lists parents before their children. It is larger than requested only if the focus needs that.
type Picture struct {
	Nodes         []Node
	Size          Size
	Width, Height float64
}

// Arrange draws the whole forest at the largest size that fits, or else folds it at the smallest.
func Arrange(r Request) Picture {
	if s := whole(r); s != nil {
		return s.picture()
	}
	return folded(r).picture()
}

// whole returns a sketch with nothing folded, or nil if none fits.
func whole(r Request) *sketch {
	leaves := 0
	for _, root := range r.Roots {
		leaves += r.Forest.Leaves(root.ID)
	}
	const mostLeavesWhole = 160
	if leaves > mostLeavesWhole || len(r.Roots) < r.Trees {
		return nil
	}
	smallest := r.sizeAt(scales[len(scales)-1])
	if newSketch(r, smallest).openAll() {
		for _, scale := range scalesFor(r.Width, r.Height) {
			if s := newSketch(r, r.sizeAt(scale)); s.openAll() {
				return s
			}
		}
	}
	if s := newSketch(r, smallest.squat()); s.openAll() {
		return s
	}
	return nil
}

func folded(r Request) *sketch {
	s := newSketch(r, r.sizeAt(foldedScale(r.Width, r.Height)))
	if slices.ContainsFunc(r.Focus, s.outOfReach) {
		s = newSketch(r, s.size.squat())
	}
	// Folding without regard to the focus keeps the picture still from step to step, so try that first.
	if len(r.Roots) == 1 {
		s.openWhatFits(s.roots)
		if s.shows(r.Focus) {
			return s
		}
		s = focusSketch(r, s.size)
	}
	s.foldAround(r.Focus)
	return s
}

func focusSketch(r Request, size Size) *sketch {
	if r.Pleat {
		return pleatedSketch(r, size)
	}
	return newSketch(r, size)
}
