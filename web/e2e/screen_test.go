package e2e

import (
	"strings"
	"testing"
)

// eachScene visits every stage, at its start and its end, with a short text and a long one.
func eachScene(p *page, check func(scene string)) {
	for name, text := range map[string]string{"short text": classic, "long text": english(1000) + strings.Repeat("w", 80)} {
		for _, stage := range pathStages {
			for _, step := range []string{"0", "end"} {
				p.visit("text", text, "stage", stage, "step", step)
				check(name + ", " + stage + ", step " + step)
			}
		}
		p.visit("text", text, "step", "1", "heap", "1")
		check(name + ", heap")
	}
}

// outside lists the main parts of the page whose box, b, meets a condition.
func outside(p *page, condition string) []string {
	p.t.Helper()
	return eval[[]string](p, elements("#input, #examples, .tabs, #picture, #narration, #player > *, #summary, #codes, #program")+
		".filter(e => { const b = e.getBoundingClientRect(); return "+condition+" }).map(e => e.id || e.dataset.testid || e.className)")
}

func TestLaptopAndProjectorNeedOneScreen(t *testing.T) {
	t.Parallel()
	for name, device := range map[string]option{"laptop": laptop, "projector": projector} {
		t.Run(name, func(t *testing.T) {
			p := open(t, "", device)
			eachScene(p, func(scene string) {
				equal(t, scene+": overflow", eval[[]int](p, "(e => [e.scrollWidth - e.clientWidth, e.scrollHeight - e.clientHeight])(document.documentElement)"), []int{0, 0})
				equal(t, scene+": off the screen", outside(p, "b.right > innerWidth || b.bottom > innerHeight"), []string{})
			})
		})
	}
}

func TestPhoneNeverScrollsSideways(t *testing.T) {
	t.Parallel()
	p := open(t, "", phone)
	// Not innerWidth: a phone widens that to fit whatever sticks out.
	check := func(scene string) {
		equal(t, scene+": width", eval[int](p, "document.documentElement.scrollWidth"), 390)
		equal(t, scene+": off the screen", outside(p, "b.left < 0 || b.right > 390"), []string{})
	}
	eachScene(p, check)
	p.click("#examples summary")
	check("the menu of examples")
}

func TestColoursFollowTheSystem(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	darkText := "getComputedStyle(" + element(hook("narration")) + ").color.match(/\\d+/g).slice(0, 3).every(channel => channel < 128)"
	equal(t, "dark text by day", eval[bool](p, darkText), true)
	night := settings{media: map[string]string{}}
	laptop(&night)
	dark(&night)
	p.emulate(night)
	p.waitFor("!" + darkText)
}
