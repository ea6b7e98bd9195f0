package view

import (
	"html"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestPxRoundsToATenth(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Float64Range(-1e4, 1e4).Draw(t, "x")
		// Adding 0 turns a negative zero into zero.
		if got, want := Px(x), strconv.FormatFloat(math.Round(x*10)/10+0, 'f', -1, 64); got != want {
			t.Fatalf("Px(%v) = %s, want %s", x, got, want)
		}
	})
}

type oneSymbol string

func (s oneSymbol) Label(int) string { return string(s) }
func (s oneSymbol) Name(int) string  { return string(s) }

func TestAChipKeepsTextAsText(t *testing.T) {
	const text = `"><b a='&amp;`
	var page strings.Builder
	if err := NewScreen().Chip(oneSymbol(text), 0).Render(&page); err != nil {
		t.Fatal(err)
	}
	escaped := html.EscapeString(text)
	if want := `<bdi class="chip c0" data-sym="0" title="` + escaped + `" role="img" aria-label="` + escaped + `">` + escaped + `</bdi>`; page.String() != want {
		t.Errorf("got  %s\nwant %s", &page, want)
	}
}
