package e2e

import (
	"strings"
	"testing"
)

func TestPrograms(t *testing.T) {
	t.Parallel()
	p := open(t, "", beforeLoad("navigator.clipboard.writeText = async text => { window.copied = text }"))
	const lit = "#listing [aria-current]"
	p.visit("text", `<b>"hi"`, "step", "2")
	for language, pushes := range map[string]string{
		"go": "heap.Push(q, t)", "python": "heappush", "cpp": "heap.push(&trees.back())", "java": "heap.add(t)", "typescript": "rank: rank--",
	} {
		p.choose("#language", language)
		p.waitForKey("lang", language)
		equal(t, "step in "+language, p.step(), 2)
		p.says(lit, pushes)
		p.waitFor("((line, box) => line.top >= box.top && line.bottom <= box.bottom)(" +
			element(lit) + ".getBoundingClientRect(), " + element("#listing") + ".getBoundingClientRect())")
		equal(t, "the page scrolls", eval[bool](p, "document.documentElement.scrollHeight > innerHeight"), false)

		p.eval("window.copied = ''")
		p.click("#copy-program")
		p.waitFor("window.copied !== ''")
		copied := eval[string](p, "window.copied")
		equal(t, "copied", copied, eval[string](p, elements("#listing li")+`.map(line => line.textContent + '\n').join('')`))
		equal(t, "the learner's quote mark is in it", strings.Contains(copied, `"\""`), true)
	}

	p.focus("#listing")
	top := element("#listing") + ".scrollTop"
	before := eval[string](p, "String("+top+")")
	p.press("ArrowUp")
	p.waitFor(top + " < " + before)
	equal(t, "step after scrolling", p.step(), 2)

	p.visit("lang", "java", "zero", "second")
	p.click(hook("program-rule") + " button")
	p.waitForKey("ties", "java")
	p.settle()
	equal(t, "offers of the rule", p.count(hook("program-rule")), 0)
	equal(t, "code of C", p.data(`[data-symbol="C"]`)["code"], "1110")

	p.visit("lang", "cobol")
	p.says(hook("notice"), "cobol", "pseudocode")
	p.says("#program", "take the lightest")
}
