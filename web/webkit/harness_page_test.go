//go:build webkit

package webkit

import (
	"bytes"
	"image"
	"image/draw"
	"image/png"
	"testing"
)

// The window's size in pixels. Less its toolbar, each leaves about the room that the device has.
var (
	laptop = object{"width": 1366, "height": 810}
	tablet = object{"width": 800, "height": 1000}
)

// A page is the site, open in the browser. Its methods end the test if the browser refuses a command.
type page struct{ t *testing.T }

func hook(name string) string { return "[data-testid=" + name + "]" }

// open loads a link's fragment afresh in a window of some size. The test fails if the page reports a fault.
func open(t *testing.T, window object, fragment string) page {
	t.Helper()
	if _, err := buildSite(); err != nil {
		t.Fatal(err)
	}
	p := page{t}
	p.post("/url", object{"url": "about:blank"}, nil)
	p.post("/window/rect", window, nil)
	p.waitFor(`innerWidth === args[0]`, window["width"])
	p.post("/url", object{"url": siteURL + "#" + fragment}, nil)
	t.Cleanup(func() {
		for _, fault := range p.takeFaults() {
			t.Errorf("the page reported: %s", fault)
		}
	})
	p.waitFor(`document.documentElement.dataset.state === 'ready'`)
	return p
}

func (p page) takeFaults() []string {
	p.t.Helper()
	return eval[[]string](p, `faults.splice(0)`)
}

func (p page) post(path string, body object, result any) {
	p.t.Helper()
	if err := request("POST", browser.url+path, body, result); err != nil {
		p.t.Fatal(err)
	}
}

// eval returns the value of a JavaScript expression, or of the promise that it gives.
// In it, $ and $$ find one element and all elements, and args holds the arguments.
func eval[T any](p page, expression string, args ...any) T {
	p.t.Helper()
	script := `const args = arguments, $ = s => document.querySelector(s), $$ = s => [...document.querySelectorAll(s)];
		return (` + expression + `)`
	var value T
	p.post("/execute/sync", object{"script": script, "args": append([]any{}, args...)}, &value)
	return value
}

// waitFor waits until an expression, as eval takes it, is true.
func (p page) waitFor(condition string, args ...any) {
	p.t.Helper()
	if !eventually(func() bool { return eval[bool](p, "Boolean("+condition+")", args...) }) {
		shown := eval[string](p, `location.hash + '\n' + document.body.innerText`)
		p.t.Fatalf("never true: %s %v\nThe page shows %s", condition, args, shown)
	}
}

// waitForResult waits until the page has finished its work and has an element that matches.
func (p page) waitForResult(selector string) {
	p.t.Helper()
	p.waitFor(`document.documentElement.dataset.state === 'ready' && $(args[0])`, selector)
}

// element returns the path under which the driver knows the first element that matches.
func (p page) element(selector string) string {
	p.t.Helper()
	const idKey = "element-6066-11e4-a52e-4f735466cecf" // fixed by the WebDriver standard
	var found map[string]string
	p.post("/element", object{"using": "css selector", "value": selector}, &found)
	return "/element/" + found[idKey]
}

func (p page) click(selector string) {
	p.t.Helper()
	p.post(p.element(selector)+"/click", object{}, nil)
}

// typeInto presses keys at the end of a field. A file picker takes a path this way.
func (p page) typeInto(selector, text string) {
	p.t.Helper()
	p.post(p.element(selector)+"/value", object{"text": text}, nil)
}

// picture returns an element as it is painted. It is cut from the window's, as the driver's picture of one is black.
func (p page) picture(selector string) image.Image {
	p.t.Helper()
	var content []byte
	if err := request("GET", browser.url+"/screenshot", nil, &content); err != nil {
		p.t.Fatal(err)
	}
	window, err := png.Decode(bytes.NewReader(content))
	if err != nil {
		p.t.Fatal(err)
	}
	box := eval[struct{ Left, Top, Right, Bottom float64 }](p, `$(args[0]).getBoundingClientRect().toJSON()`, selector)
	part := image.Rect(int(box.Left), int(box.Top), int(box.Right), int(box.Bottom))
	picture := image.NewRGBA(part)
	draw.Draw(picture, part, window, part.Min, draw.Src)
	return picture
}

func TestFaultsAreHeard(t *testing.T) {
	p := open(t, laptop, "")
	eval[any](p, `setTimeout(() => { throw new Error('on purpose') })`)
	p.waitFor(`faults.length === 1`)
	p.takeFaults()
}
