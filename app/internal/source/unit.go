package source

// A Unit says what counts as one symbol. Its values are those of the link key "unit".
type Unit string

// The units. The separators between words are symbols too, so decoding is exact. Those between numbers are dropped.
const (
	Char     Unit = "char"
	Grapheme Unit = "grapheme"
	Byte     Unit = "byte"
	Word     Unit = "word"
	Number   Unit = "number"
)
