package e2e

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

var catchCopies = beforeLoad(`navigator.clipboard.writeText = async text => { globalThis.copied = text; }`)

func (p *page) copyLink() string {
	p.t.Helper()
	p.eval("globalThis.copied = ''")
	p.click(hook("copy-link"))
	return eval[string](p, "copied")
}

func (p *page) reload() {
	p.t.Helper()
	p.do(chromedp.Reload())
	p.waitForState("ready")
}

// packed writes the value of z1 with Go's compressor, not the browser's.
func packed(key, value string) string {
	var out bytes.Buffer
	w := zlib.NewWriter(&out)
	_, _ = w.Write([]byte(key + "=" + strconv.Itoa(len(value)) + "\n" + value))
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(out.Bytes())
}

func TestLongLinks(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "decode", "ties", "leaf"), catchCopies)
	restores := func(t *testing.T, p *page) {
		p.choose(hook("timeline"), "9")
		address := p.copyLink()
		other := openURL(t, address)
		equal(t, "compressed", strings.Contains(address, "z1=") && len(address) < 20_000, true)
		equal(t, "rows", other.rows(), p.rows())
		equal(t, "narration", other.text(hook("narration")), p.text(hook("narration")))
	}
	p.part("a long text", func(t *testing.T, p *page) {
		p.paste(book(t, 20_000))
		restores(t, p)
	})
	p.part("typed on", func(t *testing.T, p *page) {
		p.visit("text", english(3000), "stage", "count")
		p.focus(hook("input"))
		p.typeText("§§")
		before := eval[string](p, "location.hash")
		p.typeText("¶")
		p.waitFor("location.hash !== " + quote(before))
		copied := p.copyLink()
		p.waitFor("location.href === " + quote(copied))
		equal(t, "the text", openURL(t, copied).value(hook("input")), p.value(hook("input")))
	})
	p.part("a file", func(t *testing.T, p *page) {
		p.openFile("data.bin", "\x00\x00\xff\x01\x00\x00\x02\r\n")
		restores(t, p)
	})
	p.part("too long for a link, but kept", func(t *testing.T, p *page) {
		random, text := rand.New(rand.NewPCG(1, 2)), make([]byte, 200_000)
		for i := range text {
			text[i] = byte('a' + random.IntN(26))
		}
		p.paste(string(text))
		p.click(hook("copy-link"))
		p.waitFor(element(hook("notice")) + ".textContent.includes('too long for a link')")
		p.reload()
		equal(t, "symbols after a reload", p.figure("symbols"), "200000")
		openURL(t, eval[string](p, "location.href")).says(hook("notice"), "too long")
	})
	p.part("damaged", func(t *testing.T, p *page) {
		whole := packed("text", english(3000))
		for _, z1 := range []string{whole[:len(whole)/2], "!!", "AAAA"} {
			p.visit("z1", z1)
			p.says(hook("notice"), "damaged")
			equal(t, "text", p.value(hook("input")), classic)
		}
	})
	p.part("past the limit", func(t *testing.T, p *page) {
		p.visit("text", "abc")
		p.visit("z1", packed("text", strings.Repeat("a", 33<<20)))
		p.says(hook("error"), "32 MiB")
		equal(t, "symbols", p.figure("symbols"), "3")
	})
}

func TestBackAndForward(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "codes", "step", "2"))
	p.click("#place-predict")
	p.eval("history.back()")
	p.waitFor(element("#tab-codes[aria-current]"))
	equal(t, "step", p.step(), 2)
	p.eval("history.forward()")
	p.waitFor(element("#tab-predict[aria-current]"))
}

// TestReleasedLinks opens links from every release. Add lines to its list, and never change one.
func TestReleasedLinks(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	for line := range strings.Lines(readFile(t, "testdata/links.txt")) {
		fragment, want, _ := strings.Cut(strings.TrimSpace(line), "\t")
		p.follow(fragment)
		equal(t, fragment[:min(len(fragment), 60)]+" gives a message", p.text(hook("error")+","+hook("notice")), "")
		p.says("#page", strings.Split(want, "\t")...)
	}
}

func TestPresenting(t *testing.T) {
	t.Parallel()
	p := open(t, link("step", "3"))
	p.press("?")
	equal(t, "the list of keys shows", p.visible("#keys"), true)
	p.press("?")
	p.click(hook("present"))
	equal(t, "field, codes, tree and player", []bool{p.visible(hook("input")), p.visible("#codes"), p.visible(hook("tree")), p.visible(hook("play"))}, []bool{false, false, true, true})
	p.press("PageDown")
	p.press("PageDown")
	equal(t, "after the last merge", p.stage()+" "+strconv.Itoa(p.step()), "codes 0")
	p.press("PageUp")
	equal(t, "and back", p.stage()+" "+strconv.Itoa(p.step()), "build 4")
	p.click("#leave")
	equal(t, "the field is back", p.visible(hook("input")), true)

	p.visit("embed", "1", "stage", "decode", "step", "9")
	equal(t, "embedded field and tree", []bool{p.visible(hook("input")), p.visible(hook("tree"))}, []bool{false, true})
}

func TestWhatIsTypedWhileLoadingIsKept(t *testing.T) {
	t.Parallel()
	p := open(t, "", untilState("loading"), holdProgram)
	equal(t, "pre-rendered nodes", p.count(hook("tree")+" [data-node]"), 9)
	p.fill(hook("input"), "abb")
	p.eval("release()")
	p.waitForState("ready")
	equal(t, "counts", p.counts(), map[string]string{"a": "1", "b": "2"})
}

func TestNarrationLinksToTheTerms(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "codes", "step", "0"))
	p.click(hook("narration") + " [data-arg=term-prefix-free]")
	p.says("#terms :focus", "No code is the start of another")
	p.press("Escape")
	equal(t, "the terms still show", p.visible("#terms"), false)
}
