package input

import (
	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

func (s Source) readWeights(paced pace.Pace) (Reading, error) {
	typed := s.Get(key.Table)
	err := source.CheckSize(len(typed))
	if err != nil {
		return Reading{}, err
	}
	choice := table.Choice{Layout: s.Get(key.Layout), Column: s.Get(key.Weights), Marks: s.Get(key.Marks)}
	t, options, err := table.ReadAs(typed, choice, paced)
	var got Reading
	if err == nil {
		t.Label = source.Label
		got, err = s.withMessage(t, paced)
	}
	got.Columns, got.Column = options.Columns, options.Column
	if got.Offer == nil {
		got.Offer = offerOf(options.Offer)
	}
	return got, err
}

// offerOf turns another reading of a table into the link key that chooses it.
func offerOf(other *table.Offer) *link.Offer {
	switch {
	case other == nil:
		return nil
	case other.Choice.Marks != "":
		return &link.Offer{Title: other.Title, Keys: link.Of(key.Marks, other.Choice.Marks)}
	}
	return &link.Offer{Title: other.Title, Keys: link.Of(key.Layout, other.Choice.Layout)}
}

// edited returns the link keys for a change to what is typed. The choices of how to read a table outlive it.
func (s Source) edited(typed string, replacedAll bool) link.Link {
	keys := link.Of(s.Kind().Key, typed)
	if replacedAll || typed == "" {
		return keys
	}
	return keys.Merged(s.keys.Only(tableKeys...))
}
