package main

import (
	"strings"
	"testing"

	"huffman-tutor/web/internal/site"
)

func TestBudget(t *testing.T) {
	for _, c := range []struct {
		style, wasm int
		want        string
	}{
		{20_000, 1_109_000, ""},
		{20_000, 1_109_001, "a first visit takes 1150001 bytes with brotli, 1 over"},
		{20_001, 500_000, "index.html with its stylesheet takes 30001 bytes"},
	} {
		err := measure(site.Files{
			"index.html.br": make([]byte, 10_000), "worker.js.br": make([]byte, 1000),
			"style.1.css.br": make([]byte, c.style), "tutor.1.wasm.br": make([]byte, c.wasm),
			"tutor.1.wasm.gz": make([]byte, 2*c.wasm),
		}).check("go1.27.3", t.Output())
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("style %d, wasm %d: got %v, want %q", c.style, c.wasm, err, c.want)
		}
	}
}

func TestUnknownReleaseKeepsOnlyTheFirstScreenBudget(t *testing.T) {
	var notes strings.Builder
	err := download{visit: 2 * visitBudget, firstScreen: firstScreenBudget}.check("go1.99.0", &notes)
	if err != nil || !strings.Contains(notes.String(), "go1.99.0 leaves the module unshrunk") {
		t.Errorf("got %v and the note %q, want a note alone", err, notes.String())
	}
	err = download{firstScreen: firstScreenBudget + 1}.check("go1.99.0", &notes)
	if err == nil {
		t.Error("a first screen over its budget passed")
	}
}
