package input

import (
	"huffman-tutor/app/internal/example"
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/pace"
)

// A Kind is one way to type input into the field.
type Kind struct {
	// Key is the link key that holds what is typed, and Title is on the kind's button.
	Key, Title string
	// Form tells apart the ways to type a code, which share one button. Other kinds have none.
	Form string
	// Label and Hint describe the field.
	Label, Hint string
	// Ask and Promise fill the picture while the field is empty, above a button Try that types Example.
	Ask, Promise, Try, Example string
	// NamesSymbols is true if the input lists its symbols. It then has no unit, and takes a message to encode.
	NamesSymbols bool

	read func(Source, pace.Pace) (Reading, error)
}

// Kinds lists the kinds of input. Of two in one link, the later counts.
var Kinds = []*Kind{Text, Table, Codes, Lengths}

// Text is input whose symbols are counted.
var Text = &Kind{
	Key: key.Text, Title: "Text",
	Label: "Your text", Hint: "Type or paste any text",
	Ask: "Type or paste any text.", Promise: "Its codes and its tree appear as you type.",
	Try: "Try " + example.Text, Example: example.Text,
	read: Source.readText,
}

// Table is input that gives each symbol its weight.
var Table = &Kind{
	Key: key.Table, Title: "Table",
	Label: "Your frequency table", Hint: "a: 5, b: 2, c: 1",
	Ask: "Type or paste a frequency table.", Promise: "Give each symbol a count, a probability or a percentage.",
	Try: "Try an example", Example: example.Table,
	NamesSymbols: true,
	read:         Source.readTable,
}

// Codes is input that gives each symbol its codeword, and no weight.
var Codes = &Kind{
	Key: key.Codes, Title: "Code", Form: "Codewords",
	Label: "Your code", Hint: "a: 0, b: 10, c: 11",
	Ask: "Type or paste a code.", Promise: "Give symbols with their codewords, codewords alone, or a tree in brackets.",
	Try: "Try an example", Example: example.Code,
	NamesSymbols: true,
	read:         Source.readCodes,
}

// Lengths is input that gives each symbol the length of its codeword.
var Lengths = &Kind{
	Key: key.Lengths, Title: "Code", Form: "Lengths",
	Label: "Your code lengths", Hint: "a: 1, b: 2, c: 2",
	Ask: "Type or paste code lengths.", Promise: "They give the canonical code. Length 0 means no code.",
	Try: "Try an example", Example: example.Lengths,
	NamesSymbols: true,
	read:         Source.readLengths,
}

// IsCode reports whether the kind gives a code in place of weights.
func (k *Kind) IsCode() bool { return k.Form != "" }

// typedKeys lists the key of each kind.
func typedKeys() []string {
	keys := make([]string, len(Kinds))
	for i, kind := range Kinds {
		keys[i] = kind.Key
	}
	return keys
}
