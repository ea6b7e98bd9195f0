package view

import (
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/action"
)

// Act carries out an action whose owner is the screen, and ignores any other.
func (s *Screen) Act(a action.Action) {
	name, n := readArg(a.Arg)
	switch a.Name {
	case action.Point:
		s.Pointed = int(n[0])
	case action.Measure:
		for element := range strings.SplitSeq(a.Arg, ",") {
			s.measure(element)
		}
	case action.Painted:
		s.FirstRows = false
	case action.Sort:
		s.listing.sort(name)
	case action.Search:
		s.listing.search(a.Value)
	case action.Shoot, action.Zoom:
		s.Cameras[name] = s.Cameras[name].heldAt(n[0], n[1], n[2])
	case action.Fold:
		s.Cameras[name] = s.Cameras[name].toggled(int(n[0]))
	case action.Fit:
		s.Cameras[name] = Camera{Fitted: true}
	}
}

// readArg reads the name of an element and up to three numbers, with spaces between.
func readArg(arg string) (name string, numbers [3]float64) {
	name, rest, _ := strings.Cut(arg, " ")
	fields := strings.Fields(rest)
	for i := range min(len(fields), len(numbers)) {
		numbers[i], _ = strconv.ParseFloat(fields[i], 64)
	}
	return name, numbers
}

// measure notes an element's width and height, and how far the code table is scrolled.
func (s *Screen) measure(element string) {
	name, n := readArg(element)
	s.Sizes[name] = Size{n[0], n[1]}
	if name == "rows" {
		s.listing.top = n[2]
	}
}

// heldAt puts the camera where the learner has moved it.
func (c Camera) heldAt(x, y, zoom float64) Camera {
	c.Held, c.X, c.Y = true, x, y
	c.Zoom = min(max(zoom, LeastZoom), MostZoom)
	return c
}

// toggled opens a wedge, or closes it and what was opened since.
func (c Camera) toggled(id int) Camera {
	const remembered = 6 // more would leave no room to unfold the newest
	if i := slices.Index(c.Opened, id); i >= 0 {
		c.Opened = c.Opened[:i]
	} else {
		c.Opened = append(slices.Clone(c.Opened[max(len(c.Opened)-remembered, 0):]), id)
	}
	c.Held, c.Fresh, c.Fitted = false, true, false
	return c
}

// Release lets the cameras follow the lesson again.
func (s *Screen) Release() {
	s.Still = false
	for name, camera := range s.Cameras {
		camera.Held, camera.Fresh, camera.Fitted = false, false, false
		s.Cameras[name] = camera
	}
}

// Refold closes the wedges that were opened, for the trees on show may be others now.
func (s *Screen) Refold() {
	for name, camera := range s.Cameras {
		camera.Opened = nil
		s.Cameras[name] = camera
	}
}

// Reset forgets all that refers to the trees and symbols on show.
func (s *Screen) Reset() {
	clear(s.Cameras)
	s.Pointed = -1
}
