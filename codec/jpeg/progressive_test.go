package jpeg_test

import (
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"huffman-tutor/codec/jpeg"
)

// testdata reads one of three files with the same coefficients: baseline.jpg, progressive.jpg or restarts.jpg.
func testdata(t testing.TB, name string) string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// lastBlock returns a block in the last scan of its component.
func lastBlock(f *jpeg.File, c *jpeg.Component, column, row int) *jpeg.Block {
	for _, scan := range slices.Backward(f.Scans) {
		if slices.Contains(scan.Components, c) {
			return scan.Block(c, column, row)
		}
	}
	return nil
}

// After each scan, its band must hold the top bits of the sequential twin's coefficients.
func TestEveryScanAgreesWithTheSequentialTwin(t *testing.T) {
	files, baseline := goFiles(t), testdata(t, "baseline.jpg")
	twins := map[string][2]string{
		"progressive": {testdata(t, "progressive.jpg"), baseline},
		"restarts":    {testdata(t, "restarts.jpg"), baseline},
	}
	for _, name := range []string{"001.q50.410", "001.q50.422", "001.q50.440", "005.gray.q50.2x2"} {
		twins[name] = [2]string{files["video-"+name+".progressive.jpeg"], files["video-"+name+".jpeg"]}
	}
	for name, pair := range twins {
		t.Run(name, func(t *testing.T) {
			f, twin := read(pair[0]), read(pair[1])
			if f.Fault != nil || f.Magnitudes != twin.Magnitudes || f.Magnitudes != magnitudes(twin) {
				t.Fatalf("fault %v; magnitudes %d and %d, want %d",
					f.Fault, f.Magnitudes, twin.Magnitudes, magnitudes(twin))
			}
			for _, scan := range f.Scans {
				for _, c := range scan.Components {
					compareBand(t, scan, c, twin.Components[slices.Index(f.Components, c)])
				}
			}
		})
	}
}

func magnitudes(f *jpeg.File) (sum int64) {
	for _, c := range f.Components {
		for n := range c.Columns * c.Rows {
			block := c.Block(n%c.Columns, n/c.Columns)
			for _, value := range block.Coefficients(len(block.Codes)) {
				sum += int64(max(value, -value))
			}
		}
	}
	return sum
}

func compareBand(t *testing.T, scan *jpeg.Scan, c, twin *jpeg.Component) {
	for n := 0; n < c.Columns*c.Rows; n += 1 + n%3 {
		block, whole := scan.Block(c, n%c.Columns, n/c.Columns), twin.Block(n%c.Columns, n/c.Columns)
		got, full := block.Coefficients(len(block.Codes)), whole.Coefficients(len(whole.Codes))
		for place := scan.From; place <= scan.To; place++ {
			want := full[place] / (1 << scan.Shift) << scan.Shift
			if place == 0 { // a DC coefficient is rounded down, the others towards zero (A.4)
				want = full[0] >> scan.Shift << scan.Shift
			}
			if got[place] != want {
				t.Fatalf("scan at %d, %s block %d, place %d: %d, want %d",
					scan.Offset, c.Name, n, place, got[place], want)
			}
		}
	}
}

// The blocks of an AC scan, spelt out again, must be the scan's own bits, and their codes its table's uses.
func TestBlocksSpellTheirScan(t *testing.T) {
	data := testdata(t, "progressive.jpg")
	for _, scan := range read(data).Scans {
		if scan.From == 0 {
			continue
		}
		c, spelt, codes, uses := scan.Components[0], "", 0, 0
		for n := range c.Columns * c.Rows {
			for _, code := range scan.Block(c, n%c.Columns, n/c.Columns).Codes {
				if code.Table != nil {
					spelt += code.Table.Tree().Code(code.Leaf).String()
					codes, uses = codes+1, sum(code.Table.Uses)
				}
				spelt += strconv.FormatInt(int64(1<<code.Size|code.Extra), 2)[1:]
			}
		}
		stored := ""
		for _, b := range []byte(strings.ReplaceAll(data[scan.Offset+10:scan.End], "\xFF\x00", "\xFF")) {
			stored += strconv.FormatInt(256|int64(b), 2)[1:]
		}
		if stored != spelt+"1111111"[:-len(spelt)&7] || codes != uses {
			t.Errorf("scan at %d: %d codes, %d uses, bits\n%s, want\n%s", scan.Offset, codes, uses, spelt, stored)
		}
	}
}

