package e2e

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"html"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"huffman-tutor/web/internal/site"
)

func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

// fetchFile returns a file as it is sent in a content coding.
func fetchFile(ctx context.Context, client *http.Client, address, coding string, to io.Writer) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, strings.TrimSuffix(address, "index.html"), nil)
	if err != nil {
		return err
	}
	request.Header.Set("Accept-Encoding", coding)
	response, err := client.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s", address, response.Status)
	}
	_, err = io.Copy(to, response.Body)
	return err
}

// builtFiles copies the site from our server, which holds the same files as dist/site.
func builtFiles(t testing.TB, coding string) site.Files {
	t.Helper()
	home := must(siteURL())(t)
	get := func(name, coding string) []byte {
		var content bytes.Buffer
		if err := fetchFile(t.Context(), http.DefaultClient, home+name, coding, &content); err != nil {
			t.Fatal(err)
		}
		return content.Bytes()
	}
	files := site.Files{"sw.js": get("sw.js", coding)}
	for _, name := range []string{"index.html", "manifest.json"} {
		files[name] = get(name, coding)
		for _, asset := range regexp.MustCompile(`assets/[\w.-]+`).FindAllString(string(get(name, "identity")), -1) {
			files[asset] = get(asset, coding)
		}
	}
	return files
}

// A plainHost is the least that a static host does: no compression, no cache
// headers, and no idea of what WebAssembly is.
type plainHost struct {
	*httptest.Server
	pageCaching string // the Cache-Control of index.html, if any

	mu        sync.Mutex
	files     site.Files // by path
	downloads map[string]int
	trouble   http.HandlerFunc // answers in the host's place, if set
}

func newPlainHost(t *testing.T) *plainHost {
	h := &plainHost{files: site.Files{}, downloads: map[string]int{}}
	h.Server = httptest.NewServer(h)
	t.Cleanup(h.stop)
	return h
}

func (h *plainHost) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := r.URL.Path
	if strings.HasSuffix(name, "/") {
		name += "index.html"
	}
	h.mu.Lock()
	content, found := h.files[name]
	trouble := h.trouble
	h.downloads[path.Ext(name)]++
	h.mu.Unlock()
	switch {
	case trouble != nil:
		trouble(w, r)
	case !found:
		http.NotFound(w, r)
	default:
		if h.pageCaching != "" && path.Ext(name) == ".html" {
			w.Header().Set("Cache-Control", h.pageCaching)
		}
		types := map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
		w.Header().Set("Content-Type", cmp.Or(types[path.Ext(name)], "application/octet-stream"))
		_, _ = w.Write(content) // the browser may have left
	}
}

// upload replaces what is in a folder such as "/a/", and returns the folder's address.
func (h *plainHost) upload(folder string, files site.Files) string {
	h.mu.Lock()
	defer h.mu.Unlock()
	maps.DeleteFunc(h.files, func(name string, _ []byte) bool { return strings.HasPrefix(name, folder+"assets/") })
	for name, content := range files {
		h.files[folder+name] = content
	}
	return h.URL + folder
}

func (h *plainHost) setTrouble(trouble http.HandlerFunc) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.trouble = trouble
}

func (h *plainHost) wasmDownloads() int {
	h.mu.Lock()
	defer h.mu.Unlock()
	return h.downloads[".wasm"]
}

func (h *plainHost) stop() {
	h.Config.Close() // unlike Close, this does not wait for a stalled answer
	h.Close()
}

func TestPlainHostUnderASubPath(t *testing.T) {
	t.Parallel()
	host := newPlainHost(t)
	p := openURL(t, host.upload("/~teacher/week 3/", builtFiles(t, "identity"))+link("text", "héé"), withWorker)
	equal(t, "counts", p.counts(), map[string]string{"h": "1", "é": "2"})
	p.waitForWorker()
	equal(t, "downloads of the program", host.wasmDownloads(), 1)
}

// reportToParent lets a test see into a frame of another origin in the same process.
const reportToParent = `
	if (window === top) addEventListener('message', event => window.frame = event.data);
	else setInterval(() => top.postMessage(
		document.documentElement.dataset.state + ' ' + document.querySelector('[data-testid=summary]')?.dataset.bits, '*'), 20);`

