package e2e

import (
	"fmt"
	"strings"
	"testing"
)

// misfits lists what is off the screen, and each part of the picture that runs out of its box onto the next.
const misfits = `(() => {
	const box = e => e.getBoundingClientRect(), found = [];
	const name = e => e.id || e.className || e.tagName;
	const [picture, narration, player] = ['picture', 'narration', 'player'].map(id => document.getElementById(id));
	const {clientWidth, clientHeight} = document.documentElement;
	for (const e of [narration, ...player.children]) {
		if (box(e).bottom + scrollY > clientHeight + 1 || box(e).right > clientWidth + 1) found.push(name(e) + ' is cut off');
	}
	if (picture.clientHeight < 100) found.push('the picture has no room');
	if (picture.scrollWidth > picture.clientWidth + 4) found.push('the picture is too wide');
	for (const e of document.querySelectorAll('#picture, #picture :not(svg *), #narration *')) {
		const parent = e.parentElement, {overflowY, display} = getComputedStyle(parent);
		const spills = overflowY === 'visible' && !/inline|contents/.test(display) && box(e).bottom > box(parent).bottom + 4;
		if (spills && box(e).height > 0 && getComputedStyle(e).position !== 'absolute') found.push(name(e) + ' spills');
	}
	return found;
})()`

// stageTabs finds the name of every stage, so that a new one is tested without being listed.
func stageTabs(p *page) []string {
	var stages []string
	for _, home := range eval[[]string](p, elements(".places button")+".map(b => b.id.replace('place-', ''))") {
		p.visit("stage", home)
		tabs := eval[[]string](p, elements(".tabs button")+".map(b => b.id.replace('tab-', ''))")
		if len(tabs) == 0 {
			tabs = []string{home}
		}
		stages = append(stages, tabs...)
	}
	return stages
}

// everyPicture returns links to each stage, to each sample file, and to the other views that stages have.
func everyPicture(p *page) []string {
	links := []string{"stage=build&columns=1", "stage=build&heap=1", "stage=predict&task=decode",
		"stage=decode&codes=a+0,b+10,c+11&message=abc", "stage=check&text=aabc&answer=a+0%0Ab+01%0Ac+11"}
	for _, stage := range stageTabs(p) {
		links = append(links, "stage="+stage)
	}
	p.visit("stage", "files")
	for _, sample := range eval[[]string](p, elements(`#specimen-row [data-do=sample]`)+".map(b => b.dataset.arg)") {
		links = append(links, "stage=files&sample="+sample)
	}
	return links
}

func TestEveryStageFitsASmallFrame(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	links := everyPicture(p)
	for _, size := range []settings{{width: 480, height: 360}, {width: 600, height: 400}} {
		size.media = map[string]string{"prefers-reduced-motion": "reduce"}
		p.emulate(size)
		for _, keys := range links {
			for _, step := range []string{"0", "end"} {
				p.follow("#embed=1&step=" + step + "&" + keys)
				scene := fmt.Sprintf("%d×%d, %s, step %s", size.width, size.height, keys, step)
				equal(t, scene, eval[[]string](p, misfits), []string{})
			}
		}
	}
}

func TestPhoneKeepsThePlayerOnTheFirstScreen(t *testing.T) {
	t.Parallel()
	p := open(t, "", phone)
	stages := stageTabs(p)
	check := func(input string) {
		keys := p.fragment()
		for _, stage := range stages {
			keys.Set("stage", stage)
			keys.Set("step", "end")
			p.follow("#" + keys.Encode())
			if p.visible("#player") {
				equal(t, input+", "+stage, eval[[]string](p, misfits), []string{})
			}
		}
	}
	p.visit("table", "a 8\nb 5\nc 3\nd 2\ne 1\nf 1\ng 1", "message", "badge")
	check("a table")
	p.visit("stage", "build")
	p.openFile("book.txt", strings.ReplaceAll(book(t, 5000), "\n", "\r\n"))
	p.waitFor("location.hash.includes('z1=')")
	check("a file")
}

func TestCopyEmbedCode(t *testing.T) {
	t.Parallel()
	const text = `"><b>&amp; it's`
	p := open(t, link("text", text, "stage", "codes", "step", "2"), catchCopies)
	p.click("#export summary")
	p.click(hook("copy-embed"))
	p.eval("window.pasted = new DOMParser().parseFromString(copied, 'text/html').body")
	equal(t, "elements", eval[[]string](p, "[...pasted.querySelectorAll('*')].map(e => e.tagName + ' ' + e.title)"),
		[]string{"IFRAME Huffman Tutor: Codes"})
	equal(t, "ampersands are escaped", eval[bool](p, "copied.includes('&amp;embed=1')"), true)

	frame := openURL(t, eval[string](p, "pasted.firstChild.getAttribute('src')"))
	equal(t, "text", frame.value(hook("input")), text)
	equal(t, "step", frame.step(), 2)
	frame.says("#top", "Codes", "Open in Huffman Tutor")
}

func TestPresentShowsPanels(t *testing.T) {
	t.Parallel()
	p := open(t, link("step", "2"))
	shown := func() []bool { return []bool{p.visible("#codes"), p.visible("#program")} }
	p.click(hook("present"))
	p.click("#show-codes")
	equal(t, "codes alone", shown(), []bool{true, false})
	p.click("#show-program")
	equal(t, "both", shown(), []bool{true, true})
	equal(t, "off the screen", outside(p, "b.right > innerWidth + 1 || b.bottom > innerHeight + 1"), []string{})
	p.click("#show-codes")
	equal(t, "algorithm alone", shown(), []bool{false, true})
}
