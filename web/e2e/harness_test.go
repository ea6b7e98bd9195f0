package e2e

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"
)

// equal reports a difference and lets the test go on.
func equal[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// serveFixture serves a small page, to show that the harness sees what it claims to.
func serveFixture(t *testing.T) string {
	server := httptest.NewServer(http.FileServer(http.Dir("testdata")))
	t.Cleanup(server.Close)
	return server.URL + "/harness.html"
}

func TestHarnessActsAndReads(t *testing.T) {
	t.Parallel()
	p := openURL(t, serveFixture(t)+link("text", "a+b &é"))
	equal(t, "fragment", p.fragment().Get("text"), "a+b &é")
	equal(t, "rows", p.rows(), []row{{"\r", "2", "01"}})
	equal(t, "decoded", p.decoded(), "a+\x00é")
	equal(t, "text", p.text("button, p"), "Next Decoded")

	p.choose(hook("timeline"), "4")
	p.click(hook("next"))
	p.press(" ")
	p.press("Enter")
	equal(t, "step", p.step(), 7)
	p.hover(hook("decoded"))
	equal(t, "hovered", p.count("p:hover"), 1)

	p.fill(hook("input"), "old")
	p.fill(hook("input"), "")
	p.typeText("Hi 🙂\nx")
	p.press("ArrowLeft", chromedp.ModifierShift)
	p.compose("に")
	p.insert("日")
	p.eval("addEventListener('keydown', event => event.preventDefault())")
	p.press("z")
	equal(t, "typed", p.value(hook("input")), "Hi 🙂\n日")

	file := filepath.Join(t.TempDir(), "page.png")
	p.screenshot(file)
	if png, err := os.ReadFile(file); err != nil || !bytes.HasPrefix(png, []byte("\x89PNG")) {
		t.Errorf("the screenshot is no PNG file: %v", err)
	}
}

func TestHarnessOptions(t *testing.T) {
	t.Parallel()
	address := serveFixture(t)
	fail := beforeLoad("onload = () => document.documentElement.dataset.state = 'failed'")
	for query, options := range map[string][]option{
		"(width: 1366px) and (hover: hover) and (prefers-color-scheme: light)":      {fail, untilState("failed")},
		"(width: 1920px) and (prefers-color-scheme: dark)":                          {projector, dark},
		"(width: 390px) and (pointer: coarse) and (prefers-reduced-motion: reduce)": {phone},
	} {
		p := openURL(t, address, options...)
		equal(t, query, eval[bool](p, "matchMedia("+quote(query)+").matches"), true)
	}
}

func TestHarnessSeesFaults(t *testing.T) {
	t.Parallel()
	p := openURL(t, serveFixture(t))
	equal(t, "faults of a healthy page", p.takeFaults(), nil)
	otherHost := quote(serveFixture(t))
	for script, want := range map[string]string{
		"setTimeout(() => { throw new Error('thrown') })":           "thrown",
		"void Promise.reject(new Error('rejected'))":                "rejected",
		"console.error('logged')":                                   "logged",
		"console.log('panic: in Go')":                               "panic: in Go",
		"document.body.setAttribute('style', 'color: red')":         "Content Security Policy",
		"fetch(" + otherHost + ", {mode: 'no-cors'}).then(() => 0)": "request to another host",
	} {
		p.eval(script)
		p.settle()
		if faults := strings.Join(p.takeFaults(), "\n"); !strings.Contains(faults, want) {
			t.Errorf("%s gave the faults %q, want %q", script, faults, want)
		}
	}
}
