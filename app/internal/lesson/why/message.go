package why

import (
	"slices"
	"strings"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// mostInDoubt is the most symbols that a sentence lists as one reading, if the sample is to be used.
const mostInDoubt = 4

// A message is a few symbols sent with a codebook, as ranks.
type message struct {
	sent []int
	// other is a second reading of the same bits, or nil.
	other []int
	// The readings first part after agreed symbols. doubt holds what each makes of the bits there.
	agreed int
	doubt  [2][]int
	// whole is true if the message is all of the learner's text.
	whole bool
}

// compose picks a message that fits the picture. If the codes allow two readings, so does the message.
func (f frame) compose() message {
	if f.book.outcome == unfinished {
		return message{}
	}
	m := message{sent: f.sample}
	for len(m.sent) > 1 && len(f.book.spell(m.sent)) > f.bitsThatFit() {
		m.sent = m.sent[:len(m.sent)-1]
	}
	m.whole = f.Table == nil && len(m.sent) == f.Text.Len()
	if f.book.outcome != ambiguous || m.misread(f.book) {
		return m
	}
	found := f.book.verdict.Clash.Readings
	return message{sent: found[0], other: found[1], doubt: found}
}

// The room for a message, in pixels, as in the stylesheet.
const (
	phoneWidth  = 600
	titlesWidth = 180
)

func (f frame) bitsThatFit() int {
	if f.screen.Width() < phoneWidth {
		return int(f.screen.Width() / f.bitWidth(15))
	}
	return int((f.screen.Width() - titlesWidth) / f.bitWidth(22))
}

// bitWidth returns least, or more if a symbol would not fit over its code.
func (f frame) bitWidth(least float64) float64 {
	for rank, code := range f.book.codes {
		label := words.Shorten(f.Label(f.kept[rank]), longestLabel)
		least = max(least, (view.TextWidth(label, 14)+6)/float64(len(code)))
	}
	return least
}

// misread looks for the first few symbols whose bits can be read another way, and reports whether it found any.
func (m *message) misread(book *codebook) bool {
	for from := range m.sent {
		for to := from + 1; to <= min(from+mostInDoubt, len(m.sent)); to++ {
			other := book.reading(book.spell(m.sent[from:to]), m.sent[from])
			if other == nil {
				continue
			}
			m.agreed, m.doubt = from, [2][]int{m.sent[from:to], other}
			m.other = slices.Concat(m.sent[:from], other, book.reading(book.spell(m.sent[to:]), -1))
			return true
		}
	}
	return false
}

// reading returns ranks that spell bits and do not start with the rank barred, or nil. It prefers the rarer symbols.
func (b *codebook) reading(bits string, barred int) []int {
	from := make([][]int, len(bits)+1) // from[i] is a reading of bits[i:], or nil
	from[len(bits)] = []int{}
	for i := len(bits) - 1; i >= 0; i-- {
		for rank, code := range b.codes {
			fits := strings.HasPrefix(bits[i:], code) && from[i+len(code)] != nil
			if fits && (i > 0 || rank != barred) {
				from[i] = append([]int{rank}, from[i+len(code)]...)
			}
		}
	}
	return from[0]
}
