package e2e

import (
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// Each action here waits for the page to draw its result before it returns.

type point struct{ X, Y float64 }

// reach scrolls to an element and returns its centre, once a pointer there would hit it.
func (p *page) reach(selector string) point {
	p.t.Helper()
	centre := fmt.Sprintf(`(function reachable(target) {
		if (!target) return null;
		target.scrollIntoView({block: 'nearest', inline: 'nearest', behavior: 'instant'});
		const box = target.getBoundingClientRect(), X = box.x + box.width / 2, Y = box.y + box.height / 2;
		const hit = document.elementFromPoint(X, Y);
		return target.contains(hit) || hit?.closest('label')?.control === target ? {X, Y} : null;
	})(%s)`, element(selector))
	at := eval[*point](p, centre)
	for at == nil {
		p.waitFor(centre)
		at = eval[*point](p, centre)
	}
	return *at
}

func (p *page) click(selector string) {
	p.t.Helper()
	at := p.reach(selector)
	p.do(chromedp.MouseEvent("mouseMoved", at.X, at.Y), chromedp.MouseClickXY(at.X, at.Y))
	p.settle()
}

func (p *page) hover(selector string) {
	p.t.Helper()
	at := p.reach(selector)
	p.do(chromedp.MouseEvent("mouseMoved", at.X, at.Y))
	p.settle()
}

func (p *page) focus(selector string) {
	p.t.Helper()
	p.eval(element(selector) + ".focus()")
	p.settle()
}

// press sends one key, named as KeyboardEvent.key names it: "ArrowRight", "Home", " ", "a".
func (p *page) press(key string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	typed, ok := keyRune(key)
	if !ok {
		p.t.Fatalf("no key is named %q", key)
	}
	events := kb.Encode(typed)
	down, up := *events[0], *events[len(events)-1]
	for _, modifier := range modifiers {
		chromedp.KeyModifiers(modifier)(&down)
		chromedp.KeyModifiers(modifier)(&up)
	}
	// Text that rides on the key-down is dropped by preventDefault, as with a real keyboard.
	if down.Modifiers&^int64(chromedp.ModifierShift) == 0 {
		down.Text = kb.Keys[typed].Text
	}
	call(p, input.DispatchKeyEvent, down)
	call(p, input.DispatchKeyEvent, up)
	p.settle()
}

func keyRune(name string) (rune, bool) {
	if name == "Enter" { // two runes stand for it
		return '\r', true
	}
	for r, key := range kb.Keys {
		if key.Key == name {
			return r, true
		}
	}
	return 0, false
}

// typeText types into the focused field, one character at a time.
func (p *page) typeText(text string) {
	p.t.Helper()
	for _, r := range text {
		if _, onKeyboard := keyRune(string(r)); onKeyboard {
			p.press(string(r))
		} else {
			p.insert(string(r))
		}
	}
}

// insert puts text at the caret in one edit. It also commits a composition.
func (p *page) insert(text string) {
	p.t.Helper()
	call(p, input.InsertText, input.InsertTextParams{Text: text})
	p.settle()
}

// compose shows text at the caret as an input method's unfinished composition.
func (p *page) compose(text string) {
	p.t.Helper()
	end := eval[int64](p, quote(text)+".length")
	call(p, input.ImeSetComposition, input.ImeSetCompositionParams{Text: text, SelectionStart: end, SelectionEnd: end})
	p.settle()
}

// fill replaces the content of a text field in one edit.
func (p *page) fill(selector, text string) {
	p.t.Helper()
	p.focus(selector)
	p.eval(element(selector) + ".select()")
	if text == "" {
		p.press("Backspace")
	} else {
		p.insert(text)
	}
}

// choose sets a slider or a drop-down list.
func (p *page) choose(selector, value string) {
	p.t.Helper()
	p.eval(fmt.Sprintf(`{
		const field = %s;
		field.value = %s;
		for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, {bubbles: true}));
	}`, element(selector), quote(value)))
	p.settle()
}
