package e2e

import "testing"

func TestAdaptive(t *testing.T) {
	t.Parallel()
	const published = "00000101000100000110001011010110001010" // Sayood's example
	p := open(t, link("text", "aardvark", "stage", "adaptive"))
	equal(t, "bits", p.data(hook("adaptive-bits"))["bits"], published)
	equal(t, "bits on show", p.text(".all-bits"), published)
	p.says(hook("adaptive-totals"), "38 bits")
	equal(t, "the encoder's leaves", p.count("#tree-frame .leaf"), 6)
	equal(t, "the decoder's tree", p.text("#decoder-frame .node"), p.text("#tree-frame .node"))

	p.click(hook("back"))
	equal(t, "bits before k", p.data(hook("adaptive-bits"))["bits"], published[:29])
	p.says(hook("narration"), "seen before")

	p.visit("text", english(3000), "stage", "adaptive")
	equal(t, "last step", p.step(), 2000)
	p.says("body", "Only the first 2,000 of 3,000 symbols")
}
