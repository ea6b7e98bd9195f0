package e2e

import (
	"context"
	"net/url"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience bounds each wait. It is generous because it only matters when a test fails.
const patience = 30 * time.Second

// A page is one tab with a profile of its own. Its methods end the test when they fail.
type page struct {
	t      testing.TB
	ctx    context.Context
	faults *faultLog
}

type settings struct {
	width, height int64
	touch         bool
	worker        bool
	media         map[string]string
	scripts       []string
	state         string
}

// An option changes the visitor's device, or what open waits for.
type option func(*settings)

func laptop(s *settings)    { s.width, s.height, s.touch = 1366, 768, false }
func projector(s *settings) { s.width, s.height, s.touch = 1920, 1080, false }
func phone(s *settings)     { s.width, s.height, s.touch = 390, 844, true }
func dark(s *settings)      { s.media["prefers-color-scheme"] = "dark" }
func inMotion(s *settings)  { s.media["prefers-reduced-motion"] = "no-preference" }

// withWorker lets the page install its service worker, whose copying of the site most tests can do without.
func withWorker(s *settings) { s.worker = true }

// beforeLoad runs a script ahead of the page's own.
func beforeLoad(script string) option {
	return func(s *settings) { s.scripts = append(s.scripts, script) }
}

// untilState makes open wait for a data-state other than ready.
func untilState(state string) option {
	return func(s *settings) { s.state = state }
}

// link writes a fragment from key, value, key, value.
func link(pairs ...string) string {
	values := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		values.Set(pairs[i], pairs[i+1])
	}
	return "#" + values.Encode()
}

// open loads the site at a fragment such as "#text=abc", on a laptop in light colours
// unless options say otherwise, and waits until it is ready.
func open(t testing.TB, fragment string, options ...option) *page {
	t.Helper()
	site, err := siteURL()
	if err != nil {
		t.Fatal(err)
	}
	return openURL(t, site+fragment, options...)
}

func openURL(t testing.TB, address string, options ...option) *page {
	t.Helper()
	s := settings{
		media: map[string]string{"prefers-color-scheme": "light", "prefers-reduced-motion": "reduce"},
		state: "ready",
	}
	// Without a GPU, painting glides costs more than all else that a test does.
	if _, timed := t.(*testing.B); timed {
		inMotion(&s)
		withWorker(&s)
	}
	laptop(&s)
	for _, o := range options {
		o(&s)
	}
	if !s.worker {
		s.scripts = append(s.scripts, "delete Navigator.prototype.serviceWorker")
	}
	p := newPage(t, address)
	p.emulate(s)
	for _, script := range s.scripts {
		call(p, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	}
	p.do(chromedp.Navigate(address))
	p.waitForState(s.state)
	return p
}

// newPage opens a blank tab that may talk only to the host of address.
func newPage(t testing.TB, address string) *page {
	t.Helper()
	home, err := url.Parse(address)
	if err != nil {
		t.Fatal(err)
	}
	ctx, closeTab := chromedp.NewContext(browser, chromedp.WithNewBrowserContext())
	p := &page{t: t, ctx: ctx, faults: &faultLog{host: home.Host}}
	t.Cleanup(func() {
		for _, fault := range p.takeFaults() {
			t.Error(fault)
		}
		closeTab()
	})
	if err := chromedp.Listen(ctx, p.faults.observe); err != nil {
		t.Fatalf("opening a tab: %v", err)
	}
	return p
}

func (p *page) emulate(s settings) {
	p.t.Helper()
	var traits []chromedp.EmulateViewportOption
	if s.touch {
		traits = append(traits, chromedp.EmulateMobile, chromedp.EmulateTouch)
	}
	p.do(chromedp.EmulateViewport(s.width, s.height, traits...))

	var features []*emulation.MediaFeature
	for name, value := range s.media {
		features = append(features, &emulation.MediaFeature{Name: name, Value: value})
	}
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	// Tabs of parallel tests would otherwise take the focus from each other.
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
}

// try runs a chromedp action within the time limit.
func try[T any](p *page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

// run runs a chromedp action and returns its value.
func run[T any](p *page, action chromedp.Action[T]) T {
	p.t.Helper()
	value, err := try(p, action)
	if err != nil {
		p.t.Fatal(err)
	}
	return value
}

// do runs chromedp actions that have no value.
func (p *page) do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	run(p, chromedp.Steps(actions...))
}

// call sends a DevTools command that chromedp has no action for.
func call[P, R any](p *page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	return run(p, func(ctx context.Context, target *chromedp.Target) (R, error) {
		return cdp.Call(ctx, target, command, params)
	})
}
