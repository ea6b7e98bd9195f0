package e2e

import "testing"

func TestPhoto(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files"))
	baseline := readFile(t, goSource(t, "image/testdata/video-001.q50.420.jpeg")) // 150 × 103
	show := func(name, data string) {
		p.pick(tempFile(t, name, data))
		p.waitFor(`document.body.innerText.includes(` + quote(name) + `)`)
		p.settle()
	}
	show("baseline.jpg", baseline)
	equal(t, "format", p.data(hook("inspection"))["format"], "jpeg")
	equal(t, "tables", p.data(hook("inspection"))["tables"], "4")
	p.says(hook("narration"), "completes the block")
	p.waitFor(`getComputedStyle(` + element("#spot") + `).backgroundImage.includes("blob:")`)

	p.click("#spot")
	p.says(".specimen", "column 10, row 7")
	p.press("ArrowRight")
	p.press("ArrowUp")
	p.says(".specimen", "column 11, row 6")
	p.click(`[aria-label=Component] button:last-child`)
	p.says(".specimen", "Cr block", "column 6, row 3")

	// A branch opened in the large AC tree must not be looked for in the small DC tree.
	p.click(".wedge")
	p.click(`[data-do=start]`)
	p.says(hook("narration"), "DC table 1")

	p.choose("#setting-dht", "2")
	p.says(hook("narration"), "AC table 0", "is reserved")
	equal(t, "reserved leaves", p.count(".leaf.ghost"), 1)

	show("progressive.jpg", readFile(t, goSource(t, "image/testdata/video-001.progressive.jpeg")))
	equal(t, "tables", p.data(hook("inspection"))["tables"], "10")
	p.choose("#setting-dht", "10")
	p.says(hook("narration"), "in place of an earlier one", "one bit of precision")

	show("cut.jpg", baseline[:2000])
	p.says("body", "Reading stopped at byte 2,000")
	equal(t, "grids", p.count(hook("coefficients")), 1)
}

func TestProgressivePhoto(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files", "sample", "progressive"))
	p.says(hook("narration"), "Scan 2 of 10")
	p.waitFor(`getComputedStyle(` + element("#spot") + `).backgroundImage.includes("blob:")`)
	p.click(".file-map button:last-of-type")
	p.says(hook("narration"), "of 10 adds a bit of precision")
	p.choose("#setting-jpeg-scan", "3")
	p.says(".specimen", "Cr block")
}
