// Build writes the static site and the server that embeds it. Run it from the
// root of the module, as build.sh does.
package main

import (
	"flag"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"runtime"

	"huffman-tutor/app"
	"huffman-tutor/web/internal/site"
)

func main() {
	out := flag.String("out", "dist", "the `folder` that gets site/ and huffman-tutor")
	fast := flag.Bool("fast", false, "compress lightly, for a quick rebuild, and check no budget")
	names := flag.Bool("names", false, "keep function names and lines for tracebacks and profiles; use it with -fast")
	flag.Parse()

	if err := build(*out, *fast, *names); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func build(out string, fast, names bool) error {
	compression := site.Smallest(filepath.Join(out, ".cache"))
	if fast {
		compression = site.Fastest()
	}
	scratch, err := os.MkdirTemp("", "huffman-tutor-build-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)

	files, err := assemble(scratch, names)
	if err != nil {
		return err
	}
	announce("compressing")
	variants, err := compression.Variants(files)
	if err != nil {
		return err
	}
	maps.Copy(files, variants)
	siteDir, binary := filepath.Join(out, "site"), filepath.Join(out, "huffman-tutor")
	if err := files.Write(siteDir); err != nil {
		return err
	}
	announce("compiling the server")
	if err := compileServer(binary, variants, scratch); err != nil {
		return err
	}
	size := measure(variants)
	fmt.Printf("Built %s and %s (%d KB with brotli level %d, first screen %d KB)\n",
		binary, siteDir, size.visit/1000, compression.Brotli, size.firstScreen/1000)
	if fast {
		return nil
	}
	return size.check(runtime.Version(), os.Stderr)
}

func assemble(scratch string, names bool) (site.Files, error) {
	announce("compiling the page")
	wasm, err := compileWasm(scratch, names)
	if err != nil {
		return nil, err
	}
	announce("bundling scripts and styles")
	glue, err := wasmRuntime()
	if err != nil {
		return nil, err
	}
	return site.Assemble(site.Sources{
		Static:   filepath.Join("web", "static"),
		Runtime:  glue,
		Wasm:     wasm,
		Document: document,
	})
}

// announce names the phase that starts now, because a first build takes a minute or two.
func announce(phase string) {
	fmt.Fprintln(os.Stderr, "build:", phase)
}

func document(w io.Writer, a site.Assets) error {
	return app.Document(w, app.Assets(a))
}
