package e2e

import (
	"strconv"
	"testing"
	"time"
)

// timePaste replaces a field's text by the clipboard's. It returns the time from the key
// to the end of the first frame that is painted once a condition holds.
func (p *page) timePaste(field, shown string) float64 {
	p.focus(field)
	p.eval(element(field) + ".select()")
	p.eval(`void (globalThis.timed = new Promise(done => addEventListener('keydown', () => {
		const start = performance.now(), painted = new MessageChannel();
		painted.port1.onmessage = () => done(performance.now() - start);
		const frame = () => (` + shown + `) ? painted.port2.postMessage(0) : requestAnimationFrame(frame);
		requestAnimationFrame(frame);
	}, {once: true, capture: true})))`)
	p.command("paste")
	return eval[float64](p, "timed")
}

// BenchmarkPaste compares the first paste into a page just loaded with the same paste into a bare textarea.
func BenchmarkPaste(b *testing.B) {
	const reading = 1500 * time.Millisecond // from the page being ready to the key
	for _, size := range []int{2000, 100_000, 1_000_000} {
		b.Run(strconv.Itoa(size/1000)+"KB", func(b *testing.B) {
			text := book(b, size)
			var ours, theirs []float64
			for range rounds(b, 7) {
				p := open(b, "")
				p.focus(hook("input"))
				p.copyText(text)
				time.Sleep(reading)
				ours = append(ours, p.timePaste(hook("input"), element(hook("summary"))+".dataset.symbols !== '11'"))
				p.settle()
				symbols := p.figure("symbols")
				p.eval("location.replace('about:blank')")

				bare := newPage(b, "about:blank")
				bare.emulate(settings{width: 1366, height: 768})
				bare.eval(`document.body.innerHTML = '<textarea cols=80 rows=3></textarea>'`)
				time.Sleep(reading)
				pasted := element("textarea") + ".value"
				theirs = append(theirs, bare.timePaste("textarea", pasted+" !== ''"))
				equal(b, "the same paste", symbols, eval[string](bare, "String([..."+pasted+"].length)"))
				bare.eval(pasted + " = ''")
			}
			report(b, map[string]float64{"page-ms": median(ours), "bare-ms": median(theirs), "ratio": median(ours) / median(theirs)})
		})
	}
}
