package container

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"
)

// pngOfChunks makes a file of chunks, each given as its type and its data.
func pngOfChunks(chunks ...string) string {
	file := []byte(pngSignature)
	for _, chunk := range chunks {
		file = append(binary.BigEndian.AppendUint32(file, uint32(len(chunk)-4)), chunk...)
		file = binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE([]byte(chunk)))
	}
	return string(file)
}

// pngOf splits a zlib stream into IDAT chunks of the given size, with empty ones between.
func pngOf(stream string, size int) string {
	chunks := []string{"IHDR" + strings.Repeat("\x01", 13)}
	for piece := range slices.Chunk([]byte(stream), size) {
		chunks = append(chunks, "IDAT", "IDAT"+string(piece))
	}
	return pngOfChunks(append(chunks, "IEND")...)
}

func TestPNGFiles(t *testing.T) {
	files := goFiles(t, "image/png/testdata/*.png", "image/png/testdata/pngsuite/*.png", "image/testdata/*.png")
	files["split"] = pngOf(packed(Zlib, poem, 6), 1)
	picture := image.NewGray(image.Rect(0, 0, 40, 40))
	copy(picture.Pix, poem)
	for level := png.BestCompression; level <= png.DefaultCompression; level++ {
		var b bytes.Buffer
		_ = (&png.Encoder{CompressionLevel: level}).Encode(&b, picture)
		files[string(rune('3'+level))] = b.String()
	}
	for name, data := range files {
		f := open(t, data)
		if f.Format != PNG || (f.Fault != nil) != (strings.HasPrefix(name, "invalid-") && name != "invalid-palette.png") {
			t.Errorf("%s: %v", name, f.Fault)
		}
		if f.Fault != nil {
			continue
		}
		checkStreams(t, name, data, f)
	}
}

// checkStreams holds the streams of a sound PNG file against compress/zlib.
func checkStreams(t *testing.T, name, data string, f *File) {
	t.Helper()
	inflated := 0
	for _, s := range f.Streams {
		r, _ := zlib.NewReader(strings.NewReader(s.source.data))
		n, err := io.Copy(io.Discard, r)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		}
		inflated += int(n)
		for i := range len(s.Data) {
			if data[s.FileOffset(i)] != s.Data[i] {
				t.Fatalf("%s: byte %d of the stream is not at %d", name, i, s.FileOffset(i))
			}
		}
	}
	if inflated != f.Inflated {
		t.Errorf("%s: %d bytes, want %d", name, f.Inflated, inflated)
	}
}

func TestEveryStreamOfAPNG(t *testing.T) {
	z := packed(Zlib, poem, 6)
	data := pngOfChunks("IHDR", "iCCPsRGB\x00\x00"+z, "fcTL", "IDAT"+z, "fcTL", "fdAT0002"+z[:9], "fdAT0003"+z[9:],
		"zTXtTitle\x00\x00"+z, "iTXtA\x00\x01\x00en\x00B\x00"+z, "iTXtA\x00\x00\x00\x00\x00plain", "IEND")
	f := open(t, data)
	var names []string
	for _, s := range f.Streams {
		names = append(names, s.Name)
	}
	want := []string{"Colour profile (iCCP)", "Picture (IDAT)", "Frame 2 (fdAT)", "Text (zTXt)", "Text (iTXt)"}
	if f.Fault != nil || !slices.Equal(names, want) || f.Tables != 15 || f.Main != 1 || f.Streams[0].Pixels {
		t.Fatalf("%q, %+v", names, f)
	}
	checkStreams(t, "all kinds", data, f)
	for n := len(pngSignature); n < len(data); n++ {
		if open(t, data[:n]).Fault == nil || open(t, flipped(data, n)).Fault == nil {
			t.Fatalf("no fault when cut or changed at %d", n)
		}
	}
}

func TestApplesPNG(t *testing.T) {
	f := open(t, pngOfChunks("CgBI1234", "IHDR", "IDAT"+packed(Deflate, poem, 6), "IEND"))
	if f.Fault != nil || f.Inflated != len(poem) || f.Kind != appleKind {
		t.Errorf("%+v, %v", f, f.Fault)
	}
}
