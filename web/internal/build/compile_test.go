package main

import (
	"bytes"
	"strings"
	"testing"
)

// emptyModule has only a producers section, which names a Go version of eight characters.
func emptyModule(version string) []byte {
	return []byte("\x00asm\x01\x00\x00\x00" + "\x00\x21\x09producers" + "\x01\x08language" + "\x01\x02Go\x08" + version)
}

func TestUnknownReleaseIsLeftUnshrunk(t *testing.T) {
	wasm := emptyModule("go1.99.0")
	var notes strings.Builder
	got, err := shrinkIfKnown(wasm, &notes)
	if err != nil || !bytes.Equal(got, wasm) {
		t.Errorf("got %q, %v; want the module as it was", got, err)
	}
	if !strings.Contains(notes.String(), "built by go1.99.0, so it is not shrunk") {
		t.Errorf("the build said %q", notes.String())
	}
}

func TestDamagedModuleOfKnownReleaseStopsTheBuild(t *testing.T) {
	var notes strings.Builder
	_, err := shrinkIfKnown(emptyModule("go1.27.3"), &notes)
	if err == nil || notes.Len() > 0 {
		t.Errorf("got %v and the note %q, want an error alone", err, notes.String())
	}
}
