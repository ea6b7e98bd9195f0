package deflate

import (
	"errors"
	"math"
	"reflect"
	"testing"
)

func TestErrIsNilForAWholeStream(t *testing.T) {
	data := deflated("abracadabra", 6, 100)
	whole, _ := index(data, 100)
	if err := whole.Err(); err != nil {
		t.Errorf("a whole stream: %v", err)
	}
	cut, _ := index(data[:3], 100)
	var fault *Error
	if err := cut.Err(); !errors.Is(err, ErrTruncated) || !errors.As(err, &fault) || fault != cut.Fault {
		t.Errorf("a cut stream: %v", err)
	}
}

func TestAroundKeepsItsArgumentsWithinTheBlock(t *testing.T) {
	s, _ := index(deflated(mixture(2000), 6, 5000), 5000)
	middle := (s.Block(0).Body + s.Block(0).End) / 2
	for _, c := range []struct{ given, same [3]int }{
		{[3]int{middle, -1, 2}, [3]int{middle, 0, 2}},
		{[3]int{middle, 2, -9}, [3]int{middle, 2, 0}},
		{[3]int{middle, math.MinInt, math.MinInt}, [3]int{middle, 0, 0}},
		{[3]int{middle, math.MaxInt, math.MaxInt}, [3]int{middle, 5000, 5000}},
		{[3]int{math.MinInt, 1, 1}, [3]int{0, 1, 1}},
	} {
		got := s.Around(c.given[0], c.given[1], c.given[2])
		want := s.Around(c.same[0], c.same[1], c.same[2])
		if len(want.Tokens) == 0 || !reflect.DeepEqual(got, want) {
			t.Errorf("%v gives %d tokens, and %v gives %d", c.given, len(got.Tokens), c.same, len(want.Tokens))
		}
	}
}

func TestLimitsAtTheEndsOfInt(t *testing.T) {
	text := mixture(2000)
	for _, level := range []int{0, 6} {
		data := deflated(text, level, 5000)
		if s, output := index(data, math.MinInt); !errors.Is(s.Err(), ErrLimit) || output != "" {
			t.Errorf("level %d, the least limit: %d bytes and %v", level, len(output), s.Err())
		}
		if s, output := index(data, math.MaxInt); s.Err() != nil || output != text {
			t.Errorf("level %d, the greatest limit: %d bytes and %v", level, len(output), s.Err())
		}
	}
}

func TestTablesOfABlockOutsideTheData(t *testing.T) {
	s, _ := index(deflated("abracadabra", 6, 100), 100)
	for _, start := range []int{-1, 1000, math.MaxInt} {
		if _, err := s.Tables(Block{Start: start}); !errors.Is(err, ErrTruncated) {
			t.Errorf("at bit %d: %v", start, err)
		}
	}
}
