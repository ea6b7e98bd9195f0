// Package view holds the pieces that pages are made of: trees, tapes, tables
// and sentences. Each is a function from plain data to HTML or SVG.
package view

// Screen is the state of the picture that belongs to no stage: how much room
// there is, and what the learner has pointed at, moved or opened.
type Screen struct {
	Sizes   map[string]Size
	Cameras map[string]Camera
	// Pointed is the symbol under the pointer or the keyboard focus, or -1.
	Pointed int
	// Still is true from new input until the next step.
	// No step has led to the picture, so nothing drops or scrolls into it.
	Still bool
	// FirstRows is true from input that adds many rows to the code table until the browser has painted it.
	// Meanwhile only the rows in sight are drawn.
	FirstRows bool

	listing listing
}

// Size is the size of an element in pixels.
type Size struct{ Width, Height float64 }

// A Camera is the learner's hold on one tree. Its zero value follows the lesson.
type Camera struct {
	// Zoom is 0 until the learner zooms.
	Zoom float64
	// Held is true while the learner's X and Y count, until the next step.
	Held bool
	X, Y float64
	// Opened lists the wedges opened, oldest first; Fresh is true until the next step.
	Opened []int
	Fresh  bool
	// Fitted is true while the whole tree must show, even if that folds the action away: until the next step.
	Fitted bool
}

// NewScreen returns a screen on which nothing has been measured or touched.
func NewScreen() *Screen {
	return &Screen{Sizes: map[string]Size{}, Cameras: map[string]Camera{}, Pointed: -1, listing: listing{followed: -1}}
}

// Size returns the size of the element marked Measured(name). Until the browser reports it, a laptop's is assumed.
func (s *Screen) Size(name string) Size {
	if size, ok := s.Sizes[name]; ok {
		return size
	}
	return Size{940, 420}
}

// Width returns the width of a stage's picture, less its margins.
func (s *Screen) Width() float64 { return s.Size("picture").Width }
