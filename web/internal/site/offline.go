package site

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// These two keep their names from release to release, because browsers look for updates there.
const (
	manifestFile = "manifest.json"
	workerFile   = "sw.js"
)

// iconSizes are the widths in pixels that browsers want of an installable site.
var iconSizes = []int{192, 512}

// addManifest adds the manifest, and the icons that it lists, drawn from svg.
func addManifest(files Files, static string, svg []byte) error {
	source, err := os.ReadFile(filepath.Join(static, manifestFile))
	if err != nil {
		return err
	}
	var manifest map[string]any
	if err := json.Unmarshal(source, &manifest); err != nil {
		return fmt.Errorf("%s: %w", manifestFile, err)
	}
	var icons []map[string]string
	for _, size := range iconSizes {
		picture, err := drawIcon(svg, size)
		if err != nil {
			return fmt.Errorf("icon.svg: %w", err)
		}
		icons = append(icons, map[string]string{
			"src":   files.addHashed(fmt.Sprintf("icon-%d.png", size), picture),
			"sizes": fmt.Sprintf("%dx%d", size, size),
			"type":  "image/png",
		})
	}
	manifest["icons"] = icons
	files[manifestFile], err = json.Marshal(manifest)
	return err
}

// addWorker adds the service worker. It comes last, because it carries a hash of
// every other file: a browser installs a release when the worker's bytes change.
func addWorker(files Files, static string, a Assets) error {
	source, err := os.ReadFile(filepath.Join(static, workerFile))
	if err != nil {
		return err
	}
	sums := digest(source)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		sums += digest(files[name])
	}
	release, err := json.Marshal(map[string]any{
		"id":     digest([]byte(sums))[:12],
		"assets": []string{a.Style, a.Icon, a.Script, a.Wasm},
	})
	if err != nil {
		return err
	}
	files[workerFile], err = minifyScript(static, workerFile, fmt.Appendf(nil, "const release = %s;%s", release, source))
	return err
}
