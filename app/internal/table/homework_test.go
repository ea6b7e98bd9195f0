package table

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
)

// homework maps what should be read to the ways that courses and programs write it.
var homework = map[string][]string{
	"A=18 B=7 C=42": {
		"18, 7, 42", "18 7 42", "18,7,42", "18;7;42", "18\n7\n42\n", "18\t7\t42", "[18, 7, 42]", "{18,7,42}", "(18 7 42)",
		"3\n18\n7\n42", "3\n18 7 42", "n = 3\nw = 18 7 42", "Frequency\n18\n7\n42", "Weights: 18, 7 and 42.", "18, 7, and 42",
		"w <- c(18, 7, 42)", "freqs = np.array([18, 7, 42])  # counts", "int[] f = new int[]{18, 7, 42};", "１８、７、４２",
		"int f[3] = {\n 18, /* e */\n 7, // z\n 42\n};", "f = [18; 7; 42]';", "long[] f = {18L, 7L, 42L};", "18,\n7,\n42",
		"Problem 3: weights 18, 7, 42", "- 18\n- 7\n- 42",
		"Exercise 2. Build a Huffman code for the weights 18, 7, 42.", `{"weights": [18, 7, 42]}`, "# mine\n18\n7\n42",
	},
	"A=0.5 B=0.3 C=0.2": {
		".5 .3 .2", "0,5 0,3 0,2", "0,5; 0,3; 0,2", "0,5\n0,3\n0,2", "1/2, 3/10, 1/5", "50%, 30%, 20%", "50 % 30 % 20 %",
		"[0.5,0.3,0.2]", "p = [.5 .3 .2];", "p = [5 3 2]/10;", "float p[] = {0.5f, 0.3f, 0.2f};", "0.5 0.3\n0.2",
		`$P = \left\{\frac{1}{2}, \frac{3}{10}, \frac15\right\}$`, "A, B and C occur with probabilities 0.5, 0.3 and 0.2",
		"A source emits 3 symbols with probabilities 0.5, 0.3, and 0.2, respectively.", "p 0.5 0.3 0.2",
		"Symbols A–C have probabilities 50 %, 30 % and 20 %.", "s <- LETTERS[1:3]\np <- c(.5, .3, .2)",
		"A source has the symbols A, B, C, with probabilities 1/2, 3/10, 1/5.",
	},
	"A=0.4 B=0.3 C=0.2 D=0.1": {"[0.4, 0.3, 0.2, 0.1]", "0.4 0.3\n0.2 0.1", "0.4,0.3,0.2,0.1"},
	"A=1 B=1 C=2 D=4":         {"1 1 2 4", "1, 1, 2, 4", "[1, 1, 2, 4]", "1\n1\n2\n4"},
	"a=5 b=2 c=1": {
		"{a, b, c}\n{5, 2, 1}", "char s[] = {'a', 'b', 'c'};\nint freq[] = {5, 2, 1};", "freq = [5, 2, 1]\nchars = ['a', 'b', 'c']",
		"s <- c(\"a\", \"b\", \"c\")\nw <- c(5, 2, 1)", "s <- letters[1:3]; w <- c(5,2,1)", "s = 'a':'c';\nw = [5 2 1];",
		"s = list(\"abc\")\nw = [5, 2, 1]\nd = dict(zip(s, w))", "s = 'abc'\nw = (5, 2, 1)", "s = 'a b c'.split()\nw = [5, 2, 1]",
		"char[] s = \"abc\".toCharArray();\nint[] w = {5, 2, 1};", `{"symbols": ["a", "b", "c"], "counts": [5, 2, 1]}`,
		"letters {a, b, c} with counts {5, 2, 1}", `$\mathcal{A} = \{a, b, c\}$, $w = \{5, 2, 1\}$`, "a, b, c: 5, 2, 1",
		"s = {'a','b','c'}; % names\nw = [5 2 1]; % 8 in all\n[dict, avglen] = huffmandict(s, w);", "w <- c(a = 5, b = 2, c = 1)",
		"The letters a, b and c appear 5, 2 and 1 times.", "3\na 5\nb 2\nc 1", "a：５，b：２，c：１", "a： 5\nb： 2\nc： 1", "a　５\nb　２\nc　１",
		"a 5*\nb 2†\nc 1\n* estimated", "a\t5[1]\nb\t2[a]\nc\t1", "a 5[1]\nb 2\nc 1\n[1] From the survey of 2019",
		"symbol,count\n-,times\na,5\nb,2\nc,1", "symbol;mass\n;kg\na;5\nb;2\nc;1", "Letter\tRate\n(name)\t(per day)\na\t5\nb\t2\nc\t1",
		"symbol,\"count\n(per page)\"\na,5\nb,2\nc,1", "symbol,count,note\na,5,\"very\ncommon\"\nb,2,less\nc,1,rare",
		"Letter\tMass\n\tg\na\t5\nb\t2\nc\t1", "Letter,2019,2020\na,5,1\nb,2,1\nc,1,1",
	},
	"1=0.5 2=0.25 3=0.25": {
		"sym = 1:3; % levels\npr = [0.5 0.25 0.25];", "s = range(1, 4)\np = [.5, .25, .25]", "s = [1:3];\np = [.5 .25 .25];",
		"s = np.arange(1,4)\np = np.array([.5, .25, .25])", "{1, 2, 3}\n{0.5, 0.25, 0.25}", "P(1) = 0.5, P(2) = P(3) = 0.25",
		"[1 .5; 2 .25; 3 .25]", "Symbol Share Rank\n1 .5 1\n2 .25 2\n3 .25 2",
		"symbols = [1 2 3]; prob = [.5 .25 .25];", "p = [.5 .25 .25]; symbols = [1 2 3];",
	},
	"x1=0.25 x2=0.25 x3=0.25 x4=0.25": {
		"P(x1) = P(x2) = P(x3) = P(x4) = 1/4", "x1 = x2 = 0.25\nx3 = x4 = 0.25", "x1,x2,x3,x4\n.25,.25,.25,.25",
		"Let P(x1) = P(x2) = 0.25 and P(x3) = P(x4) = 0.25.", `X = \{x1, \ldots, x4\}, p = (1/4, 1/4, 1/4, 1/4)`,
	},
	"g1=34 g2=18 g3=52 g4=11":    {"g1,g2,g3,g4\n34,18,52,11"},
	"sun=4500 rain=1200 fog=900": {"symbol;count\nsun;4.500\nrain;1.200\nfog;900", "sun, rain and fog: 4500, 1200, 900"},
	"r=0.525 s=0.3 t=0.175":      {"r\t52.5%\ns\t30.0%*\nt\t17.5%", "r ５２．５％\ns ３０％\nt １７．５％"},
	`"a\nb"=5 newline=2`:         {"\"a\nb\",5\n\"\n\",2"},
	"，=5 １=2 的=1":                {"， 5\n１ 2\n的 1"},
}

