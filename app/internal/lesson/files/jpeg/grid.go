package jpeg

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
)

// grid shows the coefficients known after a step, on the zigzag that fills them in.
func (s *scene) grid(step int) g.Node {
	read, fresh, reached := s.progress(step)
	values, sent := s.block.Coefficients(read), s.sentBefore()
	cells, path, spoken := make(g.Group, 64), "M", "Coefficients in zigzag order:"
	x, y := 0, 0
	for place, value := range values {
		inBand := s.scan.From <= place && place <= s.scan.To
		text := view.When(sent[place] || inBand && place < reached, parts.Signed(value))
		class := view.Class(view.When(value == 0, "zero"), view.When(max(value, -value) > 99, "long"),
			view.When(fresh <= place && place < reached, "now"), view.When(inBand && s.progressive(), "band"))
		cells[8*y+x] = h.Span(class, g.Text(text))
		path, spoken = path+pixel(x, y)+" ", spoken+" "+text
		x, y = zigzag(x, y)
	}
	return h.Div(h.Class("coefficients"), h.H3(g.Text("Coefficients, coarse to fine")),
		h.Div(view.Hook("coefficients"), h.Role("img"), h.Aria("label", strings.TrimSpace(spoken)), cells,
			h.SVG(g.Attr("viewBox", "-.5 -.5 8 8"), g.Attr("preserveAspectRatio", "none"), g.El("path", g.Attr("d", path)))))
}

// progress counts the words that are whole after a step. The step itself settled the places fresh, …, reached-1.
func (s *scene) progress(step int) (read, fresh, reached int) {
	if len(s.words) == 0 {
		return 0, s.scan.To + 1, s.scan.To + 1
	}
	fresh, reached = s.scan.From, s.scan.From
	for _, w := range s.words {
		if w.end > step {
			break
		}
		read, fresh, reached = read+1, reached, w.Place+1
		switch {
		case w.end < step, s.scan.Refines && w.Size == 0, s.scan.Refines && w.Ends > 0:
			fresh = reached
		case s.scan.Refines: // its words do not come in the order of their places
			fresh = w.Place
		}
	}
	return read, fresh, reached
}

// zigzag returns the next cell: up the even diagonals, down the odd ones, and along the edge between them.
func zigzag(x, y int) (int, int) {
	switch up := (x+y)%2 == 0; {
	case up && x == 7:
		return x, y + 1
	case up:
		return x + 1, max(y-1, 0)
	case y == 7:
		return x + 1, y
	}
	return max(x-1, 0), y + 1
}
