package e2e

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"testing"
)

// A frameTime is how long the page takes over an event, in milliseconds.
type frameTime struct {
	// Drawn runs from the event, through any slices of work that it starts, to the end of a forced layout.
	Drawn float64
	// Painted adds the time that the page's thread spends on the next frame, but not the wait for that frame.
	Painted float64
}

// timeEvent times an event inside the page. prepare and fire are JavaScript statements.
func (p *page) timeEvent(prepare, fire string) frameTime {
	p.t.Helper()
	return eval[frameTime](p, fmt.Sprintf(`(async () => {
		const root = document.documentElement;
		{ %s }
		// A quick typist's pause, in which the last frame is painted.
		await new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn, 150)));
		const start = performance.now();
		{ %s }
		if (root.dataset.state === 'busy') await new Promise(done => {
			const observer = new MutationObserver(() => { observer.disconnect(); done(); });
			observer.observe(root, {attributeFilter: ['data-state']});
		});
		root.getBoundingClientRect();
		const Drawn = performance.now() - start;
		if (root.dataset.state !== 'ready') throw new Error('the page is ' + root.dataset.state);
		await new Promise(requestAnimationFrame);
		const frameStart = performance.now();
		await scheduler.postTask(() => {}, {priority: 'user-blocking'}); // the first task after the frame
		return {Drawn, Painted: Drawn + performance.now() - frameStart};
	})()`, prepare, fire))
}

// rounds numbers the samples of a benchmark. There are so many in each loop, for a second's worth would be too few.
func rounds(b *testing.B, each int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for first := 0; b.Loop(); first += each {
			for round := first; round < first+each; round++ {
				if !yield(round) {
					return
				}
			}
		}
	}
}

// reportTimes takes a sample on each round of a benchmark, and reports the medians and the 95th percentile.
func reportTimes(b *testing.B, sample func(round int) frameTime) {
	b.Helper()
	var drawn, painted []float64
	for round := range rounds(b, 52) {
		time := sample(round)
		drawn, painted = append(drawn, time.Drawn), append(painted, time.Painted)
	}
	report(b, map[string]float64{"median-ms": median(drawn), "p95-ms": percentile(drawn, 0.95), "painted-ms": median(painted)})
}

func percentile(samples []float64, share float64) float64 {
	return slices.Sorted(slices.Values(samples))[int(math.Ceil(share*float64(len(samples))))-1]
}

func median(samples []float64) float64 { return percentile(samples, 0.5) }

func report(b *testing.B, metrics map[string]float64) {
	b.ReportMetric(0, "ns/op") // it would count the talk with the browser
	for unit, value := range metrics {
		b.ReportMetric(value, unit)
	}
}
