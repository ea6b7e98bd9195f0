package mp3

import (
	"math"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/mp3"
)

// spectrum draws the magnitudes known after a step as bars, over the regions that they belong to.
func (s *scene) spectrum(now mp3.Code, step int) g.Node {
	var bands, buttons g.Group
	for i, region := range s.granule.Regions {
		if region.From == region.To {
			continue
		}
		colour := view.Style("--region:var(--c" + strconv.Itoa(i+1) + ")")
		bands = append(bands, view.Rect(float64(region.From), 0, float64(region.To-region.From), height, 0, colour))
		buttons = append(buttons, s.regionButton(i, colour, g.If(i == now.Region, h.Aria("current", "true"))))
	}
	cursor := view.Rect(float64(now.Place), 0, float64(s.table(now).Width()), height, 0, h.Class("now"))
	bars, peak := s.bars(step)
	title := view.Sentence("576 values, 0 to {} Hz · tallest: {}", s.frame.Rate/2, peak)
	return h.Div(h.Class("spectrum"), h.P(h.Class("remark"), g.Text(title)),
		h.SVG(view.Hook("spectrum"), h.Role("img"), h.Aria("label", "Spectrum"),
			g.Attr("viewBox", "0 0 576 100"), g.Attr("preserveAspectRatio", "none"), bands,
			g.If(step < s.steps(), cursor),
			g.El("path", g.Attr("d", bars))),
		h.Div(buttons))
}

// height is that of the spectrum's view box.
const height = 100

// bars returns the path of the bars, and the granule's largest magnitude.
// Heights go by the square root, so that a 1 shows beside a 1,000.
func (s *scene) bars(step int) (path string, peak int) {
	for _, c := range s.granule.Codes {
		for _, value := range c.Values {
			peak = max(peak, value, -value)
		}
	}
	var out strings.Builder
	for _, c := range s.granule.Codes {
		for i, value := range c.Values {
			if value != 0 && c.End <= step {
				share := math.Sqrt(math.Abs(float64(value)) / float64(peak))
				out.WriteString("M" + strconv.Itoa(c.Place+i) + ".5 100v-" + view.Px(0.95*height*share))
			}
		}
	}
	return out.String(), peak
}

// regionButton names a region's table, and leads to its first code. Table 0 has none.
func (s *scene) regionButton(i int, more ...g.Node) g.Node {
	region, click := s.granule.Regions[i], h.Disabled()
	for _, c := range s.granule.Codes {
		if c.Region == i {
			click = view.Set(key.Step, strconv.Itoa(c.Start+1))
			break
		}
	}
	return view.Button("", click, g.Group(more), g.Text("Table "+region.Table.String()),
		h.Small(view.Say("{}–{}{}", region.From+1, region.To, view.When(region.Table == 0, ": zeros"))))
}
