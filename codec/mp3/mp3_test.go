package mp3

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func load(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func read(data string) *File {
	f, _ := Read(data, nil)
	return f
}

// again decodes each frame on demand. It sums the magnitudes, and counts the granules that have bits left over.
func again(f *File) (magnitudes int64, stuffed int) {
	for i := range f.Frames {
		for _, g := range f.Frame(i).Parts {
			end := 0
			for _, c := range g.Codes {
				end = c.End
				for _, value := range c.Values {
					magnitudes += int64(max(value, -value))
				}
			}
			if g.ScaleBits+end != g.Length {
				stuffed++
			}
		}
	}
	return magnitudes, stuffed
}

func TestTablesAreTheStandards(t *testing.T) {
	var ours []string
	for number, listing := range listings {
		table := Table(number)
		for leaf := range len(listing) / 3 {
			magnitudes := table.Magnitudes(leaf)
			values := strings.Trim(fmt.Sprint(magnitudes[:table.Width()]), "[]")
			ours = append(ours, fmt.Sprintf("%v\t%s\t%v\n", table, values, table.Tree().Code(leaf)))
		}
	}
	if "table\tvalues\tcode\n"+strings.Join(ours, "") != load(t, "mp3.tsv") {
		t.Error("the codes differ from mp3.tsv")
	}
	if Table(23).Tree() != Table(16).Tree() || Table(31).Tree() != Table(24).Tree() || Table(14).Tree() != nil {
		t.Error("the wrong tables share their codes")
	}
}

func TestKnownFiles(t *testing.T) {
	for _, c := range []struct {
		name       string
		frames     int
		magnitudes int64
	}{{"speech.mp3", 93, 26804}, {"tagged-vbr.mp3", 92, 143781}, {"8k.mp3", 35, 13509}} {
		f := read(load(t, c.name))
		if len(f.Frames) != c.frames || f.Magnitudes != c.magnitudes || f.Fault != nil {
			t.Errorf("%s: %d frames, magnitudes %d, fault %v", c.name, len(f.Frames), f.Magnitudes, f.Fault)
		}
		magnitudes, stuffed := again(f)
		if magnitudes != c.magnitudes || stuffed > 0 {
			t.Errorf("%s on demand: magnitudes %d, and %d granules miss their length", c.name, magnitudes, stuffed)
		}
	}
}

// LAME stuffs no bits, so a wrong table, border or size of scale factors shows as a granule that misses its length.
func TestStereoGranulesEndOnTheirLengths(t *testing.T) {
	for _, name := range []string{"stereo-48k.mp3", "stereo-24k.mp3"} {
		f := read(load(t, name))
		magnitudes, stuffed := again(f)
		if f.Fault != nil || f.Channels != 2 || magnitudes == 0 || magnitudes != f.Magnitudes || stuffed > 0 {
			t.Errorf("%s: fault %v, magnitudes %d, and %d granules miss their length",
				name, f.Fault, magnitudes, stuffed)
		}
	}
}

// One frame by hand: the pair 15 0 in table 16, its extra bit and sign, then 0 0 0 1 in table B and its sign.
func TestSignsAndExtraBits(t *testing.T) {
	pair := Table(16).Tree().Code(15 * 16).String()
	codes := pair + "1" + "1" + "1110" + "0"
	side := "00000000" + "0" + fmt.Sprintf("%012b%09b%017b", len(codes), 1, 0) +
		"0" + "10000" + strings.Repeat("0", 18) + "1"
	frame := append([]byte("\xff\xf3\x14\xc0"), make([]byte, 20)...)
	for i, digit := range side + codes {
		frame[4+i/8] |= byte(digit-'0') << (7 - i%8)
	}
	g := read(string(frame)).Frame(0).Parts[0]
	if g.Bits != codes || len(g.Codes) != 2 || g.Codes[0].Values != [4]int{-16} || g.Codes[1].Values != [4]int{3: 1} {
		t.Errorf("%+v", g)
	}
}

func TestTagsGapsAndFaults(t *testing.T) {
	whole := load(t, "8k.mp3")
	f := read(whole)
	tenth := int(f.Frames[10].Offset)
	ape := "APETAGEX\xd0\x07\x00\x00\x04\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\xa0" +
		strings.Repeat("\x00", 8) + "\xff\xfb\x90\x00"
	for _, c := range []struct {
		name, data, cause string
		frames, offset    int
	}{
		{"tags", "ID3\x03\x00\x00\x00\x00\x00\x01x\x00\x00" + whole + ape +
			"TAG" + strings.Repeat("x", 125), "", 35, 0},
		{"joined", whole + whole, "", 70, 0},
		{"cut", whole[:tenth+9], "middle of a frame", 10, tenth},
		{"cut tag", "ID3\x03\x00\x00\x00\x00\x01\x00", "middle of a tag", 0, 0},
		{"gap", whole[:tenth] + "junk" + whole[tenth:], "neither a frame", 35, tenth},
		{"no start", whole[tenth:], "earlier frame that is missing", 25, 0},
		{"Layer II", "\xff\xfd\x90\x00" + whole, "Layer II,", 0, 0},
		{"free format", "\xff\xfb\x00\x00" + whole, "free format", 0, 0},
	} {
		got, fault := read(c.data), Error{}
		if got.Fault != nil {
			fault = *got.Fault
		}
		named := strings.Contains(fault.Cause, c.cause) && (c.cause == "") == (got.Fault == nil)
		if !Recognises(c.data) || len(got.Frames) != c.frames || !named || fault.Offset != c.offset {
			t.Errorf("%s: %d frames, fault %v", c.name, len(got.Frames), got.Fault)
		}
	}
	if Recognises("\xff\xfeh\x00i\x00") || Recognises("ID3 is a kind of tag") {
		t.Error("text is taken for MP3")
	}
}

func TestProgressCanStopReading(t *testing.T) {
	stop := errors.New("stop")
	_, err := Read(load(t, "tagged-vbr.mp3"), func(int) error { return stop })
	if !errors.Is(err, stop) {
		t.Error(err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(load(f, "8k.mp3")[:900])
	f.Add(load(f, "tagged-vbr.mp3")[:3000])
	f.Fuzz(func(t *testing.T, data string) {
		file := read(data)
		magnitudes, _ := again(file)
		if magnitudes != file.Magnitudes {
			t.Errorf("magnitudes are %d on demand and %d in one pass", magnitudes, file.Magnitudes)
		}
	})
}

func megabytes(b *testing.B, n int) string {
	data := load(b, "tagged-vbr.mp3")
	return strings.Repeat(data, n*1e6/len(data))
}

func BenchmarkRead(b *testing.B) {
	for _, n := range []int{1, 10} {
		data := megabytes(b, n)
		b.Run(fmt.Sprint(n, "MB"), func(b *testing.B) {
			for b.Loop() {
				read(data)
			}
		})
	}
}

func BenchmarkFrame(b *testing.B) {
	f := read(megabytes(b, 10))
	for name, index := range map[string]int{"early": 40, "late": len(f.Frames) - 92 + 40} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				f.Frame(index)
			}
		})
	}
}
