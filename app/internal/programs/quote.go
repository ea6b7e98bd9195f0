package programs

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/words"
)

// quote writes a symbol as a string literal.
func (d *dialect) quote(symbol string) string {
	if !utf8.ValidString(symbol) {
		symbol = source.Label(symbol) // most of the languages have no string for a stray byte
	}
	literal := `"`
	for _, r := range symbol {
		literal += d.escape(r)
	}
	return literal + `"`
}

func (d *dialect) escape(r rune) string {
	java, typescript := d.key == "java", d.key == "typescript"
	switch named := strings.IndexRune("\"\\\n\r\t", r); {
	case named >= 0:
		return `\` + `"\nrt`[named:named+1]
	case strconv.IsPrint(r) && (r < utf8.RuneSelf || !java && !rightToLeft(r)):
		return string(r) // but Java before 18 reads its source in the system's encoding
	case r < utf8.RuneSelf && !typescript:
		return `\` + words.Padded(strconv.FormatInt(int64(r), 8), 3)
	case r <= 0xFFFF:
		return `\u` + words.Hex(int(r), 4)
	case java || typescript:
		high, low := utf16.EncodeRune(r)
		return d.escape(high) + d.escape(low)
	}
	return `\U` + words.Hex(int(r), 8)
}

// rightToLeft covers the scripts that would turn a line around, so that the weight stood before its symbol.
func rightToLeft(r rune) bool {
	return 0x590 <= r && r <= 0x8FF || 0xFB1D <= r && r <= 0xFEFF || 0x10800 <= r && r <= 0x10FFF ||
		0x1E800 <= r && r <= 0x1EFFF
}
