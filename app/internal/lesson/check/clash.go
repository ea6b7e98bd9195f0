package check

import (
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/view"
)

func (c *check) clash() lesson.Clash {
	return lesson.Clash{Clash: c.verdict.Clash, Alphabet: c.Run, Codes: c.codes}
}

// clashTree draws the two codes that clash as mistakes.
func (c *check) clashTree() view.Tree {
	tree := c.clash().Tree()
	for _, id := range tree.Now {
		tree.Classes[id] += " bad"
	}
	return tree
}

func (c *check) notPrefixFree(screen *view.Screen) finding {
	clash := c.clash()
	f := finding{tree: c.trie, codes: view.Codes{Hidden: true}, why: clash.Consequence(screen)}
	f.say = view.Say("{}.", clash.Overlap(screen))
	if !clash.Equal() {
		f.say = view.Say("{}: after {} a decoder cannot yet tell whether to stop.",
			clash.Overlap(screen), lesson.Spelt(c.codes[clash.Short]))
	}
	return f
}

// strippedZeros is said of a clash that a spreadsheet may have made.
const strippedZeros = "A spreadsheet strips leading zeros, so that 001 becomes 1, and that may explain this clash. " +
	"Format the cells as text and enter the codes again."

// mayHaveLostZeros reports whether codes from a spreadsheet clash, and leading zeros could part them.
// No zeros can part two codes that are both 0.
func (c *check) mayHaveLostZeros() bool {
	if !c.inCells || c.verdict.Clash == nil {
		return false
	}
	zeros := 0
	for _, code := range c.codes {
		if code.At(0) == 0 {
			zeros += code.Len()
		}
	}
	return zeros <= 1
}
