package source

import (
	"errors"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/must"
	"huffman-tutor/app/internal/pace"
)

func numbersOf(l *NumberList) string {
	var numbers []string
	for _, symbol := range l.Text.Read(nil, 0, l.Text.Len()) {
		numbers = append(numbers, l.Symbols[symbol])
	}
	return strings.Join(numbers, " ")
}

func TestReadNumbers(t *testing.T) {
	huge := strings.Repeat("7", 2*window+5)
	for _, c := range []struct{ text, numbers, notice string }{
		{"", "", ""},
		{"12 12\t200\r\n85", "12 12 200 85", ""},
		{"[[1,-2],\n [.5, −3.25]];", "1 -2 .5 −3.25", ""},
		{"1 & 2 \\\\\n| 3 | 4 |", "1 2 3 4", ""},
		{"[12. 1e-3 0xFF], 2.5.", "12 1e-3 0xFF 2.5", ""},
		{"12 012 +12 12.0 120", "12 12 12 12 120", "“12” and “012” are the same number"},
		{"0 -0 0.00", "0 0 0", "same number"},
		{"img = uint8([1 2])", "1 2", "leaves out “img”, “uint8”."},
		{"1 - 2 1.2.3 4-5 NaN 5% 1e+-2", "1 2", "“-”, “1.2.3”, “4-5” and 3 more."},
		{"0,5 0,25", "0 5 0 25", "“0,5” is two"},
		{"0,5\n0,25", "0 5 0 25", ""},
		{"1 " + huge + " 2", "1 2", "…”."},
		{"1" + strings.Repeat(" ", window) + "2", "1 2", ""},
	} {
		l := must.Get(ReadNumbers(c.text, pace.Unhurried))
		notice := strings.Join(l.Notices(), " ")
		if numbersOf(l) != c.numbers || !strings.Contains(notice, c.notice) || c.notice == "" && notice != "" {
			t.Errorf("%.40q gives %q and %q", c.text, numbersOf(l), notice)
		}
	}
}

func countTo(n int) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strconv.Itoa(i) + ", ")
	}
	return text.String()
}

func TestNumbersHaveALimitAndCanBeCancelled(t *testing.T) {
	if _, err := ReadNumbers(countTo(MostSymbols+1), pace.Unhurried); !errors.Is(err, errTooMany) {
		t.Errorf("too many give %v", err)
	}
	for _, piece := range []string{"1 ", " ", "x"} {
		done := 0
		_, err := ReadNumbers(strings.Repeat(piece, 100*window), func(_ string, at, _ int) error {
			done = at
			return pace.ErrCancelled
		})
		if !errors.Is(err, pace.ErrCancelled) || done > 2*window {
			t.Errorf("%q stops at %d with %v", piece, done, err)
		}
	}
}

// FuzzReadNumbers checks that every field is coded or counted as left out, and that math/big agrees with the coded.
func FuzzReadNumbers(f *testing.F) {
	for _, seed := range []string{"12 012 1.20 -0", "x=[1,-.5;2e3 2E+03]", "0x1F 0X01f \xff 1.2.3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = text[:min(len(text), longestNumber)]
		l := must.Get(ReadNumbers(text, pace.Unhurried))
		fields, coded := strings.FieldsFunc(text, separatesNumbers), strings.Fields(numbersOf(l))
		if len(coded)+l.Words != len(fields) || l.Bytes != len(strings.Join(coded, "")) {
			t.Fatalf("%q gives %q, %d words and %d bytes", fields, coded, l.Words, l.Bytes)
		}
		for _, field := range fields {
			field = strings.TrimSuffix(field, ".")
			if valueOf(field) == "" {
				continue
			}
			if field != coded[0] && exactly(t, field).Cmp(exactly(t, coded[0])) != 0 {
				t.Fatalf("%q is coded as %q", field, coded[0])
			}
			coded = coded[1:]
		}
	})
}

func exactly(t *testing.T, number string) *big.Float {
	t.Helper()
	value, _, err := big.ParseFloat(strings.Replace(number, "−", "-", 1), 0, 4096, big.ToNearestEven)
	if err != nil {
		t.Skip("beyond math/big: ", err)
	}
	return value.SetPrec(2048)
}

func BenchmarkReadNumbers(b *testing.B) {
	for _, n := range []int{20_000, 200_000} {
		text := countTo(n)
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			for b.Loop() {
				must.Get(ReadNumbers(text, pace.Unhurried))
			}
		})
	}
}
