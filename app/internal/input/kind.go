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
	// Label and Hint describe the field.
	Label, Hint string
	// Ask and Promise fill the picture while the field is empty, above a button Try that types Example.
	Ask, Promise, Try, Example string
	// NamesSymbols is true if the input lists its symbols. It then has no unit, and takes a message to encode.
	NamesSymbols bool

	read func(Source, pace.Pace) (Reading, error)
}

// Kinds lists the kinds of input. Of two in one link, the later counts.
var Kinds = []*Kind{Text, Table}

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

// typedKeys lists the key of each kind.
func typedKeys() []string {
	keys := make([]string, len(Kinds))
	for i, kind := range Kinds {
		keys[i] = kind.Key
	}
	return keys
}
