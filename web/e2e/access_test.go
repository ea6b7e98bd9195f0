package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestAccessByKeyboard(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.part("walking the tree", checkTreeWalk)
	p.part("moving the picture", checkTreeCamera)
	p.part("the tree in words", checkTreeInWords)
	p.part("focus recovery", checkFocusRecovery)
	p.part("narration", checkPauseIsSpoken)
}

// focusName is what a screen reader calls the focused element.
func (p *page) focusName() string {
	return eval[string](p, `(e => e.ariaLabel ?? (e.querySelector('title') ?? e).textContent)(document.activeElement)`)
}

func (p *page) focusIsOn(selector string) bool {
	return eval[bool](p, "document.activeElement.matches("+quote(selector)+")")
}

func checkTreeWalk(t *testing.T, p *page) {
	p.visit("stage", "codes", "step", "1")
	p.focus(hook("tree"))
	p.press("ArrowRight")
	equal(t, "step after → on the whole tree", p.step(), 2)
	for _, move := range [][2]string{
		{"ArrowDown", "Root, weight 11"},
		{"ArrowDown", "Leaf A, weight 5, path 0"},
		{"ArrowLeft", "Leaf A, weight 5, path 0"},
		{"ArrowRight", "Branch, weight 6, path 1"},
		{"ArrowDown", "Leaf R, weight 2, path 1 0"},
		{"ArrowUp", "Branch, weight 6, path 1"},
		{"Escape", "Code tree of 5 symbols"},
		{"ArrowDown", "Root, weight 11"},
		{"Tab", "Zoom out"},
	} {
		p.press(move[0])
		equal(t, "focus after "+move[0], p.focusName(), move[1])
	}
	equal(t, "step after the walk", p.step(), 2)
	p.click("#tree-n0")
	p.press("ArrowRight")
	equal(t, "step after a click on a node and →", p.step(), 3)
}

func checkTreeCamera(t *testing.T, p *page) {
	const inSight = `((node, frame) => node.top >= frame.top && node.bottom <= frame.bottom && node.left >= frame.left && node.right <= frame.right)(
		document.activeElement.getBoundingClientRect(), document.querySelector('[data-camera]').getBoundingClientRect())`
	shot := func() string { return p.data(hook("tree"))["shot"] }
	p.visit("stage", "codes", "step", "0")
	p.focus(hook("tree"))
	fitted := shot()
	for range 4 {
		p.press("+")
	}
	equal(t, "zoom", strings.Fields(shot())[2], "2.441")
	for _, key := range []string{"ArrowDown", "ArrowDown", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowDown", "ArrowDown"} {
		p.press(key)
		equal(t, p.focusName()+" in sight", eval[bool](p, inSight), true)
	}
	before := shot()
	p.press("ArrowUp", chromedp.ModifierShift)
	equal(t, "Shift+↑ pans", shot() != before, true)
	p.press("0")
	equal(t, "shot after 0", shot(), fitted)
}

func checkTreeInWords(t *testing.T, p *page) {
	read := func() string {
		return eval[string](p, element("[aria-owns]")+`.getAttribute('aria-owns').trim().split(' ').map(id => document.getElementById(id).firstChild.textContent).join('; ')`)
	}
	p.visit("text", "aaabc", "step", "1")
	equal(t, "a forest", read(), "Root, weight 2, tree 1 of 2; Leaf b, weight 1, path 0; Leaf c, weight 1, path 1; Leaf a, weight 3, tree 2 of 2")
	p.visit("text", "ab", "stage", "check", "answer", "a=0\nb=01")
	equal(t, "a clash", read(), "Root; Branch, ends the code of a, path 0; Leaf b, path 0 1")
}

