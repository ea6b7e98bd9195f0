// Package site assembles the static site: the pre-rendered page, assets named
// after their content, and a compressed copy of each.
package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"path"
	"path/filepath"
	"strings"

	"huffman-tutor/web/internal/policy"
)

// Sources are what a site is made from.
type Sources struct {
	Static   string // the folder of css/*.css, js/*.js, icon.svg, manifest.json and sw.js
	Runtime  []byte // Go's wasm_exec.js
	Wasm     []byte
	Document func(io.Writer, Assets) error // writes index.html
}

// Assets tell the page where its parts are, as relative URLs.
type Assets struct {
	Style, Icon, Script, Wasm, Manifest string

	WasmSize int    // in bytes, uncompressed
	Policy   string // the Content-Security-Policy
	Guard    string // an inline script, which Policy allows, that reports a missing Script or Style
}

// Files maps slash-separated paths to their content.
type Files map[string][]byte

// Assemble returns index.html and everything it loads, with the manifest and the service worker.
func Assemble(src Sources) (Files, error) {
	style, err := bundleStyle(src.Static)
	if err != nil {
		return nil, err
	}
	icon, err := os.ReadFile(filepath.Join(src.Static, "icon.svg"))
	if err != nil {
		return nil, err
	}
	script, err := bundleScript(src.Static, src.Runtime)
	if err != nil {
		return nil, err
	}
	files := Files{}
	assets := Assets{
		Style:    files.addHashed("style.css", style),
		Icon:     files.addHashed("icon.svg", icon),
		Script:   files.addHashed("main.js", script),
		Wasm:     files.addHashed("tutor.wasm", src.Wasm),
		Manifest: manifestFile,
		WasmSize: len(src.Wasm),
		Policy:   policy.ContentSecurity,
		Guard:    policy.Guard,
	}
	var page bytes.Buffer
	if err := src.Document(&page, assets); err != nil {
		return nil, fmt.Errorf("rendering index.html: %w", err)
	}
	files["index.html"] = page.Bytes()
	if err := addManifest(files, src.Static, icon); err != nil {
		return nil, err
	}
	return files, addWorker(files, src.Static, assets)
}

// addHashed adds a file under a name that changes with its content, and returns that path.
func (f Files) addHashed(name string, content []byte) string {
	ext := path.Ext(name)
	hashed := policy.HashedDir + strings.TrimSuffix(name, ext) + "." + digest(content)[:12] + ext
	f[hashed] = content
	return hashed
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// Write makes dir hold these files and nothing else.
func (f Files) Write(dir string) error {
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, content := range f {
		file := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(file, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
