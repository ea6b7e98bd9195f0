package e2e

import "testing"

func TestAGivenCode(t *testing.T) {
	t.Parallel()
	p := open(t, link("codes", "n 1\no 01\nt 001\ne 0001"))
	equal(t, "Kraft's sum", p.data(hook("figures"))["kraft"], "0.9375")
	p.says(hook("figures"), "Prefix-free.", "a branch is unused")

	p.visit("codes", "n 1\no 01\nt 001\ne 0001", "stage", "decode", "bits", "1010010001")
	equal(t, "decoded", p.decoded(), "note")

	p.visit("codes", "a 0\nb 01\nc 10", "stage", "decode", "bits", "010")
	p.says(hook("narration"), "more than one reading")
}
