package e2e

import (
	"fmt"
	"testing"
)

const litLines = ".program [aria-current]"

// classicSteps is the length of each stage for the classic text.
var classicSteps = map[string]int{"count": 11, "build": 4, "codes": 5, "encode": 11, "decode": 23}

func TestPlayer(t *testing.T) {
	t.Parallel()
	p := open(t, "", inMotion)
	for _, stage := range learnStages {
		p.part("buttons in "+stage, func(t *testing.T, p *page) { checkButtons(t, p, stage) })
	}
	p.part("keys", checkKeys)
	p.part("scrubber", checkScrubber)
	p.part("play and pause", checkPlayAndPause)
	p.part("speed", checkSpeed)
	p.part("presses in mid-motion", checkPressesInMotion)
	p.part("edges in mid-motion", checkEdgesInMotion)
	p.part("typing in mid-motion", checkTypingInMotion)
}

func checkButtons(t *testing.T, p *page, stage string) {
	last := classicSteps[stage]
	p.click("#tab-" + stage)
	equal(t, "step on arrival", p.step(), last)
	for _, press := range []struct {
		button string
		step   int
	}{{"start", 0}, {"back", 0}, {"next", 1}, {"next", 2}, {"back", 1}, {"end", last}, {"next", last}, {"back", last - 1}} {
		step, sentence := p.step(), p.text(hook("narration"))
		p.click(hook(press.button))
		equal(t, "step after "+press.button, p.step(), press.step)
		equal(t, "narration changed after "+press.button, p.text(hook("narration")) != sentence, press.step != step)
		equal(t, "a line of pseudocode is lit", p.count(litLines) > 0, true)
	}
}

func checkKeys(t *testing.T, p *page) {
	p.visit("stage", "decode", "step", "5")
	for _, focused := range []string{"#tab-decode", hook("timeline"), hook("tree")} {
		p.focus(focused)
		for _, press := range []struct {
			key  string
			step int
		}{{"Home", 0}, {"ArrowRight", 1}, {"End", 23}, {"ArrowLeft", 22}} {
			p.press(press.key)
			equal(t, press.key+" on "+focused, p.step(), press.step)
		}
	}
	p.click(hook("start"))
	p.press(" ")
	equal(t, "playing after Space", p.playing(), true)
	p.press(" ")
	equal(t, "playing after a second Space", p.playing(), false)
}

func checkScrubber(t *testing.T, p *page) {
	p.visit("text", "abacabad", "stage", "decode", "step", "0")
	p.click(hook("timeline"))
	equal(t, "step after a click on the middle", p.step(), 7)
	equal(t, "decoded", p.decoded(), "abac")
	p.click(hook("play"))
	p.choose(hook("timeline"), "3")
	equal(t, "playing after a scrub", p.playing(), false)
	equal(t, "decoded", p.decoded(), "ab")
}

func checkPlayAndPause(t *testing.T, p *page) {
	p.visit("stage", "build")
	step := eval[int](p, element(hook("play"))+".click(), "+element(hook("timeline"))+".valueAsNumber")
	equal(t, "step after Play at the end", step, 0)
	p.waitFor(element(hook("timeline")) + ".valueAsNumber > 0")
	p.click(hook("play"))
	paused := p.step()
	p.eval("new Promise(done => setTimeout(done, 1700))") // longer than a merge takes
	equal(t, "step while paused", p.step(), paused)
	equal(t, "playing", p.playing(), false)
}

// At 1× this text takes over half an hour, so reaching the end shows that the speed took hold.
func checkSpeed(t *testing.T, p *page) {
	p.visit("text", english(1000), "stage", "decode", "step", "0")
	p.click(hook("play"))
	p.setSpeed("Max")
	p.waitFor(element(hook("play")) + ".textContent === 'Play'")
	equal(t, "decoded", p.decoded(), english(1000))
	p.setSpeed("1×")
}

// places lists where each node of the tree is drawn.
var places = elements(hook("tree")+" .node") + `.map(node => {
	const {e, f} = node.transform.baseVal.getItem(0).matrix;
	return node.id + ' ' + e.toFixed(1) + ' ' + f.toFixed(1);
}).sort().join()`

// atRest is true once every node has reached the place that it is heading for.
var atRest = elements(hook("tree")+" .node") + `.every(node => {
	const {e, f} = node.transform.baseVal.getItem(0).matrix, [x, y] = node.dataset.at.split(' ');
	return Math.hypot(e - x, f - y) < 0.001;
})`

func checkPressesInMotion(t *testing.T, p *page) {
	p.visit("stage", "build", "step", "2")
	p.waitFor(atRest)
	want := eval[string](p, places)
	p.click(hook("start"))
	for _, button := range []string{"next", "next", "next", "back", "back", "next"} {
		p.click(hook(button))
	}
	equal(t, "step", p.step(), 2)
	p.waitFor(element(litLines) + ".textContent.includes('back') && " + atRest)
	equal(t, "places of the nodes", eval[string](p, places), want)
}

// widestGap is the furthest that an end of an edge is from its node.
var widestGap = `Math.max(0, ...` + elements("[data-joins]") + `.flatMap(edge => edge.dataset.joins.split(' ', 2).map((id, i) => {
	const {e, f} = document.getElementById(id).transform.baseVal.getItem(0).matrix;
	const end = axis => edge.querySelector('line').getAttribute(axis + (i + 1));
	return Math.hypot(e - end('x'), f - end('y'));
})))`

// checkTypingInMotion has edges change hands while they are on their way.
func checkTypingInMotion(t *testing.T, p *page) {
	for _, text := range []string{"ABRACADABRA!", "ARBADACARBA", "CBRACADABRA", "BARACADABRA"} {
		p.visit("text", classic, "stage", "build", "step", "1")
		gap := eval[float64](p, fmt.Sprintf(`(async () => {
			%s.click();
			await new Promise(done => setTimeout(done, 60));
			Object.assign(%s, {value: %s}).dispatchEvent(new Event('input'));
			do await new Promise(requestAnimationFrame); while (!(%s));
			return %s;
		})()`, element(hook("end")), element(hook("input")), quote(text), atRest, widestGap))
		if gap > 0.5 {
			t.Errorf("after typing %q an edge is %.1f px from its node", text, gap)
		}
	}
}

func checkEdgesInMotion(t *testing.T, p *page) {
	p.visit("stage", "build", "step", "1")
	p.waitFor(atRest)
	seen := eval[struct {
		Moving int
		Gap    float64
		Beats  []string
	}](p, fmt.Sprintf(`(async () => {
		const beats = new Set();
		let Moving = 0, Gap = 0;
		%s.click();
		do {
			await new Promise(requestAnimationFrame);
			beats.add(%s.textContent.trim());
			Moving += !(%[3]s);
			Gap = Math.max(Gap, %[4]s);
		} while (!beats.has('put the new tree back') || !(%[3]s));
		return {Moving, Gap, Beats: [...beats]};
	})()`, element(hook("next")), element(litLines), atRest, widestGap))
	equal(t, "beats", seen.Beats, []string{"a ← take the lightest", "join a (0) and b (1)", "put the new tree back"})
	if seen.Moving == 0 || seen.Gap > 0.5 {
		t.Errorf("in %d frames of motion an edge was up to %.1f px from its node", seen.Moving, seen.Gap)
	}
}
