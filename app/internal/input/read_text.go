package input

import (
	"errors"
	"strings"

	"huffman-tutor/app/internal/key"
	"huffman-tutor/app/internal/link"
	"huffman-tutor/app/internal/pace"
	"huffman-tutor/app/internal/source"
	"huffman-tutor/app/internal/table"
)

//nolint:revive,staticcheck // a sentence for the learner
var errNoNumbers = errors.New("Each number is to be one symbol, but this text has no numbers.")

func (s Source) readText(paced pace.Pace) (Reading, error) {
	return readAs(s.Get(key.Text), s.unit(), paced)
}

// readAs cuts a text, typed or from a file, into symbols. It adds the notices and the offer that the text calls for.
func readAs(text string, unit source.Unit, paced pace.Pace) (Reading, error) {
	if unit == source.Number {
		return readNumbers(text, paced)
	}
	in, err := source.ReadText(text, unit, paced)
	if err != nil {
		return Reading{}, err
	}
	got := Reading{Input: in}
	if unit != source.Byte { // who asks for bytes does not care what they mean
		got.doubtLayout(text)
	}
	if unit == source.Char {
		got.doubtMarks()
	}
	return got, nil
}

func readNumbers(text string, paced pace.Pace) (Reading, error) {
	list, err := source.ReadNumbers(text, paced)
	if err != nil {
		return Reading{}, err
	}
	asCharacters := &link.Offer{Title: "Code the characters", Keys: link.Of(key.Unit, "")}
	if list.Text.Len() == 0 && list.Words > 0 {
		return Reading{Offer: asCharacters}, errNoNumbers
	}
	got := Reading{Input: list.Input, Notices: list.Notices()}
	if list.Words >= max(list.Text.Len(), 1) {
		got.Offer = asCharacters
	}
	return got, nil
}

// doubt adds a notice, and its offer unless an earlier doubt has the button.
func (r *Reading) doubt(notice, title string, keys link.Link) {
	r.Notices = append(r.Notices, notice)
	if r.Offer == nil {
		r.Offer = &link.Offer{Title: title, Keys: keys}
	}
}

// doubtLayout offers to read a text as the table or the list of numbers that it looks like.
func (r *Reading) doubtLayout(text string) {
	listed, weights := source.ResemblesNumbers(text)
	switch {
	case table.Resembles(text), weights && isTable(text):
		typed := strings.ReplaceAll(text, "\r\n", "\n") // as the field would hold it
		r.doubt("This looks like a frequency table, but it is coded as text.",
			"Read it as a table", link.Of(key.Table, typed, key.Message, ""))
	case listed:
		r.doubt("This looks like a list of numbers, but it is coded as text, separators and all.",
			"Make each number a symbol", link.Of(key.Unit, string(source.Number)))
	}
}

// isTable reports whether a short text can be read as a table.
func isTable(text string) bool {
	t, err := table.Read(text, pace.Unhurried)
	return err == nil && len(t.Symbols) > 2
}

func (r *Reading) doubtMarks() {
	mark := r.Input.LooseMark()
	if mark != "" {
		r.doubt("Accents and other marks that are stored apart from their letter, such as "+mark+
			", count as separate symbols.",
			"Count characters as seen (graphemes)", link.Of(key.Unit, string(source.Grapheme)))
	}
}
