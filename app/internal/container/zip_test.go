package container

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"io"
	"os"
	"strings"
	"testing"
)

// zipped makes an archive of names and their contents.
func zipped(level int, pairs ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	w.RegisterCompressor(zip.Deflate, func(out io.Writer) (io.WriteCloser, error) { return flate.NewWriter(out, level) })
	for i := 0; i < len(pairs); i += 2 {
		entry, _ := w.Create(pairs[i])
		_, _ = io.WriteString(entry, pairs[i+1])
	}
	_ = w.Close()
	return b.String()
}

func TestZipFilesOfGo(t *testing.T) {
	for name, data := range goFiles(t, "archive/zip/testdata/*.zip") {
		want, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
		if open(t, data); err != nil || Detect(data) != Zip {
			continue
		}
		for i, w := range want.File {
			r, err := w.Open()
			if err == nil {
				_, err = io.Copy(io.Discard, r)
			}
			for _, data := range []string{data, data[:strings.LastIndex(data, centralHeader)]} {
				f := openAs(t, data, Zip, i)
				if len(f.Entries) != len(want.File) {
					t.Fatalf("%s: %d entries, want %d", name, len(f.Entries), len(want.File))
				}
				if e := f.Entries[i]; e.Name != w.Name && !w.NonUTF8 || e.Size != int(w.UncompressedSize64) || err == nil && (f.Failed > 0 || f.Checked != 2) {
					t.Errorf("%s: %+v, %v", name, e, f.Fault)
				}
			}
			if f := openAs(t, data, Zip, i); (f.Fault == nil) != (err == nil) && !strings.HasPrefix(name, "test-bad") {
				t.Errorf("%s, entry %d: %v, want %v", name, i, f.Fault, err)
			}
		}
	}
}

func TestEntriesThatCannotBeInflatedAreNamed(t *testing.T) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, h := range []*zip.FileHeader{{Name: "\x81ber"}, {Method: 8, Flags: 1}, {Method: 12}, {Method: 42}} {
		_, _ = w.CreateRaw(h)
	}
	entry, _ := w.Create("word/document.xml")
	_, _ = io.WriteString(entry, poem)
	_ = w.Close()
	for i, want := range []string{"stored", "encrypted", "bzip2", "method 42"} {
		if f := openAs(t, b.String(), Zip, i); !strings.Contains(f.Note, want) || f.Fault != nil || f.Members != 0 {
			t.Errorf("entry %d: %q, %v", i, f.Note, f.Fault)
		}
	}
	if f := open(t, b.String()); f.Entry != 4 || f.Kind != "DOCX" || f.Entries[0].Name != "über" || f.Inflated != len(poem) {
		t.Errorf("%+v", f)
	}
	if f := open(t, zipped(6)); f.Format != Zip || f.Entry != -1 || f.Fault != nil || f.Note == "" {
		t.Errorf("empty: %+v", f)
	}
}

func TestACutZipIsNotTakenForTheArchiveWithin(t *testing.T) {
	data := zipped(0, "a", poem, "inner.zip", zipped(6, "x", "y"))
	f := open(t, data[:strings.Index(data, directoryEnd)+22])
	if len(f.Entries) != 2 || f.Entries[1].Name != "inner.zip" || f.Inflated != len(poem) || f.Fault == nil {
		t.Errorf("%+v", f)
	}
}

func TestZipNames(t *testing.T) {
	unicode := readTestdata(t, "name-7075.zip")
	stale := strings.ReplaceAll(unicode, "\xae\xe2\xe7\xa5\xe2", "older")
	for data, want := range map[string]string{
		unicode: "отчет.txt", stale: "older.txt", readTestdata(t, "name-cp437.zip"): "5µm 20°C ½.txt",
	} {
		got := open(t, data).Entries[0].Name
		if got != want {
			t.Errorf("the name is %q, want %q", got, want)
		}
	}
	if entryName("\x80\xb0\xe1\xff") != "Ç░ß\u00a0" {
		t.Errorf("code page 437 has %d characters", len([]rune(codePage437)))
	}
}

func readTestdata(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAnArchiveOpensOnAnEntryWorthWatching(t *testing.T) {
	for want, pairs := range map[string][]string{
		"word/document.xml": {"[Content_Types].xml", poem, "word/styles.xml", poem, "word/document.xml", "<w/>"},
		"a/story.txt":       {"empty", "", "META-INF/MANIFEST.MF", poem, "a/.DS_Store", poem, "tiny", "x", "a/story.txt", poem},
		"first":             {"first", poem, "second", poem + poem},
	} {
		f := open(t, zipped(6, pairs...))
		if f.Entries[f.Entry].Name != want {
			t.Errorf("%s is opened, want %s", f.Entries[f.Entry].Name, want)
		}
	}
}
