package e2e

import "testing"

func TestWhy(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "why", "step", "3"))
	outcome := func() string { return p.data(".outcome")["outcome"] }
	equal(t, "codes given away", p.count(hook("code-table")), 0)
	equal(t, "sizes given away", p.visible(hook("summary")), false)
	equal(t, "the short codes", outcome(), "ambiguous")

	p.click("#code-1")
	p.press("End")
	p.typeText("x")
	equal(t, "step after an edit", p.step(), 5)
	equal(t, "field", p.value("#code-1"), "1x")
	equal(t, "focus", eval[string](p, "document.activeElement.id"), "code-1")
	p.says("#code-fault", "B", "“x”")

	for field, code := range map[string]string{"#code-1": "100", "#code-2": "101", "#code-3": "110", "#code-4": "111"} {
		p.fill(field, code)
	}
	equal(t, "the mended codes", outcome(), "best")
	p.says(hook("narration"), "You found it: 23 bits")
	p.waitForKey("try", "0.100.101.110.111")

	p.click(".codebook .restart")
	equal(t, "the codes to start from", outcome(), "readable")
}
