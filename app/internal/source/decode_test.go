package source

import (
	"encoding/binary"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"huffman-tutor/app/internal/pace"
)

func wide(text string, bits int, order binary.ByteOrder) string {
	var units any = []rune(text)
	if bits == 16 {
		units = utf16.Encode([]rune(text))
	}
	data, _ := binary.Append(nil, order, units)
	return string(data)
}

func decode(t *testing.T, data, encoding string) Decoded {
	t.Helper()
	d, err := Decode(data, encoding, standIn, pace.Unhurried)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func TestUnicodeIsRecognised(t *testing.T) {
	for _, text := range []string{
		"Hi", "Short codes go to frequent symbols.\r\n", "常见的符号用短的编码，少见的符号用长的编码。", "Частые символы получают короткие коды.",
		"よく出る文字には、短い符号をつけます。", "자주 나오는 기호는 짧은 부호를 받는다.", "a" + strings.Repeat("🙂 é\r\n", chunkSize),
	} {
		for encoding, files := range map[string][]string{
			"utf-8":    {text, "\ufeff" + text},
			"utf-16le": {wide(text, 16, binary.LittleEndian), wide("\ufeff"+text, 16, binary.LittleEndian)},
			"utf-16be": {wide(text, 16, binary.BigEndian), wide("\ufeff"+text, 16, binary.BigEndian)},
			"utf-32le": {wide("\ufeff"+text, 32, binary.LittleEndian)},
			"utf-32be": {wide("\ufeff"+text, 32, binary.BigEndian)},
		} {
			for _, data := range files {
				d := decode(t, data, "")
				if d.Encoding != encoding || d.Text != text || d.CRLF != strings.Contains(text, "\r\n") || decode(t, data, encoding).Text != text {
					t.Errorf("%.20q in %s is read as %s, %.20q", text, encoding, d.Encoding, d.Text)
				}
			}
		}
	}
}

func TestDetectionSaysWhatItAssumed(t *testing.T) {
	noise := make([]byte, 2000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	const (
		notText = "This file does not look like text, so each byte is a symbol."
		western = "This file is not UTF-8, so it is read as Windows-1252."
	)
	for _, c := range []struct{ data, encoding, notices string }{
		{"", "utf-8", ""},
		{"hello\x1a", "utf-8", ""},
		{"one\fpage\x00 \x1b[1mtwo\x1b[0m\x01\b!", "utf-8", ""},
		{"a\rb", "utf-8", "CR and LF are kept as symbols."},
		{"café crème \xff", "utf-8", "1 byte is not valid UTF-8. It stays a symbol of its own."},
		{"caf\xe9 cr\xe8me\f\x1a", "windows-1252", western},
		{strings.Repeat("\xd6\xd0\xce\xc4\xb1\xe0\xc2\xeb", 9), "gbk", "This file looks like GBK (Simplified Chinese), so it is read that way."},
		{"\xff\xfea\x00\x00\xd8b", "utf-16le", "2 characters are not valid UTF-16 LE. Each is read as \ufffd."},
		{string(noise), "bytes", notText},
		{string(make([]byte, 100)), "bytes", notText},
		{"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "bytes", notText},
	} {
		d := decode(t, c.data, "")
		if d.Encoding != c.encoding || strings.Join(d.Notices, "|") != c.notices || d.Binary != (c.encoding == "bytes") {
			t.Errorf("%.30q is read as %s with %q", c.data, d.Encoding, d.Notices)
		}
	}
	if d := decode(t, "caf\xe9", ""); d.Text != "café" || !d.Guessed {
		t.Errorf("got %+v", d)
	}
	if d := decode(t, "é", "windows-1252"); d.Text != "Ã©" || d.Guessed || d.Notices != nil {
		t.Errorf("got %+v", d)
	}
	if _, err := Decode("a", "klingon", standIn, pace.Unhurried); err == nil {
		t.Error("an unknown encoding is accepted")
	}
}

func TestWithoutCR(t *testing.T) {
	for shift := range 5 {
		text := strings.Repeat("x", shift) + strings.Repeat("\r\r\na\r", chunkSize)
		if got, err := WithoutCR(text, pace.Unhurried); err != nil || got != strings.ReplaceAll(text, "\r\n", "\n") {
			t.Errorf("shifted by %d: wrong text, %v", shift, err)
		}
	}
}

func TestDecodeCanBeCancelled(t *testing.T) {
	for allowed := range 3 { // the survey, the conversion, the second survey
		_, err := Decode("caf\xe9", "", standIn, func(string, int, int) error {
			if allowed--; allowed < 0 {
				return pace.ErrCancelled
			}
			return nil
		})
		if !errors.Is(err, pace.ErrCancelled) {
			t.Errorf("got %v", err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"", "a\r\n", "\ufeffé", "\xff\xfea\x00\x3d\xd8", "\x00\x00\xfe\xff\xff\xff\xff\xff", "a\x00b\x00", "caf\xe9", "\x00\x01\x02\xff"} {
		f.Add(seed)
	}
	for language, encodings := range savedAs {
		for _, encoding := range encodings {
			f.Add(encode(f, sentences(f, language)[0], encoding))
		}
	}
	f.Fuzz(func(t *testing.T, data string) {
		d := decode(t, data, "")
		unchanged := d.Text == data || "\ufeff"+d.Text == data
		if (d.Binary || d.Encoding == "utf-8") && !unchanged || (d.Guessed || !utf8.ValidString(d.Text)) && d.Notices == nil {
			t.Errorf("got %+v", d)
		}
		name, _, _ := strings.Cut(titleOf(d.Encoding), " (")
		if d.Guessed && !strings.Contains(strings.Join(d.Notices, " "), name) {
			t.Errorf("read as %s, but the notices are %q", d.Encoding, d.Notices)
		}
		if d.Guessed && utf8.ValidString(data) && !strings.ContainsFunc(data, func(r rune) bool { return r < ' ' }) {
			t.Errorf("plain UTF-8 is read as %s", d.Encoding)
		}
		if again := decode(t, data, d.Encoding); again.Text != d.Text || !slices.ContainsFunc(Encodings, func(e Encoding) bool { return e.Label == d.Encoding }) {
			t.Errorf("choosing %s gives %q, not %q", d.Encoding, again.Text, d.Text)
		}
	})
}
