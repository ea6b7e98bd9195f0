package input

import (
	"testing"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
)

func TestTableChoicesOutliveOnlyTyping(t *testing.T) {
	chosen := SourceOf(link.Of(key.Table, "a 1 2\nb 3 4", key.Weights, "3"))
	for name, c := range map[string]struct {
		changes link.Link
		want    string
	}{
		"typing":            {chosen.edited("a 1 2\nb 3 45", false), "3"},
		"a message":         {link.Of(key.Message, "ab"), "3"},
		"replacing it all":  {chosen.edited("c 1 2", true), ""},
		"emptying it":       {chosen.edited("", false), ""},
		"an example":        {link.Of(key.Table, "a 1"), ""},
		"a table in a file": {link.Of(key.Table, "a 1", key.File, "a 1"), ""},
	} {
		got := chosen.with(c.changes).Link().Get(key.Weights)
		if got != c.want {
			t.Errorf("after %s the column is %q, want %q", name, got, c.want)
		}
	}
}
