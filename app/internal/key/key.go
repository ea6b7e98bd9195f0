// Package key names the link keys that the whole page shares. A stage declares its own beside its lesson.Stage.
// Links outlive releases, so a key that has shipped keeps its name and its meaning.
package key

// Keys that say what is to be coded.
const (
	Text     = "text"
	Table    = "table"
	Codes    = "codes"   // a code as given
	Lengths  = "lengths" // code lengths, which give the canonical code
	Message  = "message" // the text to encode with a table or a code
	Unit     = "unit"
	EOF      = "eof"  // "1" puts an end symbol after the text
	File     = "file" // a file's bytes
	Name     = "name" // a file's name
	Encoding = "encoding"
	LF       = "lf" // read a file's CRLF as LF
)

// Keys that settle what a table leaves in doubt.
const (
	Weights = "weights" // the column that holds them
	Layout  = "layout"
	Marks   = "marks" // whether 4.500 is a whole number
	Holds   = "holds" // "weights" for a table that looks like a code
)

// Keys that say which of the optimal trees to build.
const (
	Ties  = "ties"
	Order = "order"
	Zero  = "zero"
	Tree  = "tree" // the learner's own
)

// Keys that say what is on show.
const (
	Stage  = "stage"
	Step   = "step"
	Embed  = "embed"
	Sample = "sample" // in Real files
	// Exercise is the link back to the exercise that is being worked out. It outlives a change of stage.
	Exercise = "exercise"
)

// Keys that hold what was typed into Real files.
const (
	Hex     = "hex"     // bytes in hexadecimal, in place of a file
	As      = "as"      // "hpack" reads those bytes as a header block of HTTP/2
	Headers = "headers" // header lines, in place of those of the sample
)

// Keys that stand for values too long for an address.
const (
	Packed = "z1"
	Kept   = "kept"
)

// Rule lists the keys that choose a tree.
var Rule = []string{Ties, Order, Zero, Tree}
