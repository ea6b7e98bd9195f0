package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var tool = []file{{"tool", []byte("abc"), runnable}}

func TestZipUnpacks(t *testing.T) {
	archive, err := zipped("v1", tool)
	check(t, err)
	r, err := zip.NewReader(bytes.NewReader(archive.content), int64(len(archive.content)))
	check(t, err)
	content, err := fs.ReadFile(r, "v1/tool")
	if err != nil || archive.name != "v1.zip" || string(content) != "abc" {
		t.Errorf("%s holds %q, %v", archive.name, content, err)
	}
}

func TestTarKeepsTheProgramRunnable(t *testing.T) {
	archive, err := tarred("v1", tool)
	check(t, err)
	gz, err := gzip.NewReader(bytes.NewReader(archive.content))
	check(t, err)
	r := tar.NewReader(gz)
	header, err := r.Next()
	check(t, err)
	content, err := io.ReadAll(r)
	if err != nil || header.Name != "v1/tool" || header.Mode != 0o755 || string(content) != "abc" {
		t.Errorf("%s has mode %o and holds %q, %v", header.Name, header.Mode, content, err)
	}
}

func TestChecksums(t *testing.T) {
	const want = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  tool\n"
	if got := string(checksums(tool).content); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLicencesAreThoseOfWhatIsLinked(t *testing.T) {
	notices, err := licences(linked{"huffman-tutor/app/wasm", page}, linked{"huffman-tutor/web", platforms[0]})
	check(t, err)
	for phrase, want := range map[string]bool{
		"The Go Authors": true, "maragu.dev/gomponents v": true, "github.com/rivo/uniseg v": true,
		"Permission is hereby granted": true, "chromedp": false, "brotli": false,
	} {
		if strings.Contains(string(notices.content), phrase) != want {
			t.Errorf("%q is in the licences: %v", phrase, !want)
		}
	}
	if _, err := licenceIn(t.TempDir()); err == nil {
		t.Error("a module without a licence passed")
	}
}

func TestEveryKindOfArchiveHoldsTheLicences(t *testing.T) {
	t.Chdir("../../..")
	p := packer{prefix: "v1"}
	site, err := p.site(t.TempDir())
	check(t, err)
	linux, err := p.packServer(platform{"linux", "linux", "amd64"}, nil)
	check(t, err)
	windows, err := p.packServer(platform{"windows", "windows", "amd64"}, nil)
	check(t, err)

	for name, files := range map[string]map[string]string{
		site.name: unzip(t, site), linux.name: untar(t, linux), windows.name: unzip(t, windows),
	} {
		own := files["LICENSE"]
		if !strings.HasPrefix(own, "MIT License") || !strings.Contains(own, "The Huffman Tutor authors") {
			t.Errorf("%s has the licence %q", name, own)
		}
		if !strings.Contains(files["THIRD-PARTY-LICENSES.txt"], "The Go Authors") {
			t.Errorf("%s lacks the licence of Go", name)
		}
	}
}

// unzip maps the base name of each file to its content.
func unzip(t *testing.T, archive file) map[string]string {
	t.Helper()
	r, err := zip.NewReader(bytes.NewReader(archive.content), int64(len(archive.content)))
	check(t, err)
	files := map[string]string{}
	for _, entry := range r.File {
		content, err := fs.ReadFile(r, entry.Name)
		check(t, err)
		files[path.Base(entry.Name)] = string(content)
	}
	return files
}

// untar maps the base name of each file to its content.
func untar(t *testing.T, archive file) map[string]string {
	t.Helper()
	gz, err := gzip.NewReader(bytes.NewReader(archive.content))
	check(t, err)
	r := tar.NewReader(gz)
	files := map[string]string{}
	for {
		header, err := r.Next()
		if errors.Is(err, io.EOF) {
			return files
		}
		check(t, err)
		content, err := io.ReadAll(r)
		check(t, err)
		files[path.Base(header.Name)] = string(content)
	}
}

func TestPublishReplacesOnlyEarlierArchives(t *testing.T) {
	dist := t.TempDir()
	check(t, publish(dist, []file{{program, nil, runnable}, {program + "-v1-site.zip", nil, readable}}))
	check(t, publish(dist, []file{{program + "-v2-site.zip", nil, readable}}))
	left, err := fs.Glob(os.DirFS(dist), "*")
	if got := strings.Join(left, " "); err != nil || got != "huffman-tutor huffman-tutor-v2-site.zip" {
		t.Errorf("the folder holds %s, %v", got, err)
	}
}
