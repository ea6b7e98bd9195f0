package site

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// bundleScript returns Go's runtime, followed by js/main.js and all that it imports.
func bundleScript(static string, runtime []byte) ([]byte, error) {
	first, err := minifyScript(static, "wasm_exec.js", runtime)
	if err != nil {
		return nil, err
	}
	entry := api.StdinOptions{Contents: `import "./js/main.js";`, Loader: api.LoaderJS}
	rest, err := bundle(static, entry, api.FormatESModule)
	return slices.Concat(first, rest), err
}

// minifyScript shortens a script that is not a module.
func minifyScript(static, name string, source []byte) ([]byte, error) {
	entry := api.StdinOptions{Contents: string(source), Sourcefile: name, Loader: api.LoaderJS}
	return bundle(static, entry, api.FormatIIFE)
}

// bundleStyle joins every file of the folder css, in name order.
func bundleStyle(static string) ([]byte, error) {
	names, err := fs.Glob(os.DirFS(static), "css/*.css")
	if err != nil {
		return nil, err
	}
	var imports strings.Builder
	for _, name := range names {
		fmt.Fprintf(&imports, "@import %q;\n", "./"+name)
	}
	return bundle(static, api.StdinOptions{Contents: imports.String(), Loader: api.LoaderCSS}, api.FormatDefault)
}

// bundle makes one minified file of an entry and its imports, which are relative to the folder static.
func bundle(static string, entry api.StdinOptions, format api.Format) ([]byte, error) {
	folder, err := filepath.Abs(static)
	if err != nil {
		return nil, err
	}
	entry.ResolveDir = folder
	result := api.Build(api.BuildOptions{
		Stdin:             &entry,
		AbsWorkingDir:     folder,
		Bundle:            true,
		Format:            format,
		MinifyWhitespace:  true,
		MinifyIdentifiers: true,
		MinifySyntax:      true,
		// The minifier may use no syntax that these releases, from the spring of 2023, lack.
		Engines: []api.Engine{
			{Name: api.EngineChrome, Version: "111"},
			{Name: api.EngineFirefox, Version: "113"},
			{Name: api.EngineSafari, Version: "16.4"},
		},
	})
	// A mistake in CSS is only a warning to esbuild, and a browser would skip it in silence.
	faults := slices.Concat(result.Errors, result.Warnings)
	if len(faults) > 0 {
		return nil, errors.New(strings.Join(api.FormatMessages(faults, api.FormatMessagesOptions{}), ""))
	}
	return result.OutputFiles[0].Contents, nil
}
