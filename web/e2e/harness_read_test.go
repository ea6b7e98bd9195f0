package e2e

import (
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"strconv"
	"time"

	"github.com/chromedp/chromedp"
)

// hook is the selector of a page hook.
func hook(name string) string {
	return "[data-testid=" + name + "]"
}

// quote writes s as a JavaScript string.
func quote(s string) string {
	quoted, _ := json.Marshal(s) // every string has a JSON form
	return string(quoted)
}

// element is a JavaScript expression for the first match of a selector.
func element(selector string) string {
	return "document.querySelector(" + quote(selector) + ")"
}

func elements(selector string) string {
	return "[...document.querySelectorAll(" + quote(selector) + ")]"
}

// eval returns the value of a JavaScript expression, or of the promise it gives.
func eval[T any](p *page, expression string) T {
	p.t.Helper()
	value, err := try(p, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		p.t.Fatalf("evaluating %.200s: %v", expression, err)
	}
	return value
}

// eval runs JavaScript for its effect.
func (p *page) eval(script string) {
	p.t.Helper()
	eval[chromedp.Void](p, script)
}

// waitFor waits until a JavaScript expression is truthy.
func (p *page) waitFor(expression string) {
	p.t.Helper()
	deadline := time.Now().Add(patience)
	for !eval[bool](p, "Boolean("+expression+")") {
		if time.Now().After(deadline) {
			p.t.Fatalf("still false after %v: %s", patience, expression)
		}
		time.Sleep(25 * time.Millisecond)
	}
}

func (p *page) waitForState(state string) {
	p.t.Helper()
	p.waitFor("document.documentElement.dataset.state === " + quote(state))
}

// settle waits until the page has drawn the result of the last event.
func (p *page) settle() {
	p.t.Helper()
	const idle = "document.documentElement.dataset.state !== 'busy'"
	if !eval[bool](p, "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done("+idle+"))))") {
		p.waitFor(idle)
	}
}

// count is the number of elements that match.
func (p *page) count(selector string) int {
	p.t.Helper()
	return eval[int](p, elements(selector)+".length")
}

// text joins the text of every match with spaces. It is "" when nothing matches.
func (p *page) text(selector string) string {
	p.t.Helper()
	return eval[string](p, elements(selector)+".map(e => e.textContent).join(' ').trim()")
}

// value is the value of a form field.
func (p *page) value(selector string) string {
	p.t.Helper()
	return eval[string](p, element(selector)+".value")
}

// data holds the data-* attributes of the first match, named as in dataset.
func (p *page) data(selector string) map[string]string {
	p.t.Helper()
	return eval[map[string]string](p, fmt.Sprintf("({...%s.dataset})", element(selector)))
}

// A row is a line of the code table, with its symbol decoded.
type row struct{ Symbol, Weight, Code string }

func (p *page) rows() []row {
	p.t.Helper()
	rows := eval[[]row](p, elements(hook("code-table")+" [data-code]")+
		".map(({dataset: d}) => ({Symbol: d.symbol, Weight: d.weight, Code: d.code}))")
	for i := range rows {
		rows[i].Symbol = p.unescape(rows[i].Symbol)
	}
	return rows
}

// decoded is the text that the decode stage has recovered so far.
func (p *page) decoded() string {
	p.t.Helper()
	return p.unescape(p.data(hook("decoded"))["text"])
}

// step is where the timeline stands.
func (p *page) step() int {
	p.t.Helper()
	step, err := strconv.Atoi(p.value(hook("timeline")))
	if err != nil {
		p.t.Fatal(err)
	}
	return step
}

// unescape reads an attribute of percent-encoded bytes.
func (p *page) unescape(attribute string) string {
	p.t.Helper()
	text, err := url.PathUnescape(attribute)
	if err != nil {
		p.t.Fatal(err)
	}
	return text
}

// fragment is the state that the address bar holds now.
func (p *page) fragment() url.Values {
	p.t.Helper()
	values, err := url.ParseQuery(eval[string](p, "location.hash.slice(1)"))
	if err != nil {
		p.t.Fatal(err)
	}
	return values
}

// screenshot saves the viewport as a PNG file.
func (p *page) screenshot(file string) {
	p.t.Helper()
	if err := os.WriteFile(file, run(p, chromedp.CaptureScreenshot()), 0o644); err != nil {
		p.t.Fatal(err)
	}
}
