package table

import (
	"strings"
	"testing"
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
