package bzip2

import (
	"sort"
	"strconv"
	"strings"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/codec/bzip2"
)

// A block is the one on show, with what is worked out once for all its steps.
type block struct {
	*bzip2.Block
	names names
	// codes holds each table's tree, and uses how many groups choose it.
	codes []*parts.Code
	uses  []int
	// opening is the start of the restored text.
	opening string
}

const openingBytes = 140

// newBlock returns nil for a block that is nil or has no code to show.
func newBlock(read *bzip2.Block) *block {
	if read == nil || read.Symbols == 0 {
		return nil
	}
	b := &block{Block: read, names: namesOf(read), uses: make([]int, len(read.Tables))}
	for _, lengths := range b.Tables {
		b.codes = append(b.codes, parts.Canonical(b.names, 0, lengths))
	}
	for _, group := range b.Groups {
		b.uses[group.Table]++
	}
	b.opening = string(b.Text(openingBytes + 1))
	return b
}

// groupAt returns the last group that starts at or before a bit.
func (b *block) groupAt(bit int) int {
	return sort.Search(len(b.Groups)-1, func(i int) bool { return b.Groups[i+1].Start > bit })
}

// Bytes are numbered after the symbols, so that pointing at one of either kind lights none of the other.
const firstByte = 260

// names is the view.Alphabet of a block's symbols and of bytes. A byte that is in recent is shown with its rank.
type names struct {
	end    int
	recent string
}

func namesOf(b *bzip2.Block) names { return names{end: len(b.Tables[0]) - 1} }

func (n names) Label(symbol int) string {
	switch {
	case symbol >= firstByte:
		return n.byteLabel(byte(symbol - firstByte))
	case symbol == bzip2.RunA:
		return "RUNA"
	case symbol == bzip2.RunB:
		return "RUNB"
	case symbol == n.end:
		return "end"
	}
	return "rank " + strconv.Itoa(symbol-1)
}

func (n names) byteLabel(value byte) string {
	label := source.Label(string([]byte{value}))
	if n.recent == "" {
		return label
	}
	return strconv.Itoa(strings.IndexByte(n.recent, value)) + ":" + label
}

func (n names) Name(symbol int) string {
	if symbol < firstByte || n.recent != "" {
		return ""
	}
	return source.Name(string([]byte{byte(symbol - firstByte)}))
}

// byteSymbols numbers the bytes of a text as names does.
func byteSymbols(text string) []int {
	symbols := make([]int, len(text))
	for i := range symbols {
		symbols[i] = firstByte + int(text[i])
	}
	return symbols
}
