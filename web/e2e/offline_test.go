package e2e

import (
	"io"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"huffman-tutor/app"
	"huffman-tutor/web/internal/site"
)

func named(files site.Files, prefix string) string {
	names := slices.Collect(maps.Keys(files))
	return names[slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, prefix) })]
}

// nextRelease derives a release with another program and stylesheet, without compiling.
func nextRelease(t *testing.T, built site.Files, mark byte) site.Files {
	t.Helper()
	static := t.TempDir()
	for _, err := range []error{
		os.CopyFS(static, os.DirFS(filepath.Join(moduleRoot, "web", "static"))),
		os.WriteFile(filepath.Join(static, "css", "release.css"), []byte(":root { --release: "+string(mark)+" }"), 0o644),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	customSection := []byte{0, 2, 1, mark} // changes the hash and nothing else
	return must(site.Assemble(site.Sources{
		Static:   static,
		Runtime:  []byte(readFile(t, goSource(t, "../lib/wasm/wasm_exec.js"))),
		Wasm:     slices.Concat(built[named(built, "assets/tutor.")], customSection),
		Document: func(w io.Writer, a site.Assets) error { return app.Document(w, app.Assets(a)) },
	}))(t)
}

// waitForWorker waits until the newest worker that the host has is in charge of the page.
func (p *page) waitForWorker() {
	p.t.Helper()
	p.waitFor("navigator.serviceWorker.controller?.scriptURL === new URL('sw.js', location).href")
	p.eval("navigator.serviceWorker.ready.then(r => r.update()).then(r => { window.registration = r })")
	p.waitFor("!registration.installing && !registration.waiting && registration.active.state === 'activated'")
}

// revisit comes back to an address from elsewhere, and checks that the page runs on this release's files alone.
func (p *page) revisit(address string, release site.Files) {
	p.t.Helper()
	p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(address))
	p.waitForState("ready")
	const loaded = "performance.getEntriesByType('resource').flatMap(e => e.name.match(/assets\\/.*/) ?? [])"
	p.waitFor(loaded + ".some(name => name.endsWith('.wasm'))")
	for _, name := range eval[[]string](p, loaded) {
		if release[name] == nil {
			p.t.Errorf("%s belongs to another release", name)
		}
	}
}

func (p *page) storedReleases() int {
	p.t.Helper()
	return eval[int](p, "caches.keys().then(names => names.length)")
}

func TestInstallable(t *testing.T) {
	t.Parallel()
	p := open(t, "", withWorker)
	p.waitForWorker()
	for _, fault := range call(p, cdppage.GetInstallabilityErrors, struct{}{}).InstallabilityErrors {
		if fault.ErrorID != "in-incognito" { // as every test's profile is
			t.Errorf("not installable: %s", fault.ErrorID)
		}
	}
	equal(t, "icons", eval[[]string](p, `fetch(document.querySelector('[rel=manifest]').href).then(r => r.json()).then(m =>
		Promise.all(m.icons.map(async ({src, sizes}) => {
			const image = Object.assign(new Image(), {src});
			await image.decode();
			return sizes + ' is ' + image.width;
		})))`), []string{"192x192 is 192", "512x512 is 512"})
}

func TestOfflineAfterOneVisit(t *testing.T) {
	t.Parallel()
	host, built := newPlainHost(t), builtFiles(t, "identity")
	home := host.upload("/tutor/", built)
	p := openURL(t, home+link("text", "first"), withWorker)
	p.waitForWorker()

	host.setTrouble(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) })
	p.revisit(home, built)
	host.setTrouble(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() })
	p.revisit(home, built)

	host.stop()
	for _, name := range []string{"", "index.html?from=course"} {
		p.revisit(home+name+link("text", "aab", "stage", "decode"), built)
		equal(t, "counts", p.counts(), map[string]string{"a": "2", "b": "1"})
		equal(t, "stage", p.stage(), "decode")
	}
}

func TestUpgrade(t *testing.T) {
	t.Parallel()
	host, first := newPlainHost(t), builtFiles(t, "identity")
	host.pageCaching = "max-age=600" // the browser's own cache must not hold back a release
	second, third := nextRelease(t, first, '2'), nextRelease(t, first, '3')
	// The neighbour's path starts with ours, which a careless test of cache names would confuse.
	home, neighbour := host.upload("/a/", first), host.upload("/a/b/", first)
	p := openURL(t, neighbour, withWorker)
	p.waitForWorker()
	p.revisit(home, first)
	p.waitForWorker()

	// A host that answers for a missing file with its front page must not spoil the store.
	halfUploaded := maps.Clone(second)
	halfUploaded[named(second, "assets/tutor.")] = second["index.html"]
	host.upload("/a/", halfUploaded)
	p.waitForWorker()
	equal(t, "releases stored after a broken upload", p.storedReleases(), 2)

	for _, release := range []site.Files{third, second} {
		host.upload("/a/", release)
		p.revisit(home, release)
		p.waitForWorker()
	}
	equal(t, "releases stored: our last two and the neighbour's", p.storedReleases(), 3)

	host.stop()
	p.revisit(home, second)
	p.revisit(neighbour, first)
}

func TestRefusedWorkerIsSilent(t *testing.T) {
	t.Parallel()
	for name, script := range map[string]string{
		"plain HTTP":     "Object.defineProperty(navigator, 'serviceWorker', {get() { window.asked = true }})",
		"private window": "navigator.serviceWorker.register = async () => { window.asked = true; throw new DOMException('', 'SecurityError') }",
	} {
		t.Run(name, func(t *testing.T) {
			p := open(t, "", withWorker, beforeLoad(script))
			p.waitFor("window.asked")
			p.settle()
			equal(t, "failure on show", p.visible(failure), false)
		})
	}
}
