package e2e

import (
	"testing"

	"github.com/chromedp/chromedp"
)

func TestAnExampleCanBeUndone(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", ""))
	p.focus(hook("input"))
	p.typeText("mine")
	for name, undo := range map[string]func(){
		"the button": func() { p.click(hook("undo")) },
		"Ctrl+Z":     func() { p.press("z", chromedp.ModifierCtrl) },
		"Ctrl+Z in the field": func() {
			p.focus(hook("input"))
			p.press("z", chromedp.ModifierCtrl)
		},
	} {
		p.click("#examples summary")
		p.click("#examples .item")
		equal(t, "the example", p.value(hook("input")), "ABRACADABRA")
		undo()
		equal(t, "after "+name, p.value(hook("input")), "mine")
	}
}

// typeThen types in one go, so that the address is surely behind, and then runs a script.
func (p *page) typeThen(keys, script string) {
	field := element(hook("input"))
	p.eval(field + ".focus(); " + field + ".selectionStart = 1e9; window.stale = true; " +
		"for (const key of " + quote(keys) + ") document.execCommand('insertText', false, key); " + script)
}

func TestLeavingStraightAfterTypingKeepsEveryKey(t *testing.T) {
	t.Parallel()
	for name, start := range map[string]string{"short": "ab", "packed": english(3000)} {
		t.Run(name, func(t *testing.T) {
			p := open(t, link("text", start))
			holds := func(text string) {
				p.waitFor("document.documentElement.dataset.state === 'ready' && " +
					element(hook("input")) + ".value === " + quote(text))
			}
			p.click("#place-size")
			p.waitForKey("stage", "size")
			p.typeThen("cde", "history.back()")
			p.waitFor(element("#tab-build[aria-current]"))
			p.eval("history.forward()")
			p.waitFor(element("#tab-size[aria-current]"))
			holds(start + "cde")

			p.typeThen("fgh", "setTimeout(() => location.reload())")
			p.waitFor("!window.stale")
			holds(start + "cdefgh")
		})
	}
}

func TestAReloadIgnoresWhatWasSetAsideForAnotherEntry(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", "first"))
	p.eval(`{
		const field = document.getElementById('input');
		field.value = 'left in a hurry';
		location.hash = 'text=second';
		field.dispatchEvent(new Event('input'));
	}`)
	p.waitFor(element(hook("input")) + ".value === 'second'")
	p.eval("performance.now = () => 1e9") // the last write to the address is long past
	p.reload()
	equal(t, "the text", p.value(hook("input")), "second")
}
