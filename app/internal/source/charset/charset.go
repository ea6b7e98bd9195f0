// Package charset guesses the legacy encoding of a text. It reads a sample in each encoding, and estimates how
// many bits a code made for a language would spend on each reading. Nonsense is dear, so the cheapest reading wins.
package charset

import (
	"math"
	"strings"
	"unicode/utf8"
)

// Western is the guess when nothing speaks for another.
const Western = "windows-1252"

// Decoders starts a streaming decoder for an encoding. It returns nil if it lacks that encoding.
type Decoders = func(encoding string) func(chunk string, last bool) string

// A candidate is an encoding, with the languages that are written in it.
type candidate struct {
	encoding  string
	handicap  float64 // the bits by which it must beat Western
	languages []language
}

var candidates = []candidate{
	{Western, 0, western},
	{"windows-1251", 5, []language{russian, ukrainian}},
	{"koi8-r", 8, []language{russian}},
	{"shift_jis", 6, []language{japanese}},
	{"euc-jp", 8, []language{japanese}},
	{"gbk", 6, []language{chinese}},
	{"euc-kr", 7, []language{korean}},
}

// Guess returns the likeliest legacy encoding of a sample.
func Guess(sample Sample, decoders Decoders) string {
	encoding, _ := cheapest(sample, decoders)
	return encoding
}

// GuessOrUTF8 is Guess for a sample that may also be damaged UTF-8.
func GuessOrUTF8(sample Sample, decoders Decoders) string {
	encoding, least := cheapest(sample, decoders)
	for _, c := range candidates {
		for _, l := range c.languages {
			if l.model(decoders).bits(sample.bytes, damageBits) <= least {
				return "utf-8"
			}
		}
	}
	return encoding
}

func cheapest(sample Sample, decoders Decoders) (encoding string, least float64) {
	encoding, least = Western, math.Inf(1)
	for _, c := range candidates {
		decode := decoders(c.encoding)
		if decode == nil {
			continue
		}
		text := decode(sample.bytes, !sample.cut)
		for _, l := range c.languages {
			bits := c.handicap + l.model(decoders).bits(text, invalidBits)
			if bits < least {
				encoding, least = c.encoding, bits
			}
		}
	}
	return encoding, least
}

// IsISO2022JP reports whether ASCII data is Japanese in disguise: an escape switches it to two bytes a
// character, and what follows is valid. The escapes of coloured logs do not pass.
func IsISO2022JP(data string, decoders Decoders) bool {
	start := strings.Index(data, "\x1b$")
	if start < 0 {
		return false
	}
	decode := decoders("iso-2022-jp")
	if decode == nil {
		return false
	}
	text := decode(data[start:min(start+sampleSize, len(data))], false)
	invalid := strings.Count(text, string(utf8.RuneError))
	japanese := 0
	for _, r := range text {
		if r >= utf8.RuneSelf && r != utf8.RuneError {
			japanese++
		}
	}
	return japanese > 4*invalid
}
