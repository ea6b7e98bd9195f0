package deflate

import (
	"strconv"

	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/deflate"
)

// A block's three alphabets.
const (
	literals = iota
	distances
	lengths
	none = -1
)

var (
	alphabetValues = []string{"literal", "distance", "lengths"}
	alphabetTitles = []string{"Literal/length", "Distance", "Code-length"}
	alphabetNouns  = []string{"literal/length", "distance", "code-length"}
	kindNames      = []string{"stored", "fixed", "dynamic", "invalid"}
)

// The alphabets are numbered in one row, so that pointing at a symbol lights no other.
const firstDistance, firstLength = 288, 320

var firstSymbol = []int{0, firstDistance, firstLength}

// names is the view.Alphabet of that row. In an image, bytes are numbers and not letters.
type names struct{ image bool }

func (n names) Label(symbol int) string {
	const longest = 14 // a leaf's label
	switch {
	case symbol < deflate.EndOfBlock && n.image:
		return "0x" + words.Hex(symbol, 2)
	case symbol < deflate.EndOfBlock:
		return source.Label(string([]byte{byte(symbol)}))
	case symbol == deflate.EndOfBlock:
		return "end of block"
	case symbol >= firstLength+16:
		return []string{"repeat 3–6", "3–10 zeros", "11–138 zeros"}[symbol-firstLength-16]
	case symbol == firstLength:
		return "no code"
	case symbol > firstLength:
		return words.Count(symbol-firstLength, "bit")
	}
	verb, least, most := span(symbol)
	switch label := verb + " " + strconv.Itoa(least); {
	case least == 0:
		return "unused"
	case least == most:
		return label
	case len(label)+1+len(strconv.Itoa(most)) > longest:
		return label + "+"
	default:
		return label + "–" + strconv.Itoa(most)
	}
}

func (n names) Name(symbol int) string {
	if symbol < deflate.EndOfBlock && !n.image {
		return source.Name(string([]byte{byte(symbol)}))
	}
	if label := n.Label(symbol); label[len(label)-1] == '+' {
		verb, least, most := span(symbol)
		return view.Sentence("{} {} to {}", verb, least, most)
	}
	return ""
}

// text returns a symbol as it is copied from the table.
func (n names) text(symbol int) string {
	if symbol < deflate.EndOfBlock {
		return string([]byte{byte(symbol)})
	}
	return n.Label(symbol)
}

// span returns the numbers that a symbol of a match stands for. The fixed codes have four symbols with none.
func span(symbol int) (verb string, least, most int) {
	switch {
	case symbol < 285:
		least, extra := deflate.LengthRange(symbol)
		return "copy", least, min(least+1<<extra-1, 257)
	case symbol == 285:
		return "copy", 258, 258
	case symbol >= firstDistance && symbol < firstDistance+30:
		least, extra := deflate.DistanceRange(symbol - firstDistance)
		return "back", least, least + 1<<extra - 1
	}
	return "", 0, 0
}
