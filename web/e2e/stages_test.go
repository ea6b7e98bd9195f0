package e2e

import (
	"strconv"
	"strings"
	"testing"
)

func TestStages(t *testing.T) {
	t.Parallel()
	// The clipboard is the one thing here that belongs to the visitor's system.
	p := open(t, "", beforeLoad("navigator.clipboard.writeText = async text => { window.copied = text }"))
	p.part("count", checkCount)
	p.part("greyed bits", checkGreyedBits)
	p.part("ties", checkTies)
	p.part("heap", checkHeap)
	p.part("codes", checkCodes)
	p.part("encode", checkEncode)
	p.part("pointing", checkPointing)
	p.part("sizes", checkSizes)
}

func checkCount(t *testing.T, p *page) {
	p.visit("stage", "count", "step", "5")
	equal(t, "symbol under the cursor", p.text(".strip .now"), "C")
	equal(t, "counts so far", strings.Fields(p.text("#bars .figure")), []string{"2", "1", "1", "1"})
	height := element("#bars .fill") + ".getBoundingClientRect().height"
	before := eval[float64](p, height)
	p.click(hook("end"))
	equal(t, "counts", p.text("#bars .figure"), "5 2 2 1 1")
	p.waitFor(height + " > 2 * " + strconv.FormatFloat(before, 'f', 1, 64))
}

func checkGreyedBits(t *testing.T, p *page) {
	// Each code, with a bar after its greyed bits.
	codes := elements(hook("code-table")+" [data-code]") + `.map(row => {
		const grey = row.querySelector('.undecided')?.textContent ?? '';
		return row.dataset.symbol + '=' + grey + '|' + row.querySelector('code').textContent.slice(grey.length);
	}).sort().join(' ')`
	for step, want := range []string{
		"A=0| B=111| C=1100| D=1101| R=10|",
		"A=0| B=111| C=110|0 D=110|1 R=10|",
		"A=0| B=11|1 C=11|00 D=11|01 R=10|",
		"A=0| B=1|11 C=1|100 D=1|101 R=1|0",
		"A=|0 B=|111 C=|1100 D=|1101 R=|10",
	} {
		p.visit("stage", "build", "step", strconv.Itoa(step))
		equal(t, "codes at step "+strconv.Itoa(step), eval[string](p, codes), want)
	}
	p.click(hook("back"))
	colours := eval[int](p, "new Set(['.undecided', '.b0', '.b1'].map(bits => getComputedStyle(document.querySelector('.codes ' + bits)).color)).size")
	equal(t, "colours of greyed bits, 0s and 1s", colours, 3)
}

func checkTies(t *testing.T, p *page) {
	p.visit("step", "2")
	p.says(hook("narration"), "A tie")
	p.visit("text", "abbcccc", "step", "1")
	equal(t, "a tie is claimed", strings.Contains(p.text(hook("narration")), "A tie"), false)
}

func checkHeap(t *testing.T, p *page) {
	p.visit("step", "0")
	equal(t, "heap on show at first", p.visible(hook("heap")), false)
	p.click("#switch-heap")
	equal(t, "step after the switch", p.step(), 0)
	for step := range 5 {
		p.choose(hook("timeline"), strconv.Itoa(step))
		weights := eval[[]int](p, elements(hook("heap")+" li > span")+".map(slot => Number(slot.textContent.split(' ').at(-1)))")
		equal(t, "slots of the array", len(weights), 5-step)
		equal(t, "nodes of the heap's tree", p.count(".heap .node"), 5-step)
		total := 0
		for slot, weight := range weights {
			if total += weight; weight < weights[(slot-1)/2] {
				t.Errorf("%v at step %d is no min-heap", weights, step)
			}
		}
		equal(t, "weight in the heap", total, len(classic))
	}
	p.click("#switch-heap")
	equal(t, "heap on show at last", p.visible(hook("heap")), false)
}

func checkCodes(t *testing.T, p *page) {
	var spelt []string
	for step := range 5 {
		p.visit("stage", "codes", "step", strconv.Itoa(step+1))
		code := p.data(hook("code-table") + " tr.now")["code"]
		p.says(hook("narration"), code)
		equal(t, "lit edges for "+code, p.count(hook("tree")+" .edge.on"), len(code))
		spelt = append(spelt, code)
	}
	equal(t, "codes in the order walked", spelt, []string{"0", "10", "1100", "1101", "111"})
}

func checkEncode(t *testing.T, p *page) {
	tape := func() string { return strings.ReplaceAll(p.text(".tape .cell"), " ", "") }
	p.visit("stage", "encode", "step", "2")
	equal(t, "bits of AB", tape(), "0111")
	equal(t, "lit edges for B", p.count(hook("tree")+" .edge.on"), 3)
	equal(t, "the byte being filled", p.text(".byte.open"), "0111")
	equal(t, "padding before the end", p.count(".padding"), 0)

	p.click(hook("end"))
	equal(t, "bits", tape(), classicBits)
	equal(t, "bytes", p.text(".byte small"), "79 8D 78")
	equal(t, "padding", p.text(".byte .padding"), "0")
	p.says(hook("narration"), "3 bytes", "1 bit of padding")
	p.click("[data-do=stage-copy-bits]")
	equal(t, "copied", eval[string](p, "String(window.copied)"), classicBits)
	p.says("#toast", "Copied")

	p.visit("text", "abababab", "stage", "encode")
	equal(t, "padding of a whole byte", p.count(".padding"), 0)
	p.says(hook("narration"), "no padding")
}

func checkPointing(t *testing.T, p *page) {
	const row = "[data-symbol=B]"
	for _, stage := range learnStages {
		step := "end"
		if stage == "build" {
			step = "0" // while the symbol has a slot of its own in the heap
		}
		p.visit("stage", stage, "heap", "1", "step", step)
		symbol := "[data-sym='" + p.data(row)["sym"] + "']"
		for _, from := range []string{row, "#picture " + symbol} {
			p.hover(from)
			equal(t, stage+": the row is lit", p.count(row+".lit"), 1)
			unlit := eval[[]string](p, elements(symbol)+".filter(e => !e.matches('.lit, :has(.lit)')).map(e => e.outerHTML)")
			equal(t, stage+": left unlit", unlit, []string{})
			equal(t, stage+": other symbols lit", p.count("[data-sym].lit:not("+symbol+")"), 0)
			p.hover("h1")
			equal(t, stage+": lit after leaving", p.count(".lit"), 0)
		}
	}
}

func checkSizes(t *testing.T, p *page) {
	p.visit("text", classic)
	equal(t, "sizes", p.text(".sizes b"), "88 bits 77 bits 23 bits")
	equal(t, "a remark on growth", strings.Contains(p.text(hook("summary")), "Larger"), false)
	p.fill(hook("input"), "abcd")
	equal(t, "sizes", p.text(".sizes b"), "32 bits 48 bits 8 bits")
	p.says(hook("summary"), "Larger than the text", "40 bits", "24")
}
