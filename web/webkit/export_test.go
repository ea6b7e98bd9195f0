//go:build webkit

package webkit

import (
	"bytes"
	"compress/gzip"
	"image/png"
	"io"
	"testing"
)

// catchDownload keeps the next download in window.download. The driver cannot answer the dialog that would save it.
const catchDownload = `(() => {
	const createURL = URL.createObjectURL, blobs = new Map();
	URL.createObjectURL = blob => {
		const url = createURL(blob);
		blobs.set(url, blob);
		return url;
	};
	HTMLAnchorElement.prototype.click = function () { window.download = blobs.get(this.href); };
})()`

// export chooses a format in the Export menu, and returns the file that the page offers.
func (p page) export(format string) io.Reader {
	p.t.Helper()
	eval[any](p, catchDownload)
	p.click("#export > summary")
	p.click(hook("export-" + format))
	p.waitFor(`window.download`)
	return bytes.NewReader(eval[[]byte](p, `download.arrayBuffer().then(content => [...new Uint8Array(content)])`))
}

func TestExportGzip(t *testing.T) {
	inflated, err := gzip.NewReader(open(t, laptop, "text=ABRACADABRA").export("gzip"))
	if err != nil {
		t.Fatal(err)
	}
	text, err := io.ReadAll(inflated)
	if err != nil || string(text) != "ABRACADABRA" {
		t.Errorf("the file holds %q, %v", text, err)
	}
}

// The browser itself paints a PNG, from the SVG export.
func TestExportPNG(t *testing.T) {
	tree, err := png.Decode(open(t, laptop, "text=ABRACADABRA").export("png"))
	if err != nil {
		t.Fatal(err)
	}
	if tallestMark(tree) < 10 {
		t.Error("the picture is blank")
	}
}
