package e2e

import (
	"fmt"
	"html"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"huffman-tutor/web/internal/site"
)

// refusing defines what the scripts of these tests put in the place of a browser's service.
var refusing = beforeLoad(`
	window.refuse = () => { throw new DOMException('refused', 'SecurityError') };
	window.reject = async () => refuse();`)

// waitForToast waits for a passing message.
func (p *page) waitForToast(phrase string) {
	p.t.Helper()
	p.waitFor(element("#toast") + ".textContent.includes(" + quote(phrase) + ")")
}

// stillWorks checks that the page answers to a new link and a step.
func (p *page) stillWorks() {
	p.t.Helper()
	p.visit("text", classic, "step", "1")
	p.click(hook("next"))
	equal(p.t, "step after the refusal", p.step(), 2)
}

func TestRefusalsAreTold(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", classic), refusing)
	for _, c := range []struct{ name, script, button, message string }{
		{"clipboard rejects", "navigator.clipboard.writeText = reject; document.execCommand = () => false",
			"copy-link", "did not allow copying"},
		{"clipboard throws", "navigator.clipboard.writeText = document.execCommand = refuse",
			"copy-link", "did not allow copying"},
		{"download", "HTMLAnchorElement.prototype.click = refuse", "export-csv", "did not allow saving huffman"},
		{"canvas", "HTMLCanvasElement.prototype.toBlob = refuse", "export-png", "could not make a PNG"},
		{"picture", "URL.createObjectURL = refuse", "export-svg", "did not allow saving huffman-tree.svg"},
		{"print throws", "window.print = refuse", "export-print", "did not allow printing"},
		{"print is ignored", "window.print = () => {}", "export-print", "has not opened its print dialog"},
		{"full screen rejects", "Element.prototype.requestFullscreen = reject", "present", "did not allow full screen"},
		{"full screen is missing", "delete Element.prototype.requestFullscreen", "present", "did not allow full screen"},
	} {
		p.part(c.name, func(_ *testing.T, p *page) {
			p.reload()
			p.eval("{" + c.script + "}; " + element(hook(c.button)) + ".click()")
			p.waitForToast(c.message)
			p.stillWorks()
		})
	}
}

func TestRefusedDatabase(t *testing.T) {
	t.Parallel()
	p := open(t, "", refusing, beforeLoad("indexedDB.open = refuse"))
	p.paste(english(70_000))
	p.waitForToast("a reload may lose this long input")
	equal(t, "symbols", p.figure("symbols"), "70000")
	p.visit("kept", "earlier")
	p.waitForToast("does not allow reading")
	p.stillWorks()

	p.eval("void delete indexedDB.open")
	p.paste(english(80_000))
	p.waitFor("indexedDB.databases().then(all => window.opened = all.length > 0), window.opened")
}

func TestRefusedCompression(t *testing.T) {
	t.Parallel()
	p := open(t, "", beforeLoad("delete window.CompressionStream"))
	p.paste(english(3000))
	p.waitForToast("could not compress")
	p.visit("stage", "files", "sample", "browser")
	p.waitForToast("could not make this sample")
	p.stillWorks()
}

func TestRefusedHistory(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "codes", "step", "1"), refusing, catchCopies)
	p.eval("void (history.replaceState = history.pushState = refuse)")
	p.click(hook("next"))
	p.waitForToast("did not allow updating the address")
	equal(t, "step", p.step(), 2)
	equal(t, "the copied link has the step", strings.Contains(p.copyLink(), "step=2"), true)
	p.click("#place-predict")
	equal(t, "stage", p.stage(), "predict")

	// The history catches up unasked, with the entry that it missed.
	p.eval("delete history.replaceState; void delete history.pushState")
	p.waitForKey("stage", "predict")
	p.eval("history.back()")
	p.waitFor(element("#tab-codes[aria-current]"))
	equal(t, "step after Back", p.step(), 2)
}

// safariQuota counts the history calls of all the frames of a page, and throws as Safari does.
// The page's clock and timers run ten times as fast, so that 30 of its seconds take 3.
var safariQuota = beforeLoad(`{
	const now = performance.now.bind(performance), later = setTimeout;
	performance.now = () => 10 * now();
	window.setTimeout = (task, wait = 0, ...args) => later(task, wait / 10, ...args);
	if (window === top) Object.assign(window, {calls: [], mostCalls: 0});
	for (const name of ['pushState', 'replaceState']) {
		const call = history[name].bind(history);
		history[name] = (...args) => {
			top.calls = [...top.calls, Date.now()].filter(time => time > Date.now() - 3000);
			top.mostCalls = Math.max(top.mostCalls, top.calls.length);
			if (top.calls.length > 100) throw new DOMException('more than 100 times per 30 seconds', 'SecurityError');
			call(...args);
		};
	}
}`)

