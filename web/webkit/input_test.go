//go:build webkit

package webkit

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTyping(t *testing.T) {
	p := open(t, laptop, "text=ab")
	p.typeInto(hook("input"), "racadabra")
	p.waitForResult(hook("summary") + `[data-symbols="11"][data-bits="23"]`)
}

func TestTypingInTheGrid(t *testing.T) {
	p := open(t, laptop, "table=a+5,b+3,c+2")
	p.typeInto("#grid-weight-0", "0")
	p.waitForResult(hook("summary") + `[data-bits="60"]`) // 50×1 + 3×2 + 2×2
}

func TestOpeningAFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "river.txt")
	if err := os.WriteFile(path, []byte("mississippi river"), 0o644); err != nil {
		t.Fatal(err)
	}
	p := open(t, laptop, "")
	p.typeInto(hook("file"), path)
	p.waitForResult(hook("summary") + `[data-symbols="17"][data-bits="46"]`)
}
