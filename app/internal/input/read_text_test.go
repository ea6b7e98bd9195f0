package input

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
)

// offered returns the keys of the offer for an input, and checks that words explain it.
func offered(t *testing.T, keys ...string) link.Link {
	t.Helper()
	got, err := SourceOf(link.Of(keys...)).Read(nil, pace.Unhurried)
	if got.Offer == nil {
		return link.Link{}
	}
	if len(got.Notices) == 0 && err == nil {
		t.Errorf("%.60q gets an offer without a word", keys)
	}
	return got.Offer.Keys
}

func TestOffersForAText(t *testing.T) {
	const pairs = "{p: 31, q: 8, r: 14, s: 3}"
	numbers, graphemes := link.Of("unit", "number"), link.Of("unit", "grapheme")
	for text, want := range map[string]link.Link{
		pairs:                              link.Of("table", pairs, "message", ""),
		"12 12 12 200\n12 85 85 200":       numbers,
		"x = [-1, 0, 0, 2, -1, 0]":         numbers,
		strings.Repeat("0.5, 0.25, ", 999): numbers,
		"cafe\u0301":                       graphemes,
		"café":                             {},
		"1952":                             {},
		"In 1952 he was 26, and the paper had 4 pages.": {},
		"Half is 0.5, and so is the other 0.5.":         {},
	} {
		if got := offered(t, "text", text); !got.Equal(want) {
			t.Errorf("%.60q is offered %q, want %q", text, got, want)
		}
	}
	if got := offered(t, "name", "n", "file", "a,5\r\nb,2\r\n").Get("table"); got != "a,5\nb,2\n" {
		t.Errorf("a file is offered as the table %q", got)
	}
	if got := offered(t, "text", "no digits", "unit", "number"); !got.Equal(link.Of("unit", "")) {
		t.Errorf("a text without numbers is offered %q", got)
	}
	if got := offered(t, "text", "e\u0301", "unit", "grapheme"); !got.Empty() {
		t.Errorf("graphemes are offered %q", got)
	}
}

func TestOffersForAMessage(t *testing.T) {
	for _, c := range []struct{ table, message, want string }{
		{"T 9\nO 7\nP 4\nS 2", "Top Spot", "TOPSPOT"},
		{"T 9\nO 7\nP 4\nS 2", "TOP", ""},
		{"T 9\nO 7\nP 4\nS 2", "top hat", ""},
		{"a 3\nA 2\nB 1", "aAb\n", "aAB"},
		{"я 3\nspace 2", "Я Я", "я я"},
		{"a 3\n_ 2", "A A", "a_a"},
		{"sun 3\nrain 2", "Sun, RAIN", "sun, rain"},
		{"ab 3\nAB 2", "Ab", ""},
	} {
		if got := offered(t, "table", c.table, "message", c.message).Get("message"); got != c.want {
			t.Errorf("%q is offered %q, want %q", c.message, got, c.want)
		}
	}
}

func TestPastedCRsAreNotedWhereLineEndsAreSymbols(t *testing.T) {
	for fragment, want := range map[string]int{"text=a": 1, "table=a+1": 0, "text=1&unit=number": 0} {
		if got := act(holding(fragment), action.PastedCR, "", "").Notices; len(got) != want {
			t.Errorf("%q gets %q", fragment, got)
		}
	}
}

func TestAFileOfNumbersKeepsNoLineEnds(t *testing.T) {
	got, err := SourceOf(link.Of("name", "n", "file", "1 2\r\n2 2\r\n", "unit", "number")).Read(nil, pace.Unhurried)
	if err != nil || len(got.Notices) > 0 || got.Input.Text.Len() != 4 {
		t.Errorf("got %q and %v", got.Notices, err)
	}
}
