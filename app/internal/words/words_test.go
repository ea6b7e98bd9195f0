package words

import (
	"math"
	"testing"
)

func TestPhrases(t *testing.T) {
	for _, c := range [][2]string{
		{Number(0), "0"}, {Number(999), "999"}, {Number(1000), "1,000"}, {Number(-123), "-123"}, {Number(-123456), "-123,456"},
		{Grouped("1234567.12345"), "1,234,567.12345"}, {Grouped(""), ""},
		{Count(0, "bit"), "0 bits"}, {Count(1, "bit"), "1 bit"}, {Count(2300, "bit"), "2,300 bits"},
		{Fixed(23.0/11, 2), "2.09"}, {Fixed(999.999, 2), "1,000.00"}, {Fixed(-0.5, 1), "-0.5"},
		{Fixed(math.Copysign(0, -1), 2), "0.00"}, {Fixed(-1e-16, 2), "0.00"},
		{Brief(0), "0"}, {Brief(0.125), "0.125"}, {Brief(99.99), "≈100"}, {Brief(9999), "9999"}, {Brief(15234), "≈15.2k"},
		{Brief(999499), "≈999k"}, {Brief(999500), "≈1M"}, {Brief(999.5e6), "≈1.0e9"},
		{Brief(1.9e14), "1.9e14"}, {Brief(0.00002), "2.0e-5"}, {Brief(15200), "15.2k"}, {Brief(1e6), "1M"},
		{Brief(120.5), "≈120"}, {BriefDecimal("0.100000000000000000001"), "≈0.1"},
		{Rounded(2.25, 2), "2.25"}, {Rounded(23.0/11, 2), "≈2.09"}, {Rounded(-1e-16, 2), "0.00"},
		{Bits("1"), "1 bit"}, {Bits("1.5"), "1.5 bits"},
		{Shorten("", 3), ""}, {Shorten("é🙂o", 3), "é🙂o"}, {Shorten("é🙂oo", 3), "é🙂…"}, {Shorten("ab", 1), "…"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
