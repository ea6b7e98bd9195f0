package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
)

// The range of a camera's zoom.
const (
	LeastZoom = 0.25
	MostZoom  = 4
)

// A shot maps a layout to the screen: scale by zoom, then move by x and y.
type shot struct{ x, y, zoom float64 }

// shoot aims at the focus, unless the learner holds the camera. Some of the picture always stays in sight.
func (d *drawing) shoot(size, room Size) shot {
	zoom := d.camera.Zoom
	if zoom == 0 {
		zoom = 1
	}
	width, height := d.Width*zoom, d.Height*zoom
	if d.camera.Held {
		return shot{
			x:    min(max(d.camera.X, size.Width/3-width), size.Width*2/3),
			y:    min(max(d.camera.Y, size.Height/3-height), size.Height*2/3),
			zoom: zoom,
		}
	}
	aim := &d.first
	for _, id := range d.Focus {
		if n, ok := d.nodes[id]; ok {
			aim = n
		}
	}
	s := shot{margin + follow(aim.X*zoom, width, room.Width), d.top() + follow(aim.Y*zoom, height, room.Height), zoom}
	if height > room.Height {
		if d.followsPath() && (aim.Y+d.Size.Leaf/2)*zoom <= room.Height {
			s.y = d.top() // the root matters more than what lies under the aim
		}
		// The levels in sight may be far narrower than the whole, and to one side of it.
		left, right := aim.X, aim.X
		for _, n := range d.Nodes {
			if y := s.y + n.Y*zoom; y > 0 && y < size.Height {
				left, right = min(left, n.X-n.Width/2), max(right, n.X+n.Width/2)
			}
		}
		s.x = margin - left*zoom + follow((aim.X-left)*zoom, (right-left)*zoom, room.Width)
	}
	if d.Band != "" && height < room.Height {
		s.y = d.top() // the queue stays where it is while the trees grow down from it
	}
	return s
}

// follow centres a picture that fits its room, and otherwise centres the aim as far as the picture's ends allow.
func follow(aim, length, room float64) float64 {
	if length <= room {
		return (room - length) / 2
	}
	return min(max(room/2-aim, room-length), 0)
}

func (s shot) scale() string { return strconv.FormatFloat(s.zoom, 'f', 3, 64) }

func (s shot) String() string { return Px(s.x) + " " + Px(s.y) + " " + s.scale() }

func (s shot) attributes() g.Node {
	return g.Group{h.Data("at", s.String()),
		g.Attr("transform", "translate("+Px(s.x)+" "+Px(s.y)+") scale("+s.scale()+")")}
}

// zoomed returns the shot after zooming about the middle of the screen.
func (s shot) zoomed(factor float64, size Size) shot {
	zoom := min(max(s.zoom*factor, LeastZoom), MostZoom)
	x, y, by := size.Width/2, size.Height/2, zoom/s.zoom
	return shot{x + (s.x-x)*by, y + (s.y-y)*by, zoom}
}

func (s shot) controls(name string, size Size) g.Node {
	const step = 1.25
	return h.Div(h.Class("zoom"),
		IconButton("minus", "Zoom out", Do(action.Zoom, name+" "+s.zoomed(1/step, size).String())),
		IconButton("plus", "Zoom in", Do(action.Zoom, name+" "+s.zoomed(step, size).String())),
		Button("Fit", Do(action.Fit, name)))
}
