package given

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// mostRead is the most bits that are searched for readings.
const mostRead = 100_000

// message returns the message with its bits. It stops at the first symbol that takes them past mostRead.
func (c *Code) message() (symbols []int, bits codec.Bits) {
	if c.impossible() {
		return nil, bits
	}
	symbols = c.Text.Read(nil, 0, min(c.Text.Len(), mostRead+1))
	length := 0
	for i, symbol := range symbols {
		length += c.Given.Lengths[symbol]
		if length > mostRead {
			symbols = symbols[:i+1]
			break
		}
	}
	return symbols, lesson.Encoded(c.Given.Codes, symbols)
}

// Encode is the stage Encode for a code that is not prefix-free.
func (c *Code) Encode(paced pace.Pace) (lesson.Scene, error) {
	symbols, bits := c.message()
	found, err := c.readings(bits, paced)
	return c.scene(func(frame *lesson.Frame, screen *view.Screen) {
		if len(symbols) == 0 {
			frame.Say = g.Text("Type a message, and it is encoded with these codes.")
			frame.Why = c.consequence(screen)
			return
		}
		frame.Picture = g.Group{frame.Picture, view.Labelled("Text", h.Span(c.clash.Reading(symbols, screen)))}
		frame.Say = view.Say("Writing each symbol’s code in turn gives {}.", lesson.Spelt(bits))
		frame.Why = view.Say("The code is not {}. {}", prefixFree(), tally(bits, found))
	}), err
}

// Decode is the stage Decode for a code that is not prefix-free. With no bits of the learner's own it reads
// those of the message. finish adds the stage's controls.
func (c *Code) Decode(bits codec.Bits, finish func(*lesson.Frame), paced pace.Pace) (lesson.Scene, error) {
	if bits.Len() == 0 {
		_, bits = c.message()
	}
	found, err := c.readings(bits, paced)
	return c.scene(func(frame *lesson.Frame, screen *view.Screen) {
		finish(frame)
		if bits.Len() == 0 {
			frame.Say = g.Text("There are no bits to decode yet: type some 0s and 1s.")
			frame.Why = c.consequence(screen)
			return
		}
		picture := g.Group{frame.Picture, view.Labelled("Bits", h.Span(lesson.Spelt(bits)))}
		for i, symbols := range found {
			hook := g.If(len(found) == 1, c.decodedHook(symbols))
			picture = append(picture, view.Labelled([2]string{"Text", "or"}[i], h.Span(hook, c.clash.Reading(symbols, screen))))
		}
		frame.Picture, frame.Say = picture, g.Text(tally(bits, found))
		frame.Why = view.Say("{} So a walk down the tree cannot tell where to stop, and the page tries every cut.",
			c.overlap(screen))
	}), err
}

func (c *Code) decodedHook(symbols []int) g.Node {
	const kept = 1000
	text := ""
	for _, symbol := range symbols[max(len(symbols)-kept, 0):] {
		text += c.Symbols[symbol]
	}
	return g.Group{view.Hook("decoded"), h.Data("text", link.Escape(text))}
}

func tally(bits codec.Bits, found [][]int) string {
	switch {
	case bits.Len() > mostRead:
		return "These bits are too many to search for readings. The limit is " + words.Number(mostRead) + "."
	case len(found) == 0:
		return "These bits have no reading: they cannot be cut into whole codes."
	case len(found) == 1:
		return "These bits have exactly one reading."
	}
	return "These bits have more than one reading, so no decoder can tell which was meant."
}

// A start is a code that begins a reading of the bits from some place on. The rest is reading number next of its end.
type start struct{ symbol, next int }

// readings returns up to two ways to cut bits into codes. It works from the last bit back,
// and keeps for each place up to two ways to read on from there.
func (c *Code) readings(bits codec.Bits, paced pace.Pace) ([][]int, error) {
	n := bits.Len()
	if c.clash == nil || n == 0 || n > mostRead {
		return nil, nil
	}
	trie, twins := c.clash.Trie, c.twins()
	ways := make([][]start, n+1)
	ways[n] = []start{{}}
	for from := n - 1; from >= 0; from-- {
		if err := paced.Every(256, "Looking for readings", n-from, n); err != nil {
			return nil, err
		}
		node := 0
		for to := from + 1; to <= n && len(ways[from]) < 2; to++ {
			node = trie.Child(node, bits.At(to-1))
			if node == codec.None {
				break
			}
			for _, symbol := range twins[node] {
				for next := range ways[to] {
					ways[from] = append(ways[from], start{symbol, next})
				}
			}
		}
		ways[from] = slices.Clip(ways[from][:min(len(ways[from]), 2)])
	}
	found := make([][]int, len(ways[0]))
	for i := range found {
		for at, way := 0, i; at < n; {
			first := ways[at][way]
			found[i] = append(found[i], first.symbol)
			at, way = at+c.Given.Lengths[first.symbol], first.next
		}
	}
	return found, nil
}

// twins lists, for each node of the trie, up to two symbols whose code ends there.
func (c *Code) twins() map[int][]int {
	twins := map[int][]int{}
	for symbol := range c.Symbols {
		end := c.clash.Trie.End(symbol)
		if len(twins[end]) < 2 {
			twins[end] = append(twins[end], symbol)
		}
	}
	return twins
}
