package site

import (
	"bytes"
	"compress/gzip"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/google/go-cmp/cmp"
)

// assemble builds a small site, with some of its static files replaced.
func assemble(t *testing.T, changes map[string]string) (Files, Assets, error) {
	t.Helper()
	sources := map[string]string{
		"css/2-page.css": "/* the page */ p { top: 2px; }",
		"css/1-base.css": "a { top: 1px; }",
		"js/main.js":     "import dom from './dom.js';\n// a comment\nshow(dom);",
		"js/dom.js":      "export default 'imported';",
		"js/unused.js":   "show('unused');",
		"icon.svg":       "<svg/>",
		manifestFile:     "{}",
		workerFile:       "keep(release);",
	}
	maps.Copy(sources, changes)
	delete(sources, "")
	static, contents := t.TempDir(), Files{}
	for name, content := range sources {
		contents[name] = []byte(content)
	}
	check(t, contents.Write(static))
	var assets Assets
	files, err := Assemble(Sources{
		Static: static, Runtime: []byte("start('runtime')"), Wasm: []byte("wasm"),
		Document: func(w io.Writer, a Assets) error {
			assets = a
			_, err := io.WriteString(w, "document")
			return err
		},
	})
	return files, assets, err
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestAssemble(t *testing.T) {
	files, a, err := assemble(t, nil)
	check(t, err)
	if a.WasmSize != len("wasm") || a.Policy == "" || a.Guard == "" {
		t.Fatalf("the page was given %+v", a)
	}
	for name, want := range map[string]string{
		"index.html": "document",
		a.Style:      "a{top:1px}p{top:2px}\n",
		a.Icon:       "<svg/>",
		a.Wasm:       "wasm",
	} {
		if diff := cmp.Diff(want, string(files[name])); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
	scripts := slices.DeleteFunc(slices.Sorted(maps.Keys(files)), func(name string) bool {
		return filepath.Ext(name) != ".js"
	})
	if diff := cmp.Diff([]string{a.Script, workerFile}, scripts); diff != "" {
		t.Errorf("scripts (-want +got):\n%s", diff)
	}
}

func TestScriptHoldsTheRuntimeAndThenTheModules(t *testing.T) {
	files, a, err := assemble(t, nil)
	check(t, err)
	script := string(files[a.Script])
	_, afterRuntime, _ := strings.Cut(script, `"runtime"`)
	if !strings.Contains(afterRuntime, `"imported"`) {
		t.Errorf("the runtime and then the imported module should be in %s", script)
	}
	for _, word := range []string{"import ", "comment", "unused"} {
		if strings.Contains(script, word) {
			t.Errorf("%q should not be in %s", word, script)
		}
	}
}

func TestChangeRenamesOnlyWhatDependsOnIt(t *testing.T) {
	_, before, err := assemble(t, nil)
	check(t, err)
	_, after, err := assemble(t, map[string]string{"js/dom.js": "export default 'changed';"})
	check(t, err)
	if before.Script == after.Script {
		t.Errorf("the script changed and kept the name %s", after.Script)
	}
	if before.Style != after.Style {
		t.Errorf("the unchanged %s was renamed to %s", before.Style, after.Style)
	}
}

func TestFaultsInTheSourcesNameTheirPlace(t *testing.T) {
	for _, c := range []struct{ name, source, place string }{
		{"js/dom.js", "import './gone.js'; export default 1;", "js/dom.js:1:7"},
		{"js/dom.js", "export const other = 1;", "js/main.js:1:7"},
		{"css/2-page.css", "p {}\np { top 0 }", "css/2-page.css:2:"},
		{workerFile, "\nkeep(;", "sw.js:2:"},
	} {
		_, _, err := assemble(t, map[string]string{c.name: c.source})
		if err == nil || !strings.Contains(err.Error(), c.place) {
			t.Errorf("%q gives %v, want %s named", c.source, err, c.place)
		}
	}
}

func TestWriteDropsOldFiles(t *testing.T) {
	dir := t.TempDir()
	check(t, Files{"assets/old.js": nil}.Write(dir))
	check(t, Files{"assets/new.js": nil}.Write(dir))
	entries, err := os.ReadDir(filepath.Join(dir, "assets"))
	if err != nil || len(entries) != 1 || entries[0].Name() != "new.js" {
		t.Errorf("the folder holds %v, %v; want only new.js", entries, err)
	}
}

var sample = Files{"a.txt": bytes.Repeat([]byte("abracadabra "), 500)}

func TestVariantsUnpack(t *testing.T) {
	for _, c := range []Compression{Fastest(), Smallest(t.TempDir())} {
		variants, err := c.Variants(sample)
		check(t, err)
		gz, err := gzip.NewReader(bytes.NewReader(variants["a.txt.gz"]))
		check(t, err)
		for _, r := range []io.Reader{gz, brotli.NewReader(bytes.NewReader(variants["a.txt.br"]))} {
			if got, err := io.ReadAll(r); err != nil || !bytes.Equal(got, sample["a.txt"]) {
				t.Errorf("%+v: %T does not give the file back: %v", c, r, err)
			}
		}
	}
}

func TestCacheIsUsedOnlyWhenWhole(t *testing.T) {
	c := Smallest(t.TempDir())
	first, err := c.Variants(sample)
	check(t, err)
	entries, err := filepath.Glob(filepath.Join(c.Cache, "*"))
	if err != nil || len(entries) != 1 {
		t.Fatalf("the cache holds %v, %v; want one entry", entries, err)
	}
	fresh := first["a.txt.br"]
	planted, err := Compression{}.brotli(sample["a.txt"])
	if err != nil || bytes.Equal(planted, fresh) {
		t.Fatalf("level 0 should give other bytes: %v", err)
	}
	for name, entry := range map[string]struct{ cached, want []byte }{
		"whole":     {planted, planted},
		"cut short": {planted[:len(planted)/2], fresh},
	} {
		check(t, os.WriteFile(entries[0], entry.cached, 0o644))
		again, err := c.Variants(sample)
		check(t, err)
		if !bytes.Equal(again["a.txt.br"], entry.want) {
			t.Errorf("%s entry: got %x, want %x", name, again["a.txt.br"], entry.want)
		}
	}
}
