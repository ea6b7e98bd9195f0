package e2e

import (
	"bytes"
	"compress/gzip"
	"io"
	"strconv"
	"testing"
)

func (p *page) exportedGzip() string {
	p.t.Helper()
	reader, err := gzip.NewReader(bytes.NewReader(p.download("gzip")))
	if err != nil {
		p.t.Fatal(err)
	}
	data, err := io.ReadAll(reader)
	if err != nil {
		p.t.Fatal(err)
	}
	return string(data)
}

func TestRealFiles(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", ""), beforeLoad(catchDownloads))
	p.part("gzip holds the input byte for byte", func(t *testing.T, p *page) {
		equal(t, "empty", p.exportedGzip(), "")
		p.openFile("utf16.txt", "\xff\xfea\x00\r\x00\n\x00")
		equal(t, "a file", p.exportedGzip(), "\xff\xfea\x00\r\x00\n\x00")
	})
	p.part("one click opens it beside the browser's", func(t *testing.T, p *page) {
		p.visit("text", english(1500))
		p.click("#export summary")
		p.click(hook("inspect-gzip"))
		p.says(hook("twins"), "1,500 bytes", "Our gzip", "The browser's")
		equal(t, "tables in ours", p.data(hook("inspection"))["tables"], "3")
		p.click("[data-do=sample][data-arg=browser]")
		equal(t, "inflated", p.data(hook("inspection"))["inflated"], "1500")
	})
	p.part("samples", func(t *testing.T, p *page) {
		for _, format := range []string{"gzip", "zip", "png", "jpeg"} {
			p.visit("stage", "files", "sample", format)
			inspection := p.data(hook("inspection"))
			tables, _ := strconv.Atoi(inspection["tables"])
			equal(t, "format, tables and error", []any{inspection["format"], tables >= 3, p.text(hook("error"))}, []any{format, true, ""})
		}
	})
	p.part("the learner's file goes into the link", func(t *testing.T, p *page) {
		p.visit("text", "abc", "stage", "files")
		p.openFile("a.bin", "\x4b\x04\x00")
		p.reload()
		equal(t, "inflated", p.data(hook("inspection"))["inflated"], "1")
	})
	p.part("another kind is named and offered to Learn", func(t *testing.T, p *page) {
		p.openFile("song", "ID3\x03\x00\x00")
		p.says("#picture", "MP3")
		p.openFile("picture", "GIF89a\x01\x00")
		p.says("#picture", "GIF", "LZW")
		p.click(hook("as-bytes"))
		equal(t, "stage and symbols", p.stage()+" "+p.figure("symbols"), "build 8")
	})
}
