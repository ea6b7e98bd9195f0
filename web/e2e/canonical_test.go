package e2e

import "testing"

// The three lessons on code lengths share a tab.
func TestCodeLengthLessons(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "canonical", "text", "HGFFFFEEDDCCBBAA"))
	p.part("canonical", checkCanonicalLesson)
	p.part("limit", checkLimitLesson)
	p.part("lookup", checkLookupLesson)
}

func codesSpelt(p *page, symbols string) (codes string) {
	rows := p.rows()
	for _, symbol := range symbols {
		for _, r := range rows {
			if r.Symbol == string(symbol) {
				codes += r.Code + " "
			}
		}
	}
	return codes
}

func checkCanonicalLesson(t *testing.T, p *page) {
	equal(t, "codes of RFC 1951", codesSpelt(p, "ABCDEFGH"), "010 011 100 101 110 00 1110 1111 ")
	p.visit("stage", "canonical", "step", "8")
	p.says(hook("narration"), "add 1 to 10 and append 1 zero to get 110")
}

func checkLimitLesson(t *testing.T, p *page) {
	p.visit("stage", "limit", "text", "SLEEPLESSNESS", "step", "5")
	equal(t, "packages tied to their pairs", p.count(".pack-ties path"), 5)
	p.visit("stage", "limit", "table", "a 1\nb 1\nc 5\nd 7\ne 10\nf 14", "max", "2")
	p.says(hook("narration"), "impossible", "at least 3 bits")
	p.focus("#slider-max")
	p.press("ArrowRight")
	p.waitForKey("max", "3")
	p.says(hook("narration"), "5 bits more than Huffman's 85")
	equal(t, "codes within 3 bits", codesSpelt(p, "abcdef"), "100 101 110 111 00 01 ")
	p.click(".prices [aria-pressed=true] + button")
	equal(t, "codes within 4 bits", codesSpelt(p, "abcdef"), "1110 1111 110 00 01 10 ")
}

func checkLookupLesson(t *testing.T, p *page) {
	p.visit("stage", "lookup")
	p.says(hook("narration"), "16 entries", "11 steps", "the walk takes 23")
	p.focus("#slider-peek")
	p.press("ArrowLeft")
	p.waitForKey("peek", "3")
	p.says(hook("narration"), "8 entries", "13 steps")
	equal(t, "entries", p.count(".lookup-table > div > div"), 8)
}