func checkFocusRecovery(t *testing.T, p *page) {
	p.visit("stage", "decode", "flip", "2")
	p.focus("[aria-label^=Reset]")
	p.press("Enter")
	equal(t, "focus beside Reset", p.focusIsOn(".tools *"), true)

	p.visit("stage", "build", "step", "end")
	p.focus("#tree-n8")
	p.press("Home")
	equal(t, "focus in the tree after its root has gone", p.focusIsOn(hook("tree")), true)

	p.visit("stage", "codes", "text", english(300), "unit", "word")
	p.focus(".wedge")
	for _, want := range []string{"Unfolded branch", "Folded branch"} {
		p.press("Enter")
		equal(t, "focus on: "+want, strings.HasPrefix(p.focusName(), want), true)
	}

	p.visit("stage", "exercises", "topic", "concept")
	p.focus("#choices button")
	p.choose("#topic", "total")
	equal(t, "focus after the choices have gone", p.focusIsOn("#reply"), true)

	p.visit("stage", "build")
	p.focus(hook("play"))
	p.visit("stage", "check")
	equal(t, "focus after the player has gone", p.focusIsOn("main *"), true)
}

func checkPauseIsSpoken(t *testing.T, p *page) {
	live := func() string { return eval[string](p, element(hook("narration"))+".ariaLive") }
	p.visit("stage", "count", "text", english(300), "step", "0")
	p.click(hook("play"))
	equal(t, "live region during play", live()+p.text("#echo"), "off")
	p.click(hook("play"))
	equal(t, "live region after it", live(), "polite")
	p.says("#echo", "Symbol ")
	p.click(hook("next"))
	equal(t, "echo after a step", p.text("#echo"), "")
}

func TestForcedColours(t *testing.T) {
	t.Parallel()
	p := open(t, link("stage", "decode", "step", "9"), func(s *settings) { s.media["forced-colors"] = "active" })
	differ := func(property, one, other string) {
		t.Helper()
		style := func(selector string) string {
			return eval[string](p, "getComputedStyle("+element(selector)+")."+property)
		}
		if style(one) == style(other) {
			t.Errorf("%s and %s have the same %s, %s", one, other, property, style(one))
		}
	}
	differ("fill", ".edge.b0:not(.on) text", ".edge.b1:not(.on) text")
	differ("strokeWidth", ".edge.on line", ".edge:not(.on) line")
	differ("backgroundColor", ".cell.now", ".cell:not(.now)")
	differ("backgroundColor", ".tabs [aria-current]", "#tab-count")
	differ("backgroundColor", "[aria-pressed=true]", "body")
	differ("outlineStyle", ".codes tr.now", ".codes tbody tr:not(.now)")
	p.visit("stage", "count", "step", "6")
	differ("backgroundColor", ".column:not(.now) .fill", "body")
	differ("backgroundColor", ".column:not(.now) .fill", ".column.now .fill")
}

// A laptop's screen holds 683 × 384 CSS pixels at 200% zoom, and WCAG asks for 320 across at 400%.
func TestZoom(t *testing.T) {
	t.Parallel()
	const outside = `[document.documentElement, ...document.querySelectorAll('button, summary, select, input, textarea, .panel')].filter(e => {
		const box = e.getBoundingClientRect();
		return e === document.documentElement ? e.scrollWidth > e.clientWidth : box.width > 0 && (box.left < 0 || box.right > innerWidth);
	}).map(e => e.cloneNode().outerHTML).join()`
	p := open(t, "")
	for _, size := range [][2]int64{{683, 384}, {320, 256}} {
		p.do(chromedp.EmulateViewport(size[0], size[1]))
		for _, stage := range append([]string{"exercises", "predict", "check"}, pathStages...) {
			p.visit("stage", stage, "step", "end")
			equal(t, stage+": beyond the sides", eval[string](p, outside), "")
		}
		for _, menu := range []string{"#examples", "#options"} {
			p.click(menu + " > summary")
			equal(t, menu+": beyond the sides", eval[string](p, outside), "")
			p.press("Escape")
		}
	}
}
