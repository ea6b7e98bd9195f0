package e2e

import (
	"fmt"
	"strconv"
	"testing"
)

const benchLength = 1000

// eachStage runs a benchmark in each stage, on an English text.
func eachStage(b *testing.B, bench func(b *testing.B, p *page)) {
	for _, stage := range learnStages {
		b.Run(stage, func(b *testing.B) { bench(b, open(b, link("text", english(benchLength), "stage", stage))) })
	}
}

// BenchmarkStep times Next, from places spread over the whole timeline.
func BenchmarkStep(b *testing.B) {
	eachStage(b, func(b *testing.B, p *page) {
		steps := p.step()
		reportTimes(b, func(round int) frameTime {
			const stride = 617 // a prime, so that no place repeats before all are taken
			from := round * stride % steps
			p.choose(hook("timeline"), strconv.Itoa(from))
			time := p.timeEvent("", element(hook("next"))+".click()")
			equal(b, "step", p.step(), from+1)
			return time
		})
	})
}

// BenchmarkKeystroke times a change of the text's last character, to each letter in turn.
// That is harder than typing prose, for rare letters reshape the tree.
func BenchmarkKeystroke(b *testing.B) {
	eachStage(b, func(b *testing.B, p *page) {
		field := element(hook("input"))
		p.focus(hook("input"))
		reportTimes(b, func(round int) frameTime {
			key := string(rune('a' + round%26))
			return p.timeEvent(
				fmt.Sprintf("%s.setSelectionRange(%d, %d)", field, benchLength-1, benchLength),
				"document.execCommand('insertText', false, "+quote(key)+")")
		})
		equal(b, "the text changed", p.value(hook("input")) != english(benchLength), true)
		equal(b, "symbols", p.data(hook("summary"))["symbols"], strconv.Itoa(benchLength))
	})
}

// BenchmarkTyping times each key as the prose is typed on.
func BenchmarkTyping(b *testing.B) {
	eachStage(b, func(b *testing.B, p *page) {
		p.focus(hook("input"))
		p.eval(fmt.Sprintf("%s.setSelectionRange(%d, %[2]d)", element(hook("input")), benchLength))
		text := english(benchLength)
		reportTimes(b, func(int) frameTime {
			text = english(len(text) + 1)
			return p.timeEvent("", "document.execCommand('insertText', false, "+quote(text[len(text)-1:])+")")
		})
		equal(b, "the text", p.value(hook("input")), text)
		equal(b, "symbols", p.data(hook("summary"))["symbols"], strconv.Itoa(len(text)))
	})
}
