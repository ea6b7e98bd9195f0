package table

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/pace"
)

// writings maps what should be read, as symbol=weight, to ways of writing it.
var writings = map[string][]string{
	"a=5 b=2 c=1": {
		"a -> 5\nb -> 2\nc -> 1", "a->5, b->2, c->1", "a - 5\nb - 2\nc - 1", "a (5), b (2), c (1)", "a(5) b(2) c(1)",
		"(a, 5), (b, 2), (c, 1)", "[('a', 5), ('b', 2), ('c', 1)]", "Counter({'a': 5, 'b': 2, 'c': 1})",
		"freq = {\n 'a': 5,\n 'b': 2,\n 'c': 1,\n}", "defaultdict(<class 'int'>, {'a': 5, 'b': 2, 'c': 1})",
		"dict_items([('a', 5), ('b', 2), ('c', 1)])", "{a=5, b=2, c=1}", "map[a:5 b:2 c:1]", `[["a",5],["b",2],["c",1]]`,
		"[\n [\n \"a\",\n 5\n ],\n [\n \"b\",\n 2\n ],\n [\n \"c\",\n 1\n ]\n]",
		`[{"symbol":"a","count":5},{"symbol":"b","count":2},{"symbol":"c","count":1}]`,
		"letter\na    5\nb    2\nc    1\nName: count, dtype: int64", "  char  count\n0    a      5\n1    b      2\n2    c      1",
		"      5 a\n      2 b\n      1 c", "sep=;\n\"Symbol\";\"Count\"\n\"a\";\"5\"\n\"b\";\"2\"\n\"c\";\"1\"", "a,5;b,2;c,1", "a,5,b,2,c,1",
		"\\begin{tabular}{|c|c|}\n\\hline\nSymbol & Count \\\\ \\hline\n$a$ & 5 \\\\\nb & 2 \\\\\nc & 1 \\\\\n\\end{tabular}",
		"┌───┬───┐\n│ a │ 5 │\n├───┼───┤\n│ b │ 2 │\n│ c │ 1 │\n└───┴───┘", "a b c\n5 2 1", "a,b,c\n5,2,1", "\ta\tb\tc\nCount\t5\t2\t1",
		"Homework 3\nLetter a b c Total\nNumber of times 5 2 1 8", "symbols = ['a', 'b', 'c']\nfreq = [5, 2, 1]",
		"Symbol a b\nCount 5 2\nSymbol c Total\nCount 1 8", "Symbol\nCount\na\n5\nb\n2\nc\n1", "a\nb\nc\n5\n2\n1",
		"Char ASCII Count Code\na 97 5 1\nb 98 2 01\nc 99 1 00", "a 5 0.625\nb 2 0.25\nc 1 0.125\nTotal 8 1", "a\t5\tb\t2\nc\t1",
		"Exercise 2\na 5\nb 2\nc 1\nTotal: 8", "# my data\na 5 # most\nb 2\n// rare\nc 1", "- a: 5\n- b: 2\n- c: 1", "• a 5\n• b 2\n• c 1",
		"1. a 5\n2. b 2\n3. c 1", "“a” 5\n‘b’ 2\n`c` 1", "\ufeffa\u00a05\r\n\r\nb\u00a02\rc 1", "Frequencies: a 5, b 2, c 1.",
		"Build a Huffman code for these 3 letters\na 5\nb 2\nc 1", "| **Symbol** | **Count** |\n| :-: | --: |\n| `a` | 5 |\n| b | 2 |\n| c | 1 |\n| **Total** | 8 |",
	},
	"1=0.5 2=0.25 3=0.25": {
		"1 0.5\n2 0.25\n3 0.25", "1: .5, 2: .25, 3: .25", "P(1) = 1/2, P(2) = ¼, P(X=3) = 25 %", "1 2 3\n0,5 0,25 0,25", "1 0,5\n2 0,25\n3 0,25",
		"x p\n1 .5\n2 .25\n3 .25", "Symbol 1 2 3\nP(x) .5 .25 .25", "[(1,.5),(2,.25),(3,.25)]", "1,0.5\n2,0.25\n3,0.25", "1 .5 2 .25 3 .25", "1 - 5e-1\n2 - 1 / 4\n3 - 25%",
	},
	"a=5 ,=3 :=2 space=1": {
		"a 5\n, 3\n: 2\n\" \" 1", "a: 5\n,: 3\n:: 2\n : 1", "{a=5, ,=3, :=2,  =1}", "map[a:5 ,:3 ::2  :1]", "a,5\n\",\",3\n:,2\n ,1",
		"a\t5\n,\t3\n:\t2\n␣\t1", "  5 a\n  3 ,\n  2 :\n  1  ", "a , : SP\n5 3 2 1",
	},
	`"=4 '=3 -=2 #=1`:             {"\" 4\n' 3\n- 2\n# 1", `{'"': 4, "'": 3, '-': 2, '#': 1}`, "\"\"\"\",4\n',3\n-,2\n#,1"},
	"newline=2 U+200D=1 😀=1":      {`'\n' 2 U+200D 1 "\ud83d\ude00" 1`},
	"a=1234 b=567":                {"a 1,234\nb 567", "a 1\u202f234\nb 567", "a;1.234,0\nb;567", "a,\"1,234\"\nb,567"},
	"a=1.234 b=0.5":               {"a 1,234\nb 0,5"},
	"table=9 the=4 total=3":       {"table 9\nthe 4\ntotal 3"},
	"a=0.33333333333333333 b=1.5": {"a 1/3\nb 1½"},
}

