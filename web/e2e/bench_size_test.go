package e2e

import (
	"slices"
	"strconv"
	"strings"
	"testing"
)

// timeAfter starts a clock at the next event of a type. When the page is ready and has
// painted, globalThis.timed resolves to the time taken and the longest pause of the page.
func (p *page) timeAfter(event string) {
	p.eval(`void (globalThis.timed = new Promise(done => addEventListener(` + quote(event) + `, () => {
		const start = performance.now(), pulse = new MessageChannel();
		let last = start, Longest = 0;
		pulse.port1.onmessage = () => {
			const now = performance.now();
			Longest = Math.max(Longest, now - last);
			last = now;
			if (document.documentElement.dataset.state === 'busy') return pulse.port2.postMessage(0);
			requestAnimationFrame(() => setTimeout(() => done({Took: performance.now() - start, Longest})));
		};
		pulse.port2.postMessage(0);
	}, {once: true, capture: true})))`)
}

type timing struct{ Took, Longest float64 }

// BenchmarkSeek compares a step and a scrub in 1 KB with those in the same text repeated to 10 MB.
func BenchmarkSeek(b *testing.B) {
	text := english(1000)
	small, large := tempFile(b, "small.txt", text), tempFile(b, "large.txt", strings.Repeat(text, 10_000))
	for _, stage := range []string{"count", "encode", "decode"} {
		b.Run(stage, func(b *testing.B) {
			var pages [2]*page
			var steps, scrubs [2][]float64
			for i, file := range []string{small, large} {
				pages[i] = open(b, link("stage", stage))
				pages[i].pick(file)
				pages[i].settle()
			}
			for round := range rounds(b, 15) {
				for i, p := range pages {
					scrubs[i] = append(scrubs[i], p.timeEvent("", `const timeline = `+element(hook("timeline"))+`;
						timeline.value = Math.floor(timeline.max * (`+strconv.Itoa(round)+` * 0.618 % 1));
						timeline.dispatchEvent(new Event('input', {bubbles: true}))`).Drawn)
					steps[i] = append(steps[i], p.timeEvent("", element(hook("next"))+".click()").Drawn)
				}
			}
			report(b, map[string]float64{
				"step-10MB-ms": median(steps[1]), "step-ratio": median(steps[1]) / median(steps[0]),
				"scrub-10MB-ms": median(scrubs[1]), "scrub-ratio": median(scrubs[1]) / median(scrubs[0]),
			})
		})
	}
}

var watchMemory = beforeLoad(`{
	const instantiate = WebAssembly.instantiateStreaming;
	WebAssembly.instantiateStreaming = async (...args) => {
		const result = await instantiate(...args);
		globalThis.memory = result.instance.exports.mem;
		return result;
	};
}`)

func (p *page) timeOpening(path string) timing {
	p.timeAfter("change")
	p.pick(path)
	return eval[timing](p, "timed")
}

// BenchmarkOpen opens 1 MB and 10 MB twenty times each. Two files take turns, for the same one is not read again.
func BenchmarkOpen(b *testing.B) {
	const loads = 20
	for _, unit := range []string{"char", "word"} {
		b.Run(unit, func(b *testing.B) {
			metrics := map[string]float64{}
			for b.Loop() {
				for name, size := range map[string]int{"1MB": 1e6, "10MB": 1e7} {
					p, text := open(b, link("unit", unit), watchMemory), book(b, size)
					paths := []string{tempFile(b, "book.txt", text), tempFile(b, "book.txt", text[1:])}
					var times, pauses []float64
					for load := 1; load <= loads; load++ {
						t := p.timeOpening(paths[load%2])
						times, pauses = append(times, t.Took), append(pauses, t.Longest)
						if load%10 == 0 {
							metrics[name+"-memory-MB@"+strconv.Itoa(load)] = eval[float64](p, "memory.buffer.byteLength / 1e6")
						}
					}
					metrics[name+"-ms"], metrics[name+"-longest-pause-ms"] = median(times), slices.Max(pauses)
					metrics[name+"-usual-pause-ms"] = median(pauses)
				}
			}
			metrics["ratio"] = metrics["10MB-ms"] / metrics["1MB-ms"]
			report(b, metrics)
		})
	}
}
