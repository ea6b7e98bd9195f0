package fax

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/fax"
)

var (
	titles  = [...]string{"The white code", "The black code", "The code of modes"}
	colours = [...]string{"white", "black"}
	// remarks stand under the table of runs and under that of modes.
	remarks = [...]string{
		"A symbol is the length of a run. One with a + is followed by the rest of its run.",
		"A symbol says where the colour next changes, compared with the row above.",
	}
)

// An alphabet says what the symbols of a code mean.
type alphabet fax.Code

func (a alphabet) Label(symbol int) string {
	switch {
	case fax.Code(a) != fax.Modes:
		return "WB"[a:a+1] + strconv.Itoa(fax.RunLength(symbol)) + view.When(symbol >= fax.MakeUp, "+")
	case symbol == fax.Pass:
		return "pass"
	case symbol == fax.Horizontal:
		return "runs"
	case symbol < fax.Vertical:
		return "←" + strconv.Itoa(fax.Vertical-symbol)
	case symbol > fax.Vertical:
		return "→" + strconv.Itoa(symbol-fax.Vertical)
	}
	return "↑"
}

func (alphabet) Name(int) string { return "" }

// Colour gives all the symbols of a code one hue, so that the tape shows the codes taking turns.
func (a alphabet) Colour(int) int { return [...]int{3, 2, 1}[a] }

func (s *scene) say(now, step int, code *parts.Code, screen *view.Screen) g.Node {
	w := s.row.Words[now]
	read := view.Code(s.bits[s.start(now):step])
	switch {
	case step == 0:
		first := "A row starts with a white run, so the white code reads first."
		switch {
		case s.row.Relative && s.row.First:
			first = "It starts a strip of rows, so it is coded by how it differs from a white row."
		case s.row.Relative:
			first = "It is coded by how it differs from the row above."
		}
		return view.Say("Row {} starts in byte {}{}. {}", s.y+1, s.row.Offset,
			view.When(s.row.Marked, ", after an end-of-line mark"), first)
	case step < s.ends[now]:
		return code.NotALeaf(screen, strings.ToLower(titles[w.Code]), step, code.Walk(s.bit, s.start(now), step))
	}
	return view.Say("{} is {}: {}.", read, screen.Chip(alphabet(w.Code), w.Symbol), s.meaning(w))
}

func (s *scene) meaning(w fax.Word) string {
	pixels := words.Count(w.To-w.From, colours[w.Colour]+" pixel")
	shift := w.Symbol - fax.Vertical
	switch {
	case w.Code != fax.Modes:
		return pixels + view.When(w.Symbol >= fax.MakeUp, ", and the next code gives the rest of the run")
	case w.Symbol == fax.Horizontal:
		return "the next two runs are spelt out, " + colours[w.Colour] + " first"
	case w.Symbol == fax.Pass:
		return "a " + colours[fax.Black-w.Colour] + " run above has no match in this row, which gains " + pixels
	}
	place, landmark := "at", "the change above"
	if shift != 0 {
		distance := words.Count(max(shift, -shift), "pixel")
		place = distance + view.When(shift < 0, " before") + view.When(shift > 0, " after")
	}
	if w.Above == s.Width {
		landmark = "the edge of the page"
	}
	return "the run ends " + place + " " + landmark + ", which gives " + pixels
}

func (s *scene) why(w fax.Word, step int) g.Node {
	switch {
	case step == len(s.bits) && s.y == s.Rows:
		return view.Say("The rest of this row could not be read.")
	case step == len(s.bits):
		return view.Say("That completes the row: {} in {}, {} in all.",
			words.Count(s.Width, "pixel"), words.Count(len(s.ends), "code"), words.Count(step, "bit"))
	case s.Inverted:
		return view.Say("This file swaps the colours: what its codes call white is shown black, and the reverse.")
	case w.Code == fax.Modes:
		return view.Say("Rows tend to be like the one above, so a change in the same place takes just 1 bit.")
	case w.Code == fax.Black:
		return view.Say("Pen strokes are thin, so black runs of 2 and 3 have the shortest codes: 2 bits.")
	}
	return view.Say("A symbol is the length of a run. White runs vary more than black, so each has its own code.")
}
