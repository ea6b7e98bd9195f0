package size

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

var (
	formTitles = [...]string{codec.Listed: "Listed codes", codec.PreOrder: "Pre-order tree", codec.LengthsOnly: "Lengths only"}
	formSays   = [...]string{
		"Listing each symbol with its code takes {}.",
		"Writing the tree from the root down, 0 for a fork and 1 for a leaf with its symbol, takes {}.",
		"Sending each symbol with only its code's length, less 1, in binary takes {}.",
	}
	tableProgram = []string{"list: each code, its symbol", "tree: fork → 0, left, right", "      leaf → 1, its symbol", "lengths: each length, its symbol"}
)

// A stored is a table written in one form, with its first entries.
type stored struct {
	size, framing, paysFrom int
	symbols                 []int
	places                  []string
}

type tables struct {
	*coding.Run
	forms  [3]stored
	saving float64 // bits a symbol
}

func openTable(s *scene, run *coding.Run, pace pace.Pace) error {
	const entriesShown = 16
	t := &tables{Run: run, saving: plainBits(run).Over(run.Tree.Weight(run.Tree.Root())) - run.Tree.Average()}
	for form := range t.forms {
		f, writer := &t.forms[form], codec.NewTableWriter(run.Tree, run.Symbols, codec.Form(form))
		for i := range run.Symbols {
			if symbol, place := writer.Next(); i < entriesShown {
				f.symbols, f.places = append(f.symbols, symbol), append(f.places, place.String())
			}
			if err := pace.Every(256, "Writing the table", form*len(run.Symbols)+i, 3*len(run.Symbols)); err != nil {
				return err
			}
		}
		f.size, f.framing = writer.Bits().Len()-writer.Framing(), writer.Framing()
		f.paysFrom = breakEven(run, f.size)
	}
	s.steps, s.frame = 3, t.frame
	return nil
}

func (t *tables) frame(step int, screen *view.Screen) lesson.Frame {
	var picture g.Group
	least, most := 0, max(t.forms[0].size, t.forms[1].size, t.forms[2].size)
	for form, f := range t.forms {
		if f.size < t.forms[least].size {
			least = form
		}
		var entries g.Group
		for i, symbol := range f.symbols {
			entries = append(entries, h.Span(h.Class("byte"), view.Code(f.places[i]), g.Text(" "), screen.Chip(t, symbol)))
		}
		pays := "never pays for itself"
		if f.paysFrom > 0 {
			pays = "pays for itself from " + words.Count(f.paysFrom, "symbol")
		}
		picture = append(picture, row(form, step, "form", bar(-1, step, formTitles[form], float64(f.size)/float64(most), "soft", words.Count(f.size, "bit")),
			h.Div(h.Class("entries"), entries, g.If(len(entries) < len(t.Symbols), g.Text("…"))),
			h.Small(view.Say("{} for symbols + {} for the code; {}", t.symbolBits(), f.size-t.symbolBits(), pays))))
	}
	frame := lesson.Frame{Picture: picture, Program: tableProgram, Lines: [][]int{{0}, {1, 2}, {3}, nil}[step]}
	if step < len(t.forms) {
		frame.Say = view.Say(formSays[step], view.Strong(words.Count(t.forms[step].size, "bit")))
		frame.Why = view.Say("Textbooks stop there. To read it back, our decoder needs {} more bits that say where things end.", t.forms[step].framing)
		return frame
	}
	best := t.forms[least]
	frame.Say = view.Say("No form here is smaller than “{}”, at {}.", formTitles[least], view.Strong(words.Count(best.size, "bit")))
	if best.paysFrom > 0 {
		frame.Say = view.Say("The codes save {} bits a symbol, so the smallest table, of {} bits, pays for itself from {} on.",
			two(t.saving), best.size, view.Strong(words.Count(best.paysFrom, "symbol")))
	}
	frame.Why = view.Say("Saying where things end adds {}, {} and {} bits. Lengths alone work if both sides use the {} code.",
		t.forms[0].framing, t.forms[1].framing, t.forms[2].framing, view.Term("canonical", "canonical"))
	return frame
}

// symbolBits is what every form spends on the symbols themselves: the pre-order form, less its bit for each node.
func (t *tables) symbolBits() int { return t.forms[codec.PreOrder].size - (2*len(t.Symbols) - 1) }
