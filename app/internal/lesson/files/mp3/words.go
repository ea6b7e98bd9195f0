package mp3

import (
	g "maragu.dev/gomponents"

	"huffman-tutor/app/internal/lesson/files/parts"
	"huffman-tutor/app/internal/view"
	"huffman-tutor/app/internal/words"
	"huffman-tutor/codec/mp3"
)

// describe says what a table's symbols are.
func describe(table alphabet) string {
	largest := table.Magnitudes(table.Tree().Symbols() - 1)[0]
	text := view.Sentence("Fixed by the standard. A symbol is {} magnitudes, each from 0 to {}.",
		table.Width(), largest)
	if table.ExtraBits() > 0 {
		text += " A 15 is followed by " + words.Count(table.ExtraBits(), "extra bit") + " to add to it."
	}
	return text
}

func (s *scene) say(c mp3.Code, step int, screen *view.Screen) g.Node {
	bits, table := s.granule.Bits, s.table(c)
	read, chip := view.Code(bits[c.Start:min(step, c.Split)]), screen.Chip(table, c.Leaf)
	switch {
	case step == 0:
		return view.Say("This granule, {} ms of one channel, is 576 values: its frequencies, from low to high.",
			1000*mp3.Values/s.frame.Rate)
	case step == s.steps() && s.granule.Fault != "":
		return view.Say("The rest could not be read: {}.", s.granule.Fault)
	case step == s.steps():
		return s.sumUp(c)
	case step < c.Split:
		code := parts.Code{Tree: table.Tree(), Alphabet: table}
		return code.NotALeaf(screen, "table "+table.String(), step, code.Walk(s.bit, c.Start, step))
	case step == c.Split:
		return view.Say("{} is {}: the magnitudes of values {} {} {}.", read, chip,
			c.Place+1, words.Pick(table.Width()/2, "and", "to"), c.Place+table.Width())
	case step < c.End:
		return view.Say("{} is followed by {}, read without the tree: {} so far.", chip,
			words.Count(c.End-c.Split, "bit"), view.Code(bits[c.Split:step]))
	}
	return view.Say("{} followed by {} means {}.", chip, view.Code(bits[c.Split:step]),
		view.Strong(table.list(c.Values, ", ")))
}

// sumUp is the sentence after the last code.
func (s *scene) sumUp(last mp3.Code) g.Node {
	zeros := mp3.Values - last.Place - s.table(last).Width()
	return view.Say("All 576 values of this moment came from {}: {} and their uncoded bits.{}",
		view.Strong(words.Count(last.End, "bit")), words.Count(len(s.granule.Codes), "code"),
		view.When(zeros > 0, view.Sentence(" The last {} are zero and cost nothing.", zeros)))
}

func (s *scene) why(c mp3.Code, step int) g.Node {
	table, region := s.table(c), s.granule.Regions[c.Region]
	switch {
	case step == 0 && s.granule.Short:
		return view.Say("It holds three short spectra, interleaved band by band, as suits a sudden sound.")
	case step == 0 && s.frame.Borrowed > 0:
		return view.Say("Its frame starts with {} that earlier frames left unused (the bit reservoir).",
			words.Count(s.frame.Borrowed, "byte"))
	case step == 0 || step == s.steps():
		return view.Say("The file stores no table: for each region of the spectrum, it names one of the standard’s.")
	case step > c.Split:
		return view.Say("Each value but 0 has a sign bit, where 1 means minus.{}",
			view.When(table.ExtraBits() > 0, " The extra bits of a 15 come before its sign."))
	case table.Width() == 4:
		return view.Say("From value {} on, no magnitude is above 1, so one code holds four.", region.From+1)
	}
	return view.Say("The encoder chose table {} for values {} to {}. Each code stands for a pair of them.",
		table.String(), region.From+1, region.To)
}
