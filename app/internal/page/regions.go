package page

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/address"
	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pipeline"
	"huffman-tutor/app/internal/player"
	"huffman-tutor/app/internal/view"
)

// A View is all that the page is drawn from.
type View struct {
	Page    *Page
	Places  lesson.Places
	Input   *input.Input
	Address *address.Address
	Player  *player.Player
	Screen  *view.Screen
	Shown   pipeline.Result
	// Frame is what the stage puts on the page at this moment.
	Frame lesson.Frame
	// State is the link to what is on show.
	State link.Link
	// Progress is that of work worth showing, or nil. Its Total is 0 while the browser is reading something.
	Progress *pipeline.Progress
}

// A Region is an element of the page that is redrawn as a whole, if at all.
type Region struct{ ID, HTML string }

type region struct {
	id, element string
	content     func(View) g.Node
}

func (r region) draw(v View) Region {
	return Region{r.id, view.Markup(g.El(r.element, h.ID(r.id), r.content(v)))}
}

var fieldRegion = region{"source", "div", View.source}

// regions lists them. The shell in document.go says where each stands.
var regions = []region{
	{"top", "header", View.top},
	fieldRegion,
	{"messages", "div", View.messages},
	{"stages", "div", View.stages},
	{"picture", "div", View.picture},
	{"narration", "div", View.narration},
	{"player", "div", View.player},
	{"summary", "section", View.summary},
	{"codes", "section", View.codes},
	{"program", "section", View.program},
	{"progress", "div", View.progress},
	{"toast", "div", View.toast},
}

// Regions draws every region of the page.
func (v View) Regions() []Region {
	drawn := make([]Region, len(regions))
	for i, r := range regions {
		drawn[i] = r.draw(v)
	}
	return drawn
}

// Field draws the region that holds the field. It needs no Frame.
func (v View) Field() Region { return fieldRegion.draw(v) }

// Mode returns words for the stylesheet that say how the page is laid out.
func (p *Page) Mode(shown pipeline.Result, embedded bool) string {
	var mode []string
	if shown.Inspects() {
		mode = append(mode, "inspect")
	} else if shown.Standalone() {
		mode = append(mode, "standalone")
	}
	if p.presenting || embedded {
		mode = append(mode, "bare")
	}
	if p.presenting {
		mode = append(mode, "present")
	}
	for _, panel := range []string{codesPanel, programPanel} {
		if p.presenting && p.panels[panel] {
			mode = append(mode, "with-"+panel)
		}
	}
	return strings.Join(mode, " ")
}

// Invitation is the frame that stands in for a stage while there is nothing to code.
func Invitation(kind *input.Kind) lesson.Frame {
	try := view.Button(kind.Try, view.Set(kind.Key, kind.Example))
	return lesson.Frame{Picture: view.Invitation(kind.Ask, kind.Promise, try),
		Say: g.Text("There is nothing to code yet.")}
}
