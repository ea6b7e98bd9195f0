package pdf

import (
	"bytes"
	"compress/zlib"
	"encoding/ascii85"
	"encoding/hex"
	"errors"
	"fmt"
	"math/rand"
	"reflect"
	"strings"
	"testing"
)

func zipped(text string) string {
	var b bytes.Buffer
	w := zlib.NewWriter(&b)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return b.String()
}

func base85(data string) string {
	out := make([]byte, ascii85.MaxEncodedLen(len(data)))
	return string(out[:ascii85.Encode(out, []byte(data))]) + "\n~>"
}

// stream writes an object. An entry for /Length among its entries outranks the true one.
func stream(number int, entries, data string) string {
	return fmt.Sprintf("%d 0 obj<<%s/Length %d>>stream\r\n%s\nendstream endobj\n", number, entries, len(data), data)
}

func document(objects ...string) string {
	return "%PDF-1.5\n" + strings.Join(objects, "") + "trailer<</Root 1 0 R>>\n%%EOF\n"
}

func read(t testing.TB, data string) (file *File, contents []string) {
	t.Helper()
	file, err := Read(data, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range file.Streams {
		content, _ := s.Unwrap(data, nil)
		contents = append(contents, content)
	}
	return file, contents
}

// tricky spells the words that end a stream.
const tricky = "a\nendstream\nendobj\n9 0 obj 1 endobj (b\n"

func TestEveryWayToGiveALength(t *testing.T) {
	const indirect = "/Filter/DCTDecode/Length 9 0 R"
	packed := fmt.Sprintf("8 0 9 5 null %d", len(tricky))
	for name, objects := range map[string]string{
		"direct":  stream(1, "/Filter/DCTDecode", tricky),
		"before":  fmt.Sprintf("9 0 obj %d endobj\n", len(tricky)) + stream(1, indirect, tricky),
		"after":   stream(1, indirect, tricky) + fmt.Sprintf("9 0 obj\n%d\nendobj\n", len(tricky)),
		"packed":  stream(1, indirect, tricky) + stream(2, "/Type/ObjStm/First 8/Filter/FlateDecode", zipped(packed)),
		"plain":   stream(1, indirect, tricky) + stream(2, "/Type/ObjStm/First 8", packed),
		"spelt":   stream(1, "/Filter/DCTDecode/A<</Length 1>>/B(\\)(>>stream)) %>>\n/C<3e>", tricky),
		"by name": stream(1, "/Filter 7 0 R", tricky) + "7 0 obj[/DCTDecode]endobj\n",
	} {
		file, contents := read(t, document(objects))
		if file.Fault != nil || len(contents) == 0 || contents[0] != tricky {
			t.Errorf("%s: %q, %v", name, contents, file.Fault)
		}
	}
	for _, length := range []string{"2", "99999", "-1", "9 0 R", "/None"} {
		_, contents := read(t, document(stream(1, "/Filter/Fl/Length "+length, "abcdef")))
		if !reflect.DeepEqual(contents, []string{"abcdef"}) {
			t.Errorf("with the wrong length %s: %q", length, contents)
		}
	}
}

func TestChainsAgainstTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for n := range 60 {
		noise := make([]byte, n)
		random.Read(noise[n/2:])
		want := string(noise)
		file, contents := read(t, document(
			stream(1, "/Filter[/ASCII85Decode/FlateDecode]", base85(want)),
			stream(2, "/Filter [ /ASCIIHexDecode /DCTDecode ]", fmt.Sprintf("% X>", want)),
			stream(3, "/Filter[/AHx/A85/Fl/DCT]", hex.EncodeToString([]byte(base85(zipped(want))))),
			stream(4, "/Filter/LZWDecode", want), stream(5, "", want)))
		if !reflect.DeepEqual(contents, []string{want, want, want}) || file.Streams[2].Filter != DCT {
			t.Fatalf("%q gives %q", want, contents)
		}
	}
}

