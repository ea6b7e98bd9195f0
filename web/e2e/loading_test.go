package e2e

import (
	"maps"
	"net/http"
	"net/http/httputil"
	"net/url"
	"path"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

const failure = "#failure"

// holdProgram delays the download of the program until the test calls release().
var holdProgram = beforeLoad(`{
	const fetchNow = fetch, held = new Promise(release => window.release = release);
	window.fetch = (...request) => held.then(() => fetchNow(...request));
}`)

// slowClock makes all work seem a hundred times as long, so that even the first result takes several slices.
var slowClock = beforeLoad(`{
	const now = performance.now.bind(performance);
	performance.now = () => 100 * now();
}`)

func TestLoadingShowsUntilTheProgramArrives(t *testing.T) {
	t.Parallel()
	p := open(t, "", untilState("loading"), holdProgram, slowClock)
	equal(t, "indicator while loading", p.visible("#loading"), true)
	p.fill(hook("input"), "early")
	p.eval("release()")
	p.waitForState("ready")
	equal(t, "indicator when ready", p.visible("#loading"), false)
	equal(t, "progress", eval[float64](p, element("#loading progress")+".position"), 1)
	equal(t, "failure", p.visible(failure), false)
	equal(t, "text typed while loading", p.value(hook("input")), "early")
	equal(t, "its symbols", p.data(hook("summary"))["symbols"], "5")
	p.waitForKey("text", "early")
}

func TestMessageWhenTheProgramCannotRun(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ name, script, message string }{
		{"no WebAssembly", "delete window.WebAssembly", "no WebAssembly"},
		{"file missing", "window.fetch = async () => new Response('', {status: 404})", "404"},
		{"file damaged", "window.fetch = async () => new Response('not a program')", "could not be loaded"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := open(t, "", beforeLoad(c.script), untilState("failed"))
			p.says(failure, c.message)
			equal(t, "message on show", p.visible(failure), true)
			equal(t, "indicator on show", p.visible("#loading"), false)
		})
	}
}

func TestMessageAfterACrash(t *testing.T) {
	t.Parallel()
	p := open(t, "", beforeLoad(`Object.defineProperty(window, 'huffmanTutor', {configurable: true, set(host) {
		const start = host.start;
		host.start = receive => start(window.receive = receive);
		Object.defineProperty(window, 'huffmanTutor', {value: host});
	}})`))
	p.fill(hook("input"), "my work")
	p.waitForKey("text", "my work")
	p.eval("void receive()") // an action without its arguments makes Go panic
	p.waitForState("failed")
	equal(t, "Go panicked", strings.Contains(strings.Join(p.takeFaults(), "\n"), "panic: "), true)
	p.says(failure, "has stopped")
	equal(t, "message on show", p.visible(failure), true)
	equal(t, "text", p.value(hook("input")), "my work")

	p.click(hook("next")) // a stopped page raises no more errors
	// The button's reload is held back, because the test cannot read a page that is leaving.
	p.eval("navigation.addEventListener('navigate', event => { window.asked = event.navigationType; event.preventDefault() }, {once: true})")
	p.click(failure + " button")
	equal(t, "the button asks for", eval[string](p, "String(window.asked)"), "reload")
	p.do(chromedp.Reload())
	p.waitForState("ready")
	equal(t, "text after a reload", p.value(hook("input")), "my work")
}

func TestReloadAfterAFileFailedToLoad(t *testing.T) {
	t.Parallel()
	built := builtFiles(t, "identity")
	for _, c := range []struct {
		name, prefix string
		content      []byte // or nil if the file is missing
	}{
		{"script missing", "assets/main.", nil},
		{"script cut short", "assets/main.", []byte("(()=>{")},
		{"stylesheet missing", "assets/style.", nil},
		{"program missing", "assets/tutor.", nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			host, broken, name := newPlainHost(t), maps.Clone(built), named(built, c.prefix)
			broken[name] = c.content
			if c.content == nil {
				delete(broken, name)
			}
			p := openURL(t, host.upload("/", broken)+link("text", "aab"), untilState("failed"))
			p.says(failure, "could not be loaded")
			equal(t, "message on show", p.visible(failure), true)
			equal(t, "indicator on show", p.visible("#loading"), false)
			equal(t, "the browser saw a fault", len(p.takeFaults()) > 0, true)

			host.upload("/", built)
			p.reloadWith(failure + " button")
			equal(t, "counts after Reload", p.counts(), map[string]string{"a": "2", "b": "1"})
		})
	}
}

// reloadWith presses a button that reloads the page, and waits for the new page.
func (p *page) reloadWith(button string) {
	p.t.Helper()
	p.eval("window.old = true; setTimeout(() => " + element(button) + ".click())")
	for deadline := time.Now().Add(patience); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
		// A page that is leaving cannot be read, so an error only means "not yet".
		arrived, _ := try(p, chromedp.Evaluate[bool]("!window.old && document.readyState === 'complete'"))
		if arrived {
			p.waitForState("ready")
			return
		}
	}
	p.t.Fatalf("%s did not reload the page", button)
}

// Our server repeats the policy in a header, which must also let the guard run.
func TestMissingScriptIsReportedUnderOurServersPolicy(t *testing.T) {
	t.Parallel()
	proxy := httputil.NewSingleHostReverseProxy(must(url.Parse(must(siteURL())(t)))(t))
	host := newPlainHost(t)
	host.setTrouble(func(w http.ResponseWriter, r *http.Request) {
		if path.Ext(r.URL.Path) == ".js" {
			panic(http.ErrAbortHandler)
		}
		proxy.ServeHTTP(w, r)
	})
	p := openURL(t, host.URL+"/", untilState("failed"))
	p.says(failure, "could not be loaded", "Reload")
	equal(t, "the policy was broken", strings.Contains(strings.Join(p.takeFaults(), "\n"), "Security Policy"), false)
}

func TestFirstVisitNeedsFewScripts(t *testing.T) {
	t.Parallel()
	host := newPlainHost(t)
	p := openURL(t, host.upload("/", builtFiles(t, "identity")), withWorker)
	p.waitFor("navigator.serviceWorker.controller")
	host.mu.Lock()
	defer host.mu.Unlock()
	equal(t, "requests for scripts: the page's and the worker", host.downloads[".js"], 2)
}
