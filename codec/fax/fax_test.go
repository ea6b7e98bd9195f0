package fax

import (
	"bytes"
	"errors"
	"image"
	"math/rand"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/image/ccitt"
	"golang.org/x/image/tiff"

	"huffman-tutor/codec"
)

func patient(int) error { return nil }

func load(t testing.TB, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func firstPage(data string) *Page {
	p, _ := ReadTIFF(data).Page(0, patient)
	return p
}

// pixelsOf returns a byte for each pixel, 1 for black.
func pixelsOf(p *Page) string {
	pixels := make([]byte, p.Width*p.Rows)
	p.Scan(0, func(y int, changes []int) bool {
		p.BlackRuns(changes, func(from, to int) { copy(pixels[y*p.Width+from:], strings.Repeat("\x01", to-from)) })
		return true
	})
	return string(pixels)
}

func blackOf(picture *image.Gray) string {
	pixels := make([]byte, len(picture.Pix))
	for i, grey := range picture.Pix {
		pixels[i] = 1 - grey>>7
	}
	return string(pixels)
}

func reference(t *testing.T, data string) string {
	picture, err := tiff.Decode(strings.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return blackOf(picture.(*image.Gray))
}

// drawing makes rows of runs up to longest, most of them much like the row above.
func drawing(random *rand.Rand, width, height, longest int) string {
	var pixels []byte
	row := make([]byte, width)
	for range height {
		for range random.Intn(2 + width/longest) {
			from := max(random.Intn(width+2)-2, 0)
			copy(row[from:], bytes.Repeat([]byte{byte(random.Intn(2))}, 1+random.Intn(longest)))
		}
		shift := random.Intn(min(4, width))
		copy(row[shift*(len(pixels)/width%2):], row[shift*(1-len(pixels)/width%2):])
		pixels = append(pixels, row...)
	}
	return string(pixels)
}

// writeRelative follows the flow chart of T.4's figure 7, pixel by pixel.
func writeRelative(bits *codec.Bits, above, row string) {
	change := func(line string, after int, to Code) int {
		for x := after + 1; x < len(line); x++ {
			if Code(line[x]) == to && (x == 0 && to == Black || x > 0 && line[x-1] != line[x]) {
				return x
			}
		}
		return len(line)
	}
	for a0, colour := -1, White; a0 < len(row); {
		a1, b1 := change(row, a0, Black-colour), change(above, a0, Black-colour)
		a2, b2 := change(row, a1, colour), change(above, b1, colour)
		switch {
		case b2 < a1:
			writeSymbol(bits, Modes, Pass)
			a0 = b2
		case max(a1-b1, b1-a1) <= 3:
			writeSymbol(bits, Modes, Vertical+a1-b1)
			a0, colour = a1, Black-colour
		default:
			writeSymbol(bits, Modes, Horizontal)
			writeRun(bits, colour, a1-max(a0, 0))
			writeRun(bits, Black-colour, a2-a1)
			a0 = a2
		}
	}
}

// stream codes pixels in any layout, with or without end-of-line marks.
func stream(pixels string, l Layout, marked bool) string {
	var bits codec.Bits
	put := func(text string) {
		for _, bit := range text {
			bits.Append(int(bit - '0'))
		}
	}
	const mark = "000000000001"
	above := strings.Repeat("\x00", l.Width)
	for y := range len(pixels) / l.Width {
		before := ""
		if marked {
			before = mark
		}
		for l.ByteAligned && (bits.Len()+len(before))%8 != 0 {
			put("0")
		}
		put(before)
		row, relative := pixels[y*l.Width:][:l.Width], l.K < 0 || l.K > 0 && y%l.K > 0
		if l.K > 0 {
			put(map[bool]string{false: "1", true: "0"}[relative])
		}
		if relative {
			writeRelative(&bits, above, row)
		} else {
			var alone codec.Bits
			writeRow(&alone, row)
			put(alone.String()[len(mark):])
		}
		above = row
	}
	for l.ByteAligned && bits.Len()%8 != 0 {
		put("0")
	}
	switch {
	case l.K < 0:
		put(mark + mark)
	case marked:
		put(strings.Repeat(mark+strings.Repeat("1", min(l.K, 1)), 6))
	}
	return string(bits.Bytes())
}

func TestFilesOfLibtiff(t *testing.T) {
	want := reference(t, load(t, "g4.tif"))
	for _, name := range []string{"g3.tif", "g3-2d.tif", "g4.tif", "big-endian.tif", "pages.tif"} {
		p := firstPage(load(t, name))
		if p.Fault != nil || p.BlackPixels != 6505 || pixelsOf(p) != want {
			t.Errorf("%s: %d black pixels, fault %v", name, p.BlackPixels, p.Fault)
		}
	}
	odd := firstPage(load(t, "big-endian.tif"))
	if !odd.LowBitFirst || odd.data[0] != 'M' {
		t.Errorf("big-endian.tif is not the variant that it is meant to be: %+v", odd.Layout)
	}
	negative, _ := ReadTIFF(load(t, "pages.tif")).Page(1, patient)
	if !negative.Inverted || negative.BlackPixels != len(want)-6505 {
		t.Errorf("the second page has %d black pixels: %+v", negative.BlackPixels, negative.Layout)
	}
}

func TestEveryRunLength(t *testing.T) {
	const width = 5300
	var rows strings.Builder
	for n := 0; n <= width; n += 1 + n/130*20 {
		rows.WriteString(strings.Repeat("\x00", n) + strings.Repeat("\x01", width-n))
		rows.WriteString(strings.Repeat("\x01", n) + strings.Repeat("\x00", width-n))
	}
	for n := 64; n <= 2560; n += 64 {
		rows.WriteString(strings.Repeat("\x00", n) + strings.Repeat("\x01", n) + strings.Repeat("\x00", width-2*n))
	}
	file := string(WriteTIFF(rows.String(), width))
	if reference(t, file) != rows.String() || pixelsOf(firstPage(file)) != rows.String() {
		t.Error("the pixels do not come back")
	}
}

func TestEveryLayout(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for turn := range 600 {
		l := Layout{K: []int{-1, 0, 4}[turn%3], Width: 1 + random.Intn(300), ByteAligned: random.Intn(2) == 0}
		height := 1 + random.Intn(30)
		l.Height = height * random.Intn(2)
		want := drawing(random, l.Width, height, 1+random.Intn(90))
		data := stream(want, l, l.K >= 0 && random.Intn(2) == 0)
		p, _ := Read(data, l, patient)
		if p.Fault != nil || pixelsOf(p) != want || p.BlackPixels != strings.Count(want, "\x01") {
			t.Fatalf("turn %d, %+v: %d of %d rows, fault %v", turn, l, p.Rows, height, p.Fault)
		}
		if l.K >= 0 {
			continue
		}
		picture := image.NewGray(image.Rect(0, 0, l.Width, height))
		options := &ccitt.Options{Align: l.ByteAligned}
		err := ccitt.DecodeIntoGray(picture, strings.NewReader(data), ccitt.MSB, ccitt.Group4, options)
		if err != nil || blackOf(picture) != want {
			t.Fatalf("turn %d: x/image reads other pixels: %v", turn, err)
		}
	}
}

func TestModifiedHuffmanInTIFF(t *testing.T) {
	want := drawing(rand.New(rand.NewSource(2)), 200, 20, 30)
	header := string(WriteTIFF(want, 200)[:98])
	header = strings.Replace(header, "\x03\x01\x03\x00\x01\x00\x00\x00\x03", "\x03\x01\x03\x00\x01\x00\x00\x00\x02", 1)
	p := firstPage(header + stream(want, Layout{Width: 200, ByteAligned: true}, false))
	if !p.ByteAligned || pixelsOf(p) != want {
		t.Error(p.Layout, p.Fault)
	}
}

func TestWordsSpellEachRow(t *testing.T) {
	l := Layout{K: 4, Width: 500}
	want := drawing(rand.New(rand.NewSource(3)), l.Width, 600, 6)
	p, _ := Read(stream(want, l, true), l, patient)
	if len(p.bookmarks) < 3 {
		t.Fatal("too few bookmarks to try them")
	}
	for y := range 600 {
		var row []byte
		for _, w := range p.Row(y).Words {
			row = append(row[:w.From], slices.Repeat([]byte{byte(w.Colour)}, w.To-w.From)...)
		}
		if string(row) != want[y*l.Width:][:l.Width] {
			t.Fatalf("row %d differs", y)
		}
	}
}

func TestEveryCutKeepsTheRowsBefore(t *testing.T) {
	want := drawing(rand.New(rand.NewSource(4)), 100, 20, 20)
	file := string(WriteTIFF(want, 100))
	for end := range len(file) {
		cut := ReadTIFF(file[:end])
		if cut.Fault != nil {
			continue
		}
		p, _ := cut.Page(0, patient)
		if p.Fault == nil || p.Fault.Offset > end || !strings.HasPrefix(want, pixelsOf(p)) {
			t.Fatalf("cut at %d: %d rows, fault %v", end, p.Rows, p.Fault)
		}
	}
}

func TestFaults(t *testing.T) {
	for _, c := range []struct {
		layout      Layout
		data, cause string
	}{
		{Layout{Width: 0}, "\xff", "pixels wide"},
		{Layout{Width: 5}, "\xf0", "does not fit"}, // white 7
		{Layout{Width: 8}, "\x00\x40", "not the code of a run"},
		{Layout{Width: 8}, "\x00\x8f", "uncompressed mode"},
		{Layout{Width: 8, K: -1}, "\x03\xc0", "uncompressed mode"},
		{Layout{Width: 7}, "\x00\x1f\xf0", "mark is missing"},
		{Layout{Width: 1 << 16, K: -1}, strings.Repeat("\xff", 5000), "256 MiB"},
	} {
		p, _ := Read(c.data, c.layout, patient)
		if p.Fault == nil || !strings.Contains(p.Fault.Error(), c.cause) {
			t.Errorf("want %q, got %v", c.cause, p.Fault)
		}
	}
	stop := errors.New("stop")
	if _, err := Read("\xff", Layout{Width: 7}, func(int) error { return stop }); !errors.Is(err, stop) {
		t.Error("progress cannot stop the reading")
	}
}

func TestOtherCompressionsAreNamed(t *testing.T) {
	names := map[byte]string{1: "no compression", 5: "LZW compression", 99: "compression number 99"}
	for compression, want := range names {
		file := WriteTIFF("\x00", 1)
		file[10+2*entrySize+8] = compression
		if got := firstPage(string(file)).Unread; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func FuzzTIFF(f *testing.F) {
	for _, name := range []string{"g3.tif", "g3-2d.tif", "g4.tif", "big-endian.tif", "pages.tif"} {
		f.Add(load(f, name))
	}
	f.Fuzz(func(t *testing.T, data string) {
		file := ReadTIFF(data)
		for number := range min(len(file.Directories), 3) {
			p, _ := file.Page(number, patient)
			black := 0
			p.Scan(0, func(_ int, changes []int) bool {
				p.BlackRuns(changes, func(from, to int) { black += to - from })
				return true
			})
			if black != p.BlackPixels {
				t.Errorf("%d black pixels at first, then %d", p.BlackPixels, black)
			}
			p.Row(p.Rows / 2)
			p.Row(p.Rows)
		}
	})
}

// large returns a Group 3 stream of so many megabytes.
func large(megabytes int) (string, Layout) {
	l := Layout{Width: 1728, ByteAligned: true}
	part := stream(drawing(rand.New(rand.NewSource(5)), l.Width, 100, 20), l, false)
	return strings.Repeat(part, megabytes<<20/len(part)), l
}

func BenchmarkRead(b *testing.B) {
	for _, megabytes := range []int{1, 10} {
		data, l := large(megabytes)
		b.Run(strconv.Itoa(megabytes)+"MB", func(b *testing.B) {
			for b.Loop() {
				_, _ = Read(data, l, patient)
			}
		})
	}
}

func BenchmarkRow(b *testing.B) {
	data, l := large(10)
	p, _ := Read(data, l, patient)
	for name, first := range map[string]int{"early": 0, "late": p.Rows - 500} {
		b.Run(name, func(b *testing.B) {
			for i := 0; b.Loop(); i++ {
				p.Row(first + i*37%500)
			}
		})
	}
}
