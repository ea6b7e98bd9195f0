package deflate

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"image"
	"image/png"
	"math/rand"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/lesson/lessontest"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/codec/deflate"
)

var verse = strings.Repeat("she sells sea shells by the sea shore; ", 3) + strings.Repeat("a", 300) + "the shells she sells are surely seashells, so if she sells shells on the seashore, she sells seashore shells"

// gzipped ends a block after each piece.
func gzipped(level int, pieces ...string) string {
	var file bytes.Buffer
	w, _ := gzip.NewWriterLevel(&file, level)
	for i, piece := range pieces {
		if _, _ = w.Write([]byte(piece)); i < len(pieces)-1 {
			_ = w.Flush()
		}
	}
	_ = w.Close()
	return file.String()
}

func opened(t *testing.T, data string, keys ...string) *scene {
	t.Helper()
	s, err := open(lesson.Setup{File: &lesson.File{Data: data}, Link: link.Of(keys...), Pace: pace.Unhurried})
	if err != nil {
		t.Fatal(err)
	}
	return s.(*scene)
}

// frame returns the markup and the words of a step, which must be well formed.
func frame(t *testing.T, s *scene, step int) (markup, text string) {
	t.Helper()
	f := s.Frame(lesson.Moment{Step: min(step, s.Timeline().Steps)}, view.NewScreen())
	markup = lessontest.HTML(f.Tools, f.Picture, f.Side, f.Say, f.Why)
	if lessontest.Text(f.Say) == "" || strings.Contains(markup, "{}") || strings.Contains(markup, "NaN") {
		t.Fatalf("step %d is malformed: %s", step, markup)
	}
	return markup, lessontest.Text(f.Say, f.Why) + f.Problem + f.Notice
}

func TestTheStepsSpellTheText(t *testing.T) {
	literalsOnly, _ := deflate.Gzip("abracadabra", nil)
	for _, c := range []struct{ file, text string }{
		{gzipped(9, verse), verse}, {gzipped(0, "ab", "c"), "abc"}, {gzipped(9), ""}, {"\x4b\x04\x00", "a"}, {"\x03\x00", ""},
		{string(literalsOnly), "abracadabra"}, {gzipped(9, strings.Repeat("a", 9000)), strings.Repeat("a", 9000)},
	} {
		s := opened(t, c.file)
		var text []byte
		for step := range s.bits() + 1 {
			if step < 120 || step%5 == 0 {
				frame(t, s, step)
			}
			r := s.readTo(step, view.NewScreen())
			f := r.now
			if step > 0 && (step <= f.start || step > f.end) {
				t.Fatalf("bit %d is in no field", step)
			}
			if f.alphabet != none && !f.extra && r.complete() && r.block.codes[f.alphabet].Symbols[r.node()] != f.symbol {
				t.Fatalf("at bit %d the walk misses the leaf of symbol %d", step, f.symbol)
			}
			for i := 0; f.token != nil && step == f.token.End && i < f.token.Length; i++ {
				if f.token.Distance == 0 {
					text = append(text, byte(f.symbol))
				} else {
					text = append(text, text[len(text)-f.token.Distance])
				}
			}
		}
		if string(text) != c.text {
			t.Errorf("the steps write %.40q, want %.40q", text, c.text)
		}
		for _, key := range alphabetValues {
			frame(t, opened(t, c.file, "alphabet", key), 20)
		}
	}
}

