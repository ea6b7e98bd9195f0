package source

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"huffman-tutor/app/internal/words"
)

var controls = strings.Fields("NUL SOH STX ETX EOT ENQ ACK BEL BS ⇥ ↵ VT FF CR SO SI " +
	"DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US ␣")

var names = map[string]string{
	" ": "space", "\n": "line feed", "\r": "carriage return", "\r\n": "carriage return and line feed",
	"\t": "tab", "\x00": "null character", "\f": "form feed",
	"\x1a": "end-of-file mark", "\x1b": "escape", "\x7f": "delete",
	"\u00a0": "no-break space", "\u00ad": "soft hyphen", "\u2028": "line separator", "\u2029": "paragraph separator",
	"\u200b": "zero-width space", "\u200c": "zero-width non-joiner", "\u200d": "zero-width joiner",
	"\u200e": "left-to-right mark", "\u200f": "right-to-left mark", "\u202e": "right-to-left override",
	"\u3000": "ideographic space", "\ufe0f": "emoji selector", "\ufeff": "byte-order mark",
	End: "end symbol",
}

const (
	longestLabel = 64 // in characters of the symbol
	mostMarks    = 4  // on one character; a taller pile would reach the next line
)

// Label returns a form of symbol that can be seen and cannot disturb its
// neighbours: ␣ for a space, U+200D for a joiner, ◌́ for a lone accent. A huge
// symbol is cut short. Right-to-left text ends in a left-to-right mark, so that
// it does not swap places with what follows.
func Label(symbol string) string {
	if isPlain(symbol) {
		return symbol
	}
	return spell(symbol)
}

// isPlain knows the commonest symbols that need no label and no name, without a search of Unicode's tables:
// ASCII, and the letters of Latin, Greek, Cyrillic, kana, Han and Hangul.
func isPlain(symbol string) bool {
	r, size := utf8.DecodeRuneInString(symbol)
	return size == len(symbol) && (r > ' ' && r < 0x7f || r >= 0xc0 && r < 0x300 || r >= 0x370 && r < 0x483 ||
		r >= 0x3041 && r < 0x3097 || r >= 0x30a1 && r < 0x3100 ||
		r >= 0x3400 && r < 0xa000 || r >= 0xac00 && r < 0xd7a4)
}

func spell(symbol string) string {
	if symbol == End {
		return EndLabel
	}
	if isFlagLetter(symbol) {
		r, _ := utf8.DecodeRuneInString(symbol)
		return codePoint(r)
	}
	var label strings.Builder
	var base rune // the visible character that a mark or joiner would belong to, or 0
	marks, ending := 0, ""
	for count := 0; symbol != "" && count < longestLabel; count++ {
		r, size := utf8.DecodeRuneInString(symbol)
		part := symbol[:size]
		symbol = symbol[size:]
		switch {
		case r == utf8.RuneError && size == 1:
			part, base = "0x"+words.Hex(int(part[0]), 2), 0
		case base != 0 && combines(r) && marks < mostMarks:
			marks++
		case !shapes(r, base, symbol == ""):
			part, base, marks = runeLabel(r), r, 0
			if !strings.HasSuffix(part, string(r)) {
				base = 0
			}
		}
		if rightToLeft(base) {
			ending = "\u200e"
		}
		label.WriteString(part)
	}
	if symbol != "" {
		label.WriteString("…")
	}
	return label.String() + ending
}

// combines reports whether r is drawn onto the character before it: an accent,
// a skin tone, or the vowel or last consonant of a Korean syllable.
func combines(r rune) bool {
	return (unicode.IsMark(r) || r >= 0x1f3fb && r <= 0x1f3ff || r > 0x1160 && r <= 0x11ff) && !invisible(r)
}

// shapes reports whether the invisible r changes the look of base, as in a
// family emoji or a Persian word. Elsewhere it would hide, so it is spelt out.
func shapes(r, base rune, last bool) bool {
	const arabic, blackFlag = 0x600, 0x1f3f4
	switch r {
	case '\u200c', '\u200d':
		return base >= arabic && !last
	case '\ufe0f':
		return base != 0 && !unicode.IsLetter(base)
	}
	return base == blackFlag && r >= 0xe0020 && r <= 0xe007f
}

// isFlagLetter reports whether symbol is half a flag, which would pair up with a neighbour.
func isFlagLetter(symbol string) bool {
	return len(symbol) == 4 && symbol[:3] == "\xf0\x9f\x87" && symbol[3] >= 0xa6 && symbol[3] <= 0xbf
}

func rightToLeft(r rune) bool {
	return r >= 0x590 && r <= 0x8ff || r >= 0xfb1d && r <= 0xfdff || r >= 0xfe70 && r <= 0xfefc ||
		r>>11 == 0x10800>>11 || r>>11 == 0x1e800>>11
}

func codePoint(r rune) string { return "U+" + words.Hex(int(r), 4) }

func runeLabel(r rune) string {
	switch {
	case r <= ' ':
		return controls[r]
	case r == 0x7f:
		return "DEL"
	case invisible(r), r == '␣', r == '↵', r == '⇥': // the real ␣ must not pass for a space
		return codePoint(r)
	case combines(r):
		return "◌" + string(r)
	}
	return string(r)
}

func invisible(r rune) bool {
	const blankBraille = 0x2800
	return r == blankBraille || r&0xfffe == 0xfffe ||
		unicode.In(r, unicode.Cc, unicode.Cf, unicode.Co, unicode.Z,
			unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

// Name says in words what an invisible symbol is. It is "" where the label says enough.
func Name(symbol string) string {
	if len(symbol) > longestLabel || isPlain(symbol) {
		return ""
	}
	r, size := utf8.DecodeRuneInString(symbol)
	switch {
	case len(symbol) > 1 && strings.Trim(symbol, " ") == "":
		return words.Count(len(symbol), "space")
	case isFlagLetter(symbol):
		return "flag letter " + string('A'+r-0x1f1e6)
	case size == len(symbol) && unicode.IsMark(r) && !invisible(r):
		return "combining mark " + codePoint(r)
	}
	return names[symbol]
}
