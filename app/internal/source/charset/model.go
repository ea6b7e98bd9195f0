package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// What a character costs, in bits, when its language does not list it.
const (
	asciiBits    = 5
	everydayBits = 12.5 // one of the thousands in a language's block
	rareBits     = 18
	damageBits   = 12 // a bad byte in what is otherwise UTF-8
	invalidBits  = 30 // bytes that a legacy encoding has no character for
	inOrderBits  = 1  // the next letter of the alphabet, as in the rows of a table
	capitalBits  = 0.5
)

// A script is a kind of letter.
type script int

const (
	noLetter script = iota
	plain           // A to Z
	latin           // the other Latin letters
	cyrillic
	ideographic // Chinese characters and kana
	hangul
)

func scriptOf(r rune) script {
	switch {
	case !unicode.IsLetter(r):
		return noLetter
	case r < utf8.RuneSelf:
		return plain
	case r < 0x400:
		return latin
	case r < 0x500:
		return cyrillic
	case 0xac00 <= r && r <= 0xd7a3:
		return hangul
	}
	return ideographic
}

// A model is a language made ready to price texts.
type model struct {
	script   script
	listed   map[rune]float64
	everyday *characterSet
}

// A characterSet has a bit for each character below U+10000.
type characterSet [1 << 16 / 8]byte

func (s *characterSet) add(r rune)      { s[uint16(r)/8] |= 1 << (r % 8) }
func (s *characterSet) has(r rune) bool { return r < 1<<16 && s[r/8]>>(r%8)&1 == 1 }

func (l language) model(decoders Decoders) model {
	m := model{script: l.script, listed: map[rune]float64{}, everyday: new(characterSet)}
	for _, g := range l.groups {
		characters := []rune(g.characters)
		for rank, r := range characters {
			if m.listed[r] == 0 {
				m.listed[r] = g.first + (g.last-g.first)*float64(rank)/float64(len(characters))
			}
		}
	}
	for _, r := range l.block.characters(decoders) {
		m.everyday.add(r)
	}
	return m
}

func (b block) characters(decoders Decoders) string {
	if b.encoding == "" {
		return ""
	}
	decode := decoders(b.encoding)
	if decode == nil {
		return ""
	}
	var pairs []byte
	for row := b.firstRow; row <= b.lastRow; row++ {
		for cell := byte(0xa1); cell <= 0xfe; cell++ {
			pairs = append(pairs, row, cell)
		}
	}
	return decode(string(pairs), true)
}

// bits estimates the length of a text in a code made for the language. Each invalid character costs invalid.
func (m model) bits(text string, invalid float64) float64 {
	total, plainLetters, previous := 0.0, 0, '\n'
	var lastCyrillic rune
	for _, r := range text {
		switch {
		case r == utf8.RuneError:
			total += invalid
		case m.script == cyrillic && r == lastCyrillic+1 && scriptOf(r) == cyrillic && scriptOf(previous) == noLetter:
			total += inOrderBits
		default:
			total += m.characterBits(r) + pairBits(previous, r)
		}
		switch scriptOf(r) {
		case plain:
			plainLetters++
		case cyrillic:
			lastCyrillic = r
		default:
		}
		previous = r
	}
	if m.script != latin {
		// A to Z speak for a Western language, but only a little: any program or web page is full of them.
		total += float64(min(plainLetters, 4))
	}
	return total
}

func (m model) characterBits(r rune) float64 {
	lower := unicode.ToLower(r)
	switch {
	case r < utf8.RuneSelf:
		return asciiBits
	case m.listed[r] > 0:
		return m.listed[r]
	case m.listed[lower] > 0:
		return m.listed[lower] + capitalBits
	case m.everyday.has(r), m.script == ideographic && isKanaOrFullWidth(r):
		return everydayBits
	}
	return rareBits
}

func isKanaOrFullWidth(r rune) bool {
	return 0x3000 <= r && r <= 0x30ff || 0xff01 <= r && r <= 0xff9f
}

// pairBits is what it costs extra that b follows a.
func pairBits(a, b rune) float64 {
	first, second := scriptOf(a), scriptOf(b)
	switch {
	case first == ideographic && b == ' ':
		return 2 // unlike Korean, Chinese and Japanese put no spaces between words
	case isLatin1Sign(a) && b >= utf8.RuneSelf, a >= utf8.RuneSelf && isLatin1Sign(b):
		return 5
	case first == noLetter, second == noLetter, first == plain && second == plain:
		return 0
	case unicode.IsLower(a) && unicode.IsUpper(b) && first == second:
		return 9
	case first == cyrillic && second == cyrillic:
		return syllableBits(unicode.ToLower(a), unicode.ToLower(b))
	case first == cyrillic, second == cyrillic:
		return 9 // a word keeps to one alphabet
	case first == latin && second == latin:
		return 4 // accents seldom stand side by side
	case first == latin, second == latin, first == second:
		return 0
	}
	return 4
}

// isLatin1Sign is true of signs like ± and ¾, which crowd the Western reading of other scripts.
func isLatin1Sign(r rune) bool {
	return 0xa0 < r && r < 0xc0 && !strings.ContainsRune("«»¿¡", r)
}

// syllableBits favours Cyrillic that can be pronounced. Windows-1251 and KOI8-R shuffle the same letters.
func syllableBits(a, b rune) float64 {
	const vowels = "аеёиоуыэюяієї"
	afterVowel, isVowel := strings.ContainsRune(vowels, a), strings.ContainsRune(vowels, b)
	switch {
	case afterVowel && strings.ContainsRune("ыьъ", b), !afterVowel && b == 'й':
		return 6
	case afterVowel == isVowel:
		return 1
	}
	return -0.7
}
