package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// Px writes a length to a tenth of a pixel.
func Px(x float64) string {
	p := pen{make([]byte, 0, 24)}
	return string(p.px(x).markup)
}

// Point is one entry in the points of a polygon or polyline.
func Point(x, y float64) string { return Px(x) + "," + Px(y) + " " }

// Num is an attribute whose value is a length.
func Num(name string, x float64) g.Node { return g.Attr(name, Px(x)) }

// At places an SVG group. When its place changes, it glides there.
func At(x, y float64) g.Node {
	place := Px(x) + " " + Px(y)
	return g.Group{h.Data("at", place), g.Attr("transform", "translate("+place+")")}
}

// Canvas is an SVG element that fills its parent, whose size it is drawn for.
func Canvas(size Size, content ...g.Node) g.Node {
	return g.El("svg", h.Class("canvas"), g.Attr("viewBox", "0 0 "+Px(size.Width)+" "+Px(size.Height)), g.Group(content))
}

// Rect is a rectangle with round corners.
func Rect(x, y, width, height, radius float64, more ...g.Node) g.Node {
	return g.El("rect", Num("x", x), Num("y", y), Num("width", width),
		Num("height", height), Num("rx", radius), g.Group(more))
}

// Line is a straight line.
func Line(x1, y1, x2, y2 float64, more ...g.Node) g.Node {
	return g.El("line", Num("x1", x1), Num("y1", y1), Num("x2", x2), Num("y2", y2), g.Group(more))
}

// Circle is a circle around the origin.
func Circle(radius float64, more ...g.Node) g.Node {
	return g.El("circle", Num("r", radius), g.Group(more))
}

// middleToBaseline is how far below the middle of a line of text its baseline lies, in ems.
const middleToBaseline = 0.35

// Caption is SVG text whose middle is at height y. It is centred on x unless its class is "start" or "end".
func Caption(x, y, size float64, text string, more ...g.Node) g.Node {
	return g.El("text", g.If(x != 0, Num("x", x)), Num("y", y+size*middleToBaseline),
		Num("font-size", size), g.Group(more), g.Text(text))
}

// TextWidth estimates the width of bold monospace text, erring on the wide side.
func TextWidth(text string, size float64) float64 {
	ems := 0.0
	for _, r := range text {
		switch {
		case r >= 0x300 && r < 0x370 || r == 0x200d || r == 0xfe0f:
		case sprawls(r):
			ems += 2.4
		case r < 0x590 || r == '␣' || r == '↵' || r == '…':
			ems += 0.62
		case r >= 0x1f000:
			ems += 1.28
		default:
			ems += 1.05
		}
	}
	return ems * size
}

// sprawls reports whether a character may be several ems wide, depending on the font:
// long dashes, Arabic phrases, cuneiform, and the signs of Tamil and Javanese.
func sprawls(r rune) bool {
	return r == 0x2e3a || r == 0x2e3b || r >= 0xfdf0 && r <= 0xfdfd ||
		r >= 0x12000 && r < 0x12550 || r >= 0xbf0 && r <= 0xbfa || r >= 0xa9c1 && r <= 0xa9c5
}

// confined makes SVG text whose width cannot be foreseen take just the room that TextWidth gives it.
func confined(text string, size float64) g.Node {
	if strings.IndexFunc(text, sprawls) < 0 {
		return nil
	}
	return g.Group{Num("textLength", TextWidth(text, size)), g.Attr("lengthAdjust", "spacingAndGlyphs")}
}

// Bar is a level bar that fills the given share of its place.
func Bar(share float64, class string) g.Node {
	return g.El("svg", Class("bar", class), h.Aria("hidden", "true"),
		g.El("rect", g.Attr("width", Px(max(min(share, 1)*100, 2))+"%"), g.Attr("height", "100%"), g.Attr("rx", "3")))
}

var icons = map[string]string{
	"start": "M6 5v14M18 6l-8 6 8 6z", "end": "M18 5v14M6 6l8 6-8 6z",
	"back": "M15 5l-7 7 7 7", "next": "M9 5l7 7-7 7", "down": "M6 9l6 6 6-6",
	"play": "M7 5l12 7-12 7z", "pause": "M7 5h2v14H7zM15 5h2v14h-2z",
	"plus": "M12 5v14M5 12h14", "minus": "M5 12h14", "close": "M6 6l12 12M18 6L6 18",
	"search": "M11 4a7 7 0 100 14 7 7 0 000-14zM16 16l5 5",
}

// Icon draws a named icon in the colour of the text.
func Icon(name string) g.Node {
	return g.El("svg", Class("glyph", name), g.Attr("viewBox", "0 0 24 24"),
		h.Aria("hidden", "true"), g.El("path", g.Attr("d", icons[name])))
}
