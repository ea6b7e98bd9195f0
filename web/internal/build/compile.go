package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"huffman-tutor/web/internal/shrink"
	"huffman-tutor/web/internal/site"
)

// compileWasm builds the page. With names, it is left as the linker wrote it.
func compileWasm(scratch string, names bool) ([]byte, error) {
	file, flags := filepath.Join(scratch, "tutor.wasm"), shrink.BuildFlags()
	if names {
		flags = append(flags, "-ldflags=") // unstripped, so that the browser's profiler can name functions too
	}
	if err := goBuild("./app/wasm", file, flags, "GOOS=js", "GOARCH=wasm"); err != nil {
		return nil, err
	}
	wasm, err := os.ReadFile(file)
	if err != nil || names {
		return wasm, err
	}
	announce("shrinking the page")
	return shrinkIfKnown(wasm, os.Stderr)
}

// shrinkIfKnown leaves the module of an unknown Go release as it is, and says so.
func shrinkIfKnown(wasm []byte, notes io.Writer) ([]byte, error) {
	shrunk, err := shrink.Module(wasm)
	if errors.Is(err, shrink.ErrRelease) {
		fmt.Fprintf(notes, "build: %v, so it is not shrunk. The page works, but is a larger download.\n", err)
		fmt.Fprintln(notes, "build: to shrink it, name a known release, as in GOTOOLCHAIN=go1.27.3 ./build.sh")
		return wasm, nil
	}
	return shrunk, err
}

// wasmRuntime reads the JavaScript half of Go's runtime, which must match the compiler.
func wasmRuntime() ([]byte, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("go env GOROOT: %w", err)
	}
	return os.ReadFile(filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"))
}

// compileServer builds the server with these files embedded.
func compileServer(binary string, embedded site.Files, scratch string) error {
	overlay, err := writeOverlay(embedded, scratch)
	if err != nil {
		return err
	}
	flags := []string{"-trimpath", "-overlay", overlay, "-ldflags=-s -w -X main.version=" + version()}
	return goBuild("./web", binary, flags, "CGO_ENABLED=0")
}

// writeOverlay makes the compiler see the files in web/site without writing there,
// so the source tree stays clean and builds can run side by side.
func writeOverlay(files site.Files, scratch string) (string, error) {
	dir := filepath.Join(scratch, "site")
	if err := files.Write(dir); err != nil {
		return "", err
	}
	replace := map[string]string{}
	for name := range files {
		replace[filepath.Join("web", "site", name)] = filepath.Join(dir, name)
	}
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return "", err
	}
	file := filepath.Join(scratch, "overlay.json")
	return file, os.WriteFile(file, overlay, 0o644)
}

// version names the checked-out commit. A source archive has none.
func version() string {
	described, err := exec.Command("git", "describe", "--tags", "--always", "--dirty").Output()
	if err != nil {
		return "dev"
	}
	return strings.TrimSpace(string(described))
}

func goBuild(pkg, output string, flags []string, env ...string) error {
	// Without the commit stamped in, unchanged code keeps its hashed name and its place in caches.
	args := append([]string{"build", "-buildvcs=false", "-o", output}, flags...)
	cmd := exec.Command("go", append(args, pkg)...)
	cmd.Env = append(os.Environ(), env...)
	cmd.Stderr = os.Stderr
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("go build %s: %w", pkg, err)
	}
	return nil
}