func summary(t *Table) string {
	var pairs []string
	for i, symbol := range t.Symbols {
		pairs = append(pairs, Spelling(symbol)+"="+t.Plain(t.Weights[i]))
	}
	return strings.Join(pairs, " ")
}

func TestHomework(t *testing.T) {
	for want, texts := range homework {
		for _, text := range texts {
			table, err := Read(text, pace.Unhurried)
			if err != nil {
				t.Errorf("%q: %v", text, err)
			} else if summary(table) != want {
				t.Errorf("%q: read %s, want %s", text, summary(table), want)
			}
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		`{"a": null, "b": 2}`:                        "not a number: “null”",
		"{a: None, b: None, c: 2}":                   "not a number: “None”",
		"{\n\"a\": null,\n\"b\": 2\n}":               "Line 2: not a number",
		"symbol,count\n,5\n,3":                       "Line 2 has no symbol",
		";5\n;3\n;1":                                 "column of symbols is empty",
		"{a, b, c}\n{0.5, 0.5}":                      "2 weights, which does not match the 3 symbols on line 1",
		"s = 1:4\np = [.5 .3 .2]":                    "does not match the 4 symbols",
		"A, B and C have weights 4 and 2":            "does not match the 3 symbols",
		"apple, pear\n5, 2, 1":                       "does not match",
		"a,5\n,3\n,2":                                "Line 2 has no symbol",
		"Letter,Count,Share\n,5,0.6\n,3,0.4":         "Line 2 has no symbol",
		"[0.5, x, 0.2]":                              "not a number: “x”",
		"5, -2, 1":                                   "negative",
		"p = (1/2, 1/4, ..., 1/64)":                  "dots",
		"1 5\n2\n3 4":                                "Line 2",
		"symbol,\"count\nin all\"\na,5\nb,five\nc,1": "Line 4: not a number",
	} {
		table, err := Read(text, pace.Unhurried)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want %q", text, table, err, want)
		}
	}
}

