package app

import (
	"slices"
	"testing"

	"huffman-tutor/app/internal/input"
	"huffman-tutor/app/internal/key"
)

// Keys outlast a change of stage, so two owners of one key would take each other's values.
func TestEveryLinkKeyHasOneOwner(t *testing.T) {
	owners := map[string]string{}
	for _, name := range slices.Concat(input.Keys, key.Rule, []string{key.Stage, key.Step, key.Embed, key.Packed, key.Kept}) {
		owners[name] = "the page"
	}
	sharedOnPurpose := []string{"seed", "level", "topic"} // Exercises and Worksheets name a set alike
	for _, place := range places {
		for _, stage := range place.Stages {
			for _, name := range stage.Keys {
				if owner, taken := owners[name]; taken && !slices.Contains(sharedOnPurpose, name) {
					t.Errorf("%s and %s both use the key %q", owner, stage.Name, name)
				}
				owners[name] = stage.Name
			}
		}
	}
}
