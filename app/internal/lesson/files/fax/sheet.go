package fax

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/fax"
)

// mostDots is the greatest width and height of the drawing of a page. A dot is a square of pixels.
const mostDots = 240

// A source is the page of a TIFF file that has a number, or a bare stream that has a layout.
type source struct {
	data   string
	number int
	layout fax.Layout
}

// A sheet is a page that has been read and drawn.
type sheet struct {
	*fax.Page
	source
	// shown counts the rows that can be picked, among them a last one that is cut short. They end at byte coded.
	shown, coded int
	// example is a row worth watching: the busiest of the first few that are not blank.
	example int
	// dot is the side of a dot in pixels. pale draws the dots with some black in them, and dark those with much.
	dot        int
	pale, dark []byte
}

func readSheet(file *fax.TIFF, from source, paced pace.Pace) (s *sheet, err error) {
	progress := func(done int) error { return paced("Reading the page", min(done, len(from.data)), len(from.data)) }
	s = &sheet{source: from}
	if file == nil {
		s.Page, err = fax.Read(from.data, from.layout, progress)
	} else {
		s.Page, err = file.Page(from.number-1, progress)
	}
	if err != nil {
		return nil, err
	}
	s.shown, s.coded = s.Rows, s.End
	if len(s.Row(s.Rows).Words) > 0 {
		s.shown, s.coded = s.Rows+1, max(s.End, s.Fault.Offset)
	}
	return s, s.draw(paced)
}

func (s *sheet) draw(paced pace.Pace) (err error) {
	s.dot = max(s.Width-1, s.shown-1, 0)/mostDots + 1
	var ink [mostDots]int
	busiest, tried := 0, 0
	s.Scan(0, func(y int, changes []int) bool {
		s.BlackRuns(changes, func(from, to int) {
			for x := from / s.dot; x*s.dot < to; x++ {
				ink[x] += min(to, (x+1)*s.dot) - max(from, x*s.dot)
			}
		})
		if len(changes) > 1 && tried < 12 {
			tried++
			if len(changes) > busiest {
				s.example, busiest = y, len(changes)
			}
		}
		if (y+1)%s.dot == 0 || y+1 == s.Rows {
			s.pale = trace(s.pale, ink[:], y/s.dot, 1)
			s.dark = trace(s.dark, ink[:], y/s.dot, min(s.dot, s.Width)*s.dot/3+1)
			clear(ink[:])
			err = paced("Drawing the page", y, s.Rows)
		}
		return err == nil
	})
	if s.dot == 1 {
		s.pale = nil
	}
	return err
}

// trace adds to a path the dots of a line that have at least so much ink.
func trace(path []byte, ink []int, y, least int) []byte {
	for x := 0; x < len(ink); x++ {
		from := x
		for x < len(ink) && ink[x] >= least {
			x++
		}
		path = stroke(path, y, from, x)
	}
	return path
}

// stroke adds a run to a path that is drawn with a pen one unit thick.
func stroke(path []byte, y, from, to int) []byte {
	if from >= to {
		return path
	}
	return append(path, "M"+strconv.Itoa(from)+" "+strconv.Itoa(y)+"h"+strconv.Itoa(to-from)...)
}

func strokes(class string, path []byte) g.Node {
	return g.El("path", h.Class(class), g.Attr("d", string(path)))
}

// page draws the whole page, with the chosen row marked as far as column x.
func (s *scene) page(x int) g.Node {
	width, height := float64(s.Width), float64(s.shown)
	box := "0 -.5 " + view.Decimal(width/float64(s.dot)) + " " + view.Decimal(height/float64(s.dot))
	style := "--shape:" + view.Decimal(width/height) + ";--down:" + strconv.Itoa(s.shown) +
		";--row:" + strconv.Itoa(s.y) + ";--read:" + view.Decimal(100*float64(x)/width) + "%"
	return h.Div(h.Class("mount"), view.Style(style),
		h.Div(h.ID("spot"), h.Data("spot", ""), h.TabIndex("0"), h.Role("application"),
			h.Aria("label", "The page. The up and down keys choose a row: now row "+strconv.Itoa(s.y+1)),
			h.SVG(g.Attr("viewBox", box), g.Attr("preserveAspectRatio", "none"),
				strokes("pale", s.pale), strokes("dark", s.dark)),
			h.Span()))
}
