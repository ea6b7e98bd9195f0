package e2e

import "testing"

func TestRivals(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "rivals", "table", "A: 15, B: 7, C: 6, D: 6, E: 5"))
	p.says(hook("narration"), "89 bits against Huffman's 87 bits")
	for i, code := range []string{"00", "01", "10", "110", "111"} {
		equal(t, "Shannon–Fano's code", p.data("#row-" + "01234"[i:i+1])["code"], code)
	}
	p.click("#rivals button:nth-child(2)")
	p.says(hook("narration"), "needs a message")
	p.click(".invitation button")
	p.says(hook("narration"), "against Huffman's 40")
	p.click("#rivals button:nth-child(3)")
	p.says(hook("narration"), "Pairs take", "≈0.574 bits a symbol")
	p.click(".tools button:last-child")
	p.waitForKey("skew", "95")
	equal(t, "curves", p.count("#skews polyline"), 4)
	p.focus("#skew")
	p.press("ArrowLeft")
	p.waitForKey("skew", "94")
	p.says(hook("narration"), "With 94%")
	p.visit("stage", "rivals")
	p.says(hook("narration"), "89 bits against Huffman's 87 bits")
	p.click("#rivals button:nth-child(2)")
	p.says(hook("narration"), "against Huffman's 40")
	p.visit("stage", "rivals", "rival", "morse", "text", "SOS")
	p.says(hook("narration"), "SOS in Morse can be read as letters in 192 ways")
}