func TestLayouts(t *testing.T) {
	for want, texts := range writings {
		for _, text := range texts {
			table, err := Read(text, pace.Unhurried)
			if err != nil {
				t.Errorf("%q: %v", text, err)
				continue
			}
			got := summary(table)
			if got != want {
				t.Errorf("%q: read %v, want %s", text, got, want)
			}
		}
	}
}

var mistakes = map[string]string{
	"a\nb 2\nc 1": "Line 1 has no weight", "a five\nb 2": "Line 1: not a number", "a 5x\nb 2": "Line 1: not a number",
	"a -5\nb 2": "Line 1: a weight cannot", "apple\npear 2": "Line 1 has no weight", "a 5\n,\nb 1": "Line 2 has no weight",
	"a 1,234\nb 2,345": "could mean 1234 or 1.234", "a 0\nb 0": "above 0", "a:5, b:, c:1": "no weight for “b”", "a 5 b": "no weight for “b”",
	"a b c\n5 2": "does not match", "a 5\n7\nb 1": "Line 2 has no symbol", "a,5\n,3\nb,1": "Line 2 has no symbol",
	"a 5\nb 1 234": "Line 2 has 3 cells", "1 5\n2 x\n3 4": "Line 2: not a number", "Symbol Count": "Line 1", "a 1e\nb 1": "not a number",
	"a 5\nb 1.2.3": "Line 2: not a number", "a:5, a:2": "twice on line 1", "a-5\nb 2": "Line 1 has no weight", "a,5\nb,\nc,1": "Line 2 has no weight",
}

func TestMistakes(t *testing.T) {
	for text, want := range mistakes {
		if table, err := Read(text, pace.Unhurried); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want %q", text, table, err, want)
		}
	}
}

func TestNotices(t *testing.T) {
	for text, want := range map[string]string{
		"a .5\nb .5":                      "",
		"Symbol,Count\na,5\nb,2\nTotal,7": "Skipped “Symbol,Count” (line 1) and “Total 7” (line 4).",
		"a 5\nz 0":                        "z has weight 0, so it gets no code.",
		"a 50%\nb 49%":                    "The weights add up to 99%, not 100%. They are used as given.",
	} {
		if got := strings.Join(mustRead(t, text).Notices, " "); got != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestReadCodes(t *testing.T) {
	for _, text := range []string{"a 1\nb 01\nc 00", "a=1, b=01, c=00", "a b c\n1 01 00", "a 5 1\nb 2 01\nc 1 00", "Symbol a b c\nCount 5 2 1\nCode 1 01 00"} {
		codes, err := ReadCodes(text)
		got := ""
		for _, code := range codes {
			got += code.Symbol + code.Bits
		}
		if err != nil || got != "a1b01c00" {
			t.Errorf("%q: %v, %v", text, codes, err)
		}
	}
	if _, err := ReadCodes("a 0\nb 12"); err == nil || !strings.Contains(err.Error(), "Line 2") {
		t.Errorf("12 as a code: %v", err)
	}
}
