package table

import (
	"strings"
	"testing"

	"huffman-tutor/app/internal/example"
)

func TestResembles(t *testing.T) {
	long := manySymbols(5000)
	for _, text := range []string{
		"{p: 31, q: 8, r: 14, s: 3}", "a 5 b 2", "Symbol,Count\nsun,5\nrain,2", "a b c\n5 2 1",
		"{a, b}\n{0.6, 0.4}", "s = ['a', 'b']\nfreq = [5, 2]", long, strings.ReplaceAll(long, "\n", ", "),
	} {
		if !Resembles(text) {
			t.Errorf("%.60q is a table", text)
		}
	}
	for _, text := range []string{
		"", "ABRACADABRA", "a 5", "In 1952 he was 26, and the paper had 4 pages.", "Room 101 floor 3",
		"1 2 3 4", "12 12 200\n12 85 85", "1 5\n2 7", "[0.4, 0.3, 0.3]", "int x = 5;\nint y = 3;",
		"A and B scored 5 and 3 goals.", "def f(a, b):\n  return [1, 2]", "foo(a, b);\nbar(1, 2);",
		"for (i = 0; i < 10; i++) {\n sum += 2;\n}",
	} {
		if Resembles(text) {
			t.Errorf("%q is no table", text)
		}
	}
}

var english = strings.Repeat(example.Paragraph+"\n", 40)

func TestResemblesDoesLittleWork(t *testing.T) {
	for text, most := range map[string]float64{
		english[:1000]: 0,
		"Chapter 1, written in 1865.\n" + english:            0,
		strings.Repeat("They earn 40000-90000 a year. ", 30): 10_000,
		strings.Repeat("From 1 to 90000 or so. ", 30):        10_000,
		strings.Repeat("for i in range(90000):\n", 30):       10_000,
		strings.Repeat("Count (1, …, 90000) again. ", 30):    10_000,
	} {
		allocations := testing.AllocsPerRun(1, func() { Resembles(text) })
		if allocations > most {
			t.Errorf("%.40q takes %v allocations", text, allocations)
		}
	}
}

func BenchmarkResembles(b *testing.B) {
	for name, text := range map[string]string{
		"English": english[:1000],
		"book":    "Chapter 1, written in 1865.\n" + english,
		"dates":   strings.Repeat("In 1952 he was 26, and the paper had 4 pages. ", 100),
		"ranges":  strings.Repeat("They earn 40000-90000 a year. ", 30),
		"table":   manySymbols(5000),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Resembles(text)
			}
		})
	}
}