func sum(numbers []int) (total int) {
	for _, n := range numbers {
		total += n
	}
	return total
}

func TestEveryProgressiveCutIsAFault(t *testing.T) {
	data := testdata(t, "progressive.jpg")
	for end := 2; end < len(data); end++ {
		f := read(data[:end])
		if f.Fault == nil || f.Fault.Offset != end {
			t.Fatalf("cut at %d: fault %v", end, f.Fault)
		}
	}
}

func TestScansOutOfOrder(t *testing.T) {
	data := testdata(t, "progressive.jpg")
	band := read(data).Scans[1].Offset + 7
	for header, cause := range map[string]string{
		"\x05\x01\x02": "cannot hold", "\x01\x40\x02": "cannot hold", "\x00\x05\x02": "cannot hold",
		"\x01\x05\x31": "cannot hold", "\x01\x05\x21": "repeats or skips", "\x00\x00\x01": "repeats or skips",
	} {
		f := read(data[:band] + header + data[band+3:])
		if f.Fault == nil || f.Fault.Offset != band || !strings.Contains(f.Fault.Cause, cause) || len(f.Scans) != 1 {
			t.Errorf("%q: fault %v", header, f.Fault)
		}
	}
}

// stripes is a grey progressive file of 1,024 blocks a row, in which every AC coefficient is 3.
// It has about 32 KB a row.
func stripes(rows int) string {
	table := func(class, symbol string) string {
		return "\xFF\xC4\x00\x14" + class + "\x01" + strings.Repeat("\x00", 15) + symbol
	}
	scan := func(band, coded string, times int) string {
		return "\xFF\xDA\x00\x08\x01\x01\x00" + band + strings.Repeat(coded, rows*times)
	}
	height := string([]byte{byte(rows >> 5), byte(rows << 3)})
	return "\xFF\xD8\xFF\xC2\x00\x0B\x08" + height + "\x20\x00\x01\x01\x11\x00" +
		table("\x00", "\x00") + scan("\x00\x00\x00", "\x00", 128) +
		table("\x10", "\x01") + scan("\x01\x3F\x01", "\x55", 63*256) +
		table("\x10", "\x00") + scan("\x01\x3F\x10", "\x7F"+strings.Repeat("\xFF\x00", 7), 1024) + "\xFF\xD9"
}

func TestRefiningFarFromTheStart(t *testing.T) {
	f := read(stripes(3))
	block := lastBlock(f, f.Components[0], 1023, 2)
	if f.Fault != nil || f.Magnitudes != 3*1024*63*3 || block.Coefficients(64)[63] != 3 {
		t.Errorf("fault %v, magnitudes %d", f.Fault, f.Magnitudes)
	}
	if f.Components[0].Block(0, 0) != nil {
		t.Error("Component.Block gave a part of a block as the whole")
	}
	stop := errors.New("stop")
	_, err := jpeg.Read(stripes(3), func(int) error { return stop })
	if !errors.Is(err, stop) {
		t.Errorf("error %v", err)
	}
}

func TestHugeProgressivePictureKeepsItsTables(t *testing.T) {
	f := read(strings.Replace(stripes(1), "\x00\x08\x20\x00", "\xFF\xFF\xFF\xFF", 1))
	if f.Fault != nil || f.Decodable() || len(f.Tables) != 3 || f.Scans != nil {
		t.Errorf("fault %v, %d tables, %d scans", f.Fault, len(f.Tables), len(f.Scans))
	}
}

func BenchmarkReadProgressive(b *testing.B) {
	for _, megabytes := range []int{1, 10} {
		data := stripes(32 * megabytes)
		b.Run(strconv.Itoa(megabytes)+"MB", func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				read(data)
			}
		})
	}
}

func BenchmarkProgressiveBlock(b *testing.B) {
	f := read(stripes(320))
	for name, row := range map[string]int{"early": 0, "late": 319} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				lastBlock(f, f.Components[0], 255, row)
			}
		})
	}
}
