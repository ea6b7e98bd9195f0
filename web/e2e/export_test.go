package e2e

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"image/png"
	"strings"
	"testing"
)

// catchDownloads keeps what the page would save, in place of saving it.
const catchDownloads = `{
	const create = URL.createObjectURL;
	URL.createObjectURL = blob => { window.saved = blob; return create(blob); };
	HTMLAnchorElement.prototype.click = () => {};
}`

// download presses an export's button, with the menu closed, and returns the file.
func (p *page) download(format string) []byte {
	p.t.Helper()
	p.eval("window.saved = null; " + element(hook("export-"+format)) + ".click()")
	p.waitFor("window.saved !== null")
	file, err := base64.StdEncoding.DecodeString(eval[string](p, `saved.arrayBuffer().then(data => btoa(Array.from(new Uint8Array(data), b => String.fromCharCode(b)).join('')))`))
	if err != nil {
		p.t.Fatal(err)
	}
	return file
}

func TestExport(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", classic), dark, beforeLoad(catchDownloads))
	p.part("pictures", exportPictures)
	p.part("tables", exportTables)
	p.part("print", exportPrint)
}

func exportPictures(t *testing.T, p *page) {
	var size struct {
		Width  int `xml:"width,attr"`
		Height int `xml:"height,attr"`
	}
	var svg []byte
	for _, stage := range learnStages {
		p.visit("text", "<&\"\x00\x01\uffff🙂<<", "stage", stage, "step", "2")
		svg = p.download("svg")
		if err := xml.Unmarshal(svg, &size); err != nil {
			t.Fatalf("%s: %v", stage, err)
		}
		for part, want := range map[string]bool{">NUL<": true, ">&lt;<": true, "rgb(31, 36, 48)": true, "var(": false, "class=": false, "href": false} {
			equal(t, stage+" holds "+part, bytes.Contains(svg, []byte(part)), want)
		}
	}
	p.focus(hook("tree"))
	before := p.data(hook("tree"))["shot"]
	for range 6 {
		p.press("-")
	}
	equal(t, "zoomed out", p.data(hook("tree"))["shot"] != before, true)
	equal(t, "the picture from afar", string(p.download("svg")), string(svg))

	picture, err := png.Decode(bytes.NewReader(p.download("png")))
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "size", [2]int{picture.Bounds().Dx(), picture.Bounds().Dy()}, [2]int{2 * size.Width, 2 * size.Height})
	red, _, _, alpha := picture.At(0, 0).RGBA()
	equal(t, "corner", [2]uint32{red, alpha}, [2]uint32{0xffff, 0xffff})
}

func exportTables(t *testing.T, p *page) {
	for _, format := range []string{"csv", "json"} {
		p.visit("text", "== \"é\"\x00\\,\n", "unit", "byte", "zero", "second")
		want, file := p.rows(), string(p.download(format))
		p.visit("text", "other")
		p.openFile("codes."+format, file)
		p.says(hook("notice"), "is a code table")
		equal(t, "opened "+format, p.rows(), want)

		p.visit("table", "a 1")
		p.paste(file)
		equal(t, "pasted "+format, p.rows(), want)

		p.visit("text", "== \"é\"\x00\\,\n", "unit", "byte", "stage", "check")
		p.fill(answerField, file)
		equal(t, "verdict", p.data(hook("verdict"))["verdict"], "huffman")
	}
	equal(t, "DOT", strings.HasPrefix(string(p.download("dot")), "digraph"), true)
	equal(t, "TikZ", strings.Contains(string(p.download("tikz")), `\begin{tikzpicture}`), true)
}

func exportPrint(t *testing.T, p *page) {
	p.visit("text", classic)
	for _, start := range []string{"window.print = () => { window.printed = true }; " + element(hook("export-print")) + ".click()", "dispatchEvent(new Event('beforeprint'))"} {
		p.eval(start)
		p.waitFor("window.printed === true")
		sheet := eval[string](p, element("#print")+".textContent")
		for _, phrase := range []string{classic, "Merge 1:", "Merge 4:", "Total 23 bits"} {
			equal(t, phrase, strings.Contains(sheet, phrase), true)
		}
		p.eval("dispatchEvent(new Event('afterprint'))")
		equal(t, "sheets left", p.count("#print"), 0)
	}
}
