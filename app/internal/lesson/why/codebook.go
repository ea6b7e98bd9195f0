package why

import (
	"math/bits"
	"slices"
	"strings"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/verdict"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

// longestCode keeps the tree in sight. No best code for mostKept symbols is as long.
const longestCode = mostKept

// An outcome is what a codebook is worth.
type outcome string

const (
	unfinished outcome = "unfinished" // some field holds no code
	ambiguous  outcome = "ambiguous"  // some bits have two readings
	lookAhead  outcome = "look-ahead" // not prefix-free, yet no bits have two readings
	readable   outcome = "readable"   // prefix-free
	best       outcome = "best"       // and no prefix-free code is smaller
)

// A codebook gives each kept symbol a code.
type codebook struct {
	// All three are by rank. Where what was typed has a fault, the code is "".
	typed, codes, faults []string

	// trie holds the codes that there are, and ranks says whose each is.
	trie  *verdict.Trie
	ranks []int

	outcome outcome
	// An unfinished codebook has neither of these.
	verdict verdict.Verdict
	cost    codec.Weight
}

func (s *subject) codebook(typed []string) *codebook {
	b := &codebook{typed: typed, outcome: unfinished}
	var parsed []codec.Bits
	for rank, text := range typed {
		code, fault := readCode(text)
		b.codes, b.faults = append(b.codes, code.String()), append(b.faults, fault)
		if fault == "" {
			parsed, b.ranks = append(parsed, code), append(b.ranks, rank)
		}
	}
	b.trie = verdict.NewTrie(parsed)
	if len(parsed) < len(typed) {
		return b
	}
	for rank, code := range b.codes {
		b.cost = b.cost.Add(s.weights[rank].Times(len(code)))
	}
	b.verdict, _ = verdict.Judge(s.weights, parsed, pace.Unhurried) // it fails only on a missing code
	b.outcome = outcomeOf(b.verdict)
	return b
}

// outcomeOf relies on the search for two readings, which never gives up on so few and such short codes.
func outcomeOf(v verdict.Verdict) outcome {
	switch {
	case v.Kind == verdict.NotOptimal:
		return readable
	case v.Kind != verdict.NotPrefixFree:
		return best
	case v.Clash.Unique:
		return lookAhead
	}
	return ambiguous
}

// readCode reads a field, skipping spaces. The fault ends a sentence that starts "The code of A".
func readCode(typed string) (code codec.Bits, fault string) {
	for _, r := range typed {
		switch r {
		case '0', '1':
			code.Append(int(r - '0'))
		case ' ':
		default:
			stray := source.Label(string(r))
			return codec.Bits{}, view.Sentence("has “{}” in it. Use only the digits 0 and 1.", stray)
		}
	}
	switch {
	case code.Len() == 0:
		return code, "is empty. Type some 0s and 1s."
	case code.Len() > longestCode:
		return codec.Bits{}, view.Sentence("has {} bits. Use {} at most.", code.Len(), longestCode)
	}
	return code, ""
}

// startsAnother reports whether the code of a rank is the start of another code, or equals one.
func (b *codebook) startsAnother(rank int) bool {
	return b.codes[rank] != "" && startingWith(b.codes, b.codes[rank]) > 1
}

func startingWith(codes []string, start string) (count int) {
	for _, code := range codes {
		if strings.HasPrefix(code, start) {
			count++
		}
	}
	return count
}

// spell returns the bits of some ranks.
func (b *codebook) spell(ranks []int) string {
	var spelt strings.Builder
	for _, rank := range ranks {
		spelt.WriteString(b.codes[rank])
	}
	return spelt.String()
}

// fixedCodes numbers n symbols with as few bits as that takes.
func fixedCodes(n int) []string {
	codes := make([]string, n)
	for rank := range codes {
		codes[rank] = words.Binary(rank, bits.Len(uint(n-1)))
	}
	return codes
}

// shortCodes returns the n shortest codes: 0, 1, 00, 01, … They are 2, 3, 4, 5, … in binary, less the leading 1.
func shortCodes(n int) []string {
	codes := make([]string, n)
	for rank := range codes {
		codes[rank] = words.Binary(rank+2, 0)[1:]
	}
	return codes
}

// mended moves each symbol that is in the way of others down the emptier branch, until it is on a leaf.
// It pays no heed to weights, and so leaves the learner something to improve.
func mended(codes []string) []string {
	codes = slices.Clone(codes)
	for rank := len(codes) - 1; rank >= 0; rank-- {
		for startingWith(codes, codes[rank]) > 1 {
			next := codes[rank] + "1"
			if startingWith(codes, codes[rank]+"0") < startingWith(codes, next) {
				next = codes[rank] + "0"
			}
			owner := slices.Index(codes, next)
			if owner >= 0 { // that leaf is taken, so it forks
				codes[owner], next = next+"0", next+"1"
			}
			codes[rank] = next
		}
	}
	return codes
}
