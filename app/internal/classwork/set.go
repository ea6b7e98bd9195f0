// Package classwork gives each name in a class its own problems, and writes their key and links as CSV.
//
// Teachers print sheets in one release and mark them in another, so the problems of a name must never change.
package classwork

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/problem"
)

// The limits of a set.
const (
	MostNames    = 1000
	MostProblems = 50
)

// DefaultSeed names the set that has been given no name.
const DefaultSeed = "huffman"

// A Set is the work that a class is given.
type Set struct {
	Seed  string
	Level int
	// Topics take turns on a sheet. Without any, the topics are mixed.
	Topics []problem.Kind
	// Count is the number of problems on a sheet.
	Count int
	Names []string
}

// Problem returns a name's problem of a number from 1. It does not depend on Count or Names.
func (s Set) Problem(name string, number int) *problem.Problem {
	return problem.InTurn(s.seedOf(name), s.Level, s.Topics, number)
}

// Link leads to a name's problem in Exercises. It does not hold the name.
func (s Set) Link(name string, number int) link.Link {
	return link.Of("stage", "exercises").Changed(link.Of(
		"seed", s.seedOf(name),
		"level", strconv.Itoa(s.Level),
		"topic", problem.ListKinds(s.Topics),
		"problem", strconv.Itoa(number),
	))
}

// seedOf names the set in Exercises that is a name's own: the class's seed, and the FNV-1a hash of the name.
func (s Set) seedOf(name string) string {
	const basis, prime = 14695981039346656037, 1099511628211
	hash := uint64(basis)
	for _, b := range []byte(Fold(name)) {
		hash = (hash ^ uint64(b)) * prime
	}
	return cmp.Or(s.Seed, DefaultSeed) + "-" + strconv.FormatUint(hash, 36)
}

// Fold returns the form in which names are compared: in lower case, with single spaces and nothing invisible.
func Fold(name string) string {
	return strings.Join(strings.Fields(strings.Map(foldLetter, name)), " ")
}

// invisible holds the soft hyphen, the characters of no width, the marks of direction and the byte-order mark.
const invisible = "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"

func foldLetter(letter rune) rune {
	if strings.ContainsRune(invisible, letter) {
		return -1
	}
	return unicode.ToLower(unicode.ToUpper(letter)) // by way of the capital, so that σ and ς are one letter
}
