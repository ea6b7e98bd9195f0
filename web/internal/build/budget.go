package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"huffman-tutor/web/internal/shrink"
	"huffman-tutor/web/internal/site"
)

// The most that may be downloaded, in bytes after brotli.
const (
	visitBudget       = 1_150_000
	firstScreenBudget = 30_000
)

// download is the size of the site as it is served.
type download struct {
	visit       int // every file, since all are kept for use offline
	firstScreen int // what the browser needs before it can draw
}

func measure(variants site.Files) download {
	// The page comes twice: once to be shown, and once to be kept.
	d := download{visit: len(variants["index.html.br"])}
	for name, content := range variants {
		if strings.HasSuffix(name, ".br") {
			d.visit += len(content)
		}
		if name == "index.html.br" || strings.HasSuffix(name, ".css.br") {
			d.firstScreen += len(content)
		}
	}
	return d
}

// check holds the download to its budgets. That of a visit assumes a shrunk module,
// so it does not apply to a version of Go that the shrinker does not know.
func (d download) check(goVersion string, notes io.Writer) error {
	firstScreen := within("index.html with its stylesheet", d.firstScreen, firstScreenBudget)
	if !shrink.Knows(goVersion) {
		fmt.Fprintf(notes, "build: %s leaves the module unshrunk, so a first visit's budget is not checked.\n", goVersion)
		return firstScreen
	}
	return errors.Join(within("a first visit", d.visit, visitBudget), firstScreen)
}

func within(what string, size, budget int) error {
	if size > budget {
		return fmt.Errorf("%s takes %d bytes with brotli, %d over the budget of %d", what, size, size-budget, budget)
	}
	return nil
}
