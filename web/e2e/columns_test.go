package e2e

import "testing"

func TestTheColumnMethod(t *testing.T) {
	t.Parallel()
	p := open(t, link("table", "A 0.4, B 0.2, C 0.2, D 0.1, E 0.1"))
	p.click("#options summary")
	p.says(".presets", "high as possible", "variance 0.16", "low as possible", "variance 1.36")
	p.click(".presets .wide")
	p.waitForKey("columns", "1")
	p.click("#options summary")
	equal(t, "codes", p.codes(), map[string]string{"A": "00", "B": "10", "C": "11", "D": "010", "E": "011"})
	equal(t, "last step", p.step(), 8)
	equal(t, "weights in the four columns", p.count(hook("columns")+" [data-node]"), 5+4+3+2)

	p.visit("columns", "1", "step", "1")
	p.click("#switch-heap")
	equal(t, "columns beside the heap", p.visible(hook("columns")), false)
	p.click("#switch-columns")
	equal(t, "weights after one merge", p.count(hook("columns")+" [data-node]"), 5+4)
}
