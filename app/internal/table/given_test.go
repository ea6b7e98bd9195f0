package table

import (
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
)

var givenCodes = map[string][]string{
	"e=0 r=10 t=11": {
		"e 0\nr 10\nt 11", "e 0 / r 10 / t 11", "{e: 0, r: 10, t: 11}", "{'e': '0', 'r': '10', 't': '11'}",
		"[('e', '0'), ('r', '10'), ('t', '11')]", "(e, 0), (r, 10), (t, 11)", "e r t\n0 10 11", "e -> 0, r -> 10, t -> 11",
		"Character\tHuffman code\ne\t0\nr\t10\nt\t11", "Symbol Length Code\ne 1 0\nr 2 10\nt 2 11",
		"['e', ['r', 't']]", "(e (r t))", "{e,{r,t}}", "<'e', <'r', 't'>>", "⟨e, ⟨r, t⟩⟩", "(e,(r,t));", "(e(rt))",
		"tree = [\n \"e\",\n (\"r\", \"t\"),\n]", "[[e], [[r], [t]]]", "((e, (r, t)))", "[‘e’, [‘r’, ‘t’]]",
	},
	"A=0 B=10 C=110 D=111": {
		"0 10 110 111", "0,10,110,111", "{0, 10, 110, 111}", "0\n10\n110\n111", "['0', '10', '110', '111']",
		"C = {0, 10, 110, 111}", "codes: 0, 10, 110, 111", "0 / 10 / 110 / 111", "Code\n0\n10\n110\n111",
	},
	"A=0 B=01 C=011":      {"{0, 01, 011}", "C = {0, 01, 011}", "C1 = {0,01,011}", "Codewords: 0, 01, 011"},
	"A=0 B=1":             {"{0, 1}", "0 1"},
	"A=0 B=0":             {"0, 0"},
	"A=01":                {"01"},
	"a=0":                 {"[a]", "a 0"},
	"a=0 b=1":             {"(a, b)", "[(a, 0), (b, 1)]"},
	"a=0 b=11":            {"[a, [None, b]]"},
	"0=00 1=01":           {"0 00\n1 01", "0: 00, 1: 01"},
	"0=0 1=10 2=11":       {"(0, (1, 2))", "0 0\n1 10\n2 11", "0 1 2\n0 10 11"},
	"(=0 )=10 a=11":       {"( 0\n) 10\na 11", "['(', [')', 'a']]"},
	" =00 ,=01 '=10 :=11": {`((space, ','), ("'", :))`},
}

func TestReadGivenCodes(t *testing.T) {
	for want, texts := range givenCodes {
		for _, text := range texts {
			codes, notices, err := ReadGivenCodes(text, pace.Unhurried)
			var got []string
			for _, code := range codes {
				got = append(got, code.Symbol+"="+code.Bits)
			}
			named := strings.Contains(strings.Join(notices, " "), "named A")
			if err != nil || strings.Join(got, " ") != want || named != (want[0] == 'A') {
				t.Errorf("%q: %q, %q, %v; want %s", text, got, notices, err, want)
			}
		}
	}
}

func TestMistakesInGivenCodes(t *testing.T) {
	for text, want := range map[string]string{
		"[a, [b, c]":             "Line 1, character 1: “[” is never closed",
		"[a,\n (b, c]]":          "Line 2, character 7: “]” does not match the “(” on line 2, character 2",
		"(a, b, c)":              "character 8: “c” starts a third branch",
		"(a, b))":                "character 7: “)” closes no bracket",
		"(a, b) (c, d)":          "character 8: “(” stands after the end",
		"(a, (b, a))":            "twice on line 1",
		"[]":                     "holds no symbol",
		"{0, 01, 012}":           "“012” is not a code",
		"a 0\nb 2":               "Line 2",
		strings.Repeat("(", 1e6): "never closed",
		comb(20_000):             "too deep",
	} {
		_, _, err := ReadGivenCodes(text, pace.Unhurried)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: %v, want %q", text, err, want)
		}
	}
}

// comb writes a tree with a leaf at every depth.
func comb(depth int) string {
	var text strings.Builder
	for i := range depth {
		text.WriteString("(s" + strconv.Itoa(i) + " ")
	}
	return text.String() + "last" + strings.Repeat(")", depth)
}

