package e2e

import (
	"strings"
	"testing"
)

func TestWorksheetsPrintAndDownload(t *testing.T) {
	t.Parallel()
	const printAtOnce = "window.print = () => dispatchEvent(new Event('beforeprint'));"
	p := open(t, link("stage", "worksheet", "topic", "build,total", "count", "2"),
		beforeLoad(catchDownloads+printAtOnce))
	p.fill("#names", "Ada\nBo")
	p.eval("print()")
	equal(t, "problems printed", p.count("#print section"), 4)
	equal(t, "trees on the sheets", p.count("#print svg"), 0)

	p.click("#print-key")
	p.waitFor(elements("#print svg") + ".length === 4")
	equal(t, "lines of the key", strings.Count(string(p.download("key")), "\n"), 5)

	page := eval[string](p, "location.href.split('#')[0]")
	equal(t, "whole links", strings.Count(string(p.download("links")), page+"#stage=exercises&"), 2)
}
