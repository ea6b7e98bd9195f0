package e2e

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"
)

const benchLength = 1000

// eachStage runs a benchmark in each stage.
func eachStage(b *testing.B, text string, bench func(b *testing.B, p *page)) {
	for _, stage := range pathStages {
		b.Run(stage, func(b *testing.B) { bench(b, open(b, link("text", text, "stage", stage))) })
	}
}

// BenchmarkStep times Next, from places spread over the whole timeline.
func BenchmarkStep(b *testing.B) {
	eachStage(b, english(benchLength), func(b *testing.B, p *page) {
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
	eachStage(b, english(benchLength), func(b *testing.B, p *page) {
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

// han draws characters by Zipf's law. A thousand hold some 300 distinct ones, most of them rare.
func han(length int) string {
	ranks, text := rand.NewZipf(rand.New(rand.NewPCG(1, 2)), 1.05, 3, 600), make([]rune, length)
	for i := range text {
		text[i] = '一' + rune(ranks.Uint64())
	}
	return string(text)
}

// BenchmarkTyping times each key as a text is typed on.
func BenchmarkTyping(b *testing.B) {
	b.Run("english", func(b *testing.B) { benchTyping(b, english) })
	b.Run("han", func(b *testing.B) { benchTyping(b, han) })
}

func benchTyping(b *testing.B, prose func(length int) string) {
	eachStage(b, prose(benchLength), func(b *testing.B, p *page) {
		p.focus(hook("input"))
		p.eval(fmt.Sprintf("%s.setSelectionRange(%d, %[2]d)", element(hook("input")), benchLength))
		length := benchLength
		reportTimes(b, func(int) frameTime {
			length++
			return p.timeEvent("", "document.execCommand('insertText', false, "+quote(string([]rune(prose(length))[length-1]))+")")
		})
		equal(b, "the text", p.value(hook("input")), prose(length))
		equal(b, "symbols", p.data(hook("summary"))["symbols"], strconv.Itoa(length))
	})
}
