package e2e

import "testing"

func TestFaxOfTheInput(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files", "sample", "fax", "text", "HUFF"))
	p.says(hook("narration"), "completes the row", "240 pixels")
	found := p.data(hook("inspection"))
	equal(t, "format", found["format"], "tiff")
	equal(t, "a blank page", found["black"] == "0", false)

	p.click("#spot")
	p.press("ArrowDown")
	p.click(`[data-do=start]`)
	p.says(hook("narration"), "starts in byte", "the white code reads first")
	equal(t, "pixels known at the start", p.data(hook("pixels"))["known"], "0")
}
