package e2e

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"strconv"
	"testing"
)

func TestInspectDeflate(t *testing.T) {
	t.Parallel()
	text := book(t, 30_000)
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(text[:15_000]))
	_ = w.Flush()
	_, _ = w.Write([]byte(text[15_000:]))
	_ = w.Close()
	file := packed.String()

	p := open(t, link("stage", "files"))
	p.part("a gzip file", func(t *testing.T, p *page) {
		p.openFile("book.gz", file)
		data := p.data(hook("inspection"))
		equal(t, "hook", []string{data["format"], data["tables"], data["inflated"]}, []string{"gzip", "6", strconv.Itoa(len(text))})
		p.says(".map-legend", "literals", "matches", "CRC-32 verified")
		equal(t, "fits the screen", eval[bool](p, "document.documentElement.scrollHeight <= innerHeight"), true)
		p.click(".why button:last-of-type")
		p.says(hook("narration"), "go back")
		equal(t, "arrows", p.count(".written path"), 1)
		p.says("#codes h2", "Distance code")
	})
	p.part("the map and the trees", func(t *testing.T, p *page) {
		p.click(".file-map button")
		equal(t, "step", p.step(), 1)
		p.focus(".file-map button:last-of-type")
		p.press("Enter")
		equal(t, "block", p.value("#block-number"), "2")
		p.says("#codes", "stored block")
		p.click("#block-next")
		p.click(".deflate-tools .segments button:last-child")
		p.says("#codes h2", "Code-length code of block 3")
	})
	p.part("damage", func(t *testing.T, p *page) {
		p.openFile("cut.gz", file[:4000])
		p.says(hook("error"), "At byte 4,000")
		equal(t, "the tree is still there", p.visible(hook("tree")), true)
		p.openFile("wrong.gz", file[:len(file)-8]+"crc?"+file[len(file)-4:])
		p.says(".map-legend", "CRC-32 wrong", "size verified")
	})
	p.part("entries and members", func(t *testing.T, p *page) {
		var archive bytes.Buffer
		w := zip.NewWriter(&archive)
		for _, size := range []int{100, 2000} {
			entry, _ := w.Create("<b>" + strconv.Itoa(size))
			_, _ = entry.Write([]byte(text[:size]))
		}
		_ = w.Close()
		p.openFile("two.zip", archive.String())
		p.choose("#setting-entry", "2")
		equal(t, "inflated", p.data(hook("inspection"))["inflated"], "2000")
		p.says("#setting-entry", "<b>2000")
		p.openFile("twice.gz", file+file)
		p.choose("#setting-entry", "2")
		equal(t, "inflated", p.data(hook("inspection"))["inflated"], strconv.Itoa(2*len(text)))
	})
}
