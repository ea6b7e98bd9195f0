package shrink

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// A layout holds the offsets in the runtime's moduledata that differ between Go releases.
type layout struct {
	atFuncData int // the field gofunc
	atTableEnd int // the field epclntab
}

// layouts lists the releases whose compiler and runtime this package was checked against.
var layouts = map[string]layout{
	"go1.26": {atFuncData: 320, atTableEnd: 328},
	"go1.27": {atFuncData: 344, atTableEnd: 352},
}

// ErrRelease reports a module whose tables may be laid out in another way.
var ErrRelease = errors.New("the shrinker knows only " + strings.Join(slices.Sorted(maps.Keys(layouts)), " and "))

// finished matches go1.26.8, but not go1.26rc1 or a development version, whose layout may still change.
var finished = regexp.MustCompile(`^(go\d+\.\d+)\.\d+`)

// Knows reports whether Module can shrink what this version of Go builds.
// The version is written as runtime.Version writes it.
func Knows(version string) bool {
	_, err := layoutOf(version)
	return err == nil
}

func layoutOf(version string) (layout, error) {
	match := finished.FindStringSubmatch(version)
	if match != nil {
		known, ok := layouts[match[1]]
		if ok {
			return known, nil
		}
	}
	return layout{}, fmt.Errorf("%w, and the module was built by %s", ErrRelease, version)
}

// goVersion reads the producers section: a list of fields, each a list of names with versions.
func (m module) goVersion() string {
	const unnamed = "an unnamed compiler"
	r := reader(m.custom("producers"))
	if len(r) == 0 {
		return unnamed
	}
	for range r.unsigned() {
		r.sized() // the field's name
		for range r.unsigned() {
			name, version := r.sized(), r.sized()
			if string(name) == "Go" {
				return string(version)
			}
		}
	}
	return unnamed
}
