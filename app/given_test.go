package app

import (
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/link"
)

func wantIn(t *testing.T, m *Model, id string, parts ...string) {
	t.Helper()
	markup := region(m, id)
	for _, part := range parts {
		if !strings.Contains(markup, part) {
			t.Errorf("%.80s: %s lacks %q: %.600s", m.Fragment(), id, part, markup)
		}
	}
}

func TestACodeOpensOnWhatItIs(t *testing.T) {
	for _, c := range []struct{ key, typed, kraft, decodable, says string }{
		{"codes", "{1, 01, 001, 0001}", "0.9375", "prefix-free", "a branch is unused"},
		{"codes", "{0, 01, 011}", "0.875", "unique", "No weights"},
		{"codes", "a 0\nb 01\nc 10", "1", "ambiguous", "No weights"},
		{"codes", "a 01\nb 01", "0.5", "ambiguous", "No weights"},
		{"codes", "a 0", "0.5", "prefix-free", "A lone symbol"},
		{"lengths", "P 2\nQ 1\nR 3\nS 3\nT 0", "1", "prefix-free", "for some weights"},
		{"lengths", "a 1, b 1, c 2", "1.25", "ambiguous", "5/4"},
		{"lengths", "a 1, b 1, c 200", "1", "ambiguous", "just over 1"},
	} {
		wantIn(t, opened(c.key, c.typed), "picture", `data-kraft="`+c.kraft+`"`, `data-decodable="`+c.decodable+`"`, c.says)
	}
	wantIn(t, opened("lengths", "a 1, b 1, c 2"), "messages", "No prefix-free code has these lengths")
}

func TestAGivenCodeDecodes(t *testing.T) {
	for _, c := range []struct{ codes, bits, region, want string }{
		{"n 1\no 01\nt 001\ne 0001", "1010010001", "picture", `data-text="note"`},
		{"n 1\no 01\nt 001\ne 0001", "10000", "narration", "unused branch"},
		{"['e', ['r', 't']]", "111000", "picture", `data-text="tree"`},
		{"a 0\nb 01\nc 011", "011001", "picture", `data-text="cab"`},
		{"a 0\nb 01\nc 011", "10", "narration", "no reading"},
		{"a 0\nb 01\nc 10", "010", "narration", "more than one reading"},
		{"a 0\nb 1\nc 1", "01", "narration", "more than one reading"},
	} {
		wantIn(t, opened("codes", c.codes, "stage", "decode", "bits", c.bits), c.region, c.want)
	}
}

func TestEveryStageTakesACodeAndShowsNoWeight(t *testing.T) {
	inputs := []link.Link{
		link.Of("codes", "a 1, b 010, c 0001"), link.Of("codes", "a 1, b 01, c 00"), link.Of("codes", "a 0, b 01, c 10"),
		link.Of("codes", "a 11", "message", "a"), link.Of("lengths", "a 1, b 1, c 2"), link.Of("lengths", "a 1, b 2, c 40"),
	}
	for _, place := range places {
		for _, stage := range place.Stages {
			for _, keys := range inputs {
				m := finish(New(link.Of("message", "abc", "stage", stage.Name).Merged(keys).String(), nil))
				for step := range m.player.Timeline().Steps + 1 {
					do(m, "scrub", "", strconv.Itoa(step))
					page := region(m, "picture") + region(m, "codes") + region(m, "summary") + region(m, "narration")
					for _, weighed := range []string{"data-weight", "NaN", ", weight 0", " 0 bits"} {
						if !stage.Standalone && strings.Contains(page, weighed) {
							t.Fatalf("%s shows %q", m.Fragment(), weighed)
						}
					}
				}
			}
		}
	}
}

func TestWeightsCanBeAddedAndTheCodeIsKept(t *testing.T) {
	m := opened("codes", "x 1, y 01", "stage", "build")
	wantIn(t, m, "narration", "needs")
	do(m, "offer", "", "")
	wantIn(t, m, "codes", `data-symbol="y" data-weight="1"`)
	if offer := m.pipeline.Shown().Offer; offer != nil {
		t.Errorf("equal weights come with the offer %q", offer.Title)
	}
	do(m, "kind", "codes", "")
	if got := m.input.Source().Typed(); got != "x 1, y 01" || m.stage().Name != "codes" {
		t.Errorf("Code came back as %q in %s", got, m.stage().Name)
	}
}

func TestCodeStartsFromTheCodesOnShow(t *testing.T) {
	m := opened("text", "aaaa0 0")
	want := m.pipeline.Shown().Run.Tree
	do(m, "kind", "codes", "")
	for symbol, code := range m.pipeline.Shown().Input.Given.Codes {
		if code.String() != want.Code(symbol).String() {
			t.Errorf("symbol %d has the code %s", symbol, code)
		}
	}
	do(m, "kind", "lengths", "")
	wantIn(t, m, "codes", `data-symbol="a" data-code="0"`)
}

func TestATableOfCodesIsReadAsOne(t *testing.T) {
	m := opened("table", "n 1\no 01\nt 001\ne 0001", "stage", "decode", "bits", "1010010001")
	wantIn(t, m, "picture", `data-text="note"`)
	wantIn(t, m, "messages", "read as a code")
	do(m, "offer", "", "")
	wantIn(t, m, "codes", `data-symbol="e" data-weight="1"`)

	m = opened("table", "a 1, b 10, c 11")
	wantIn(t, m, "codes", `data-weight="11"`)
	do(m, "offer", "", "")
	wantIn(t, m, "picture", `data-decodable="ambiguous"`)
}

func TestExportedCodesAreReadBack(t *testing.T) {
	for _, format := range []string{"csv", "json"} {
		m := opened("codes", "a 1, space 01, \",\" 001")
		m.TakeEffects()
		do(m, "export", format, "")
		file := m.TakeEffects()[0].Args[1]
		wantIn(t, opened("codes", file), "codes", `data-code="001"`, `data-symbol="%20" data-code="01"`)
	}
}

func TestAHugeCodeIsReadAndALongerOneRefused(t *testing.T) {
	var codes strings.Builder
	for i := range 200_000 {
		codes.WriteString("s" + strconv.Itoa(i) + " " + strconv.FormatInt(int64(1<<18+i), 2)[1:] + "\n")
	}
	wantIn(t, opened("codes", codes.String()), "picture", `data-kraft="0.762939453125"`)
	wantIn(t, opened("codes", "a 1\nb "+strings.Repeat("0", 1000)), "picture", "prefix-free")
	wantIn(t, opened("codes", "a 1\nb "+strings.Repeat("0", 1001)), "messages", "The limit is 1,000")
	wantIn(t, opened("lengths", "a 0, b 0"), "messages", "Every length is 0")
}
