package lesson

import (
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
)

// Unbounded is the most of a BitCount that has no upper limit.
const Unbounded = math.MaxInt32

// BitCount reads a link key that holds from 1 to most bits. A bad value gives the fallback and a notice.
func BitCount(keys link.Link, key string, most, fallback int) (bits int, notice string) {
	value := keys.Get(key)
	if n, err := strconv.Atoi(value); err == nil && 1 <= n && n <= most {
		return n, ""
	}
	return fallback, view.When(value != "",
		view.Sentence("The link's {} is “{}”, not a whole number from 1 to {}, so {} is used.",
			key, words.Shorten(value, 20), most, fallback))
}

// BitSlider sets a link key to a number of bits from 1 to most.
func BitSlider(title, key string, bits, most int) g.Node {
	value := strconv.Itoa(min(bits, most))
	return h.Label(h.Class("bit-slider"), g.Text(title),
		h.Input(h.ID("slider-"+key), h.Type("range"), h.Min("1"), h.Max(strconv.Itoa(most)),
			h.Value(value), view.Holds(value), view.OnInput(action.Type, key)),
		view.Strong(words.Count(bits, "bit")))
}
