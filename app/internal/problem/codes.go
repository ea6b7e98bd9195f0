package problem

import (
	"math/bits"
	"slices"
	"strings"

	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec"
)

func codesOf(tree *codec.Tree) []string {
	codes := make([]string, tree.Symbols())
	for i := range codes {
		codes[i] = tree.Code(i).String()
	}
	return codes
}

func parsed(codes []string) []codec.Bits {
	all := make([]codec.Bits, len(codes))
	for i, code := range codes {
		all[i], _ = codec.ParseBits(code) // codes hold only 0s and 1s
	}
	return all
}

// treeOf returns the tree of a code, or nil if it is not prefix-free.
func (p *Problem) treeOf(codes []string) *codec.Tree {
	tree, _ := codec.FromCodes(parsed(codes), p.weights)
	return tree
}

// spell returns the code of each letter of a message.
func spell(message string, codes []string) []string {
	parts := make([]string, len(message))
	for i := range parts {
		parts[i] = codes[message[i]-'A']
	}
	return parts
}

func each(codes []string, change func(string) string) []string {
	changed := make([]string, len(codes))
	for i, code := range codes {
		changed[i] = change(code)
	}
	return changed
}

func reversed(text string) (backwards string) {
	for _, char := range text {
		backwards = string(char) + backwards
	}
	return backwards
}

func inverted(code string) string { return strings.Map(func(bit rune) rune { return bit ^ 1 }, code) }

// cost returns the bits of the text in a code.
func (p *Problem) cost(codes []string) (sum int) {
	for i, code := range codes {
		sum += p.counts[i] * len(code)
	}
	return sum
}

// length returns the number of symbols in the text.
func (p *Problem) length() (sum int) {
	for _, count := range p.counts {
		sum += count
	}
	return sum
}

func (p *Problem) total() int { return p.cost(codesOf(p.Tree)) }

// fixed returns the bits of the text in the shortest fixed-length code.
func (p *Problem) fixed() int { return p.length() * bits.Len(uint(len(p.counts)-1)) }

// unsorted returns the codes of a learner who sorts the queue once, and then puts each new tree
// at its front or its back.
func (p *Problem) unsorted(front bool) []string {
	var queue []string // a tree is the letters under it
	for count := range slices.Max(p.counts) + 1 {
		for i := range p.counts {
			if p.counts[i] == count {
				queue = append(queue, Letter(i))
			}
		}
	}
	codes := make([]string, len(p.counts))
	for len(queue) > 1 {
		for bit, tree := range queue[:2] {
			for _, letter := range tree {
				codes[letter-'A'] = "01"[bit:bit+1] + codes[letter-'A']
			}
		}
		queue[1] += queue[0]
		if front {
			queue = queue[1:]
		} else {
			queue = append(queue[2:], queue[1])
		}
	}
	return codes
}

// clash names a code that starts another, or returns "".
func clash(codes []string) string {
	for i, short := range codes {
		for j, long := range codes {
			if i != j && strings.HasPrefix(long, short) {
				relation := "is the start of"
				if short == long {
					relation = "is also"
				}
				return view.Sentence("{}'s code {} {} {}'s code {}, "+
					"so a decoder that has read {} cannot tell if it has found {}.",
					Letter(i), short, relation, Letter(j), long, short, Letter(i))
			}
		}
	}
	return ""
}

// isFixedLength reports whether the codes are all different, and all of one length.
func isFixedLength(codes []string) bool {
	otherLength := func(code string) bool { return len(code) != len(codes[0]) }
	return !slices.ContainsFunc(codes, otherLength) && clash(codes) == ""
}

// flaw names a fault that shows in a code without running the algorithm, or returns "".
func (p *Problem) flaw(codes []string) string {
	tree := p.treeOf(codes)
	if tree == nil {
		return clash(codes)
	}
	for id := tree.Symbols(); id < tree.Nodes(); id++ {
		for bit := range 2 {
			if tree.Child(id, bit) == codec.None {
				return view.Sentence("No code starts with {}{}, so a bit is wasted. "+
					"In a Huffman tree of several symbols, every fork uses both branches.", tree.Code(id).String(), bit)
			}
		}
	}
	for i, count := range p.Counts {
		for j, fewer := range p.Counts {
			if count > fewer && len(codes[i]) > len(codes[j]) {
				return view.Sentence("{} occurs more often than {} but has the longer code. "+
					"Swapping the two would save bits.", Letter(i), Letter(j))
			}
		}
	}
	return ""
}
