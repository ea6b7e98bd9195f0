package view

import (
	"slices"
	"strconv"
	"strings"
)

// Act carries out an action on the screen itself, and reports whether it was one.
// Its argument is a name followed by numbers or the text of a field, with spaces between.
func (s *Screen) Act(action, arg string) bool {
	name, rest, _ := strings.Cut(arg, " ")
	var n [3]float64
	for i, field := range strings.Fields(rest) {
		n[i%len(n)], _ = strconv.ParseFloat(field, 64)
	}
	camera := s.Cameras[name]
	switch action {
	case "point":
		s.Pointed = int(n[0])
	case "measure":
		s.Sizes[name] = Size{n[0], n[1]}
		if name == "rows" {
			s.listing.top = n[2]
		}
	case "sort":
		s.listing.sort(name)
	case "search":
		s.listing.search(rest)
	case "shoot", "zoom":
		camera.Held, camera.X, camera.Y, camera.Zoom = true, n[0], n[1], min(max(n[2], LeastZoom), MostZoom)
		s.Cameras[name] = camera
	case "fold":
		s.Cameras[name] = camera.toggled(int(n[0]))
	case "fit":
		s.Cameras[name] = Camera{Fitted: true}
	default:
		return false
	}
	return true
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
