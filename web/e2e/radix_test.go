package e2e

import "testing"

func TestRadix(t *testing.T) {
	t.Parallel()
	p := open(t, link("table", "a 35\nb 25\nc 15\nd 12\ne 8\nf 5", "stage", "radix"))
	equal(t, "average", p.data(hook("figures"))["average"], "1.53")
	equal(t, "dummies", p.count("#tree-frame .ghost"), 1)

	p.focus(hook("tree"))
	for _, key := range []string{"ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight"} {
		p.press(key)
	}
	p.says(".node:focus > title", "weight 40, path 2")

	p.choose("#setting-digits", "6")
	equal(t, "average with a digit for each symbol", p.data(hook("figures"))["average"], "1")
	p.click(".radix-tools .segments button")
	equal(t, "step", p.step(), 0)
	p.click(hook("narration") + " .link")
	p.says(hook("narration"), "4 branches are wasted")
}