func TestWhatCannotBeUnwrappedIsNamed(t *testing.T) {
	for _, c := range []struct {
		filter, data, want, cause string
		offset                    int
	}{
		{"/AHx", "41 4>", "A@", "", 0},
		{"/AHx", "41:42", "A", "ASCIIHex data", 2},
		{"/A85", "z!z", "\x00\x00\x00\x00", "ASCII85 data", 2},
		{"/LZWDecode", "abc", "", "LZW filter", 0},
	} {
		data := document(stream(1, "/Filter["+c.filter+"/DCTDecode]", c.data))
		file, _ := read(t, data)
		got, err := file.Streams[0].Unwrap(data, nil)
		var fault *Error
		if got != c.want || errors.As(err, &fault) != (c.cause != "") {
			t.Errorf("%q gives %q, %v", c.data, got, err)
		}
		if fault != nil && (!strings.Contains(fault.Cause, c.cause) || fault.Offset != file.Streams[0].Start+c.offset) {
			t.Errorf("%q: %v", c.data, fault)
		}
	}
}

func TestFaxParameters(t *testing.T) {
	file, _ := read(t, document(
		stream(1, "/Subtype/Image/Height 7/Filter/CCITTFaxDecode", ""),
		stream(2, "/Filter[/A85/CCF]/DecodeParms[null 3 0 R]", ""),
		"3 0 obj<</K -1/Columns 40/Rows 9/BlackIs1 true/EncodedByteAlign true>>endobj\n"))
	usual, given := file.Streams[0], file.Streams[1]
	if usual.K != 0 || usual.Columns != 1728 || usual.Rows != 7 || usual.BlackIs1 || usual.Kind != "Image" {
		t.Errorf("%+v", usual)
	}
	if given.K != -1 || given.Columns != 40 || given.Rows != 9 || !given.BlackIs1 || !given.ByteAligned {
		t.Errorf("%+v", given)
	}
}

func TestEncryption(t *testing.T) {
	for objects, want := range map[string]bool{
		"trailer\n<</Encrypt 5 0 R>>\n":                true,
		stream(1, "/Type/XRef/Encrypt 5 0 R", ""):      true,
		"5 0 obj<</Filter/Standard/V 2>>endobj\n":      true,
		stream(1, "", "trailer<</Encrypt 5 0 R>>"):     false,
		"1 0 obj<</Title(/Encrypt 5 0 R)>>endobj\n":    false,
		"1 0 obj(trailer<</Encrypt 5 0 R>>) endobj \n": false,
	} {
		file, _ := read(t, document(objects))
		if file.Encrypted != want {
			t.Errorf("%q: encrypted is %v", objects, file.Encrypted)
		}
	}
}

func TestCutAtEveryByte(t *testing.T) {
	data := document(stream(1, "/Filter/Fl", "first"), stream(2, "/Filter/DCT/Length 3 0 R", "second"), "3 0 obj 6 endobj")
	for n := range len(data) - 1 {
		file, _ := read(t, data[:n])
		if file.Fault == nil || file.Fault.Offset != n || file.Count != strings.Count(data[:n], ">>stream") {
			t.Fatalf("cut at %d: %+v", n, file)
		}
	}
}

func TestCancelling(t *testing.T) {
	stop := errors.New("stop")
	_, err := Read(document(), func(int) error { return stop })
	if !errors.Is(err, stop) {
		t.Errorf("the error is %v", err)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(document(stream(1, "/Filter[/A85/Fl/CCF]/Length 9 0 R/DecodeParms<</K 1>>", base85(zipped("abc"))),
		stream(2, "/Type/ObjStm/First 4", "9 0 12")))
	f.Fuzz(func(t *testing.T, data string) {
		file, _ := read(t, data)
		end := 0
		for _, s := range file.Streams {
			if s.Start < end || s.End < s.Start || s.End > len(data) {
				t.Fatalf("%+v after byte %d", s, end)
			}
			end = s.End
		}
	})
}

func BenchmarkRead(b *testing.B) {
	object := stream(1, "/Filter/FlateDecode/Length 2 0 R", strings.Repeat("x", 1000)) + "2 0 obj 1000 endobj\n"
	for _, megabytes := range []int{1, 10} {
		data := document(strings.Repeat(object, megabytes<<20/len(object)))
		b.Run(fmt.Sprint(megabytes, "MB"), func(b *testing.B) {
			for range b.N {
				_, _ = Read(data, nil)
			}
		})
	}
}
