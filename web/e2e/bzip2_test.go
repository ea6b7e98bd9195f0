package e2e

import "testing"

func TestBzip2(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files", "sample", "bzip2"))
	p.says(".passage", "The keeper of the lighthouse")
	equal(t, "format", p.data(hook("inspection"))["format"], "bzip2")

	p.click(hook("selectors") + " button:last-child")
	p.says(hook("narration"), "starts.", "in table", "would spend")

	p.click(`[aria-label=View] button:last-child`)
	p.says(hook("narration"), "banana")
}
