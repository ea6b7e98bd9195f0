package jpeg_test

import (
	"bytes"
	"errors"
	"image"
	stdjpeg "image/jpeg"
	"math"
	"math/rand"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"huffman-tutor/codec/jpeg"
)

func goFiles(t testing.TB) map[string]string {
	root, _ := exec.Command("go", "env", "GOROOT").Output()
	paths, _ := filepath.Glob(filepath.Join(strings.TrimSpace(string(root)), "src/image/testdata/*.jpeg"))
	if len(paths) < 20 {
		t.Fatal("Go's JPEG files are missing")
	}
	files := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[filepath.Base(path)] = string(data)
	}
	return files
}

// written is noise as image/jpeg writes it, with the tables of Annex K.
func written(width, height, quality int) string {
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	rand.New(rand.NewSource(1)).Read(picture.Pix)
	var out bytes.Buffer
	_ = stdjpeg.Encode(&out, picture, &stdjpeg.Options{Quality: quality})
	return out.String()
}

func read(data string) *jpeg.File {
	f, _ := jpeg.Read(data, nil)
	return f
}

// segments returns the bodies of the segments of one kind before the first scan.
func segments(data string, marker byte) (bodies []string) {
	for at := 2; data[at+1] != 0xDA; {
		end := at + 2 + int(data[at+2])<<8 + int(data[at+3])
		if data[at+1] == marker {
			bodies = append(bodies, data[at+4:end])
		}
		at = end
	}
	return bodies
}

func quantiser(data string, component int) (steps string) {
	slot := append(segments(data, 0xC0), segments(data, 0xC2)...)[0][8+3*component]
	for all := strings.Join(segments(data, 0xDB), ""); all != ""; all = all[65:] {
		if all[0] == slot {
			steps = all[1:65]
		}
	}
	return steps
}

// samples dequantises a block and applies the inverse DCT of A.3.3.
func samples(b *jpeg.Block, steps string) (out [8][8]float64) {
	var zigzag [][2]int
	for sum := range 15 {
		for i := max(0, sum-7); i <= min(sum, 7); i++ {
			zigzag = append(zigzag, [2][2]int{{i, sum - i}, {sum - i, i}}[sum%2])
		}
	}
	wave := func(frequency int) (w [8]float64) {
		for x := range w {
			if w[x] = math.Cos(float64((2*x+1)*frequency)*math.Pi/16) / 2; frequency == 0 {
				w[x] /= math.Sqrt2
			}
		}
		return w
	}
	for place, value := range b.Coefficients(len(b.Codes)) {
		if value == 0 {
			continue
		}
		across, down := wave(zigzag[place][0]), wave(zigzag[place][1])
		for n := range 64 {
			out[n/8][n%8] += float64(value*int(steps[place])) * across[n%8] * down[n/8]
		}
	}
	return out
}

// plane returns a component as image/jpeg decoded it.
func plane(picture image.Image, component int, c *jpeg.Component) func(x, y int) byte {
	switch p := picture.(type) {
	case *image.Gray:
		return func(x, y int) byte { return p.Pix[y*p.Stride+x] }
	case *image.YCbCr:
		pix, stride := [][]byte{p.Y, p.Cb, p.Cr}[component], []int{p.YStride, p.CStride, p.CStride}[component]
		across, down := 1, 1
		if p.SubsampleRatio == image.YCbCrSubsampleRatio444 { // Go 1.27 repeats the samples of unusual ratios to get this one
			across, down = int(c.BlockWidth)/8, int(c.BlockHeight)/8
		}
		return func(x, y int) byte { return pix[y*down*stride+x*across] }
	}
	return nil
}

func comparePixels(t *testing.T, data, reference string) {
	t.Helper()
	f := read(data)
	picture, err := stdjpeg.Decode(strings.NewReader(reference))
	if err != nil || f.Fault != nil || picture.Bounds().Size() != image.Pt(f.Width, f.Height) {
		t.Fatalf("%d×%d, fault %v; image/jpeg says %v", f.Width, f.Height, f.Fault, err)
	}
	for i, c := range f.Components {
		want, steps := plane(picture, i, c), quantiser(reference, i)
		for n := 0; n < c.Columns*c.Rows; n += 1 + n%3 {
			column, row := n%c.Columns, n/c.Columns
			got := samples(lastBlock(f, c, column, row), steps)
			for k := 0; k < 64 && want != nil; k++ {
				if sample := min(max(got[k/8][k%8]+128, 0), 255); math.Abs(sample-float64(want(8*column+k%8, 8*row+k/8))) > 1.5 {
					t.Fatalf("%s block %d,%d: sample %d is %.1f, want %d", c.Name, column, row, k, sample, want(8*column+k%8, 8*row+k/8))
				}
			}
		}
	}
}

func TestGoFiles(t *testing.T) {
	names := map[string]string{"video-001.jpeg": "YCbCr", "video-001.rgb.jpeg": "RGB", "video-001.cmyk.jpeg": "CMYK", "video-005.gray.jpeg": "Grey"}
	for name, data := range goFiles(t) {
		t.Run(name, func(t *testing.T) {
			f, components := read(data), ""
			for _, c := range f.Components {
				components += c.Name
			}
			if want := names[name]; want != "" && components != want {
				t.Errorf("components %s, want %s", components, want)
			}
			for _, table := range f.Tables {
				tree := table.Tree()
				if table.Scan == 0 && !strings.Contains(name, "truncated") || table.Default || strings.Trim(tree.Code(len(table.Symbols)).String(), "1") != "" {
					t.Errorf("table at %d is unused, a default or has no all-ones code", table.Offset)
				}
			}
			if f.HasBlocks() == (f.Process == jpeg.Progressive) || !f.Decodable() {
				t.Errorf("process %d", f.Process)
			}
			comparePixels(t, data, data)
		})
	}
}

