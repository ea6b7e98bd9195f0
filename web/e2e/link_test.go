package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
)

func TestLinks(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", "abacabad", "stage", "decode", "step", "4", "bits", "001 1 01", "unknown", "1"))
	p.part("read", checkLinkIsRead)
	p.part("kept current", checkLinkIsCurrent)
	p.part("current in steady typing", checkLinkInSteadyTyping)
	p.part("bad values", checkBadLinks)
}

func checkLinkIsRead(t *testing.T, p *page) {
	equal(t, "text", p.value(hook("input")), "abacabad")
	equal(t, "stage", p.stage(), "decode")
	equal(t, "step", p.step(), 4)
	equal(t, "bits", p.value(ownBits), "001 1 01")
	equal(t, "decoded", p.decoded(), "da")
	equal(t, "playing", p.playing(), false)
	equal(t, "notice", p.text(hook("notice")), "")
}

func checkLinkIsCurrent(t *testing.T, p *page) {
	const text = "a+b &c=#%é🙂"
	entries := eval[int](p, "history.length")
	p.fill(hook("input"), "")
	p.typeText(text)
	p.waitForKey("text", text)
	p.waitForKey("bits", "")
	p.click("#tab-encode")
	p.waitForKey("stage", "encode")
	p.waitForKey("step", "end")
	// More changes than a browser lets a page make to its address.
	p.eval("for (let i = 0; i < 110; i++) for (const name of ['start', 'next']) document.querySelector(`[data-testid=${name}]`).click()")
	p.click(hook("next"))
	p.waitForKey("step", "2")
	equal(t, "entries in the history", eval[int](p, "history.length"), entries)

	p.do(chromedp.Reload())
	p.waitForState("ready")
	equal(t, "text after a reload", p.value(hook("input")), text)
	equal(t, "stage after a reload", p.stage(), "encode")
	equal(t, "step after a reload", p.step(), 2)
}

func checkBadLinks(t *testing.T, p *page) {
	for _, c := range []struct{ key, value string }{
		{"stage", "nowhere"}, {"step", "-1"}, {"step", "two"}, {"step", "1.5"}, {"step", "99"}, {"step", "99999999999999999999"},
	} {
		p.visit("text", classic, c.key, c.value)
		p.says(hook("notice"), c.key, c.value)
		equal(t, "stage with "+c.value, p.stage(), "build")
		equal(t, "step with "+c.value, p.step(), 4)
	}
	p.fill(hook("input"), "new")
	equal(t, "notice after new input", p.text(hook("notice")), "")
}

// checkLinkInSteadyTyping types without a pause until the address has caught up twice, which it must do unasked.
func checkLinkInSteadyTyping(t *testing.T, p *page) {
	p.visit("text", classic)
	p.focus(hook("input"))
	seen := eval[int](p, `(async () => {
		const addresses = new Set([location.hash]);
		for (let keys = 0; keys < 200 && addresses.size < 3; keys++) {
			document.execCommand('insertText', false, 'x');
			await new Promise(done => setTimeout(done, 30));
			addresses.add(location.hash);
		}
		return addresses.size;
	})()`)
	equal(t, "addresses", seen, 3)
}