// isolatedFrame attaches to a frame that the browser gave a process of its own, as it does a sandboxed one.
func (p *page) isolatedFrame(address string) *page {
	p.t.Helper()
	for _, target := range must(chromedp.Targets(p.ctx))(p.t) {
		if target.Type == "iframe" && strings.HasPrefix(target.URL, address) {
			ctx, detach := chromedp.NewContext(p.ctx, chromedp.WithTargetID(target.TargetID))
			p.t.Cleanup(detach)
			if err := chromedp.Listen(ctx, p.faults.observe); err != nil {
				p.t.Fatal(err)
			}
			return &page{t: p.t, ctx: ctx, faults: p.faults}
		}
	}
	p.t.Fatalf("no frame shows %s", address)
	return nil
}

func TestInAFrameOfAnotherOrigin(t *testing.T) {
	t.Parallel()
	tutor, course := must(siteURL())(t), newPlainHost(t)
	p := open(t, "", beforeLoad(reportToParent))
	embed := func(attribute string) {
		address := course.upload("/", site.Files{"index.html": fmt.Appendf(nil,
			`<!doctype html><link rel="icon" href="data:,"><iframe %s width="1000" height="700" src="%s"></iframe>`,
			attribute, html.EscapeString(tutor+link("text", "aaabbc")))})
		p.do(chromedp.Navigate(address))
		equal(t, "faults", p.takeFaults(), []string{"request to another host: " + address})
	}
	embed("")
	p.waitFor("window.frame === 'ready 9'")

	embed(`sandbox="allow-scripts"`)
	frame := p.isolatedFrame(tutor)
	frame.waitForState("ready")
	equal(t, "origin in a sandbox", eval[string](frame, "origin"), "null")
	equal(t, "bits in a sandbox", frame.figure("bits"), "9")
}

// firstVisit downloads every file as a new browser would: the page first, then
// the rest over at most six connections of its own.
func firstVisit(ctx context.Context, home string, files site.Files) error {
	client := &http.Client{Transport: &http.Transport{MaxConnsPerHost: 6, MaxIdleConnsPerHost: 6}}
	defer client.CloseIdleConnections()
	get := func(name string) error {
		rest := expected(files[name])
		if err := fetchFile(ctx, client, home+name, "br", &rest); err != nil || len(rest) == 0 {
			return err
		}
		return fmt.Errorf("%s is cut short", name)
	}
	if err := get("index.html"); err != nil {
		return err
	}
	names := slices.DeleteFunc(slices.Collect(maps.Keys(files)), func(name string) bool { return name == "index.html" })
	return together(len(names), func(i int) error { return get(names[i]) })
}

// expected is a writer that accepts only these bytes.
type expected []byte

func (e *expected) Write(p []byte) (int, error) {
	rest, ok := bytes.CutPrefix(*e, p)
	if !ok {
		return 0, errors.New("a file arrived with the wrong bytes")
	}
	*e = rest
	return len(p), nil
}

func together(n int, task func(i int) error) error {
	errs := make([]error, n)
	var group sync.WaitGroup
	for i := range n {
		group.Go(func() { errs[i] = task(i) })
	}
	group.Wait()
	return errors.Join(errs...)
}

// BenchmarkClassroom starts 200 first visits at once, and fails on any error.
func BenchmarkClassroom(b *testing.B) {
	const visitors = 200
	home, files := must(siteURL())(b), builtFiles(b, "br")
	var times []float64
	for b.Loop() {
		ctx, cancel := context.WithTimeout(b.Context(), patience)
		start := time.Now()
		err := together(visitors, func(int) error { return firstVisit(ctx, home, files) })
		cancel()
		if err != nil {
			b.Fatal(err)
		}
		times = append(times, float64(time.Since(start).Milliseconds()))
	}
	size := len(bytes.Join(slices.Collect(maps.Values(files)), nil))
	report(b, map[string]float64{"all-served-ms": median(times), "requests": float64(visitors * len(files)), "MB": float64(visitors*size) / 1e6})
}
