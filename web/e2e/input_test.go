package e2e

import (
	"fmt"
	"strconv"
	"testing"
	"unicode/utf8"
)

func TestInput(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.part("examples", checkExamples)
	p.part("empty text", checkEmptyText)
	p.part("focus and caret", checkCaret)
	p.part("the table stays put", checkTableStaysPut)
	p.part("composition", checkComposition)
	p.part("markup stays text", checkMarkup)
}

func checkExamples(t *testing.T, p *page) {
	count, texts := p.count("#examples .item"), map[string]bool{}
	equal(t, "there are several examples", count > 1, true)
	for i := range count {
		item := fmt.Sprintf("#examples .item:nth-of-type(%d)", i+1)
		p.click("#examples summary")
		equal(t, item+" gives a reason", p.text(item+" span") != "", true)
		p.click(item)
		text := p.value(hook("input"))
		texts[text+p.figure("distinct")] = true
		if p.count("#setting-unit[data-value=char]") == 1 {
			equal(t, "symbols of "+text, p.figure("symbols"), strconv.Itoa(utf8.RuneCountInString(text)))
		}
		equal(t, item+" gives a message", p.text(hook("error")+","+hook("notice")), "")
		equal(t, "menu left open", p.count("#examples[open]"), 0)
	}
	equal(t, "different texts", len(texts), count)
}

func checkEmptyText(t *testing.T, p *page) {
	p.visit("text", "abc")
	p.fill(hook("input"), "")
	for _, stage := range pathStages {
		p.click("#tab-" + stage)
		p.click(hook("play"))
		p.says("#picture", "Type or paste")
		equal(t, stage+": complaints", p.text(hook("error")+","+hook("notice")), "")
		equal(t, stage+": playing", p.playing(), false)
	}
	p.click(".invitation button")
	equal(t, "text after the invitation", p.value(hook("input")), classic)
	p.visit("text", "")
	equal(t, "text of an empty link", p.value(hook("input")), "")
}

func checkCaret(t *testing.T, p *page) {
	field := element(hook("input"))
	for _, stage := range learnStages {
		p.visit("text", "ad", "stage", stage, "step", "0")
		p.click(hook("input"))
		p.press("End")
		p.press("ArrowLeft")
		equal(t, stage+": step after keys in the field", p.step(), 0)
		p.typeText("b \nc")
		equal(t, stage+": text", p.value(hook("input")), "ab \ncd")
		equal(t, stage+": caret", eval[int](p, field+".selectionStart"), 5)
		equal(t, stage+": focus", eval[bool](p, "document.activeElement === "+field), true)
		equal(t, stage+": rows", len(p.rows()), 6)
	}
}

func checkComposition(t *testing.T, p *page) {
	p.visit("text", "ab")
	p.click(hook("input"))
	p.press("End")
	p.press("ArrowLeft")
	p.eval("window.compositions = 0; addEventListener('compositionstart', () => compositions++)")
	for _, unfinished := range []string{"n", "に", "にほ", "にほん"} {
		p.compose(unfinished)
		equal(t, "text while composing", p.value(hook("input")), "a"+unfinished+"b")
	}
	p.insert("日本")
	equal(t, "compositions begun", eval[int](p, "compositions"), 1)
	equal(t, "text", p.value(hook("input")), "a日本b")
	equal(t, "symbols", p.data(hook("summary"))["symbols"], "4")
}

func checkMarkup(t *testing.T, p *page) {
	const markup = `</textarea><img src=x alt="a">&amp;'{}%41`
	for _, stage := range learnStages {
		p.visit("text", markup, "stage", stage)
		equal(t, stage+": field", p.value(hook("input")), markup)
		equal(t, stage+": images", p.count("img"), 0)
		equal(t, stage+": label of <", p.text("[data-symbol='%3C' i] .chip"), "<")
	}
	equal(t, "decoded", p.decoded(), markup)
	p.visit("stage", "<img src=x>")
	p.says(hook("notice"), "<img src=x>")
	equal(t, "images in a notice", p.count("img"), 0)
}

func checkTableStaysPut(t *testing.T, p *page) {
	scrolled := element("#rows") + ".scrollTop > 0"
	p.visit("text", classic, "stage", "encode")
	p.fill(hook("input"), english(500)+"¶§")
	equal(t, "scrolled by typing", eval[bool](p, scrolled), false)
	p.click(hook("back"))
	equal(t, "scrolled by a step", eval[bool](p, scrolled), true)
}
