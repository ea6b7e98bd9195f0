package e2e

import "testing"

// inSight reports whether all of an element is on the first screen.
func (p *page) inSight(selector string) bool {
	return eval[bool](p, "(box => box.height > 0 && box.top >= 0 && box.bottom <= innerHeight)("+
		element(selector)+".getBoundingClientRect())")
}

func TestThePathLeadsFromTheBareAddressToPractice(t *testing.T) {
	t.Parallel()
	for name, screen := range map[string]option{"laptop": laptop, "phone": phone} {
		t.Run(name, func(t *testing.T) {
			p := open(t, "", screen)
			p.says(hook("narration"), "makes text smaller", "88 bits become 23")
			for _, stage := range []string{"why", "count", "build", "codes", "encode", "decode"} {
				equal(t, "the way to "+stage+" is in sight", p.inSight(hook("onward")) && p.inSight(hook("play")), true)
				p.click(hook("onward"))
				p.waitForKey("stage", stage)
				equal(t, "step", p.step(), 0)
				equal(t, "playing", p.playing(), false)
				p.click(hook("end"))
			}
			p.click(hook("onward"))
			p.waitForKey("stage", "predict")
		})
	}
}

func TestAClickDuringLoadingCounts(t *testing.T) {
	t.Parallel()
	p := open(t, "", untilState("loading"), holdProgram, slowClock)
	p.click(hook("onward"))
	p.eval("release()")
	p.waitForKey("stage", "why")
}

func TestATermOpensItsDefinition(t *testing.T) {
	t.Parallel()
	p := open(t, "", phone)
	p.click("[data-arg=term-bit]")
	equal(t, "the definition is in sight", p.inSight("#term-bit"), true)
}
