// Package hpack reads and writes the header blocks of HTTP/2 (RFC 7541, whose sections the comments cite).
//
// A block is a row of fields. Each names an entry of a table, or spells out a value and perhaps a name.
// Such a string may be in a Huffman code that the standard fixes, so no block stores one.
package hpack

import "strconv"

// MostText bounds the headers of one block, each counted as its name, its value and 32 bytes more.
// Without a bound, a block could repeat one long entry of the table millions of times.
const MostText = 1 << 20

// A Header is a name with its value.
type Header struct{ Name, Value string }

// A Kind is one of the forms of a field, which its first bits tell apart (6).
type Kind int

// The kinds of field.
const (
	Indexed Kind = iota // 1: an entry of the table
	Kept                // 01: spelt out, then added to the table
	Resize              // 001: no header, but a new size for the table
	Secret              // 0001: spelt out, and never to be added to any table
	Passing             // 0000: spelt out, and not added
)

// numberBits holds, by kind, how many bits of the first byte are left for the field's number.
var numberBits = [...]int{7, 6, 5, 4, 4}

// A Field is a header as a block holds it.
type Field struct {
	Header
	Kind Kind
	// Number is the entry that gives the header or its name, or 0 if the name is spelt out. In a Resize it is the size.
	Number int
	// Missing is true if the table has no such entry, as when an earlier block that was not read added it.
	Missing bool
	// The kind and the number take the bytes from Start to Body, and the Strings those from there to End.
	Start, Body, End int
	Strings          []String
}

// A String is a name or a value that is spelt out.
// Its length takes the bytes from Start to Body, and its text those from there to End.
type String struct {
	Text             string
	Coded            bool
	Start, Body, End int
}

// An Error says at which byte a block goes wrong, counted from 0, and why.
type Error struct {
	Offset int
	Cause  string
}

func (e *Error) Error() string { return "hpack: byte " + strconv.Itoa(e.Offset) + ": " + e.Cause }