func TestReadLengths(t *testing.T) {
	for want, texts := range map[string][]string{
		"P=2 Q=1 R=0": {
			"P 2\nQ 1\nR 0", "P:2, Q:1, R:0", "Symbol P Q R\nLength 2 1 0", "Symbol,Count,Code length\nP,5,2\nQ,9,1\nR,0,0",
			"symbols = [P, Q, R]\nlengths = [2, 1, 0]", "Symbol Code Length\nP 10 2\nQ 0 1\nR 0 0",
		},
		"A=3 B=3 C=2 D=1": {"3 3 2 1", "3,3,2,1", "3\n3\n2\n1", "(3, 3, 2, 1)", "lengths = [3, 3, 2, 1]", "Lengths: 3, 3, 2, 1", "3 3 2 1."},
		"A=2 B=2 C=2 D=2": {"2 2\n2 2"},
		"1=2 2=1 3=2":     {"1 2\n2 1\n3 2", "1 2 3\n2 1 2", "1: 2, 2: 1, 3: 2"},
	} {
		for _, text := range texts {
			lengths, _, err := ReadLengths(text, pace.Unhurried)
			var got []string
			for _, length := range lengths {
				got = append(got, length.Symbol+"="+strconv.Itoa(length.Bits))
			}
			if err != nil || strings.Join(got, " ") != want {
				t.Errorf("%q: %q, %v; want %s", text, got, err, want)
			}
		}
	}
	for text, want := range map[string]string{"a 1\nb 2.5": "Line 2", "a -1\nb 1": "not a length", "a 1\nb 5000": "too long"} {
		_, _, err := ReadLengths(text, pace.Unhurried)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", text, err, want)
		}
	}
}

func TestSuggests(t *testing.T) {
	for want, texts := range map[Hint][]string{
		Weights: {
			"", "a 5\nb 2", "a 05\nb 10", "a 0.1\nb 0.01", CSVHeader + "\na,1,01,2\nb,1,1,1", "a 5 1\nb 2 01", "Symbol Count\na 1\nb 10",
			"Symbol Count Code\na 1 01\nb 1 00", "Symbol Code Seen\na 01 4\nb 1 7", "Length Count\n3 10\n4 12", "a 1,000\nb 1,001",
			"Symbol a b\nCount 1 1\nCode 01 1", "Huffman code\na 5\nb 3", "(a, (b, c))", "Find the length of the Huffman code\na 5\nb 3",
		},
		MaybeCodes: {"a 1, b 10, c 11", "a 0\nb 10\nc 11", "Build a Huffman code for these letters\na 1\nb 10"},
		Codes: {
			"n 1 / o 01 / t 001 / e 0001", "n 1\no 01\nt 001", "Character\tHuffman code\nE\t0\nL\t10", "Character Huffman code\nE 0\nL 10",
			"Symbol a b c\nCode 0 10 11", "Symbol Length Code\na 1 0\nb 2 10", "{1, 01, 001}", "Symbol Code\na 0\nb 10\nc 12",
			"{'a': '00', 'b': '01'}",
		},
		Lengths: {"Symbol Length\na 1\nb 2", "Symbol\tCode length\na\t1\nb\t1", "Symbol Code length\na 1\nb 1", "Symbol a b c\nLength 1 2 2", "lengths = [1, 2, 2]"},
	} {
		for _, text := range texts {
			if got := Suggests(text); got != want {
				t.Errorf("%q: hint %d, want %d", text, got, want)
			}
		}
	}
	for _, texts := range writings {
		for _, text := range texts {
			if got := Suggests(text); got != Weights {
				t.Errorf("%q: hint %d for weights", text, got)
			}
		}
	}
}

// checkGiven holds what is read from any text to be a code.
func checkGiven(t *testing.T, text string) {
	t.Helper()
	codes, _, _ := ReadGivenCodes(text, pace.Unhurried)
	for _, code := range codes {
		if code.Symbol == "" || !isBits(code.Bits) {
			t.Fatalf("%q gave the code %v", text, code)
		}
	}
	lengths, _, _ := ReadLengths(text, pace.Unhurried)
	for _, length := range lengths {
		if length.Symbol == "" || length.Bits < 0 || length.Bits > LongestLength {
			t.Fatalf("%q gave the length %v", text, length)
		}
	}
}
