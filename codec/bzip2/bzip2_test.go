package bzip2

import (
	"bytes"
	"compress/bzip2"
	"errors"
	"io"
	"os"
	"strconv"
	"strings"
	"testing"
)

const roomy = 256 << 20

func load(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name + ".bz2")
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func read(data string, limit int) *File {
	f, _ := Read(data, limit, nil)
	return f
}

// restore returns a file's text, and checks that each block's tokens cover its codes and spell its sorted bytes.
func restore(t *testing.T, f *File) (text []byte) {
	t.Helper()
	for number := range f.Blocks {
		b := f.Block(number)
		var sorted []byte
		at := b.Body
		for group := range b.Groups {
			for _, token := range b.Tokens(group) {
				if token.Start != at || token.Out != len(sorted) {
					t.Fatalf("block %d: %+v does not follow bit %d", number, token, at)
				}
				at += b.Tables[b.Groups[group].Table][token.Symbol]
				sorted = append(sorted, bytes.Repeat([]byte{token.Byte}, token.Count)...)
			}
		}
		if at != b.End || !bytes.Equal(sorted, b.Sorted) {
			t.Fatalf("block %d: its tokens spell something else", number)
		}
		text = append(text, b.Text(roomy)...)
	}
	return text
}

// hasOddTable finds a table that is not a full tree. bzip2 accepts those, and compress/bzip2 reads them otherwise.
func hasOddTable(f *File) bool {
	for number := range f.Blocks {
		for _, lengths := range f.Block(number).Tables {
			room := 1 << longestCode
			for _, length := range lengths {
				room -= 1 << (longestCode - length)
			}
			if room != 0 {
				return true
			}
		}
	}
	return false
}

// agree holds the reader to the standard library's, which refuses bytes after the last stream.
func agree(t *testing.T, data string) *File {
	t.Helper()
	const limit = 4 << 20
	f := read(data, limit)
	if f.Fault != nil && errors.Is(f.Fault, ErrLimit) {
		return f
	}
	text := restore(t, f)
	if f.Fault != nil || hasOddTable(f) {
		return f
	}
	want, err := io.ReadAll(bzip2.NewReader(strings.NewReader(data[:f.End/8])))
	if err != nil || !bytes.Equal(text, want) || f.Inflated != len(want) {
		t.Fatalf("%d bytes, but compress/bzip2 gives %d and %v", f.Inflated, len(want), err)
	}
	return f
}

func TestAgainstTheStandardLibrary(t *testing.T) {
	banana, empty := load(t, "banana"), load(t, "empty")
	for _, c := range []struct {
		data                      string
		streams, tables, inflated int
	}{
		{banana, 1, 2, 6}, {empty, 1, 0, 0}, {load(t, "blocks"), 1, 12, 151507}, {load(t, "two"), 2, 12, 303014},
		{load(t, "runs"), 1, 5, 45150}, {banana + empty + banana + "not bzip2", 3, 4, 12},
	} {
		f := agree(t, c.data)
		if f.Fault != nil || hasOddTable(f) || f.Streams != c.streams || f.Tables != c.tables || f.Inflated != c.inflated {
			t.Errorf("%d streams, %d tables, %d bytes, %v", f.Streams, f.Tables, f.Inflated, f.Fault)
		}
	}
}

func TestTheIndexIsBounded(t *testing.T) {
	f := agree(t, strings.Repeat(load(t, "banana"), 5000))
	if f.Blocks != 5000 || len(f.Spans) > 2100 || f.Block(5000) != nil || f.Block(-1) != nil {
		t.Errorf("%d blocks in %d spans", f.Blocks, len(f.Spans))
	}
}

func TestEveryCutIsReported(t *testing.T) {
	one := load(t, "banana")
	for end := 4; end < 2*len(one); end++ {
		f := agree(t, (one + one)[:end])
		if end != len(one) && (f.Fault == nil || !errors.Is(f.Fault, ErrTruncated) || f.Fault.Offset != 8*end) {
			t.Errorf("cut at %d: %v", end, f.Fault)
		}
	}
}

func flip(data string, bit int) string {
	flipped := []byte(data)
	flipped[bit/8] ^= 0x80 >> (bit % 8)
	return string(flipped)
}

func TestDamage(t *testing.T) {
	data := load(t, "banana")
	for bit := range 8 * len(data) {
		agree(t, flip(data, bit))
	}
	for bit, want := range map[int]error{80: ErrChecksum, 112: ErrRandomised, 8*len(data) - 9: ErrChecksum} {
		f := read(flip(data, bit), roomy)
		if f.Fault == nil || !errors.Is(f.Fault, want) || string(f.Block(0).Sorted) != "nnbaaa" {
			t.Errorf("bit %d: %v, want %v", bit, f.Fault, want)
		}
	}
}

func TestLimitAndProgress(t *testing.T) {
	data := load(t, "banana")
	f := read(data+data, 11)
	if f.Fault == nil || !errors.Is(f.Fault, ErrLimit) || f.Inflated != 11 || read(data+data, 12).Fault != nil {
		t.Errorf("%d bytes, %v", f.Inflated, f.Fault)
	}
	_, err := Read(data, roomy, func(int) error { return io.EOF })
	if !errors.Is(err, io.EOF) {
		t.Errorf("cancelling gives %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(load(f, "banana") + load(f, "empty"))
	f.Add(load(f, "runs"))
	f.Fuzz(func(t *testing.T, data string) { agree(t, data) })
}

func BenchmarkRead(b *testing.B) {
	one := load(b, "blocks")
	for _, megabytes := range []int{1, 10} {
		data := strings.Repeat(one, megabytes*1e6/len(one))
		b.Run(strconv.Itoa(megabytes)+"MB", func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				read(data, 2*roomy) // 10 MB of this file inflate to more than the usual limit
			}
		})
	}
}
