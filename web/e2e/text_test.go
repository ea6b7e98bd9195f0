package e2e

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

// A textCase is a text with its code, worked out independently of the codec.
type textCase struct {
	Name  string
	Link  struct{ Text string }
	Bits  int
	Codes map[string]string
}

func readTextCases(t *testing.T) []textCase {
	t.Helper()
	content, err := os.ReadFile(filepath.Join(moduleRoot, "codec", "testdata", "text.json"))
	if err != nil {
		t.Fatal(err)
	}
	var cases []textCase
	if err := json.Unmarshal(content, &cases); err != nil || len(cases) == 0 {
		t.Fatalf("read %d cases: %v", len(cases), err)
	}
	return cases
}

func TestTextCases(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	for _, c := range readTextCases(t) {
		p.part(c.Name, func(t *testing.T, p *page) {
			p.visit("text", c.Link.Text)
			equal(t, "error", p.text(hook("error")), "")
			checkCodeTable(p, c)
			checkSummary(p, c)

			p.visit("text", c.Link.Text, "stage", "decode")
			equal(t, "bits read", p.step(), c.Bits)
			equal(t, "decoded text", p.decoded(), c.Link.Text)
		})
	}
}

func checkCodeTable(p *page, c textCase) {
	p.t.Helper()
	want, got := map[string]row{}, map[string]row{}
	for symbol, code := range c.Codes {
		want[symbol] = row{symbol, strconv.Itoa(strings.Count(c.Link.Text, symbol)), code}
	}
	rows := p.rows()
	for _, r := range rows {
		got[r.Symbol] = r
	}
	equal(p.t, "number of rows", len(rows), len(want))
	equal(p.t, "code table", got, want)
}

func checkSummary(p *page, c textCase) {
	p.t.Helper()
	symbols := float64(utf8.RuneCountInString(c.Link.Text))
	entropy := 0.0
	for symbol := range c.Codes {
		share := float64(strings.Count(c.Link.Text, symbol)) / symbols
		entropy -= share * math.Log2(share)
	}
	summary := p.data(hook("summary"))
	for name, want := range map[string]float64{
		"symbols":  symbols,
		"distinct": float64(len(c.Codes)),
		"bits":     float64(c.Bits),
		"average":  float64(c.Bits) / symbols,
		"entropy":  entropy,
	} {
		got, err := strconv.ParseFloat(summary[name], 64)
		if err != nil || math.IsNaN(got) || math.Abs(got-want) > 1e-4 {
			p.t.Errorf("data-%s is %q, want %v", name, summary[name], want)
		}
	}
}
