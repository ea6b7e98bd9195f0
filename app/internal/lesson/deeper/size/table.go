package size

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"huffman-tutor/app/internal/coding"
	"huffman-tutor/app/internal/figures"
	"huffman-tutor/app/internal/lesson"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec"
)

var (
	formTitles = [...]string{codec.Listed: "Listed codes",
		codec.PreOrder: "Pre-order tree", codec.LengthsOnly: "Lengths only"}
	formSays = [...]string{
		"Listing each symbol with its code takes {}.",
		"Writing the tree from the root down, 0 for a fork and 1 for a leaf with its symbol, takes {}.",
		"Sending each symbol with only its code's length, less 1, in binary takes {}.",
	}
	tableProgram = []string{"list: each code, its symbol", "tree: fork → 0, left, right",
		"      leaf → 1, its symbol", "lengths: each length, its symbol"}
)

var tableLines = [][]int{{0}, {1, 2}, {3}, nil} // for each step

type tables struct {
	*coding.Run
	forms  forms
	paying [len(forms{})]int // the length of text from which each form pays for itself, or 0
	saving float64           // bits a symbol
}

func openTable(s *scene, run *coding.Run, pace pace.Pace) error {
	written, err := writeForms(run, pace)
	saving := figures.PlainBits(run).Over(run.TotalWeight()) - run.Tree.Average()
	t := &tables{Run: run, forms: written, saving: saving}
	for form, f := range written {
		t.paying[form] = breakEven(run, f.readable())
	}
	s.steps, s.frame = len(written), t.frame
	return err
}

func (t *tables) frame(step int, screen *view.Screen) lesson.Frame {
	var picture g.Group
	for form := range t.forms {
		picture = append(picture, t.form(form, step, screen))
	}
	frame := lesson.Frame{Picture: picture, Program: tableProgram, Lines: tableLines[step]}
	if step == len(t.forms) {
		frame.Say, frame.Why = t.conclude()
		return frame
	}
	frame.Say = view.Say(formSays[step], view.Strong(words.Count(t.forms[step].size, "bit")))
	frame.Why = view.Say("Textbooks stop there. To read it back, our decoder needs {} more bits "+
		"that say where things end.", t.forms[step].framing)
	return frame
}

// form draws the table in one form: its size as textbooks count it, its first entries, and what makes it readable.
func (t *tables) form(form, step int, screen *view.Screen) g.Node {
	f, most := t.forms[form], max(t.forms[0].size, t.forms[1].size, t.forms[2].size)
	var entries g.Group
	for i, symbol := range f.symbols {
		entries = append(entries, h.Span(h.Class("byte"), view.Code(f.places[i]), g.Text(" "), screen.Chip(t, symbol)))
	}
	pays := "never pays for itself"
	if t.paying[form] > 0 {
		pays = "pays for itself from " + words.Count(t.paying[form], "symbol")
	}
	return row(form, step, "form",
		bar(-1, step, formTitles[form], float64(f.size)/float64(most), "soft", words.Count(f.size, "bit")),
		h.Div(h.Class("entries"), entries, g.If(len(entries) < len(t.Symbols), g.Text("…"))),
		h.Small(view.Say("{} for symbols + {} for the code. Readable at {} bits, it {}.",
			t.symbolBits(), f.size-t.symbolBits(), f.readable(), pays)))
}

func (t *tables) conclude() (say, why g.Node) {
	smallest, name := t.forms.smallest()
	say = view.Say("The smallest table here that can be read back is {}, of {}.",
		name, view.Strong(words.Count(smallest.readable(), "bit")))
	length := breakEven(t.Run, smallest.readable())
	if length > 0 {
		say = view.Say("The codes save {} bits a symbol, so the smallest readable table, of {} bits, "+
			"pays for itself from {} on.", two(t.saving), smallest.readable(), view.Strong(words.Count(length, "symbol")))
	}
	why = view.Say("Saying where things end adds {}, {} and {} bits. Lengths alone work if both sides use the {} code.",
		t.forms[0].framing, t.forms[1].framing, t.forms[2].framing, view.Term("canonical", "canonical"))
	return say, why
}

// symbolBits is what every form spends on the symbols themselves: the pre-order form, less its bit for each node.
func (t *tables) symbolBits() int { return t.forms[codec.PreOrder].size - (2*len(t.Symbols) - 1) }
