package e2e

import (
	"strings"
	"testing"
)

const ownBits = "#own-bits"

func TestDecode(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "decode", "step", "5"))
	p.part("bit by bit", checkBitByBit)
	p.part("flip", checkFlip)
	p.part("own bits", checkOwnBits)
	p.part("bits that do not decode", checkBadBits)
	p.part("a fault moves nothing", checkFaultByTheField)
	p.part("a long code", checkLongCode)
}

func checkBitByBit(t *testing.T, p *page) {
	equal(t, "decoded", p.decoded(), "AB")
	equal(t, "under the bits", p.text(".meaning"), "A B ?")
	marker := p.data("#tree-marker")["at"]
	p.click(hook("next"))
	equal(t, "the marker moved", p.data("#tree-marker")["at"] != marker, true)
	p.waitFor(elements(".meaning") + ".map(e => e.textContent).join('') === 'ABR'")
}

func checkFlip(t *testing.T, p *page) {
	const secondBit = "[data-do=stage-flip][data-arg='1']"
	p.visit("stage", "decode")
	p.click(secondBit)
	equal(t, "decoded", p.decoded(), "AABAACADABRA")
	equal(t, "damaged symbols", p.text(".meaning.bad"), "A B A")
	equal(t, "flipped bits", p.text(".cell.flipped"), "0")
	p.says(hook("narration"), "bit 2 flipped", "BR is read as ABA", "back into step after bit 6")
	p.waitForKey("bits", "00"+classicBits[2:])

	p.click(secondBit)
	equal(t, "decoded after flipping back", p.decoded(), classic)
	equal(t, "marks after flipping back", p.count(".bad, .flipped"), 0)
	p.waitForKey("bits", "")
}

func checkOwnBits(t *testing.T, p *page) {
	const typed = "1100 0 111"
	p.visit("stage", "decode")
	p.click(ownBits)
	p.typeText(typed)
	equal(t, "field", p.value(ownBits), typed)
	equal(t, "decoded", p.decoded(), "CAB")
	equal(t, "error", p.text(hook("error")), "")
	equal(t, "playing after typed spaces", p.playing(), false)
	p.waitForKey("bits", typed)

	p.click("[aria-label^=Reset]")
	equal(t, "field after Reset", p.value(ownBits), "")
	equal(t, "focus after Reset", p.count("[aria-label^=Reset]:focus"), 1)
	equal(t, "decoded after Reset", p.decoded(), classic)

	p.fill(ownBits, typed)
	p.fill(hook("input"), "hello")
	equal(t, "decoded after a new text", p.decoded(), "hello")
}

func checkBadBits(t *testing.T, p *page) {
	for _, c := range []struct{ text, bits, decoded, where, explanation string }{
		{classic, "0 110", "A", "narration", "middle of a code"},
		{"zzz", "0010", "zz", "narration", "leads nowhere"},
		{classic, "0 10x0", "AR", "error", "Character 5 of your bits, “x”, is not a bit"},
		{classic, "🙂0", "", "error", "Character 1 of your bits, “🙂”, is not a bit"},
	} {
		p.visit("text", c.text, "stage", "decode")
		p.fill(ownBits, c.bits)
		p.says(hook(c.where), c.explanation)
		equal(t, "decoded from "+c.bits, p.decoded(), c.decoded)
		equal(t, "field", p.value(ownBits), c.bits)
	}
}

func checkFaultByTheField(t *testing.T, p *page) {
	top := element(ownBits) + ".getBoundingClientRect().top"
	p.visit("stage", "decode")
	before := eval[float64](p, top)
	p.fill(ownBits, "012")
	p.says("#own-bits-problem", "Character 3", "is not a bit")
	equal(t, "the field's place", eval[float64](p, top), before)
}

func checkLongCode(t *testing.T, p *page) {
	p.visit("table", fibonacci(), "stage", "decode", "bits", strings.Repeat("1", 16))
	equal(t, "pleats", p.count(".pleat"), 1)
	equal(t, "all in sight", inside(p, "[data-node], #tree-marker", hook("tree")), true)
	equal(t, "the buttons are beside the tree", eval[bool](p,
		element(".zoom")+".getBoundingClientRect().left >= "+element(hook("tree"))+".getBoundingClientRect().right"), true)
}
