package check

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

// mostSpelt is the most bits that a sentence spells out.
const mostSpelt = 64

func code(bits string) g.Node {
	return g.Group{view.Code(bits[:min(len(bits), mostSpelt)]), g.If(len(bits) > mostSpelt, g.Text("…"))}
}

// clashTree draws codes that are not prefix-free, and marks the two that clash.
func (c *check) clashTree() view.Tree {
	clash := c.verdict.Clash
	tree := lesson.TrieTree(c.Run, clash.Trie, func(code int) int { return code })
	pair := []int{clash.Trie.End(clash.Long), clash.Trie.End(clash.Short)}
	for _, id := range pair {
		tree.Classes[id] += " bad"
	}
	tree.Paths, tree.Focus, tree.Now = pair, pair, pair
	return tree
}

func (c *check) notPrefixFree(screen *view.Screen) finding {
	clash := c.verdict.Clash
	short, long := c.codes[clash.Short].String(), c.codes[clash.Long].String()
	first, second := screen.Chip(c, clash.Short), screen.Chip(c, clash.Long)
	f := finding{title: "Not prefix-free", tree: c.clash, codes: view.Codes{Hidden: true}}
	f.say = view.Say("The code of {}, {}, is the start of the code of {}, {}: after {} a decoder cannot yet tell whether to stop.", first, code(short), second, code(long), code(short))
	switch {
	case short == long:
		f.say = view.Say("{} and {} have the same code, {}.", first, second, code(short))
		f.why = view.Say("So the bits {} have two readings: {} or {}.", code(short), first, second)
	case clash.Unique:
		f.why = g.Text("No bit string has two readings (the code is uniquely decodable), but a decoder must look ahead. Huffman codes never need that.")
	case clash.Readings[0] == nil:
		f.why = g.Text("A limited search found no bit string with two readings, but there may be one.")
	default:
		f.why = c.twoReadings(screen)
	}
	return f
}

func (c *check) twoReadings(screen *view.Screen) g.Node {
	var readings [2]g.Group
	var bits strings.Builder
	for i, symbols := range c.verdict.Clash.Readings {
		bits.Reset()
		for _, symbol := range symbols {
			word := c.codes[symbol].String()
			if bits.Len() < mostSpelt {
				readings[i] = append(readings[i], h.Span(h.Class("word"), screen.Chip(c, symbol), code(word)), g.Text(" "))
			}
			bits.WriteString(word)
		}
	}
	more := view.When(bits.Len() > mostSpelt, "… ")
	return view.Say("The bits {} have two readings: {}{}or {}{}", code(bits.String()), readings[0], more, readings[1], more)
}
