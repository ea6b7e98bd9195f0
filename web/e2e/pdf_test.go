package e2e

import "testing"

func TestPDF(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files", "sample", "pdf", "pdf-stream", "1"))
	equal(t, "format", p.data(hook("inspection"))["format"], "pdf")
	equal(t, "streams", p.data(hook("inspection"))["streams"], "3")

	p.choose("#setting-pdf-stream", "2")
	p.says(hook("narration"), "completes the block")
	p.waitFor(`getComputedStyle(` + element("#spot") + `).backgroundImage.includes("blob:")`)
	p.click("#spot")
	for range 3 { // from whichever block meets the middle of the picture
		p.press("ArrowLeft")
		p.press("ArrowUp")
	}
	p.says(".specimen", "column 1, row 1")

	p.click(`.pdf-map [title^=Fax]`)
	p.says(".pdf-map", "object 6")
}