func TestSentences(t *testing.T) {
	var picture bytes.Buffer
	_ = png.Encode(&picture, image.NewGray(image.Rect(0, 0, 9, 9)))
	// A fixed block: "a", then 9 bytes copied from 1 back.
	const tenAs = "\x4b\x84\x03\x00"
	for _, c := range []struct {
		file string
		step int
		want string
	}{
		{tenAs, 3, "10 are 1: the block is fixed"}, {tenAs, 11, "10010001 is a. Write it"}, {tenAs, 18, "is copy 9"},
		{tenAs, 23, "go back 1 byte and copy 9"}, {tenAs, 23, "overlaps"}, {tenAs, 99, "10 bytes: 1 literal and 1 match, in 1 fixed block"},
		{picture.String(), 1e6, "90 filtered bytes"}, {gzipped(9, verse)[:60], 1e6, "At byte 60"},
	} {
		if _, text := frame(t, opened(t, c.file), c.step); !strings.Contains(text, c.want) {
			t.Errorf("step %d says %q, want %q", c.step, text, c.want)
		}
	}
	for symbol, want := range map[int]string{'e': "e", 256: "end of block", 265: "copy 11–12", 284: "copy 227–257", 285: "copy 258", 287: "unused",
		firstDistance + 4: "back 5–6", firstDistance + 29: "back 24577+", firstDistance + 30: "unused", firstLength + 18: "11–138 zeros"} {
		if got := (names{}).Label(symbol); got != want {
			t.Errorf("symbol %d is %q, want %q", symbol, got, want)
		}
	}
	if _, err := open(lesson.Setup{File: &lesson.File{Data: verse}, Pace: pace.Unhurried}); !errors.Is(err, lesson.ErrOtherFormat) {
		t.Errorf("plain text gives %v", err)
	}
}

func TestDamagedFilesStillShow(t *testing.T) {
	whole, random := gzipped(9, verse), rand.New(rand.NewSource(1))
	for i := 4; i < len(whole); i++ {
		flipped := []byte(whole)
		flipped[i] ^= 1 << random.Intn(8)
		for _, data := range []string{whole[:i], string(flipped)} {
			s := opened(t, data)
			for _, back := range []int{0, random.Intn(40)} {
				frame(t, s, max(s.Timeline().Steps-back, 0))
			}
			if len(data) < len(whole) && s.Fault == nil {
				t.Errorf("a cut at byte %d goes unreported", i)
			}
		}
	}
}

func TestTheArrowHasBothEndsInSight(t *testing.T) {
	for _, fits := range []int{8, 14, 45} {
		for fresh := 3; fresh <= 258; fresh += 5 {
			for _, distance := range []int{1, 2, 3, 5, 9, 12, 20, 24, 44, 46, 300, 32768} {
				places := written{text: strings.Repeat("x", distance+fresh), fresh: fresh, distance: distance}.places(fits)
				shown := slices.DeleteFunc(slices.Clone(places), func(i int) bool { return i == gap })
				if len(places) > fits || shown[0] != 0 || !slices.Contains(shown, distance) || !slices.IsSorted(shown) || len(slices.Compact(slices.Clone(shown))) != len(shown) {
					t.Fatalf("%d from %d back in %d cells: %v", fresh, distance, fits, places)
				}
			}
		}
	}
}

func TestThousandsStayCheap(t *testing.T) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	pieces := make([]string, 3000)
	for i := range pieces {
		pieces[i] = strconv.Itoa(i)
		entry, _ := w.CreateHeader(&zip.FileHeader{Name: fmt.Sprintf("<i>%d", i), Method: zip.Deflate * uint16(i%1000/999)})
		_, _ = entry.Write([]byte(pieces[i]))
	}
	_ = w.Close()
	for _, data := range []string{gzipped(1, pieces...), archive.String()} {
		s := opened(t, data)
		markup, _ := frame(t, s, 1e9)
		mapped := s.chart.For(view.NewScreen().Width(), nil).At // the map that the frame drew
		if len(markup) > 200_000 || strings.Contains(markup, "<i>9") || mapped != 8*len(data) {
			t.Errorf("%s: %d bytes of markup, and %d of %d bits on the map", s.Format, len(markup), mapped, 8*len(data))
		}
	}
	s := opened(t, gzipped(1, pieces...))
	step, _ := strconv.Atoi(s.Act(action.Action{Name: goToBlock, Value: "5001"}, lesson.Moment{}).Set.Get("step"))
	if got := s.readTo(step, view.NewScreen()).block.Number; got != 5000 {
		t.Errorf("block 5,001 leads to index %d", got)
	}
	if _, text := frame(t, opened(t, archive.String(), "entry", "9999"), 0); !strings.Contains(text, "no entry") {
		t.Errorf("a missing entry says %q", text)
	}
}
