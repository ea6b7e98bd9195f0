package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-tutor/app/internal/words"
)

// The brackets that a tree can be written in. Each opener stands where its closer does.
var (
	treeOpeners = []rune("([{<⟨〈（［｛【")
	treeClosers = []rune(")]}>⟩〉）］｝】")
)

// A treeToken is a bracket or a leaf.
type treeToken struct {
	cell
	bracket rune // 0 for a leaf
	column  int  // in characters, from 1
}

func (t treeToken) opens() bool { return slices.Contains(treeOpeners, t.bracket) }

func (t treeToken) place() string { return ", character " + words.Number(t.column) }

func (t treeToken) fail(problem string) error {
	return failAt(t.line, t.place()+": "+shown(t.text)+" "+problem)
}

// treeTokens cuts a text into brackets and leaves. It returns nil if the text has keys, as {a: 0} does.
func (r *reader) treeTokens(text string) (tokens []treeToken) {
	line, column := 1, 1
	afterLeaf := false // whether a leaf came last, with no comma since
	skipped := len(text) - len(withoutTreeName(text))
	for at := 0; at < len(text) && r.working(); {
		c, size := utf8.DecodeRuneInString(text[at:])
		token := treeToken{cell: cell{text: string(c), line: line}, column: column}
		switch {
		case c == '\n':
			line, column = line+1, 0
		case at < skipped, unicode.IsSpace(c):
		case separatesLeaves(c):
			afterLeaf = false
		case isBracket(c):
			token.bracket, afterLeaf = c, false
			tokens = append(tokens, token)
		default:
			token.text, token.quoted, size = nextLeaf(text[at:])
			hasSign := !token.quoted && strings.ContainsAny(token.text, ":=→")
			if hasSign && (afterLeaf || size > 1) {
				return nil
			}
			tokens, afterLeaf = append(tokens, token), true
		}
		if len(tokens) > 6*MostSymbols {
			r.stop(errTooMany)
		}
		column += utf8.RuneCountInString(text[at : at+size])
		at += size
		r.done, r.total = at, len(text)
	}
	return tokens
}

// withoutTreeName drops the start of "tree = [a, b]".
func withoutTreeName(text string) string {
	at := strings.IndexAny(text[:min(len(text), 40)], "=:")
	if at < 0 || strings.ContainsFunc(text[:at], isBracket) {
		return text
	}
	return text[at+1:]
}

func isBracket(c rune) bool {
	return slices.Contains(treeOpeners, c) || slices.Contains(treeClosers, c)
}

func separatesLeaves(c rune) bool { return c == ',' || c == ';' || c == '，' }

// nextLeaf reads the quotation or the word that text starts with.
func nextLeaf(text string) (leaf string, quoted bool, size int) {
	leaf, size = unquote(upToAngle(text))
	if size > 0 && !strings.Contains(text[:size], "\n") {
		return leaf, true, size
	}
	endsLeaf := func(c rune) bool { return unicode.IsSpace(c) || separatesLeaves(c) || isBracket(c) }
	size = strings.IndexFunc(text, endsLeaf)
	if size < 0 {
		size = len(text)
	}
	return text[:size], false, size
}

// upToAngle cuts text after a quotation that a bracket such as > follows, which ends no cell of a table.
func upToAngle(text string) string {
	ends := closers(firstRune(text))
	if ends == "" {
		return text
	}
	for i, c := range text[:min(len(text), maxSymbolBytes)] {
		if i == 0 || !strings.ContainsRune(ends, c) || text[i-1] == '\\' {
			continue
		}
		end := i + utf8.RuneLen(c)
		if isBracket(firstRune(text[end:])) {
			return text[:end]
		}
		break
	}
	return text
}