func TestDoubtsAreSaidAndOffered(t *testing.T) {
	for _, c := range []struct{ text, taken, other string }{
		{"3\n820\n35\n4100", "A=820 B=35 C=4100", "A=3 B=820 C=35 D=4100"},
		{"3 820 35 4100", "A=3 B=820 C=35 D=4100", "A=820 B=35 C=4100"},
		{"1 5, 2 7", "1=5 2=7", "A=1 B=5 C=2 D=7"},
		{"1 45 2 13", "1=45 2=13", "A=1 B=45 C=2 D=13"},
		{"9 5, 4 7", "9=5 4=7", "A=9 B=5 C=4 D=7"},
		{"10 5\n20 7", "10=5 20=7", "A=10 B=5 C=20 D=7"},
		{"a;4.500\nb;900", "a=4500 b=900", "a=4.5 b=900"},
		{"a 4.500\nb 900", "a=4.5 b=900", "a=4500 b=900"},
		{"a 1,234\nb 567", "a=1234 b=567", "a=1.234 b=567"},
	} {
		choice := Choice{}
		for _, want := range []string{c.taken, c.other, c.taken} {
			table, options, err := ReadAs(c.text, choice, pace.Unhurried)
			if err != nil || summary(table) != want || options.Offer == nil || len(table.Notices) == 0 {
				t.Errorf("%q as %v: %v, %v, %v; want %s", c.text, choice, table, options, err, want)
				break
			}
			choice = options.Offer.Choice
		}
	}
	for _, text := range []string{"a 5\nb 2", "18, 7, 42", "1 0.5\n2 0.5", "{a, b}\n{1, 2}", "a 1.5\nb 200"} {
		_, options, _ := ReadAs(text, Choice{}, pace.Unhurried)
		if options.Offer != nil {
			t.Errorf("%q is in no doubt, but has the offer %v", text, options.Offer)
		}
	}
}

func TestChoosingAColumn(t *testing.T) {
	for _, text := range []string{
		"Letter;Town;Village\na;50;5\nb;30;15\nc;1;2", "Lettre,Town,Village\na,50,5\nb,30,15\nc,1,2",
		"Letter a b c\nTown 50 30 1\nVillage 5 15 2", "s = 'abc'\nTown = [50, 30, 1]\nVillage = [5, 15, 2]",
	} {
		const town, village = "a=50 b=30 c=1", "a=5 b=15 c=2"
		for column, want := range map[string]string{"": town, "2": town, "3": village, "1": town, "9": town, "x": town} {
			table, options, err := ReadAs(text, Choice{Column: column}, pace.Unhurried)
			if err != nil || summary(table) != want || !slices.Equal(options.Columns, []Column{{2, "Town"}, {3, "Village"}}) {
				t.Errorf("%q, column %q: %v, %v, %v", text, column, table, options, err)
				continue
			}
			warned := strings.Contains(strings.Join(table.Notices, " "), "no column")
			if warned != strings.ContainsAny(column, "19x") {
				t.Errorf("%q, column %q: %q", text, column, table.Notices)
			}
		}
	}
}

func manyWeights(n int, between string) string {
	weights := make([]string, n)
	for i := range weights {
		weights[i] = strconv.Itoa(7 + i%991)
	}
	return strings.Join(weights, between)
}

func TestNamesGoOnAfterZ(t *testing.T) {
	table := mustRead(t, manyWeights(703, ", "))
	got := []string{table.Symbols[25], table.Symbols[26], table.Symbols[701], table.Symbols[702]}
	if !slices.Equal(got, []string{"Z", "AA", "ZZ", "AAA"}) {
		t.Errorf("the names are %q", got)
	}
}

func BenchmarkWeights(b *testing.B) {
	for _, n := range []int{20_000, 200_000} {
		for name, text := range map[string]string{
			"column": manyWeights(n, "\n"), "line": manyWeights(n, ", "), "tight": manyWeights(n, ","),
			"lists": "s = 1:" + strconv.Itoa(n) + "; w = [" + manyWeights(n, " ") + "];", "named": manySymbols(n),
		} {
			b.Run(name+"/"+strconv.Itoa(n), func(b *testing.B) {
				for b.Loop() {
					table, err := Read(text, pace.Unhurried)
					if err != nil || len(table.Symbols) != n {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
