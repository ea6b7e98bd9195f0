package e2e

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

const opticks = "testdata/Isaac.Newton-Opticks.txt"

// goSource returns the path of a file in Go's own distribution.
func goSource(t testing.TB, name string) string {
	t.Helper()
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	return filepath.Join(strings.TrimSpace(string(root)), "src", name)
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// book returns so many bytes of Newton's Opticks, repeated as need be.
func book(t testing.TB, size int) string {
	t.Helper()
	text := readFile(t, goSource(t, opticks))
	return strings.ToValidUTF8(strings.Repeat(text, size/len(text)+1)[:size], " ")
}

func tempFile(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

// pick chooses a file in the picker, and does not wait for it to open.
func (p *page) pick(path string) {
	p.t.Helper()
	p.do(chromedp.SetUploadFiles(chromedp.CSS(hook("file")), []string{path}))
}

// openFile opens a file with the given content.
func (p *page) openFile(name, content string) {
	p.t.Helper()
	p.pick(tempFile(p.t, name, content))
	p.settle()
}

// command runs an editing command such as "paste", as its keyboard shortcut would.
func (p *page) command(name string) {
	p.t.Helper()
	call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{name}})
}

// copyText puts text on the browser's real clipboard.
func (p *page) copyText(text string) {
	p.t.Helper()
	p.eval(`addEventListener('copy', event => { event.clipboardData.setData('text/plain', ` + quote(text) + `); event.preventDefault(); }, {once: true})`)
	p.command("copy")
}

// clipboard is held from a copy to its paste, for all tabs share one.
var clipboard sync.Mutex

// paste replaces the content of the input by a real paste.
func (p *page) paste(text string) {
	p.t.Helper()
	p.focus(hook("input"))
	p.eval(element(hook("input")) + ".select()")
	clipboard.Lock()
	defer clipboard.Unlock()
	p.copyText(text)
	p.command("paste")
	p.settle()
}

// counts maps each symbol of the code table to its weight.
func (p *page) counts() map[string]string {
	p.t.Helper()
	counts := map[string]string{}
	for _, r := range p.rows() {
		counts[r.Symbol] = r.Weight
	}
	return counts
}

func (p *page) figure(name string) string {
	p.t.Helper()
	return p.data(hook("summary"))[name]
}
