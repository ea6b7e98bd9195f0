package export

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
	"huffman-tutor/codec"
)

var awkward = []string{"=1+1", `"`, "<", `\`, "%", "&", "$", "_", "\x00", "\n", "🙂", "你", " ", "é", "[", "{", "#", "&lt;", `\N`, "\xff", "ÿ", "\xe4\xbd",
	"space", "U+0041", "+1", "-", "@a", "'", `"a"`, ",", "a;=1", "\t", "\r\n", "007", "1", "\ufeff", "\ufffd", "  ", "~^`", "total"}

func counted(symbols []string) (*source.Input, *codec.Tree) {
	in := &source.Input{Symbols: symbols}
	for i := range symbols {
		in.Weights = append(in.Weights, codec.Whole(uint64(i%7+1)))
	}
	return in, must.Get(codec.Build(in.Weights, codec.Rule{}))
}

func tabled(text string) (*source.Input, *codec.Tree) {
	in := must.Get(source.FromTable(must.Get(table.Read(text, pace.Unhurried)), "", pace.Unhurried))
	return in, must.Get(codec.Build(in.Weights, codec.Rule{}))
}

func readsBack(t *testing.T, text string, in *source.Input, tree *codec.Tree) {
	t.Helper()
	got, codes := must.Get(table.Read(text, pace.Unhurried)), must.Get(table.ReadCodes(text))
	if !slices.Equal(got.Symbols, in.Symbols) {
		t.Fatalf("symbols %q, want %q", got.Symbols, in.Symbols)
	}
	for i, symbol := range in.Symbols {
		if got.Weights[i].Cmp(in.Weights[i]) != 0 || codes[i].Symbol != symbol || codes[i].Bits != tree.Code(i).String() {
			t.Fatalf("%q came back with weight %v and %+v", symbol, got.Weights[i], codes[i])
		}
	}
}

func TestTablesReadBack(t *testing.T) {
	check := func(in *source.Input, tree *codec.Tree) {
		for _, format := range []Format{CSV, JSON} {
			readsBack(t, must.Get(format(in, tree, pace.Unhurried)), in, tree)
		}
	}
	check(counted(awkward))
	check(counted([]string{"EOF", `\EOF`, "256", source.End}))
	check(counted([]string{strings.Repeat("long\n", 900), "b"}))
	check(tabled("a 1/3\nb 1/7\nc 11/21"))
	check(tabled("a 33.5%\nb 1/3"))
	check(tabled("a 1234567.125\nb 1e-30\nc 1e40"))
	for b := range 256 {
		check(counted([]string{string([]byte{byte(b)})}))
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		pick := func() string { return awkward[random.IntN(len(awkward))] }
		check(counted([]string{"z", pick() + pick() + pick()}))
	}
}

func TestTheGridKeepsBytes(t *testing.T) {
	in, tree := counted(awkward)
	rows := must.Get(table.Read(must.Get(CSV(in, tree, pace.Unhurried)), pace.Unhurried)).Rows
	if got := must.Get(table.Read(table.Write(rows), pace.Unhurried)).Symbols; !slices.Equal(got, awkward) {
		t.Errorf("got %q", got)
	}
}

func TestCSVSurvivesASpreadsheet(t *testing.T) {
	in, tree := counted(awkward)
	records := must.Get(csv.NewReader(strings.NewReader(must.Get(CSV(in, tree, pace.Unhurried)))).ReadAll())
	for _, record := range records[1:] {
		if strings.ContainsAny(record[0][:1], "=+-@\t\r") {
			t.Errorf("%q starts a formula", record[0])
		}
		record[2] = strconv.Itoa(must.Get(strconv.Atoi(record[2])))
	}
	var saved strings.Builder
	if err := csv.NewWriter(&saved).WriteAll(records); err != nil {
		t.Fatal(err)
	}
	readsBack(t, saved.String(), in, tree)
}

func TestJSONSurvivesAnotherProgram(t *testing.T) {
	in, tree := counted(awkward)
	var value map[string]any
	if err := json.Unmarshal([]byte(must.Get(JSON(in, tree, pace.Unhurried))), &value); err != nil {
		t.Fatal(err)
	}
	value["notes"] = []any{map[string]any{"symbol": "x", "version": 9}}
	readsBack(t, string(must.Get(json.Marshal(value))), in, tree)
	readsBack(t, string(must.Get(json.MarshalIndent(value, "", "\t"))), in, tree)
}

// The files in testdata are as version 1 wrote them, and must never change.
func TestVersion1StillReads(t *testing.T) {
	in, tree := tabled(`"=1+1" 1/3` + "\nU+0000 1/6\n" + `"\xff" 1/4` + "\nspace 1/8\n\"total\" 1/8")
	for _, name := range []string{"testdata/version1.json", "testdata/version1.csv"} {
		readsBack(t, string(must.Get(os.ReadFile(name))), in, tree)
	}
}

func TestBadJSONIsExplained(t *testing.T) {
	good := strings.TrimSpace(string(must.Get(os.ReadFile("testdata/version1.json"))))
	for text, want := range map[string]string{
		strings.Replace(good, `"version": 1`, `"version": 2`, 1): "version 2 of the JSON format",
		strings.Replace(good, `"FF"`, `"F"`, 1):                  "Line 7: an entry needs",
		strings.Replace(good, `"1/6"`, `"x"`, 1):                 "Line 6: not a number",
	} {
		if _, err := table.Read(text, pace.Unhurried); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for cut := 40; cut < len(good); cut++ {
		if _, err := table.Read(good[:cut], pace.Unhurried); err == nil {
			t.Errorf("read a file cut at byte %d", cut)
		}
	}
}

func TestWritingCanBeCancelled(t *testing.T) {
	in, tree := counted(awkward)
	for i, format := range []Format{CSV, JSON, DOT, TikZ} {
		if _, err := format(in, tree, func(string, int, int) error { return pace.ErrCancelled }); !errors.Is(err, pace.ErrCancelled) {
			t.Errorf("format %d: %v", i, err)
		}
	}
}
