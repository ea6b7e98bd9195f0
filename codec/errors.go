package codec

import (
	"errors"
	"strconv"
)

// Reasons why no tree can be built.
var (
	// ErrNoSymbols means that the list of weights or codes is empty.
	ErrNoSymbols = errors.New("codec: no symbols")
	// ErrEmptyCode means that a code given to [FromCodes] has no bits.
	ErrEmptyCode = errors.New("codec: empty code")
)

// The causes of a [DecodeError].
var (
	// ErrTruncated means that the bits end in the middle of a code.
	ErrTruncated = errors.New("the bits end in the middle of a code")
	// ErrDeadEnd means that the bits take a branch that the tree lacks.
	ErrDeadEnd = errors.New("no code starts with these bits")
)

// A SyntaxError reports a character that is neither a bit nor white space.
type SyntaxError struct {
	Offset int // in runes, from 0
	Char   rune
}

func (e *SyntaxError) Error() string {
	return "codec: '" + string(e.Char) + "' at offset " + strconv.Itoa(e.Offset) + " is not a bit"
}

// A ZeroWeightError reports a symbol that never occurs, and so gets no code.
type ZeroWeightError struct {
	Symbol int
}

func (e *ZeroWeightError) Error() string {
	return "codec: symbol " + strconv.Itoa(e.Symbol) + " has weight 0"
}

// A LineError reports a [Rule] whose Line does not list each symbol once.
type LineError struct {
	Offset int // of the first entry that is repeated, unknown or missing
}

func (e *LineError) Error() string {
	return "codec: the line must list each symbol once, and fails to at offset " + strconv.Itoa(e.Offset)
}

// A PrefixError names two symbols whose codes clash: the code of Short is a
// prefix of the code of Long. If the codes are equal, Short is the lower symbol.
type PrefixError struct {
	Short, Long int
}

func (e *PrefixError) Error() string {
	return "codec: the code of symbol " + strconv.Itoa(e.Short) +
		" is a prefix of the code of symbol " + strconv.Itoa(e.Long)
}

// An EncodeError reports a symbol that is not in the tree.
type EncodeError struct {
	Offset int // in symbols, from 0
	Symbol int
}

func (e *EncodeError) Error() string {
	return "codec: symbol " + strconv.Itoa(e.Symbol) + " at offset " + strconv.Itoa(e.Offset) + " has no code"
}

// A DecodeError reports bits that spell no code.
type DecodeError struct {
	Offset int   // of the bit where the bad code starts, from 0
	Cause  error // ErrTruncated or ErrDeadEnd
}

func (e *DecodeError) Error() string {
	return "codec: at bit " + strconv.Itoa(e.Offset) + ": " + e.Cause.Error()
}

// Unwrap returns the cause, for [errors.Is].
func (e *DecodeError) Unwrap() error { return e.Cause }

// An emptyCodeError is [ErrEmptyCode] with its symbol.
type emptyCodeError int

func (e emptyCodeError) Error() string {
	return ErrEmptyCode.Error() + " for symbol " + strconv.Itoa(int(e))
}

func (e emptyCodeError) Unwrap() error { return ErrEmptyCode }
