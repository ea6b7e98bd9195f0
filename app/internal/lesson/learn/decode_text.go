package learn

import (
	"slices"
	"strings"
	"unicode/utf8"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

const (
	// symbolsKept is how much of the decoded text is at hand, so that a step costs the same in any text.
	symbolsKept = 1000
	// symbolsDropped is how many leave the passage at once. One at a time, its lines would break anew at every symbol.
	symbolsDropped = 250
	// fewSymbols are set in large type.
	fewSymbols = 24
	// longestSymbol bounds what one huge word adds to the passage, in characters.
	longestSymbol = 200
)

// output shows the symbols written so far as running text.
func (d decode) output(r reading, screen *view.Screen) g.Node {
	atRest := d.read(lesson.Moment{Step: r.bits, Beat: lesson.Rest}).written
	from := max(r.written-symbolsKept, 0) / symbolsDropped * symbolsDropped
	kept := d.tape.Words(from, atRest)
	finished := r.bits == d.tape.Readable()
	return h.Div(
		view.Class("labelled output", view.When(d.tape.Symbols <= fewSymbols, "short"),
			view.When(d.tape.Symbols > symbolsKept, "long"), view.When(finished, "finished")),
		h.Span(h.Class("title"), g.Text("Text")),
		view.Passage("The decoded text", d.phrases(kept[:r.written-from], finished, screen),
			view.Hook("decoded"), h.Data("text", d.hookText(kept)), view.Class(view.When(from > 0, "more-before"))))
}

func (d decode) hookText(kept []coding.Word) string {
	var text strings.Builder
	for _, word := range kept[max(len(kept)-symbolsKept, 0):] {
		text.WriteString(d.Stored(word.Symbol))
	}
	return link.Escape(text.String())
}

func (d decode) phrases(written []coding.Word, finished bool, screen *view.Screen) []view.Phrase {
	phrases := make([]view.Phrase, len(written))
	for i, word := range written {
		phrases[i].Text = words.Shorten(d.Stored(word.Symbol), longestSymbol) + d.separator
		switch {
		case d.damaged(word.Index):
			phrases[i].Class = "bad"
		case word.Symbol == screen.Pointed:
			phrases[i].Class = "lit"
		case i == len(written)-1 && !finished:
			phrases[i].Class = "now"
		}
	}
	return phrases
}

// separator is a space for numbers or a table of words, which would otherwise run together.
func separator(run *coding.Run) string {
	if run.Unit == source.Number {
		return " "
	}
	isWord := func(symbol string) bool { return symbol != source.End && utf8.RuneCountInString(symbol) > 1 }
	if run.Table != nil && slices.ContainsFunc(run.Symbols, isWord) && !slices.Contains(run.Symbols, " ") {
		return " "
	}
	return ""
}
