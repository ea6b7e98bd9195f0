package classwork

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/problem"
)

// Sheets that were printed earlier must still be marked right, so these values may never change.
func TestProblemsArePinned(t *testing.T) {
	mixed := Set{Level: 1}
	two := Set{Seed: "week 3", Level: 3, Topics: []problem.Kind{problem.Total, problem.Decode}}
	for _, c := range []struct {
		set         Set
		name        string
		number      int
		seed, given string
	}{
		{mixed, "Ada Lovelace", 1, "huffman-39sblrxj7gva6", "A 001, B 01, C 1, D 000, message CCBCD"},
		{mixed, "Version 2", 3, "huffman-1pjvpbbde7mth", "A 2, B 11, C 3, D 8"},
		{two, "Žofie", 3, "week 3-16dof6pbwa7cp", "A 7, B 5, C 6, D 20, E 9, F 16, G 1, H 6"},
		{two, "Žofie", 4, "week 3-16dof6pbwa7cp", "A 100, B 111, C 01, D 10100, E 110, F 00, G 1011, H 10101, " +
			"bits 00101011010110101110111101011010010011110100"},
	} {
		seed, got := c.set.Link(c.name, c.number).Get("seed"), given(c.set.Problem(c.name, c.number))
		if seed != c.seed || got != c.given {
			t.Errorf("%s, problem %d: %q, %q, want %q, %q", c.name, c.number, seed, got, c.seed, c.given)
		}
	}
}

func TestProblemsIgnoreTheListAndTheSpelling(t *testing.T) {
	alone := Set{Level: 2, Count: 1, Names: []string{"Νίκος Ada"}}
	among := Set{Level: 2, Count: 9, Names: []string{"Bo", "Νίκος Ada"}}
	want := alone.Problem("Νίκος Ada", 1).ID()
	for _, name := range []string{"Νίκος Ada", " ΝΊΚΟΣ\u00a0 ADA\t", "\ufeffνίκος\u3000ada\u200b"} {
		if among.Problem(name, 1).ID() != want {
			t.Errorf("%q gets another problem", name)
		}
	}
	if among.Problem("Bo", 1).ID() == want {
		t.Error("two names share a problem")
	}
}

func TestReadNames(t *testing.T) {
	names, repeats := ReadNames(" Ada\tLovelace \r\n\n\u200b\nBo\rada lovelace\nADA LOVELACE\nC\x00y")
	if !slices.Equal(names, []string{"Ada Lovelace", "Bo", "C y"}) || !slices.Equal(repeats, []string{"ada lovelace"}) {
		t.Errorf("names %q, repeats %q", names, repeats)
	}
}

func records(t *testing.T, file string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(file, byteOrderMark))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

func TestKeyIsRightAndStaysText(t *testing.T) {
	for level := 1; level <= len(problem.Levels); level++ {
		for _, topic := range problem.Topics[1:] {
			set := Set{Level: level, Topics: []problem.Kind{problem.Kind(topic.Value)}, Count: 10, Names: Versions(3)}
			file, _ := set.KeyCSV(pace.Unhurried)
			rows := records(t, file)
			if len(rows) != 30 {
				t.Fatalf("%s: %d rows", topic.Text, len(rows))
			}
			for _, row := range rows {
				number, _ := strconv.Atoi(row[1])
				_, notNumber := strconv.ParseFloat(row[2], 64)
				if set.Problem(row[0], number).Mark(row[2]).Grade != problem.Right ||
					notNumber == nil && row[2][0] == '0' {
					t.Errorf("level %d: %q", level, row)
				}
			}
		}
	}
}

func TestNamesStayText(t *testing.T) {
	set := Set{Level: 1, Count: 1, Names: []string{"=1+1", "007", "@a", "'t Hooft", `"Bo"; Jr, II`, "Žofie"}}
	want := []string{"'=1+1", "'007", "'@a", "''t Hooft", `"Bo"; Jr, II`, "Žofie"}
	key, _ := set.KeyCSV(pace.Unhurried)
	for _, file := range []string{key, set.LinksCSV("https://example.org/?a,b")} {
		var got []string
		for _, row := range records(t, file) {
			got = append(got, row[0])
		}
		if !slices.Equal(got, want) || !strings.HasPrefix(file, byteOrderMark) {
			t.Errorf("names %q in %q", got, file)
		}
	}
}

func BenchmarkKeyOf300Names(b *testing.B) {
	set := Set{Level: 3, Count: 10, Names: Versions(300)}
	for b.Loop() {
		_, _ = set.KeyCSV(pace.Unhurried)
	}
}
