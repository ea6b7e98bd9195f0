package problem

import (
	"slices"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// The problems that give code lengths alone.

func lengthsOf(codes []string) []int {
	lengths := make([]int, len(codes))
	for i, code := range codes {
		lengths[i] = len(code)
	}
	return lengths
}

// giveLengths makes Lengths the input of the worked problem.
func (p *Problem) giveLengths() {
	typed := p.list(" ", "\n", func(i int) string { return strconv.Itoa(p.Lengths[i]) })
	p.Worked = link.Of("lengths", typed, "stage", "codes")
}

// askKraft starts from the lengths of a full tree, and mostly spoils them one way or the other.
func (p *Problem) askKraft(r *random) {
	p.Lengths, p.Tree = lengthsOf(codesOf(p.Tree)), nil
	switch r.below(5) {
	case 0, 1:
		p.Lengths[r.below(len(p.Lengths))]++
	case 2, 3:
		p.Lengths[slices.Index(p.Lengths, slices.Max(p.Lengths))]--
	}
	p.giveLengths()
	p.Question = "What is Kraft's sum for these code lengths? Each length ℓ adds 1/2^ℓ."
	p.Hint = "Give a fraction, or round to three decimals."

	top, bottom := p.kraftSum()
	p.Answer = "1"
	meaning := "It is exactly 1, so a prefix-free code has these lengths, and leaves no branch unused."
	if top != bottom {
		// The decimal comes first, for a spreadsheet would take 7/8 alone for a date.
		p.Answer = view.Sentence("{} ({}/{})", view.Decimal(float64(top)/float64(bottom)), top, bottom)
		meaning = "It is below 1, so a prefix-free code has these lengths, and leaves a branch unused."
	}
	if top > bottom {
		meaning = "It is above 1, so no prefix-free code has these lengths."
	}
	terms := make([]string, len(p.Lengths))
	for i, length := range p.Lengths {
		terms[i] = "1/" + strconv.Itoa(1<<length)
	}
	p.Reason = "The sum is " + strings.Join(terms, " + ") + ". " + meaning
}

// kraftSum returns the sum in its lowest terms.
func (p *Problem) kraftSum() (top, bottom int) {
	bottom = 1 << slices.Max(p.Lengths)
	for _, length := range p.Lengths {
		top += bottom >> length
	}
	for top%2 == 0 && bottom > 1 {
		top, bottom = top/2, bottom/2
	}
	return top, bottom
}

func (p *Problem) markKraft(reply string) Mark {
	n, ok := readNumber(reply)
	if !ok {
		return notANumber
	}
	top, bottom := p.kraftSum()
	truth, reciprocals := float64(top)/float64(bottom), 0.0
	for _, length := range p.Lengths {
		reciprocals += 1 / float64(length)
	}
	switch {
	case n.rounds(truth, 0.001):
		return Mark{Grade: Right}
	case n.value != 1 && n.rounds(truth, 0.1):
		return unread("That is rounded too far to tell. Give more digits.")
	case n.rounds(reciprocals, 0.1):
		return wrong("That adds 1/ℓ for each length ℓ. A code of length ℓ takes 1/2^ℓ of the tree.")
	case n.value == 1:
		return wrong("The sum is 1 only if the codes fill the tree exactly, and these lengths do not.")
	}
	return wrong("That is too {}. Write each 1/2^ℓ over the largest denominator, and add.", n.side(truth))
}

func (p *Problem) askCanonical() {
	p.Lengths = lengthsOf(codesOf(p.Tree))
	p.Tree, _ = codec.Canonical(p.Lengths, p.weights) // they are the lengths of a tree
	p.giveLengths()
	codes := codesOf(p.Tree)
	p.Question = "Give the canonical code for these code lengths: " +
		"shorter codes first, then from A to Z, counting up from 0."
	p.Hint = "Type it as A=01, B=110, …"
	p.Answer = p.list("=", ", ", func(i int) string { return codes[i] })
	p.Reason = "The first code is all 0s. Each next one adds 1 to the last, and then gains 0s up to its length."
}

func (p *Problem) markCanonical(reply string) Mark {
	codes, amiss := p.readCode(reply)
	if amiss != "" {
		return unread(amiss)
	}
	for i, code := range codes {
		if len(code) != p.Lengths[i] {
			return wrong("{}'s code has {}, but its length is {}.", Letter(i), words.Count(len(code), "bit"), p.Lengths[i])
		}
	}
	if fault := clash(codes); fault != "" {
		return wrong(fault)
	}
	for _, symbol := range coding.InCodeOrder(p.Tree) {
		if codes[symbol] != p.Tree.Code(symbol).String() {
			return wrong("That is a prefix-free code with these lengths, but not the canonical one. "+
				"Going by length and then by letter, {} is the first that differs.", Letter(symbol))
		}
	}
	return Mark{Grade: Right}
}
