package e2e

import "testing"

func TestProofLesson(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "proof"))
	p.says(hook("narration"), "+12", "35 bits")
	p.click("#unswap")
	p.click("#tree-n0")
	p.focus("#tree-n5")
	p.press("Enter")
	p.says(hook("narration"), "(5 − 2) × depths (3 − 1) = +6", "29 bits")
	p.waitForKey("swaps", "0.5")
	p.click(".tools button:nth-child(2)")
	p.says(hook("narration"), "siblings at the bottom", "it was 29")
	p.click(".tools button:nth-child(3)")
	p.says(hook("narration"), "23 bits is the least for all your 5 symbols")
	p.visit("stage", "proof", "argument", "induction", "step", "5")
	p.says(".cost-bars", "Huffman", "Rival", "21")
}
