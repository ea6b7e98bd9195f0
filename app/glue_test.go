package app

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"huffman-tutor/app/internal/action"
)

// matches returns the first group of each match of a pattern in the files that a glob names.
func matches(t *testing.T, glob, pattern string) []string {
	t.Helper()
	paths, _ := filepath.Glob(glob)
	var found []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(string(text), -1) {
			found = append(found, match[1])
		}
	}
	if len(found) == 0 {
		t.Fatalf("nothing in %s matches %s", glob, pattern)
	}
	return found
}

const glue = "../web/static/js/"

func TestTheGlueSendsOnlyDeclaredActions(t *testing.T) {
	sent := slices.Concat(
		matches(t, glue+"*.js", `\b(?:send|receive)\('([^']*)'`),
		matches(t, "../web/static/*/*", `\[data-(?:do|on)="?([\w-]+)`),
	)
	ofStages := matches(t, "internal/lesson/*/*/*.go", `OfStage \+ "([^"]*)"`)
	for _, name := range sent {
		rest, isStages := strings.CutPrefix(name, string(action.OfStage))
		if action.Name(name).Owner() == action.Nobody || isStages && !slices.Contains(ofStages, rest) {
			t.Errorf("the glue uses the action %q, which Go does not declare", name)
		}
	}
}

func TestEveryActionHasAnOwner(t *testing.T) {
	for _, name := range matches(t, "internal/action/names.go", `Name = "([^"]*)"`) {
		if action.Name(name).Owner() == action.Nobody {
			t.Errorf("nobody owns %q", name)
		}
	}
}

func TestTheGlueHasEveryEffect(t *testing.T) {
	performed := matches(t, glue+"effects.js", `\n  (?:async )?(\w+)[,:(]`)
	for _, name := range matches(t, "internal/effect/effect.go", `Name = "([^"]*)"`) {
		if !slices.Contains(performed, name) {
			t.Errorf("effects.js has no %s", name)
		}
	}
}
