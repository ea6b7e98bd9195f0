package source

import (
	"testing"
	"unicode"
)

func TestPlainSymbolsNeedNoSpelling(t *testing.T) {
	for r := range rune(0x10000) {
		if symbol := string(r); isPlain(symbol) && (spell(symbol) != symbol || names[symbol] != "" || unicode.IsMark(r)) {
			t.Errorf("%U passes as plain, but is spelt %q and named %q", r, spell(symbol), names[symbol])
		}
	}
}
