package table

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

func mustRead(t *testing.T, text string) *Table {
	t.Helper()
	table, err := Read(text, pace.Unhurried)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return table
}

func load(t *testing.T, name string, into any) {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		t.Fatal(err)
	}
}

// cost returns the bits of a Huffman code, which is the sum of its merges, and the total weight.
func cost(table *Table) (bits, total float64) {
	var sum codec.Weight
	queue := slices.Clone(table.Weights)
	for len(queue) > 1 {
		slices.SortFunc(queue, codec.Weight.Cmp)
		queue = append(queue[2:], queue[0].Add(queue[1]))
		sum = sum.Add(queue[len(queue)-1])
	}
	bits, _ = strconv.ParseFloat(table.Plain(sum), 64)
	total, _ = strconv.ParseFloat(table.Plain(queue[0]), 64)
	return bits, total
}

func TestCases(t *testing.T) {
	var cases []struct {
		Name, Error string
		Link        struct{ Table string }
		Bits        float64
		Codes       map[string]string
	}
	load(t, "tables.json", &cases)
	for _, c := range cases {
		if c.Error != "" {
			if _, err := Read(c.Link.Table, pace.Unhurried); err == nil || !strings.Contains(strings.ToLower(err.Error()), c.Error) {
				t.Errorf("%s: %v, want %s", c.Name, err, c.Error)
			}
			continue
		}
		table := mustRead(t, c.Link.Table)
		unknown := slices.ContainsFunc(table.Symbols, func(s string) bool { return c.Codes[s] == "" })
		if bits, _ := cost(table); math.Abs(bits/c.Bits-1) > 1e-15 || unknown || len(table.Symbols) != len(c.Codes) {
			t.Errorf("%s: %v bits for %q, want %v", c.Name, bits, table.Symbols, c.Bits)
		}
	}
}

func TestPublished(t *testing.T) {
	var cases []struct {
		Name, Kind string
		Weights    [][2]string
		Published  struct {
			Total   float64 `json:"total_bits"`
			Average float64 `json:"average_length,string"`
		}
	}
	load(t, "published.json", &cases)
	for _, c := range cases {
		if c.Kind != "huffman" || c.Weights == nil {
			continue
		}
		text := ""
		for _, pair := range c.Weights {
			text += pair[0] + " " + pair[1] + "\n"
		}
		table := mustRead(t, text)
		bits, total := cost(table)
		if p := c.Published; len(table.Symbols) != len(c.Weights) || p.Total != 0 && bits != p.Total || p.Average != 0 && math.Abs(bits/total-p.Average) > 0.005 {
			t.Errorf("%s: %v bits over %v, want %v", c.Name, bits, total, p)
		}
	}
}

func TestFormats(t *testing.T) {
	for text, want := range map[string]string{
		"a 15204": "15204 15,204 ≈15.2k", "a .350": "0.35 0.35 0.35", "a 3/10": "0.3 3/10 3/10", "a 35%": "0.35 35% 35%",
		"a 2/3": "0.66666666666666667 2/3 2/3", "a 1.25e-7": "0.000000125 0.000000125 ≈1.2e-7",
		"a 1/6\nb 25%": "0.16666666666666667 1/6 1/6", "a 1/4\nb 25%": "0.25 25% 25%",
		"a 12.345%": "0.12345 12.345% ≈12.3%", "a 100/301\nb 1%": "0.33222591362126246 100/301 ≈33.2%",
		"a 12.5\nb 1/7": "12.5 12.5 12.5", "a 1/4\nb 2": "0.25 1/4 1/4",
	} {
		table := mustRead(t, text)
		if w := table.Weights[0]; table.Plain(w)+" "+table.Exact(w)+" "+table.Brief(w) != want {
			t.Errorf("%s: %s %s %s, want %s", text, table.Plain(w), table.Exact(w), table.Brief(w), want)
		}
	}
}

func TestSpell(t *testing.T) {
	for _, c := range [][3]string{
		{"a 1 b 1", "abba", "[0 1 1 0]"}, {"a 1 ab 1 bc 1", "abc, ab", "[0 2 1]"},
		{"a 1 b 1", "ab a", "At character 3 of the message, “space” is not"}, {"a 1 z 0", "az", "“z” has weight 0"},
	} {
		if got := fmt.Sprint(mustRead(t, c[0]).Spell(c[1], pace.Unhurried)); !strings.Contains(got, c[2]) {
			t.Errorf("%q: %s", c, got)
		}
	}
}

func TestHalfFilledRows(t *testing.T) {
	for _, half := range []Row{{"b", ""}, {"", "2"}, {"word", ""}, {"count", "many"}, {"1", ""}, {"total", ""}} {
		for _, rows := range [][]Row{{half}, {half, {"a", "1"}}, {{"a", "1"}, half}} {
			if _, err := Read(Write(rows), pace.Unhurried); err == nil {
				t.Errorf("%q was accepted", rows)
			}
		}
	}
}

func manySymbols(n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "s%d %d\n", i, i+1)
	}
	return text.String()
}

func TestLimitAndCancelling(t *testing.T) {
	text := manySymbols(MostSymbols + 1)
	if _, err := Read(text, pace.Unhurried); !errors.Is(err, errTooMany) {
		t.Errorf("too many symbols: %v", err)
	}
	if _, err := Read(text, func(string, int, int) error { return pace.ErrCancelled }); !errors.Is(err, pace.ErrCancelled) {
		t.Errorf("cancelled: %v", err)
	}
}

func BenchmarkRead(b *testing.B) {
	lines := manySymbols(MostSymbols)
	for name, text := range map[string]string{"lines": lines, "one line": strings.ReplaceAll(lines, "\n", ", ")} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Read(text, pace.Unhurried); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	for _, texts := range writings {
		for _, text := range texts {
			f.Add(text)
		}
	}
	for _, texts := range homework {
		for _, text := range texts {
			f.Add(text)
		}
	}
	for text := range mistakes {
		f.Add(text)
	}
	for _, texts := range givenCodes {
		for _, text := range texts {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, _ = ReadCodes(text)
		Resembles(text)
		Suggests(text)
		checkGiven(t, text)
		_, _, _ = ReadAs(text, Choice{Layout: "weights", Column: "3", Marks: asThousands}, pace.Unhurried)
		if text != "" && len(text) <= maxSymbolBytes && text != "a" && utf8.ValidString(text) {
			rows := []Row{{Spelling(text), "2"}, {"a", "1"}}
			if got := mustRead(t, Write(rows)); !slices.Equal(got.Rows, rows) || got.Symbols[0] != text {
				t.Fatalf("the symbol %q came back as %q", text, got.Rows)
			}
		}
		if table, err := Read(text, pace.Unhurried); err == nil {
			if again := mustRead(t, Write(table.Rows)); !slices.Equal(again.Rows, table.Rows) || !slices.Equal(again.Symbols, table.Symbols) {
				t.Fatalf("%q came back as %q", table.Rows, again.Rows)
			}
		}
	})
}
