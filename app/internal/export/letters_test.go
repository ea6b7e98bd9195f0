package export

import (
	"strings"
	"testing"
	"unicode"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

// everyT1Letter is a text of all the letters that TikZ sets in T1.
func everyT1Letter() (text string) {
	for r := range rune(0x2000) {
		if inT1(r) {
			text += string(r)
		}
	}
	return text
}

func TestTikZWritesAccentedLettersAsLetters(t *testing.T) {
	const letters, lacking = "čšžřğœČŠŽŘĞŒąęłőűșțıİđðþŋůėāḍ", "ħŧſĸŉŀệя×"
	in, tree := counted(strings.Split(letters+lacking+"é", ""))
	tex := must.Get(TikZ(in, tree, pace.Unhurried))
	for _, r := range letters {
		if !strings.Contains(tex, `{\fontencoding{T1}\selectfont `+string(r)+"}") {
			t.Errorf("%c is not set in T1", r)
		}
	}
	if strings.ContainsAny(tex, lacking) || !strings.Contains(tex, "U+0127") || !strings.Contains(tex, `{é\\`) {
		t.Errorf("got %s", tex)
	}
	for _, r := range everyT1Letter() {
		if !unicode.Is(unicode.Latin, r) {
			t.Errorf("%c is no Latin letter", r)
		}
	}
}
