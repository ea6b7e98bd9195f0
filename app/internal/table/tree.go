package table

import (
	"errors"
	"slices"
	"unicode/utf8"

	"huffman-tutor/app/internal/words"
)

// mostTreeBits bounds the codes of a tree, whose total length can grow as the square of its text.
const mostTreeBits = 32 << 20

// A branch is a leaf or a pair of brackets. Branches are kept in the order of the text, so parents come first.
type branch struct {
	treeToken
	parent   int // -1 for the root
	digit    int // how many branches the parent had before this one
	children int
	depth    int // in brackets
}

// treeLayout reads a tree such as [e, [r, t]]. The first branch in a pair of brackets gets 0 and the second 1.
func (r *reader) treeLayout(s *sheet) fit {
	if !r.trees || !slices.Contains(treeOpeners, firstRune(trim(withoutTreeName(s.text)))) {
		return unfit
	}
	tokens := r.treeTokens(s.text)
	if tokens == nil {
		return unfit
	}
	branches, err := r.branches(tokens)
	if mayBeTable(tokens) && (err != nil || isLevel(branches)) {
		return unfit
	}
	r.stop(err)
	if r.err == nil {
		r.addLeaves(branches)
	}
	return certain
}

// mayBeTable reports whether there are enough codes among the leaves for a table or a list of codewords.
func mayBeTable(tokens []treeToken) bool {
	leaves, codes := 0, 0
	for _, t := range tokens {
		if t.bracket == 0 {
			leaves++
		}
		if isBits(t.text) {
			codes++
		}
	}
	return codes > 0 && 3*codes >= leaves
}

// isLevel reports whether branches are a list of codewords, as {0, 1} is, or of pairs, as [(a, 0), (b, 1)] is.
func isLevel(branches []branch) bool {
	last := branches[len(branches)-1]
	for _, b := range branches {
		if b.bracket == 0 && (b.depth != last.depth || b.digit == 1 && !isBits(b.text)) {
			return false
		}
	}
	return last.depth <= 2
}

// branches matches the brackets. It climbs by the parents and does not recurse, so a tree can be of any depth.
func (r *reader) branches(tokens []treeToken) (branches []branch, err error) {
	open := -1
	for i := 0; i < len(tokens) && r.working(); i++ {
		t := tokens[i]
		closes := t.bracket != 0 && !t.opens()
		switch {
		case open < 0 && closes:
			return nil, t.fail("closes no bracket. Remove it, or put it in quotes if it is a symbol.")
		case open < 0 && i > 0:
			return nil, t.fail("stands after the end of the tree. Put one pair of brackets around the whole tree.")
		case closes:
			if err := branches[open].checkCloser(t); err != nil {
				return nil, err
			}
			open = branches[open].parent
			continue
		case open >= 0 && branches[open].children == 2:
			return nil, t.fail("starts a third branch. A pair of brackets holds two, as in (a, (b, c)).")
		}
		b := branch{treeToken: t, parent: open}
		if open >= 0 {
			b.digit, b.depth = branches[open].children, branches[open].depth+1
			branches[open].children++
		}
		branches = append(branches, b)
		if t.opens() {
			open = len(branches) - 1
		}
	}
	if open >= 0 {
		return nil, branches[open].fail("is never closed. Add " + shown(string(branches[open].closer())) + ".")
	}
	return branches, r.err
}

func (b branch) closer() rune { return treeClosers[slices.Index(treeOpeners, b.bracket)] }

func (b branch) checkCloser(t treeToken) error {
	if t.bracket == b.closer() {
		return nil
	}
	return t.fail("does not match the " + shown(b.text) + " on line " + words.Number(b.line) + b.place() + ".")
}

// addLeaves gives each leaf the path to it. Brackets around a single branch add no bit.
func (r *reader) addLeaves(branches []branch) {
	codes, bits := make([]string, len(branches)), 0
	for i := 1; i < len(branches) && r.working(); i++ {
		b := branches[i]
		alone := branches[b.parent].children == 1
		codes[i] = codes[b.parent]
		if !alone {
			codes[i] += "01"[b.digit : b.digit+1]
			bits += len(codes[i])
		}
		if bits > mostTreeBits {
			r.stop(errors.New("This tree is too deep: its paths have more than " + words.Count(mostTreeBits, "bit") +
				" in all."))
		}
		if b.bracket == 0 {
			r.addLeaf(b.cell, codes[i], alone)
		}
	}
	if len(r.entries) == 0 {
		r.stop(branches[0].fail("holds no symbol. Write a tree like (a, (b, c))."))
	}
}

func (r *reader) addLeaf(leaf cell, code string, alone bool) {
	add := func(symbol cell, code string) { r.add(symbol, cell{text: code, line: leaf.line}) }
	bare := !leaf.quoted && leaf.symbol() == leaf.text
	switch {
	case bare && slices.Contains([]string{"None", "null", "nil"}, leaf.text): // an unused branch
	case bare && alone && utf8.RuneCountInString(leaf.text) == 2 && !short(leaf.text): // ((ab)c)
		_, size := utf8.DecodeRuneInString(leaf.text)
		add(cell{text: leaf.text[:size], line: leaf.line}, code+"0")
		add(cell{text: leaf.text[size:], line: leaf.line}, code+"1")
	case code == "":
		add(leaf, "0")
	default:
		add(leaf, code)
	}
}
