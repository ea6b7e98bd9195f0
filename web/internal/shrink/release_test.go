package shrink

import "testing"

func TestKnows(t *testing.T) {
	for version, want := range map[string]bool{
		"go1.26.0":              true,
		"go1.27.3":              true,
		"go1.27.3-X:nodwarf5":   true,
		"go1.27rc1":             false,
		"go1.27-devel_0123abcd": false,
		"go1.25.9":              false,
		"go1.99.0":              false,
		"go1.260.0":             false,
		"":                      false,
	} {
		if got := Knows(version); got != want {
			t.Errorf("Knows(%q) = %v, want %v", version, got, want)
		}
	}
}
