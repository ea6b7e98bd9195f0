package lesson

import "slices"

// A Place is a group of stages, shown as tabs.
type Place struct {
	// Home is the name of the stage that it opens on.
	Title, Home string
	// Numbered is true if its stages follow one another, so that their tabs are numbered.
	Numbered bool
	Stages   []*Stage
}

// Places are all the places of the page, in their order.
type Places []Place

// Find returns the stage of a name and its place, or nil and nil.
func (places Places) Find(name string) (*Stage, *Place) {
	for i, place := range places {
		for _, stage := range place.Stages {
			if stage.Name == name {
				return stage, &places[i]
			}
		}
	}
	return nil, nil
}

// StaleKeys lists the link keys that are dropped when the input changes.
func (places Places) StaleKeys() []string {
	var keys []string
	for _, place := range places {
		for _, stage := range place.Stages {
			keys = append(keys, stage.Stale...)
		}
	}
	return keys
}

// After returns the stage that follows one, and its place. Past the end of a place that is the next one's home.
// The last stage of all is followed by nil and nil.
func (places Places) After(stage *Stage) (*Stage, *Place) {
	for i, place := range places {
		at := slices.Index(place.Stages, stage)
		switch {
		case at < 0:
		case at+1 < len(place.Stages):
			return place.Stages[at+1], &places[i]
		case i+1 < len(places):
			return places.Find(places[i+1].Home)
		}
	}
	return nil, nil
}

// CodeHome returns the first stage that works from a code without weights, or nil.
func (places Places) CodeHome() *Stage {
	for _, place := range places {
		at := slices.IndexFunc(place.Stages, func(stage *Stage) bool { return stage.OpenCode != nil })
		if at >= 0 {
			return place.Stages[at]
		}
	}
	return nil
}
