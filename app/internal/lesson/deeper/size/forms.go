package size

import (
	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/codec"
)

// A stored is a table written in one form, with its first entries.
type stored struct {
	size    int // as textbooks count it
	framing int // the bits that say where things end
	symbols []int
	places  []string
}

// readable is the size of all that a decoder needs.
func (s stored) readable() int { return s.size + s.framing }

// forms holds a table in each codec.Form.
type forms [3]stored

var formNames = [...]string{
	codec.Listed:      "a list of codes",
	codec.PreOrder:    "a tree in pre-order",
	codec.LengthsOnly: "a list of lengths",
}

func writeForms(run *coding.Run, pace pace.Pace) (forms, error) {
	const entriesShown = 16
	var all forms
	symbols := len(run.Symbols)
	for form := range all {
		f, writer := &all[form], codec.NewTableWriter(run.Tree, run.Symbols, codec.Form(form))
		for i := range symbols {
			symbol, place := writer.Next()
			if i < entriesShown {
				f.symbols, f.places = append(f.symbols, symbol), append(f.places, place.String())
			}
			if err := pace.Every(256, "Writing the table", form*symbols+i, len(all)*symbols); err != nil {
				return all, err
			}
		}
		f.size, f.framing = writer.Bits().Len()-writer.Framing(), writer.Framing()
	}
	return all, nil
}

// smallest returns the form that takes the fewest bits once it can be read back, with its name.
func (all forms) smallest() (stored, string) {
	least := 0
	for form, f := range all {
		if f.readable() < all[least].readable() {
			least = form
		}
	}
	return all[least], formNames[least]
}
