package e2e

import (
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestFiles(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.part("encodings", func(t *testing.T, p *page) {
		for name, content := range map[string]string{"UTF-8": "aéa", "BOM": "\ufeffaéa", "UTF-16": "\xfe\xff\x00a\x00\xe9\x00a", "Windows-1252": "a\xe9a"} {
			p.openFile("text.txt", content)
			equal(t, name, p.counts(), map[string]string{"a": "2", "é": "1"})
			equal(t, name+" has a notice", strings.Contains(p.text(hook("notice")), "Windows-1252"), name == "Windows-1252")
		}
		p.openFile("text.txt", "\xe4\xe0 \xe4\xe0")
		p.choose("#setting-encoding", "windows-1251")
		equal(t, "Cyrillic", p.counts(), map[string]string{"д": "2", "а": "2", " ": "1"})
	})
	p.part("legacy encodings", func(t *testing.T, p *page) {
		for _, c := range []struct{ name, content, symbol string }{
			{"Shift JIS", "\x8d\xa1\x93\xfa\x82\xcd\x89\x4a\x82\xc5\x82\xb7\x81\x42", "雨"},
			{"EUC-JP", "\xba\xa3\xc6\xfc\xa4\xcf\xb1\xab\xa4\xc7\xa4\xb9\xa1\xa3", "雨"},
			{"ISO-2022-JP", "\x1b\x24\x42\x31\x2b\x24\x47\x24\x39\x21\x23\x1b\x28\x42", "雨"},
			{"GBK", "\xbd\xf1\xcc\xec\xcf\xc2\xd3\xea\xc1\xcb\xa1\xa3", "雨"},
			{"EUC-KR", "\xba\xf1\xb0\xa1\x20\xbf\xc9\xb4\xcf\xb4\xd9\x2e", "비"},
			{"Windows-1251", "\xc8\xe4\xb8\xf2\x20\xe4\xee\xe6\xe4\xfc\x2e", "ж"},
			{"KOI8-R", "\xe9\xc4\xa3\xd4\x20\xc4\xcf\xd6\xc4\xd8\x2e", "ж"},
		} {
			p.openFile("text.txt", c.content)
			p.says(hook("notice"), c.name)
			equal(t, c.name, p.counts()[c.symbol], "1")
		}
	})
	p.part("binary", func(t *testing.T, p *page) {
		p.openFile("data.bin", "\x00\x00\x00\x01\xff\x02\x00")
		equal(t, "counts", p.counts(), map[string]string{"\x00": "4", "\x01": "1", "\xff": "1", "\x02": "1"})
	})
	p.part("line ends", func(t *testing.T, p *page) {
		p.openFile("dos.txt", "a\r\na\r\n")
		p.says(hook("notice"), "CR")
		equal(t, "kept", p.counts(), map[string]string{"a": "2", "\r": "2", "\n": "2"})
		p.click("#switch-lf")
		equal(t, "as LF", p.counts(), map[string]string{"a": "2", "\n": "2"})
	})
	p.part("a drop", func(t *testing.T, p *page) {
		p.eval(`{
			const dataTransfer = new DataTransfer();
			dataTransfer.items.add(new File(['xxy'], 'dropped.txt'));
			document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
		}`)
		p.settle()
		equal(t, "counts", p.counts(), map[string]string{"x": "2", "y": "1"})
	})
	p.part("limits keep the previous work", func(t *testing.T, p *page) {
		p.openFile("huge.txt", strings.Repeat("a", 32<<20+1))
		p.says(hook("error"), "32 MiB")
		var many strings.Builder
		for r := range rune(200_001) {
			many.WriteRune(0x10000 + r)
		}
		p.openFile("many.txt", many.String())
		p.says(hook("error"), "200,000")
		equal(t, "counts", p.counts(), map[string]string{"x": "2", "y": "1"})
	})
	p.part("long work can be cancelled", func(t *testing.T, p *page) {
		p.visit("text", "xxy", "unit", "word")
		p.eval(`new MutationObserver((_, observer) => {
			if (!document.querySelector('[data-testid=progress][value]')) return;
			observer.disconnect();
			globalThis.cancelled = true;
			document.querySelector('[data-testid=cancel]').click();
		}).observe(document.body, {subtree: true, attributes: true, childList: true})`)
		p.openFile("book.txt", book(t, 30<<20))
		equal(t, "cancelled", eval[bool](p, "globalThis.cancelled"), true)
		equal(t, "text", p.value(hook("input")), "xxy")
		equal(t, "symbols", p.figure("symbols"), "1")
	})
}

func TestUnits(t *testing.T) {
	t.Parallel()
	p := open(t, link("text", "to e\u0301 to", "stage", "decode"))
	for unit, symbols := range map[string]string{"char": "8", "grapheme": "7", "byte": "9", "word": "5"} {
		p.choose("#setting-unit", unit)
		equal(t, unit, p.figure("symbols"), symbols)
		equal(t, unit+" decoded", p.decoded(), "to e\u0301 to")
	}
}

func TestLongPaste(t *testing.T) {
	t.Parallel()
	text := book(t, 20_000)
	length := utf8.RuneCountInString(text)
	p := open(t, "")
	p.paste(strings.ReplaceAll(text, "\n", "\r\n"))
	equal(t, "symbols", p.figure("symbols"), strconv.Itoa(length))
	p.says(hook("notice"), "carriage returns")
	equal(t, "a preview shows", len(p.value(hook("input"))) < 1000, true)

	p.eval(element(hook("input")) + ".setSelectionRange(0, 0)")
	p.typeText("§")
	equal(t, "an edit of the preview keeps the rest", p.figure("symbols"), strconv.Itoa(length+1))
	p.click("[data-do=unfold]")
	equal(t, "the whole text shows", p.value(hook("input")) == "§"+text, true)

	p.paste(text)
	p.fill(hook("input"), "abc")
	equal(t, "replacing the preview replaces all", p.figure("symbols"), "3")
}

func TestABrowserThatLacksAnEncoding(t *testing.T) {
	t.Parallel()
	p := open(t, "", beforeLoad(`window.TextDecoder = class extends TextDecoder {
		constructor(label, options) { super(label === "koi8-r" ? "missing" : label, options); }
	}`))
	p.openFile("text.txt", "caf\xe9")
	equal(t, "read", p.counts()["é"], "1")
	equal(t, "KOI8-R listed", p.count(`#setting-encoding [value="koi8-r"]`), 0)
	equal(t, "KOI8-U listed", p.count(`#setting-encoding [value="koi8-u"]`), 1)
}

func TestAShortPasteSaysThatItsCRsAreGone(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.paste("one\r\ntwo")
	equal(t, "symbols", p.figure("symbols"), "7")
	p.says(hook("notice"), "carriage returns")
}
