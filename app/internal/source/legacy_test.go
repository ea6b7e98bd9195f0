package source

import (
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"

	"huffman-tutor/app/internal/pace"
)

// standIn does on the host what TextDecoder does in the browser.
func standIn(label string) func(string, bool) string {
	encoding, err := htmlindex.Get(label)
	if err != nil {
		return nil
	}
	decoder, rest := encoding.NewDecoder(), ""
	return func(chunk string, last bool) string {
		rest += chunk
		out := make([]byte, 3*len(rest))
		written, read, _ := decoder.Transform(out, []byte(rest), last)
		rest = rest[read:]
		return string(out[:written])
	}
}

func encode(t testing.TB, text, label string) string {
	t.Helper()
	encoding, err := htmlindex.Get(label)
	if err != nil {
		t.Fatal(err)
	}
	data, err := encoding.NewEncoder().String(text)
	if err != nil {
		t.Fatalf("%q in %s: %v", text, label, err)
	}
	return data
}

// savedAs gives the encodings in which each file of testdata is tried.
var savedAs = map[string][]string{
	"western":  {"windows-1252"},
	"russian":  {"windows-1251", "koi8-r"},
	"cyrillic": {"windows-1251"},
	"japanese": {"shift_jis", "euc-jp", "iso-2022-jp"},
	"chinese":  {"gbk"},
	"korean":   {"euc-kr"},
}

// sentences reads a text from each line of a file. A bar stands for a line end within the text.
func sentences(t testing.TB, language string) []string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + language + ".txt")
	if err != nil {
		t.Fatal(err)
	}
	var texts []string
	for line := range strings.Lines(string(data)) {
		texts = append(texts, strings.ReplaceAll(strings.TrimSpace(line), "|", "\r\n"))
	}
	return texts
}

func recognise(t *testing.T, text, encoding string) {
	t.Helper()
	d := decode(t, encode(t, text, encoding), "")
	if d.Encoding != encoding || d.Text != text || !d.Guessed {
		t.Errorf("%.60q in %s is read as %s, %.60q", text, encoding, d.Encoding, d.Text)
	}
}

func TestOneSentenceIsRecognised(t *testing.T) {
	for language, encodings := range savedAs {
		for _, encoding := range encodings {
			for _, text := range sentences(t, language) {
				recognise(t, text, encoding)
			}
		}
	}
}

func TestWesternCapitalsStayWestern(t *testing.T) {
	for _, text := range sentences(t, "western") {
		recognise(t, strings.ToUpper(text), "windows-1252")
	}
}

func TestALoneWesternCharacterStaysWestern(t *testing.T) {
	for _, r := range "àáâãäåæçèéêëìíîïñòóôõöøùúûüßÀÁÄÅÇÈÉÑÖØÜœ£€¥°µ§©½×’“–…" {
		for _, form := range []string{"_", "a_a", "_s", "5_", "x _ y", "a,5\n_,2\n", "_ 1\n"} {
			recognise(t, strings.Replace(form, "_", string(r), 1), "windows-1252")
		}
	}
}

func TestTheSampleIsTakenBeyondASCII(t *testing.T) {
	program := strings.Repeat("count[symbol]++;\n", 5000)
	for language, encodings := range savedAs {
		text := sentences(t, language)[0]
		for _, encoding := range encodings {
			recognise(t, program+"// "+text+"\n"+program, encoding)
			recognise(t, "x"+strings.Repeat(text, 2000), encoding) // the sample and the chunks cut characters
		}
	}
}

func TestDamagedUTF8StaysUTF8(t *testing.T) {
	for language := range savedAs {
		for _, text := range sentences(t, language) {
			damaged := []string{text + "\xe9", "\xff" + text}
			found, _ := survey(text, pace.Unhurried)
			if found.multibyte >= 2 {
				damaged = append(damaged, "\x93"+text+"\x94")
			}
			for _, data := range damaged {
				d := decode(t, data, "")
				if d.Encoding != "utf-8" || d.Text != data {
					t.Errorf("%q is read as %s", data, d.Encoding)
				}
			}
		}
	}
}

func TestTerminalEscapesAreNotJapanese(t *testing.T) {
	for _, log := range []string{"\x1b[1mok\x1b(B\x1b[m done\n", "cost \x1b$ 5", "\x1b$B"} {
		d := decode(t, log, "")
		if d.Encoding != "utf-8" || d.Guessed {
			t.Errorf("%q is read as %s", log, d.Encoding)
		}
	}
}

func TestAMissingEncodingIsNeitherGuessedNorListed(t *testing.T) {
	all := Encodings
	t.Cleanup(func() { Encodings = all })
	DropMissingEncodings(standIn)
	if !slices.Equal(Encodings, all) {
		t.Errorf("some label is not one of the standard: %v are left", Encodings)
	}
	westernOnly := func(label string) func(string, bool) string {
		if label != "windows-1252" {
			return nil
		}
		return standIn(label)
	}
	for _, encoding := range savedAs["japanese"] {
		data := encode(t, "今日は晴れです。", encoding)
		d, err := Decode(data, "", westernOnly, pace.Unhurried)
		if err != nil || d.Encoding == encoding {
			t.Errorf("%s is read as %s, %v", encoding, d.Encoding, err)
		}
		_, err = Decode(data, encoding, westernOnly, pace.Unhurried)
		if err == nil || !strings.Contains(err.Error(), encoding) {
			t.Errorf("choosing %s gives %v", encoding, err)
		}
	}
	DropMissingEncodings(westernOnly)
	want := slices.Concat(all[:6], all[len(all)-1:]) // Unicode, Western and bytes
	if !slices.Equal(Encodings, want) {
		t.Errorf("got %v", Encodings)
	}
}
