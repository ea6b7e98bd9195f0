package e2e

import "testing"

func TestHeadersAndHexadecimal(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "files", "sample", "hpack"))
	p.fill("#headers", "age: {}")
	p.says(hook("narration"), "grows their strings from 16 to 29 bits")

	p.click("[data-do=sample][data-arg=hex]")
	p.fill("#hex", "00000000: 4b04 00  K..")
	equal(t, "format", p.data(hook("inspection"))["format"], "deflate")
	p.choose("#setting-as", "hpack")
	p.fill("#hex", "82 8z")
	p.says(hook("error"), "character 5")
	equal(t, "headers", p.data(hook("inspection"))["headers"], ":method: GET")

	p.click("[data-do=sample][data-arg=hpack]")
	equal(t, "the typed lines", p.value("#headers"), "age: {}")
}