// repeatFor40s runs a script again and again for 40 seconds of the clock of safariQuota.
func (p *page) repeatFor40s(script string) {
	p.t.Helper()
	p.eval(`(async () => {
		for (const end = performance.now() + 40_000; performance.now() < end; ) {
			` + script + `;
			await new Promise(done => setTimeout(done, 50));
		}
	})()`)
}

func (p *page) historyCallsAtMost(most int) {
	p.t.Helper()
	calls := eval[int](p, "mostCalls")
	p.t.Logf("at most %d history calls in 30 seconds", calls)
	if calls == 0 || calls > most {
		p.t.Errorf("%d history calls in 30 seconds, want 1 to %d", calls, most)
	}
}

func TestHistoryQuota(t *testing.T) {
	t.Parallel()
	long := link("text", english(1500), "stage", "decode", "step", "0")
	t.Run("a long play", func(t *testing.T) {
		p := open(t, long, safariQuota)
		p.setSpeed("4×")
		p.click(hook("play"))
		p.repeatFor40s("")
		equal(t, "playing", p.playing(), true)
		p.historyCallsAtMost(35)
		p.click(hook("play"))
		p.waitForKey("step", fmt.Sprint(p.step()))
	})
	t.Run("restless clicking", func(t *testing.T) {
		p := open(t, "", safariQuota)
		p.repeatFor40s(`for (const id of ['place-predict', 'place-build']) document.getElementById(id).click()`)
		p.historyCallsAtMost(65)
		p.click("#place-predict")
		p.waitForKey("stage", "predict")
	})
	t.Run("four embeds playing", func(t *testing.T) {
		p := openURL(t, coursePage(t, 4, long+"&embed=1"), safariQuota)
		const frames = "Array.from(window.frames, frame => frame.document)"
		p.waitFor(frames + ".every(frame => frame.documentElement?.dataset.state === 'ready')")
		p.eval(`for (const frame of ` + frames + `) {
			const speed = frame.querySelector('[data-testid=speed]'), play = frame.querySelector('[data-testid=play]');
			speed.value = [...speed.options].find(option => option.text === '4×').value;
			speed.dispatchEvent(new Event('input', {bubbles: true}));
			play.focus();
			play.click();
		}`)
		p.repeatFor40s("")
		p.historyCallsAtMost(45)
		equal(t, "all still play", eval[bool](p, frames+`.every(frame => frame.documentElement.dataset.state !== 'failed' &&
			frame.querySelector('[data-testid=play]').textContent.includes('Pause') &&
			frame.querySelector('[data-testid=timeline]').value > 0)`), true)
	})
}

// coursePage returns the address of a page that shows a link in some frames, all from one host.
func coursePage(t *testing.T, frames int, fragment string) string {
	host := newPlainHost(t)
	tutor := host.upload("/tutor/", builtFiles(t, "identity"))
	frame := `<iframe width="600" height="360" src="` + html.EscapeString(tutor+fragment) + `"></iframe>`
	course := `<!doctype html><html data-state="ready"><link rel="icon" href="data:,">` + strings.Repeat(frame, frames)
	return host.upload("/course/", site.Files{"index.html": []byte(course)})
}

// A real sandbox refuses downloads and printing without a word, and hides a stylesheet's rules unless it is asked.
func TestExportsInASandbox(t *testing.T) {
	t.Parallel()
	tutor, course := must(siteURL())(t), newPlainHost(t)
	markup := `<!doctype html><link rel="icon" href="data:,">` +
		`<iframe sandbox="allow-scripts" width="1000" height="700" src="` + tutor + `"></iframe>`
	address := course.upload("/", site.Files{"index.html": []byte(markup)})
	p := open(t, "")
	p.do(chromedp.Navigate(address))
	frame := p.isolatedFrame(tutor)
	frame.waitForState("ready")
	for _, c := range []struct{ button, message string }{
		{"export-svg", "If no file arrives"},
		{"export-print", "has not opened its print dialog"},
		{"present", "did not allow full screen"},
	} {
		frame.eval(element(hook(c.button)) + ".click()")
		frame.waitForToast(c.message)
	}
	for _, fault := range p.takeFaults() { // the browser logs what it refuses
		if strings.HasPrefix(fault, "page error") {
			t.Error(fault)
		}
	}
}
