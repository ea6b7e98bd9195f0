package e2e

import "testing"

func TestSizeLesson(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "size"))
	p.says("#picture", "88 bits", "33 bits", "23 bits", "77 bits", "78 bits", "88 ÷ (23 + 55) ≈ 1.13")
	equal(t, "saved against ASCII", p.data(hook("figures"))["saved7"], "54")
	p.click(".tools button:nth-child(2)")
	p.says(hook("narration"), "55 bits", "from 10 symbols")
	p.waitForKey("cost", "table")
	p.visit("stage", "size", "cost", "padding", "step", "0")
	equal(t, "the phantom", p.text(".meaning.bad"), "A")
	p.click(hook("end"))
	p.says(hook("narration"), "END", "28 bits instead of 23")
	p.visit("stage", "size", "cost", "time")
	p.says(hook("narration"), "12 heap operations")
}