func TestProgressiveTablesReplaceAndRefine(t *testing.T) {
	data := goFiles(t)["video-001.progressive.jpeg"]
	tables := read(data).Tables
	if last := tables[len(tables)-1]; len(tables) != strings.Count(data, "\xFF\xC4") || !last.Replaces || !last.Refines || tables[2].Refines {
		t.Errorf("%d tables, the last %+v", len(tables), last)
	}
}

func TestWrittenFiles(t *testing.T) {
	for _, c := range [][3]int{{1, 1, 75}, {17, 33, 100}, {40, 9, 1}, {280, 270, 10}} {
		data := written(c[0], c[1], c[2])
		comparePixels(t, data, data)
	}
}

func TestDefaultTables(t *testing.T) {
	data := written(40, 40, 95)
	bare := strings.Replace(data, "\xFF\xC4", "\xFF\xFE", 1) // now a comment
	comparePixels(t, bare, data)
	for i, want := range read(data).Tables {
		if got := read(bare).Tables[i]; !got.Default || got.Counts != want.Counts || got.Symbols != want.Symbols {
			t.Errorf("table %d is %+v", i, got)
		}
	}
}

// Grey files with equal tables join into one whose components each have a scan, and whose height comes last.
func TestSeparateScansAndLateHeight(t *testing.T) {
	scanOf := func(width, height int) (head, coded string) {
		picture := image.NewGray(image.Rect(0, 0, width, height))
		rand.New(rand.NewSource(int64(width))).Read(picture.Pix)
		var out bytes.Buffer
		_ = stdjpeg.Encode(&out, picture, nil)
		head, coded, _ = strings.Cut(out.String(), "\xFF\xDA")
		return head, coded[8 : len(coded)-2]
	}
	head, full := scanOf(40, 24)
	_, half := scanOf(20, 12)
	join := func(height, late string) string {
		scan := func(id string) string { return "\xFF\xDA\x00\x08\x01" + id + "\x00\x00\x3F\x00" }
		return strings.Replace(head, "\xFF\xC0\x00\x0B"+segments(head+"\xFF\xDA", 0xC0)[0],
			"\xFF\xC0\x00\x11\x08\x00"+height+"\x00\x28\x03\x01\x22\x00\x02\x11\x00\x03\x11\x00", 1) +
			scan("\x01") + full + late + scan("\x02") + half + scan("\x03") + half + "\xFF\xD9"
	}
	comparePixels(t, join("\x18", ""), join("\x18", ""))
	comparePixels(t, join("\x00", "\xFF\xDC\x00\x04\x00\x18"), join("\x18", ""))
}

func TestEveryCutIsAFault(t *testing.T) {
	data := written(24, 24, 50)
	whole := read(data).Components[0].Block(0, 0)
	for end := 2; end < len(data); end++ {
		f := read(data[:end])
		if f.Fault == nil || f.Fault.Offset != end {
			t.Fatalf("cut at %d: fault %v", end, f.Fault)
		}
		if end > whole.Offset+100 && len(f.Components[0].Block(0, 0).Codes) != len(whole.Codes) {
			t.Fatalf("cut at %d: the first block is lost", end)
		}
	}
}

func TestProgressCanStopTheReading(t *testing.T) {
	stop := errors.New("stop")
	for _, data := range []string{written(200, 200, 100), "\xFF\xD8" + strings.Repeat("\xFF", 1<<16)} {
		if _, err := jpeg.Read(data, func(int) error { return stop }); !errors.Is(err, stop) {
			t.Errorf("error %v", err)
		}
	}
}

func FuzzRead(f *testing.F) {
	small, files := written(9, 9, 20), goFiles(f)
	f.Add(small)
	f.Add(strings.Replace(small, "\x08\x00\x09\x00\x09", "\x08\xFF\xFF\xFF\xFF", 1))
	f.Add(strings.Replace(small, "\xFF\xC4", "\xFF\xFE", 1))
	f.Add(files["video-001.restart2.jpeg"][:1500])
	f.Add(files["video-005.gray.q50.progressive.jpeg"][:900])
	f.Add(testdata(f, "progressive.jpg"))
	f.Add(testdata(f, "restarts.jpg"))
	f.Fuzz(func(t *testing.T, data string) {
		file := read(data)
		if file.Fault != nil && file.Fault.Offset > len(data) {
			t.Errorf("fault beyond the file: %v", file.Fault)
		}
		for _, table := range file.Tables {
			if table.Tree().Symbols() < len(table.Symbols) {
				t.Error("a tree lacks symbols")
			}
		}
		for _, c := range file.Components {
			c.Block(c.Example[0], c.Example[1])
			block := lastBlock(file, c, c.Example[0], c.Example[1])
			if block != nil {
				block.Coefficients(len(block.Codes))
			}
			if last := c.Block(c.Columns-1, c.Rows-1); file.HasBlocks() && file.Fault == nil && last.Codes[len(last.Codes)-1].Place != 63 {
				t.Error("a sound file's last block is not whole")
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	data := written(1000, 1000, 90)
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		read(data)
	}
}

func TestErrIsNilForAWholeFile(t *testing.T) {
	data := written(16, 16, 75)
	if err := read(data).Err(); err != nil {
		t.Errorf("a whole file: %v", err)
	}
	var fault *jpeg.Error
	if err := read(data[:100]).Err(); !errors.As(err, &fault) || fault.Offset != 100 {
		t.Errorf("a cut file: %v", err)
	}
}
